;;; region.el --- The text between point and the mark  -*- lexical-binding: t -*-

(defcustom use-empty-active-region nil
  "Non-nil makes `use-region-p' accept a region without text."
  :type 'boolean :group 'editing-basics)

(defun region--mark ()
  "Return the mark, brought within the accessible text."
  (max (point-min) (min (mark--required) (point-max))))

(defun region-beginning ()
  "Return point or the mark, whichever comes first."
  (min (point) (region--mark)))

(defun region-end ()
  "Return point or the mark, whichever comes last."
  (max (point) (region--mark)))

(defun region-active-p ()
  "Return t if Transient Mark mode is on and the mark is active."
  (and transient-mark-mode mark-active (mark t) t))

(defun use-region-p ()
  "Return t if a command should act on the region: it is active and not empty."
  (and (region-active-p)
       (or use-empty-active-region (< (region-beginning) (region-end)))
       t))

(defvar region-extract-function #'region--extract
  "The function that gets at the text of the region, whatever its shape.
With the argument nil it returns the text, with `bounds' a list of
\(START . END), and with `delete-only' it deletes the text.  With any
other argument it deletes the text and returns it.")

(defun region--extract (method)
  "Treat the text between point and mark as METHOD says.
See `region-extract-function'."
  (let ((start (region-beginning))
        (end (region-end)))
    (pcase method
      ('bounds (list (cons start end)))
      ('delete-only (delete-region start end))
      (_ (filter-buffer-substring start end method)))))

(defun region-bounds ()
  "Return the parts of the region, as a list of (START . END)."
  (funcall region-extract-function 'bounds))

(defun region-noncontiguous-p ()
  "Return non-nil if the region has several parts."
  (and (cdr (region-bounds)) t))
