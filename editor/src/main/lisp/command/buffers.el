;;; buffers.el --- Commands for the buffer as a whole  -*- lexical-binding: t -*-

(define-minor-mode read-only-mode
  "Refuse changes to the text of this buffer."
  :variable buffer-read-only
  (view--follow-read-only))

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

(defun ibuffer (&optional other-window name filters noselect shrink)
  "Show the ordinary list of buffers in this window, as `buffer-menu' does.
With the prefix OTHER-WINDOW use another window, which SHRINK fits to the
list.  NAME names the list's buffer.  With NOSELECT, stay in this window.
FILTERS must be nil, as the list has none."
  (interactive "P")
  (when filters
    (error "The list of buffers has no filters: %S" filters))
  (let* ((menu (buffer-menu--make (or name "*Buffer List*") nil nil))
         (window (display-buffer menu (if other-window t '(display-buffer-same-window)))))
    (when (and window shrink)
      (fit-window-to-buffer window))
    (when (and window (not noselect))
      (select-window window))
    menu))

(define-keymap :keymap global-map
  "C-x C-q" #'read-only-mode
  "C-x k" #'kill-buffer
  "C-x n n" #'narrow-to-region
  "C-x n w" #'widen)
