;;; selection.el --- Selecting windows, for good or for a while  -*- lexical-binding: t -*-

(defmacro save-selected-window (&rest body)
  "Run BODY, then go back to the window and buffer that were selected before."
  (declare (indent 0))
  (let ((window (make-symbol "window")))
    `(let ((,window (selected-window)))
       (save-current-buffer
         (unwind-protect (progn ,@body)
           (when (window-live-p ,window)
             (select-window ,window t)))))))

(defmacro with-selected-window (window &rest body)
  "Run BODY with WINDOW selected and its buffer current."
  (declare (indent 1))
  `(save-selected-window
     (select-window ,window t)
     ,@body))

(defmacro save-window-excursion (&rest body)
  "Run BODY, then put back the windows, their sizes and their buffers."
  (declare (indent 0))
  (let ((saved (make-symbol "saved")))
    `(let ((,saved (current-window-configuration)))
       (unwind-protect (progn ,@body)
         (set-window-configuration ,saved)))))

(defun other-window (count &optional _all-frames _interactive)
  "Select the window COUNT places on in the cyclic order, or back if negative.
Windows whose `no-other-window' parameter is non-nil are passed over."
  (interactive "p")
  (let* ((others (mapcan (lambda (window)
                           (unless (window-parameter window 'no-other-window)
                             (list window)))
                         (cdr (window-list))))
         (windows (cons (selected-window) others)))
    (select-window (nth (mod count (length windows)) windows))
    nil))

(define-key ctl-x-map "o" #'other-window)
