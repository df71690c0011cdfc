;;; positions.el --- Older and shorter names for positions and markers  -*- lexical-binding: t -*-

(defalias 'move-marker #'set-marker)
(defalias 'point-at-bol #'line-beginning-position)
(defalias 'point-at-eol #'line-end-position)

(defun buffer-end (direction)
  "Return the last accessible position if DIRECTION is positive, else the first."
  (if (<= direction 0) (point-min) (point-max)))
