;;; history.el --- Putting buffers in windows and taking them out  -*- lexical-binding: t -*-

(defun window--history (window)
  "Return the live buffers that WINDOW showed before this one, latest first."
  (mapcan (lambda (buffer)
            (and (buffer-live-p buffer) (not (eq buffer (window-buffer window))) (list buffer)))
          (window--get window 'history)))

(defun set-window-buffer (window buffer-or-name &optional _keep-margins)
  "Make WINDOW, or the selected window for nil, show BUFFER-OR-NAME."
  (setq window (window--live window))
  (let ((buffer (get-buffer buffer-or-name))
        (old (window-buffer window)))
    (cond ((null buffer) (signal 'wrong-type-argument (list 'bufferp nil)))
          ((not (buffer-live-p buffer)) (error "Attempt to display deleted buffer"))
          ((eq buffer old) nil)
          ((eq (window-dedicated-p window) t)
           (error "Window is dedicated to `%s'" (buffer-name old)))
          (t (set-window-dedicated-p window nil)
             (window--put window 'history (cons old (window--history window)))
             (window--set-buffer window buffer)
             (with-current-buffer buffer
               (setq buffer-display-count (1+ (or buffer-display-count 0))
                     buffer-display-time (current-time)))
             nil))))

(defun window--show-previous (window)
  "Make WINDOW show the buffer that it showed before, or else some other one."
  (set-window-dedicated-p window nil)
  (let ((history (window--history window)))
    (window--set-buffer window (or (car history) (other-buffer (window-buffer window))))
    (window--put window 'history (cdr history))))

(defun window--vacate (window)
  "Take WINDOW's buffer out of it, deleting WINDOW if it is dedicated and can go."
  (if (and (window-dedicated-p window) (window-parent window))
      (delete-window window)
    (window--show-previous window)))

(defun replace-buffer-in-windows (&optional buffer-or-name)
  "Stop showing BUFFER-OR-NAME, by default the current buffer, in any window.
Windows dedicated to it are deleted.  Others go back to an earlier buffer."
  (interactive "bReplace buffer in windows: ")
  (dolist (window (get-buffer-window-list buffer-or-name 'never))
    (window--vacate window)))

(defun bury-buffer (&optional buffer-or-name)
  "Move BUFFER-OR-NAME to the end of the buffer list.
If it is nil, bury the current buffer and take it out of the selected window."
  (interactive)
  (let ((buffer (window--existing-buffer buffer-or-name)))
    (bury-buffer-internal buffer)
    (when (and (null buffer-or-name) (eq buffer (window-buffer)) (not (window-minibuffer-p)))
      (window--vacate (selected-window))
      (set-buffer (window-buffer)))
    nil))

(defvar quit-window-hook nil
  "Functions to call in a window's buffer before `quit-window' takes it away.")

(defun quit-window (&optional kill window)
  "Undo the showing of the buffer in WINDOW, by default the selected window.
Delete WINDOW if it was made for this buffer, and otherwise show the
buffer before.  Then bury the buffer, or kill it if KILL is non-nil."
  (interactive "P")
  (setq window (window--live window))
  (with-current-buffer (window-buffer window)
    (run-hooks 'quit-window-hook))
  (let ((buffer (window-buffer window))
        (origin (window--get window 'shown-from)))
    (window--put window 'shown-from nil)
    (when (and (eq window (selected-window)) (window-live-p origin))
      (select-window origin))
    (if (and (window-parent window)
             (or (window-dedicated-p window) (eq (window--get window 'made-for) buffer)))
        (delete-window window)
      (window--show-previous window))
    (if kill (kill-buffer buffer) (bury-buffer buffer))))

(defun quit-windows-on (&optional buffer-or-name kill _frame)
  "Call `quit-window' on each window that shows BUFFER-OR-NAME, by default this buffer.
With KILL, then kill the buffer."
  (interactive "bQuit windows on buffer: \nP")
  (let ((buffer (window--existing-buffer buffer-or-name)))
    (dolist (window (get-buffer-window-list buffer))
      (quit-window nil window))
    (when kill
      (kill-buffer buffer))
    nil))
