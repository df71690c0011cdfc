;;; markdown.el --- Load a Markdown mode when one is needed  -*- lexical-binding: t -*-

;; Loading on demand lets a package of the same name in `load-path' take the place of ours.
(autoload 'markdown-mode "markdown-mode" "Switch to the major mode for Markdown." t)
(autoload 'gfm-mode "markdown-mode" "Switch to the major mode for GitHub's Markdown." t)

(add-to-list 'auto-mode-alist '("\\.\\(?:md\\|markdown\\|mkd\\|mdown\\)\\'" . markdown-mode))
