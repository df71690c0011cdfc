;;; view.el --- Read a buffer with the keys of a pager  -*- lexical-binding: t -*-

(defcustom view-read-only nil
  "Non-nil means that `view-mode' goes on with `read-only-mode', and in read-only files."
  :type 'boolean :group 'files)

(defvar-local view-exit-action nil
  "A function that \\<view-mode-map>\\[View-quit] calls with the buffer, or nil.")

(defvar-local view--was-writable nil
  "Non-nil if only `view-mode' keeps this buffer read-only.")

(defun view--half-page (lines)
  "Return the prefix argument LINES as a number, by default half the window's height."
  (if lines (prefix-numeric-value lines) (max 1 (/ (window-body-height) 2))))

(defun View-scroll-half-page-forward (&optional lines)
  "Scroll forward by LINES, by default half a screenful."
  (interactive "P")
  (scroll-up-command (view--half-page lines)))

(defun View-scroll-half-page-backward (&optional lines)
  "Scroll back by LINES, by default half a screenful."
  (interactive "P")
  (scroll-down-command (view--half-page lines)))

(defun View-exit-and-edit ()
  "Turn off `view-mode' and make the buffer writable."
  (interactive)
  (view-mode -1)
  (setq buffer-read-only nil))

(defun View-quit ()
  "Turn off `view-mode', leave the buffer, and call `view-exit-action'."
  (interactive)
  (let ((buffer (current-buffer))
        (action view-exit-action))
    (view-mode -1)
    (quit-window)
    (when action
      (funcall action buffer))))

(defvar-keymap view-mode-map
  :doc "The keys of `view-mode'."
  :suppress t
  "SPC" #'scroll-up-command
  "DEL" #'scroll-down-command
  "RET" #'scroll-up-line
  "y" #'scroll-down-line
  "d" #'View-scroll-half-page-forward
  "u" #'View-scroll-half-page-backward
  "<" #'beginning-of-buffer
  ">" #'end-of-buffer
  "g" #'goto-line
  "=" #'what-line
  "s" #'isearch-forward
  "r" #'isearch-backward
  "/" #'isearch-forward-regexp
  "\\" #'isearch-backward-regexp
  "h" #'describe-mode
  "?" #'describe-mode
  "e" #'view-mode
  "E" #'View-exit-and-edit
  "q" #'View-quit)

(define-minor-mode view-mode
  "Keep this buffer read-only, and move through it with single keys.
\\{view-mode-map}"
  :lighter " View" :keymap view-mode-map
  (if view-mode
      (setq view--was-writable (or view--was-writable (not buffer-read-only))
            buffer-read-only t)
    (setq buffer-read-only (and buffer-read-only (not view--was-writable))
          view--was-writable nil
          view-exit-action nil)))

(defun view-mode-enter (&optional _quit-restore exit-action)
  "Turn on `view-mode', with EXIT-ACTION as `view-exit-action'."
  (view-mode 1)
  (setq view-exit-action exit-action))

(defun view-buffer (buffer &optional exit-action)
  "Show BUFFER in `view-mode'.  Leaving it calls EXIT-ACTION with the buffer."
  (interactive "bView buffer: ")
  (switch-to-buffer buffer)
  (view-mode-enter nil exit-action))

(defun view-buffer-other-window (buffer &optional _not-return exit-action)
  "Show BUFFER as `view-buffer' does with EXIT-ACTION, but in another window."
  (interactive "bIn other window view buffer: ")
  (pop-to-buffer buffer t)
  (view-mode-enter nil exit-action))

(defun view--kill-unless-modified (buffer)
  "Kill BUFFER unless it has unsaved changes."
  (unless (buffer-modified-p buffer)
    (kill-buffer buffer)))

(defun view-file (file)
  "Show FILE in `view-mode'.  Leaving it kills its buffer, unless that was there before."
  (interactive "fView file: ")
  (unless (file-exists-p file)
    (user-error "%s does not exist" file))
  (let ((visited (get-file-buffer file)))
    (view-buffer (find-file-noselect file) (and (not visited) #'view--kill-unless-modified))))

(defun view--follow-read-only ()
  "Turn `view-mode' on or off, as the buffer has become read-only or writable."
  (cond ((not buffer-read-only) (when view-mode (view-mode -1)))
        (view-read-only (view-mode 1))))

(provide 'view)
