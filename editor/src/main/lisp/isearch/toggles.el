;;; toggles.el --- Switch the options of a search while it runs  -*- lexical-binding: t -*-

(defun isearch--option-changed (note)
  "Let the search go on from here under the options as they are now, and show NOTE."
  (setq isearch-success t
        isearch-error nil)
  (isearch-update)
  (unless executing-kbd-macro
    (isearch--show-prompt note)))

(defun isearch-toggle-case-fold ()
  "Switch whether this search ignores case."
  (interactive)
  (setq isearch-case-fold-search (if (isearch--folds-case-p) nil 'yes))
  (isearch--option-changed (if isearch-case-fold-search "case insensitive" "case sensitive")))

(defun isearch-toggle-regexp ()
  "Switch whether the search string is a regexp."
  (interactive)
  (setq isearch-regexp (not isearch-regexp)
        isearch-regexp-function nil)
  (isearch--option-changed nil))

(defun isearch--toggle-kind (function)
  "Switch between a plain search and one whose regexp FUNCTION makes."
  (setq isearch-regexp-function (and (not (eq isearch-regexp-function function)) function)
        isearch-regexp nil
        isearch--unfinished nil)
  (isearch--option-changed nil))

(defun isearch-toggle-word ()
  "Switch whether the search is for whole words."
  (interactive)
  (isearch--toggle-kind #'word-search-regexp))

(defun isearch-toggle-symbol ()
  "Switch whether the search is for whole symbols."
  (interactive)
  (isearch--toggle-kind #'isearch-symbol-regexp))

(defun isearch-toggle-lax-whitespace ()
  "Switch whether a space matches any run of whitespace."
  (interactive)
  (let ((option (if isearch-regexp 'isearch-regexp-lax-whitespace 'isearch-lax-whitespace)))
    (isearch--option-changed
     (if (set option (not (symbol-value option))) "match spaces loosely" "match spaces literally"))))
