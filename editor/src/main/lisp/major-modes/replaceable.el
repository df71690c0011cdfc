;;; replaceable.el --- Modes that give way to packages of the same name  -*- lexical-binding: t -*-

;; Ours load on demand, so `require' and these autoloads find a package in `load-path' first.
(autoload 'markdown-mode "markdown-mode" "Switch to the major mode for Markdown." t)
(autoload 'gfm-mode "markdown-mode" "Switch to the major mode for GitHub's Markdown." t)
(autoload 'git-commit-mode "git-commit" "Switch to the major mode for Git's commit messages." t)
(autoload 'json-mode "json-mode" "Switch to the major mode for JSON." t)

;; Defined here so that an init file's check and `C-h v' know it before the mode loads.
(defcustom git-commit-summary-max-length 50
  "The number of characters in a commit's summary beyond which the rest is marked."
  :type 'natnum :safe #'natnump :group 'git-commit)

(add-to-list 'auto-mode-alist '("\\.\\(?:md\\|markdown\\|mkd\\|mdown\\)\\'" . markdown-mode))
(add-to-list 'auto-mode-alist
             '("/\\(?:\\(?:COMMIT\\|TAG\\|NOTES\\|PULLREQ\\)_EDITMSG\\|\\(?:MERGE\\|SQUASH\\)_MSG\\|EDIT_DESCRIPTION\\)\\'"
               . git-commit-mode))
