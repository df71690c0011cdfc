;;; cycling.el --- Going through buffers and getting rid of them  -*- lexical-binding: t -*-

(defun window--listed-buffers ()
  "Return the buffers that are meant for the user to see, the latest first."
  (seq-remove (lambda (buffer) (string-prefix-p " " (buffer-name buffer))) (buffer-list)))

(defun window--ring (window)
  "Return the other buffers that WINDOW can show, from the previous round to the next."
  (let ((listed (remq (window-buffer window) (window--listed-buffers))))
    (seq-filter (lambda (buffer) (memq buffer listed))
                (delete-dups (append (window--history window) listed nil)))))

(defun window--turn-to (window ring)
  "Show the first buffer of RING in WINDOW, with the rest as its history; return it."
  (set-window-buffer window (car ring))
  (window--put window 'history (cdr ring))
  (car ring))

(defun switch-to-prev-buffer (&optional window bury-or-kill)
  "Show in WINDOW the buffer that it showed before, and return that, or nil if none.
With BURY-OR-KILL, WINDOW forgets the buffer that it leaves."
  (interactive)
  (setq window (window--live window))
  (when-let* ((ring (window--ring window)))
    (window--turn-to window (append ring (and (not bury-or-kill) (list (window-buffer window)))))))

(defun switch-to-next-buffer (&optional window)
  "Undo `switch-to-prev-buffer' in WINDOW, and return the buffer shown, or nil if none."
  (interactive)
  (setq window (window--live window))
  (when-let* ((ring (window--ring window)))
    (window--turn-to window `(,@(last ring) ,(window-buffer window) ,@(butlast ring)))))

(defun next-buffer (&optional count _interactive)
  "Show the COUNTth next buffer in the selected window, going back if negative."
  (interactive "p")
  (setq count (or count 1))
  (cond ((window-minibuffer-p) (user-error "Cannot switch buffers in minibuffer window"))
        ((eq (window-dedicated-p) t) (user-error "Cannot switch buffers in a dedicated window")))
  (dotimes (_ (abs count))
    (unless (if (> count 0) (switch-to-next-buffer) (switch-to-prev-buffer))
      (user-error "There is no other buffer")))
  (select-window (selected-window))
  nil)

(defun previous-buffer (&optional count _interactive)
  "Show the COUNTth previous buffer in the selected window."
  (interactive "p")
  (next-buffer (- (or count 1))))

(defun unbury-buffer ()
  "Switch to the last buffer of the buffer list."
  (interactive)
  (switch-to-buffer (car (last (window--listed-buffers)))))

(defun kill-this-buffer ()
  "Kill the current buffer, or quit the minibuffer if that is current."
  (interactive)
  (if (minibufferp) (abort-recursive-edit) (kill-buffer (current-buffer))))

(defun kill-buffer-and-window ()
  "Kill the current buffer and, unless that is refused, delete the selected window."
  (interactive)
  (let ((window (selected-window)))
    (when (and (kill-current-buffer) (window-live-p window) (window-parent window))
      (delete-window window))))

(define-keymap :keymap global-map
  "C-x <right>" #'next-buffer
  "C-x C-<right>" #'next-buffer
  "C-x <left>" #'previous-buffer
  "C-x C-<left>" #'previous-buffer
  "C-x 4 0" #'kill-buffer-and-window)
