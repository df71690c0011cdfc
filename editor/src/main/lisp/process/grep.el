;;; grep.el --- Search files, and visit the lines that match  -*- lexical-binding: t -*-

(defcustom grep-command "grep -rnHI -e "
  "The start of the shell command that `grep' proposes."
  :type 'string)

(defvar grep-history nil
  "The commands that were given to `grep'.")

(define-derived-mode grep-mode compilation-mode "Grep"
  "Switch to the major mode for the output of `grep', in which RET visits a match."
  ;; A match may itself start with digits and a colon, which must not pass for a column.
  (setq-local compilation-error-regexp-alist '(("^\\([^$\n].*?\\):\\([0-9]+\\):" 1 2))))

(defun grep (command)
  "Run the shell COMMAND, which prints FILE:LINE: for each match, in the background.
\\[next-error] visits the matches."
  (interactive (list (read-shell-command "Run grep (like this): " grep-command 'grep-history)))
  (save-some-buffers (not compilation-ask-about-save))
  (compilation-start command #'grep-mode))

(provide 'grep)

;;; grep.el ends here
