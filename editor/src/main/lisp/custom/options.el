;;; options.el --- Plain variables that are options too  -*- lexical-binding: t -*-

;; These are defined with `defvar' or `defvar-local', next to the mechanism that
;; reads them.  A standard value makes `customize-save-variable' offer them.
(dolist (option '(after-save-hook
                  before-save-hook buffer-offer-save case-fold-search compilation-mode-hook
                  ctl-arrow debug-ignored-errors debug-on-error display-line-numbers
                  display-line-numbers-widen display-line-numbers-width emacs-lisp-mode-hook
                  eol-mnemonic-dos eol-mnemonic-mac eol-mnemonic-undecided eol-mnemonic-unix
                  file-coding-system-alist fill-column find-file-hook help-char indent-tabs-mode
                  inhibit-eol-conversion kill-emacs-query-functions left-margin lisp-mode-hook
                  major-mode max-lisp-eval-depth max-specpdl-size meta-prefix-char
                  mode-line-format next-error-hook occur-hook occur-mode-hook
                  parse-sexp-ignore-comments prog-mode-hook quit-window-hook
                  read-buffer-function search-upper-case show-trailing-whitespace tab-width
                  text-mode-hook text-quoting-style transient-mark-mode truncate-lines undo-limit
                  undo-outer-limit undo-strong-limit word-wrap words-include-escapes))
  (put option 'standard-value (list (macroexp-quote (default-value option)))))
