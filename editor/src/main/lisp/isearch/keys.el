;;; keys.el --- The keys of incremental search  -*- lexical-binding: t -*-

(defvar-keymap isearch-mode-map
  :doc "The keys of an incremental search.  Any other key ends it and has its usual effect."
  :full t
  "C-s" #'isearch-repeat-forward
  "C-M-s" #'isearch-repeat-forward
  "C-r" #'isearch-repeat-backward
  "C-M-r" #'isearch-repeat-backward
  "M-s M-<" #'isearch-beginning-of-buffer
  "M-s M->" #'isearch-end-of-buffer
  "RET" #'isearch-exit
  "C-g" #'isearch-abort
  "ESC ESC ESC" #'isearch-cancel
  "DEL" #'isearch-delete-char
  "C-M-d" #'isearch-del-char
  "TAB" #'isearch-printing-char
  "C-j" #'isearch-printing-char
  "C-q" #'isearch-quote-char
  "C-w" #'isearch-yank-word-or-char
  "C-M-w" #'isearch-yank-symbol-or-char
  "C-M-y" #'isearch-yank-char
  "C-M-z" #'isearch-yank-until-char
  "M-s C-e" #'isearch-yank-line
  "C-y" #'isearch-yank-kill
  "M-y" #'isearch-yank-pop-only
  "<xterm-paste>" #'isearch-xterm-paste
  "M-e" #'isearch-edit-string
  "M-s e" #'isearch-edit-string
  "M-p" #'isearch-ring-retreat
  "M-n" #'isearch-ring-advance
  "M-c" #'isearch-toggle-case-fold
  "M-s c" #'isearch-toggle-case-fold
  "M-r" #'isearch-toggle-regexp
  "M-s r" #'isearch-toggle-regexp
  "M-s w" #'isearch-toggle-word
  "M-s _" #'isearch-toggle-symbol
  "M-s SPC" #'isearch-toggle-lax-whitespace
  "M-%" #'isearch-query-replace
  "C-M-%" #'isearch-query-replace-regexp
  "M-s o" #'isearch-occur)

(dolist (range (list (cons ?\s ?~) (cons 128 (max-char))))
  (set-char-table-range (cadr isearch-mode-map) range #'isearch-printing-char))

(defvar-keymap minibuffer-local-isearch-map
  :doc "The keys for editing a search string in the minibuffer."
  :parent minibuffer-local-map
  "C-s" #'exit-minibuffer
  "C-r" #'exit-minibuffer)

(define-key global-map [?\C-s] #'isearch-forward)
(define-key global-map [?\C-r] #'isearch-backward)
(define-key esc-map [?\C-s] #'isearch-forward-regexp)
(define-key esc-map [?\C-r] #'isearch-backward-regexp)
(define-key search-map "w" #'isearch-forward-word)
(define-key search-map "_" #'isearch-forward-symbol)
(define-key search-map "." #'isearch-forward-symbol-at-point)

(provide 'isearch)
