;;; delete-selection.el --- Let typing replace the active region  -*- lexical-binding: t -*-

(defun delete-selection-helper (type)
  "Remove the region before a command whose `delete-selection' property is TYPE.
`kill' kills it, `supersede' deletes it in place of the command, a
function returns the type, and anything else but nil deletes it."
  (pcase type
    ('nil nil)
    ('kill (delete-active-region t))
    ('supersede (when (< (region-beginning) (region-end))
                  (delete-active-region)
                  (setq this-command #'ignore)))
    ('yank (delete-active-region))
    ((pred functionp) (delete-selection-helper (funcall type)))
    (_ (delete-active-region)
       (when (and overwrite-mode (eq this-command 'self-insert-command))
         (let ((overwrite-mode nil))
           (call-interactively this-command))
         (setq this-command #'ignore)))))

(defun delete-selection-pre-hook ()
  "Remove the active region if the coming command replaces it."
  (when (and (use-region-p) (not buffer-read-only) (symbolp this-command))
    (condition-case nil
        (delete-selection-helper (get this-command 'delete-selection))
      ;; An error would take this function off the hook for good.
      (text-read-only (message "Text is read-only")
                      (setq this-command #'ignore)))))

(define-minor-mode delete-selection-mode
  "Make typed, pasted and yanked text replace the active region."
  :global t :group 'editing-basics
  (if delete-selection-mode
      (add-hook 'pre-command-hook #'delete-selection-pre-hook)
    (remove-hook 'pre-command-hook #'delete-selection-pre-hook)))

(defalias 'pending-delete-mode 'delete-selection-mode)

(defvar self-insert-uses-region-functions nil
  "Functions that return non-nil if the character being typed needs the region kept.")

(defun delete-selection-uses-region-p ()
  "Return t if the character being typed is to replace the region."
  (not (run-hook-with-args-until-success 'self-insert-uses-region-functions)))

(put 'self-insert-command 'delete-selection #'delete-selection-uses-region-p)
(dolist (command '(insert-char quoted-insert insert-register open-line
                   newline newline-and-indent reindent-then-newline-and-indent
                   electric-newline-and-maybe-indent))
  (put command 'delete-selection t))
(put 'yank 'delete-selection 'yank)
(put 'xterm-paste 'delete-selection 'yank)
(put 'delete-char 'delete-selection 'supersede)

(provide 'delsel)
