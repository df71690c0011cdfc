;;; evaluate.el --- Evaluate the Lisp in a buffer  -*- lexical-binding: t -*-

(defun evaluate--next-form-p (end)
  "Move over white space and comments, and return non-nil if a form starts before END."
  (while (progn (skip-chars-forward " \t\n\r\f" end)
                (and (< (point) end) (looking-at-p ";\\|#!")))
    (forward-line 1))
  (< (point) end))

(defun evaluate--forms (start end output reader)
  "Evaluate each form that READER finds from START to END, printing values to OUTPUT."
  (let ((buffer (current-buffer))
        (next (copy-marker start))
        (end (copy-marker end))
        (environment (and lexical-binding (list t)))
        (standard-output (or output standard-output))
        (form nil))
    (unwind-protect
        (while (and (buffer-live-p buffer)
                    (with-current-buffer buffer
                      (save-excursion
                        (save-restriction
                          (narrow-to-region next end)
                          (goto-char next)
                          (when (evaluate--next-form-p end)
                            (setq form (funcall reader buffer))
                            (set-marker next (point)))))))
          (let ((value (with-current-buffer buffer (eval form environment))))
            ;; A bare `defvar' holds for the forms that follow it.
            (when (and environment (eq (car-safe form) 'defvar) (null (cddr form)))
              (push (nth 1 form) environment))
            (when output
              (print value output))))
      (set-marker next nil)
      (set-marker end nil))))

(defun eval-region (start end &optional output reader)
  "Evaluate the forms between START and END, leaving point where it is.
Print each value to the stream OUTPUT unless that is nil.  READER replaces
`read'.  The buffer's `lexical-binding' gives the kind of binding."
  (interactive "r")
  (save-excursion
    (evaluate--forms (min start end) (max start end) output (or reader #'read)))
  nil)

(defun evaluate--lexical-p ()
  "Return t if the first line of this buffer, after any #! line, asks for lexical binding."
  (save-excursion
    (goto-char (point-min))
    (load--first-line-sets-p (buffer-substring-no-properties (point) (line-end-position 2))
                             "lexical-binding")))

(defun eval-buffer (&optional buffer output filename _unibyte _allow-print)
  "Evaluate the forms in the accessible part of BUFFER, by default the current one.
Its first line gives the kind of binding.  Print each value to the stream
OUTPUT unless that is nil.  `load-history' gets the definitions under
FILENAME, by default the visited file.  Emacs ignores UNIBYTE too, and the
forms may print with or without ALLOW-PRINT."
  (interactive)
  (with-current-buffer (or (get-buffer (or buffer (current-buffer))) (error "No such buffer"))
    (let* ((name (or filename buffer-file-name))
           (current-load-list (and name (list name)))
           (lexical-binding (evaluate--lexical-p)))
      (eval-region (point-min) (point-max) output)
      (when name
        (load--record-history name))))
  nil)
