;;; tree.el --- Listing windows and finding one  -*- lexical-binding: t -*-

;;;; Arguments

(defun window--live (window)
  "Return WINDOW, which must be live, or the selected window for nil."
  (cond ((null window) (selected-window))
        ((window-live-p window) window)
        (t (signal 'wrong-type-argument (list 'window-live-p window)))))

(defun window--valid (window)
  "Return WINDOW, which must be in the tree, or the selected window for nil."
  (cond ((null window) (selected-window))
        ((window-valid-p window) window)
        (t (signal 'wrong-type-argument (list 'window-valid-p window)))))

(defun window--existing-buffer (buffer-or-name)
  "Return the live buffer BUFFER-OR-NAME, or the current buffer for nil."
  (let ((buffer (get-buffer (or buffer-or-name (current-buffer)))))
    (unless (buffer-live-p buffer)
      (error "No such live buffer %s" buffer-or-name))
    buffer))

;;;; Lists of windows

(defun window--leaves (window)
  "Return the live windows in WINDOW, from the top left to the bottom right."
  (if (window-live-p window)
      (list window)
    (mapcan #'window--leaves (window--children window))))

(defun window--cycle (start minibuffer)
  "Return the live windows in cyclic order, from START on.
MINIBUFFER is as for `window-list', but START is never left out."
  (let* ((all (append (window--leaves (frame-root-window))
                      (and (or (eq minibuffer t)
                               (window-minibuffer-p start)
                               (and (null minibuffer) (active-minibuffer-window)))
                           (list (minibuffer-window)))))
         (tail (memq start all)))
    (append tail (butlast all (length tail)))))

(defun window-list (&optional frame minibuffer window)
  "Return the live windows of FRAME, starting with WINDOW or the selected one.
The minibuffer window is among them if MINIBUFFER is t, or if that is
nil and the minibuffer is active."
  (frame--check frame)
  (let ((windows (window--cycle (window--live window) minibuffer)))
    (if (memq minibuffer '(nil t))
        windows
      (delq (minibuffer-window) windows))))

(defun next-window (&optional window minibuffer _all-frames)
  "Return the window after WINDOW, going round to the first after the last.
MINIBUFFER is as for `window-list'."
  (let ((windows (window--cycle (window--live window) minibuffer)))
    (or (cadr windows) (car windows))))

(defun previous-window (&optional window minibuffer _all-frames)
  "Return the window before WINDOW, going round to the last before the first.
MINIBUFFER is as for `window-list'."
  (car (last (window--cycle (window--live window) minibuffer))))

(defun walk-windows (function &optional minibuffer _all-frames)
  "Call FUNCTION with each live window.  MINIBUFFER is as for `window-list'."
  (save-selected-window
    (dolist (window (window-list nil minibuffer))
      (funcall function window))))

(defun count-windows (&optional minibuffer _all-frames)
  "Return the number of live windows.  MINIBUFFER is as for `window-list'."
  (length (window-list nil minibuffer)))

(defun one-window-p (&optional no-minibuffer _all-frames)
  "Return t if there is a single window.
An active minibuffer counts as one unless NO-MINIBUFFER is non-nil."
  (= (count-windows (and no-minibuffer 'never)) 1))

(defun get-buffer-window-list (&optional buffer-or-name minibuffer _all-frames)
  "Return the windows that show BUFFER-OR-NAME, by default the current buffer.
MINIBUFFER is as for `window-list'."
  (let ((buffer (window--existing-buffer buffer-or-name)))
    (mapcan (lambda (window) (and (eq (window-buffer window) buffer) (list window)))
            (window-list nil minibuffer))))

(defun get-buffer-window (&optional buffer-or-name _all-frames)
  "Return a window that shows BUFFER-OR-NAME, the selected one if it does.
The default is the current buffer.  Return nil if no window shows it."
  (let ((buffer (get-buffer (or buffer-or-name (current-buffer)))))
    (and (buffer-live-p buffer) (car (get-buffer-window-list buffer)))))

(defun get-window-with-predicate (predicate &optional minibuffer _all-frames default)
  "Return the first window after the selected one that PREDICATE accepts, or DEFAULT.
The selected window is tried last.  MINIBUFFER is as for `window-list'."
  (seq-find predicate (window-list nil minibuffer (next-window nil minibuffer)) default))

(defun window--best (score dedicated not-selected no-other)
  "Return the window for which the function SCORE gives the highest number.
DEDICATED, NOT-SELECTED and NO-OTHER are as for `get-lru-window'."
  (let (best)
    (dolist (window (window-list nil 'never) best)
      (when (and (or dedicated (not (window-dedicated-p window)))
                 (not (and not-selected (eq window (selected-window))))
                 (not (and no-other (window-parameter window 'no-other-window)))
                 (or (null best) (> (funcall score window) (funcall score best))))
        (setq best window)))))

(defun get-lru-window (&optional _all-frames dedicated not-selected no-other)
  "Return the window that has gone unselected for longest.
Pass over dedicated windows unless DEDICATED is non-nil, over the
selected window if NOT-SELECTED is, and over those with the parameter
`no-other-window' if NO-OTHER is."
  (window--best (lambda (window) (- (window-use-time window))) dedicated not-selected no-other))

(defun get-mru-window (&optional _all-frames dedicated not-selected no-other)
  "Return the window that was selected last.
DEDICATED, NOT-SELECTED and NO-OTHER are as for `get-lru-window'."
  (window--best #'window-use-time dedicated not-selected no-other))

(defun get-largest-window (&optional _all-frames dedicated not-selected no-other)
  "Return the window with the most cells.
DEDICATED, NOT-SELECTED and NO-OTHER are as for `get-lru-window'."
  (window--best (lambda (window) (* (window-total-width window) (window-total-height window)))
                dedicated not-selected no-other))
