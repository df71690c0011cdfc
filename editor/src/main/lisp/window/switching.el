;;; switching.el --- Commands that show a buffer and select it  -*- lexical-binding: t -*-

(defun window--buffer-to-show (buffer-or-name)
  "Return the buffer BUFFER-OR-NAME, made if need be, or another buffer for nil."
  (cond ((null buffer-or-name) (other-buffer))
        ((get-buffer buffer-or-name))
        (t (let ((buffer (get-buffer-create buffer-or-name)))
             (set-buffer-major-mode buffer)
             buffer))))

(defun read-buffer-to-switch (prompt)
  "Ask with PROMPT for the name of a buffer, offering the latest hidden one."
  (read-buffer prompt (other-buffer (current-buffer)) (confirm-nonexistent-file-or-buffer)))

(defun pop-to-buffer (buffer-or-name &optional action norecord)
  "Show BUFFER-OR-NAME as `display-buffer' does with ACTION, and select its window.
Make the buffer if there is none, and return it.  If NORECORD is
non-nil, leave the order of the buffer list alone."
  (interactive (list (read-buffer-to-switch "Pop to buffer: ") (and current-prefix-arg t)))
  (let* ((buffer (window--buffer-to-show buffer-or-name))
         (window (display-buffer buffer action)))
    (when window
      (select-window window norecord))
    (set-buffer buffer)))

(defun pop-to-buffer-same-window (buffer-or-name &optional norecord)
  "Select BUFFER-OR-NAME, in the selected window if nothing speaks against that.
NORECORD is as for `pop-to-buffer'."
  (pop-to-buffer buffer-or-name '(display-buffer-same-window) norecord))

(defun switch-to-buffer (buffer-or-name &optional norecord force-same-window)
  "Show BUFFER-OR-NAME in the selected window, make it current and return it.
Make the buffer if there is none.  If the window cannot change its buffer,
use another, or signal an error if FORCE-SAME-WINDOW is non-nil.
NORECORD is as for `pop-to-buffer'."
  (interactive (list (read-buffer-to-switch "Switch to buffer: ") nil t))
  (let* ((buffer (window--buffer-to-show buffer-or-name))
         (obstacle (cond ((eq buffer (window-buffer)) nil)
                         ((window-minibuffer-p) "minibuffer window")
                         ((eq (window-dedicated-p) t) "a dedicated window"))))
    (cond ((null obstacle)
           (set-window-buffer nil buffer)
           (select-window (selected-window) norecord)
           buffer)
          (force-same-window (user-error "Cannot switch buffers in %s" obstacle))
          (t (pop-to-buffer buffer nil norecord)))))

(defun switch-to-buffer-other-window (buffer-or-name &optional norecord)
  "Show BUFFER-OR-NAME in a window other than the selected one, and select that.
NORECORD is as for `pop-to-buffer'."
  (interactive (list (read-buffer-to-switch "Switch to buffer in other window: ")))
  (pop-to-buffer buffer-or-name t norecord))

(define-key ctl-x-map "b" #'switch-to-buffer)
(define-key ctl-x-map "4b" #'switch-to-buffer-other-window)
