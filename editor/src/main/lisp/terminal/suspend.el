;;; suspend.el --- Going back to the shell for a while  -*- lexical-binding: t -*-

(defvar suspend-hook nil
  "Functions to call before `suspend-emacs' stops the editor.")

(defvar suspend-resume-hook nil
  "Functions to call when the editor goes on after `suspend-emacs'.")

(defun suspend-emacs (&optional shell-input)
  "Stop the editor and return to the shell, whose `fg' command resumes it.
SHELL-INPUT must be nil, as Wick cannot type for the shell."
  (interactive)
  (when shell-input
    (error "Cannot type for the shell: %S" shell-input))
  (run-hooks 'suspend-hook)
  (display--suspend)
  (run-hooks 'suspend-resume-hook))

(defalias 'suspend-frame #'suspend-emacs)

(define-key global-map "\C-z" #'suspend-frame)
(define-key ctl-x-map "\C-z" #'suspend-frame)
