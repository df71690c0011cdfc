;;; case-folding.el --- When a search ignores case  -*- lexical-binding: t -*-

(make-variable-buffer-local 'case-fold-search)

(defvar search-upper-case 'not-yanks
  "Non-nil means that a capital letter in a command's pattern makes case count.")

(defun search--folds-case-p (regexp)
  "Return non-nil if a command that was given REGEXP should ignore case."
  (and case-fold-search
       (not (and search-upper-case
                 (let ((case-fold-search nil))
                   (string-match-p "[[:upper:]]\\|\\[:\\(?:upp\\|low\\)er:]"
                                   (replace-regexp-in-string "\\\\." " " regexp t t)))))))
