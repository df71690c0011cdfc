;;; saving.el --- Writing a setting down for later sessions  -*- lexical-binding: t -*-

;; Only the one entry is rewritten, so settings that this session never loaded stay in the file.

(defcustom custom-file nil
  "The file in which `customize-save-variable' writes, or nil for the init file.
Wick does not load it by itself: put (load custom-file) in the init file."
  :type '(choice (const nil) file))

(defun custom--find-form (predicate)
  "Move past the next form at this depth that satisfies PREDICATE, and return its start.
If there is none, stop where the list or the buffer ends and return nil."
  (catch 'found
    (while (progn (forward-comment (buffer-size))
                  (not (memq (char-after) '(nil ?\)))))
      (let ((start (point)))
        (when (funcall predicate (read (current-buffer)))
          (throw 'found start))))))

(defun custom--remove-entries (option)
  "Delete the entries for OPTION in the rest of this list, and move to its end."
  (let (start)
    (while (setq start (custom--find-form
                        (lambda (form) (eq (car-safe (car-safe (cdr-safe form))) option))))
      (delete-region start (point))
      (when (save-excursion (skip-chars-backward " \t") (bolp))
        (delete-horizontal-space)
        (when (eq (char-after) ?\n)
          (delete-char 1))))))

(defun custom--write-entry (entry)
  "Put ENTRY in the buffer's last call of `custom-set-variables', replacing older ones."
  (goto-char (point-min))
  (let (start end)
    (while (setq start (custom--find-form
                        (lambda (form) (eq (car-safe form) 'custom-set-variables))))
      (goto-char (1+ start))
      (custom--remove-entries (car entry))
      (setq end (point))
      (forward-char))
    (unless end
      (goto-char (point-max))
      (insert (if (bolp) "" "\n") "(custom-set-variables)\n")
      (setq end (- (point) 2)))
    (goto-char end)
    (let ((print-length nil)
          (print-level nil)
          (print-escape-newlines t))
      (insert (if (bolp) " '" "\n '") (prin1-to-string entry)))))

(defun custom--save-entry (entry file)
  "Write ENTRY for `custom-set-variables' into FILE."
  (unless (ignore-error invalid-read-syntax (read (prin1-to-string entry)))
    (error "The value of %s cannot be written to a file" (car entry)))
  (make-directory (file-name-directory (expand-file-name file)) t)
  (let ((visiting (find-buffer-visiting file)))
    (with-current-buffer (or visiting (find-file-noselect file))
      (save-excursion
        (save-restriction
          (widen)
          (with-syntax-table emacs-lisp-mode-syntax-table
            (condition-case nil
                (atomic-change-group (custom--write-entry entry))
              ((end-of-file invalid-read-syntax)
               (error "Cannot save %s: %s is not valid Lisp" (car entry) file))))))
      (save-buffer)
      (unless visiting
        (kill-buffer)))))

(defun custom--read-setting ()
  "Ask for an option and a value, and return a list of the two."
  (let ((option (intern (completing-read "Option: " obarray #'custom-variable-p t))))
    (list option (eval-minibuffer (format "Value of %s: " option)))))

(defun customize-save-variable (option value &optional comment)
  "Set OPTION to VALUE and write that in `custom-file' for later sessions.
COMMENT is kept with it.  Return VALUE."
  (interactive (custom--read-setting))
  (customize-set-variable option value comment)
  (let ((form (macroexp-quote value))
        (file (or custom-file user-init-file)))
    (put option 'saved-value (list form))
    (if file
        (custom--save-entry `(,option ,form ,@(and comment (list nil nil comment))) file)
      (message "%s is set for this session only, as there is no init file" option)))
  value)

(provide 'cus-edit)
