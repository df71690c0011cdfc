;;; overlays.el --- Properties that lie over a buffer's text  -*- lexical-binding: t -*-

(defun copy-overlay (overlay)
  "Return a new overlay with the place and properties of OVERLAY."
  (let ((copy (make-overlay 1 1))
        (properties (overlay-properties overlay)))
    (if (overlay-buffer overlay)
        (move-overlay copy (overlay-start overlay) (overlay-end overlay) (overlay-buffer overlay))
      (delete-overlay copy))
    (while properties
      (overlay-put copy (pop properties) (pop properties)))
    copy))

(defun overlay--cut-out (overlay start end)
  "Make OVERLAY stop covering the text from START to END."
  (let ((from (overlay-start overlay))
        (to (overlay-end overlay)))
    (when (and (< from start) (> to end))
      (move-overlay (copy-overlay overlay) from start))
    (cond ((> to end) (move-overlay overlay end to))
          ((< from start) (move-overlay overlay from start))
          (t (delete-overlay overlay)))))

(defun remove-overlays (&optional beg end name val)
  "Clear the text from BEG to END of overlays whose property NAME is VAL.
The limits default to those of the accessible text.  Without NAME, all
overlays go.  One that reaches outside the limits is shortened or split."
  (let* ((limits (list (or beg (point-min)) (or end (point-max))))
         (start (apply #'min limits))
         (stop (apply #'max limits)))
    (dolist (overlay (overlays-in start stop))
      (when (eq val (overlay-get overlay name))
        (overlay--cut-out overlay start stop)))))

(defun overlay--list (buffer from to)
  "Return the overlays of BUFFER between FROM and TO.  Nil sets no limit."
  (with-current-buffer (or buffer (current-buffer))
    (overlays-in (or from 0) (or to most-positive-fixnum))))

(defun overlay-recenter (pos)
  "Accept the hint that overlays near POS are wanted next, and return nil.
Overlays are found equally fast everywhere, so the hint is not needed."
  (unless (integer-or-marker-p pos)
    (signal 'wrong-type-argument (list 'integer-or-marker-p pos))))

(defun overlay--call-hooks (functions overlay arguments)
  "Call each of FUNCTIONS with OVERLAY and ARGUMENTS, which describe a change."
  (let ((inhibit-modification-hooks t))
    (dolist (function functions)
      (save-current-buffer (apply function overlay arguments)))))
