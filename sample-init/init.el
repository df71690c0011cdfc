;;; init.el --- A first init file for Wick  -*- lexical-binding: t -*-

;; Copy this file to ~/.config/wick/init.el.  Wick runs it each time it starts.
;; To try it first: wick --init-directory sample-init

;;;; Settings

;; `setq' sets a variable.  For one that each buffer may have its own value
;; of, `setq-default' sets the value that buffers start with.
(setq kill-whole-line t)            ; C-k at the start of a line takes the newline too
(setq-default indent-tabs-mode nil) ; indent with spaces

;; A mode is a function: 1 turns it on, -1 turns it off.
(column-number-mode 1)

;;;; A command of your own

;; `interactive' makes a function a command and says where its arguments come
;; from.  "N" takes the prefix argument, as in C-u 2 C-c s, or else asks.
(defun my-insert-square-root (number)
  "Insert the square root of NUMBER, to two decimal places."
  (interactive "*NSquare root of: ")
  (when (< number 0)
    (user-error "%s has no real square root" number))
  (insert (format "%.2f" (sqrt number))))

;; C-c followed by a letter is kept free for your own keys.
(keymap-global-set "C-c s" #'my-insert-square-root)

;;;; A hook

;; A hook is a list of functions that Wick calls at some moment.  This one
;; runs just before a buffer is written to its file.
(add-hook 'before-save-hook #'delete-trailing-whitespace)

;;; init.el ends here
