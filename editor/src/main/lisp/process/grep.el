;;; grep.el --- Search files, and visit the lines that match  -*- lexical-binding: t -*-

(defcustom grep-command "grep --color=always -rnHI -e "
  "The start of the shell command that `grep' proposes."
  :type 'string)

(defvar grep-history nil
  "The commands that were given to `grep'.")

(defconst grep--colors "GREP_COLORS=mt=01;31:fn=:ln=:bn=:se=:sl=:cx=:ne"
  "The setting with which grep colours nothing but its matches.")

(defun grep--highlight-matches ()
  "Turn the escape sequences around each match in the new output into the face `match'."
  (save-excursion
    (goto-char compilation-filter-start)
    ;; The last piece of output may have ended in the middle of a match.
    (beginning-of-line)
    (while (re-search-forward "\e\\[01;31m\\(?:\e\\[K\\)?\\(.*?\\)\e\\[m\\(?:\e\\[K\\)?" nil t)
      (replace-match (propertize (match-string 1) 'font-lock-face 'match) t t))))

(define-derived-mode grep-mode compilation-mode "Grep"
  "Switch to the major mode for the output of `grep', in which RET visits a match."
  (setq compilation--file-faces '(("" . compilation-info))
        compilation--environment (list grep--colors))
  (add-hook 'compilation-filter-hook #'grep--highlight-matches nil t)
  ;; A match may itself start with digits and a colon, which must not pass for a column.
  (setq-local compilation-error-regexp-alist '(("^\\(.+?\\):\\([0-9]+\\):" 1 2))))

(defun grep (command)
  "Run the shell COMMAND, which prints FILE:LINE: for each match, in the background.
\\[next-error] visits the matches."
  (interactive (list (read-shell-command "Run grep (like this): " grep-command 'grep-history)))
  (save-some-buffers (not compilation-ask-about-save))
  (compilation-start command #'grep-mode))

(provide 'grep)
