;;; screen-colors.el --- The colours that the screen has, and their names  -*- lexical-binding: t -*-

(defun display-color-cells (&optional _display)
  "Return the number of colours that the screen has."
  (display--color-count))

(defun display-color-p (&optional _display)
  "Return t if the screen shows colours."
  (> (display-color-cells) 0))

(defun color-values (color &optional _frame)
  "Return the red, green and blue of COLOR, each from 0 to 65535, or nil if unknown."
  (let ((rgb (display--color-rgb color)))
    (and rgb (mapcar (lambda (shift) (* 257 (logand (ash rgb shift) 255))) '(-16 -8 0)))))

(defun color-defined-p (color &optional _frame)
  "Return t if COLOR is the name or the #rrggbb form of a colour."
  (and (stringp color) (color-values color) t))

(defun defined-colors (&optional _frame)
  "Return the names of the colours in the terminal's palette, in order."
  (let ((plain '("black" "red" "green" "yellow" "blue" "magenta" "cyan" "white")))
    (take (display-color-cells)
          (append plain
                  (mapcar (lambda (name) (concat "bright" name)) plain)
                  (mapcar (lambda (index) (format "color-%d" index)) (number-sequence 16 255))))))

(defalias 'x-defined-colors #'defined-colors)
(defalias 'x-color-values #'color-values)
(defalias 'x-color-defined-p #'color-defined-p)
