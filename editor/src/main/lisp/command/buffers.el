;;; buffers.el --- Commands for the buffer as a whole  -*- lexical-binding: t -*-

(define-minor-mode read-only-mode
  "Refuse changes to the text of this buffer."
  :variable buffer-read-only)

(defun kill-current-buffer ()
  "Kill the current buffer without asking which."
  (interactive)
  (when (minibufferp)
    (user-error "The minibuffer cannot be killed"))
  (kill-buffer (current-buffer)))

(defun mode-line-other-buffer ()
  "Show the most recent other buffer in this window."
  (interactive)
  (switch-to-buffer (other-buffer)))

(defun ibuffer ()
  "Show the ordinary list of buffers in this window, as `buffer-menu' does."
  (interactive)
  (buffer-menu))

(define-keymap :keymap global-map
  "C-x C-q" #'read-only-mode
  "C-x k" #'kill-buffer
  "C-x n n" #'narrow-to-region
  "C-x n w" #'widen)
