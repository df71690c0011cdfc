;;; display-buffer.el --- Choosing a window for a buffer  -*- lexical-binding: t -*-

(defcustom display-buffer-alist nil
  "Rules for where `display-buffer' shows buffers, each (CONDITION . ACTION).
CONDITION is a regexp for the buffer's name, or a function of that name
and the caller's action.  The first rule that applies comes before the
caller's action."
  :type 'sexp)

(defcustom split-height-threshold 80
  "How many rows a window needs for `display-buffer' to split off a lower one.
If nil, it does that only to the sole window."
  :type 'sexp)

(defcustom split-width-threshold 160
  "How many columns a window needs for `display-buffer' to split off a right one.
If nil, it never does."
  :type 'sexp)

(defvar display-buffer-overriding-action nil
  "An action that `display-buffer' tries before all others.")

(defcustom display-buffer-base-action nil
  "An action that `display-buffer' tries after the caller's."
  :type 'sexp)

(defcustom pop-up-windows t
  "Non-nil lets `display-buffer' split a window when no action asks for that."
  :type 'boolean)

(defcustom split-window-preferred-function #'split-window-sensibly
  "The function that splits a window for `display-buffer' and returns the new one, or nil."
  :type 'function)

(defun window--last-resort-action ()
  "Return the action that `display-buffer' takes when no other finds a window."
  `((display-buffer-reuse-window
     ,@(and pop-up-windows '(display-buffer-pop-up-window))
     display-buffer-use-some-window
     display-buffer-pop-up-window)))

(defun window--matching-rule (name action)
  "Return what `display-buffer-alist' says for a buffer NAME shown with ACTION."
  (catch 'found
    (dolist (rule display-buffer-alist)
      (when (if (stringp (car rule))
                (string-match-p (car rule) name)
              (funcall (car rule) name action))
        (throw 'found (cdr rule))))))

(defun display-buffer (buffer-or-name &optional action _frame)
  "Show BUFFER-OR-NAME in a window without selecting it, and return the window.
ACTION is (FUNCTIONS . ALIST).  Each function is called with the buffer
and ALIST until one returns a window.  ALIST may have non-nil entries
for `inhibit-same-window' and `dedicated', and a `window-height' or
`window-width': cells, a fraction of the screen or a function of the window.
An ACTION of t avoids the selected window.  See also `display-buffer-alist'."
  (interactive (list (read-buffer "Display buffer: " (other-buffer)) (and current-prefix-arg t)))
  (let* ((buffer (window--existing-buffer buffer-or-name))
         (actions (list display-buffer-overriding-action
                        (window--matching-rule (buffer-name buffer) action)
                        (if (listp action) action '(nil (inhibit-same-window . t)))
                        display-buffer-base-action
                        (window--last-resort-action)))
         (alist (apply #'append (mapcar #'cdr actions))))
    (catch 'shown
      (dolist (functions (mapcar #'car actions))
        (dolist (function (if (functionp functions) (list functions) functions))
          (let ((window (funcall function buffer alist)))
            (when window
              (throw 'shown (and (windowp window) window)))))))))

(defun window--show (buffer window alist)
  "Put BUFFER in WINDOW as the action ALIST asks, and return WINDOW."
  (unless (eq (window-buffer window) buffer)
    (set-window-buffer window buffer)
    (set-window-dedicated-p window (cdr (assq 'dedicated alist)))
    (window--put window 'shown-from (selected-window)))
  window)

(defun window--size-as-asked (window size horizontal)
  "Give WINDOW the height SIZE, or that width if HORIZONTAL; see `display-buffer'."
  (cond ((numberp size)
         (let ((cells (if (floatp size) (round (* size (window-size (frame-root-window) horizontal))) size)))
           (window--resize-towards window (- cells (window-size window horizontal)) horizontal)))
        ((functionp size) (funcall size window))))

(defun window--show-in-new (buffer window alist)
  "Put BUFFER in the new WINDOW, if that is not nil, and size it as ALIST asks."
  (when window
    (window--show buffer window alist)
    (window--put window 'made-for buffer)
    (window--size-as-asked window (cdr (assq 'window-height alist)) nil)
    (window--size-as-asked window (cdr (assq 'window-width alist)) t)
    window))

(defun window--split-if-room (window side)
  "Split WINDOW in half towards SIDE and return the new window, or nil if too small."
  (let* ((horizontal (eq side 'right))
         (minimum (window--usual-minimum horizontal)))
    (and (not (window-minibuffer-p window))
         (>= (/ (window-size window horizontal) 2) (window--least-size window horizontal minimum))
         (split-window window nil side))))

(defun split-window-sensibly (&optional window)
  "Split WINDOW if it is large or no other is free, and return the new window.
Return nil if it stays whole.  See `split-height-threshold' and
`split-width-threshold'."
  (setq window (window--live window))
  (or (and split-height-threshold (>= (window-total-height window) split-height-threshold)
           (window--split-if-room window 'below))
      (and split-width-threshold (>= (window-total-width window) split-width-threshold)
           (window--split-if-room window 'right))
      (and (seq-every-p #'window-dedicated-p (delq window (window-list nil 'never)))
           (window--split-if-room window 'below))))

(defun display-buffer-same-window (buffer alist)
  "Show BUFFER in the selected window, if ALIST and that window allow it."
  (unless (or (cdr (assq 'inhibit-same-window alist)) (window-minibuffer-p) (window-dedicated-p))
    (window--show buffer (selected-window) alist)))

(defun display-buffer-reuse-window (buffer alist)
  "Return a window that already shows BUFFER and that ALIST allows."
  (car (delq (and (cdr (assq 'inhibit-same-window alist)) (selected-window))
             (get-buffer-window-list buffer 'never))))

(defun display-buffer-pop-up-window (buffer alist)
  "Show BUFFER in a window split off the largest one, if there is room.
ALIST is as for `display-buffer'."
  (window--show-in-new buffer (funcall split-window-preferred-function (get-largest-window nil t))
                       alist))

(defun display-buffer-use-some-window (buffer alist)
  "Show BUFFER in the window that has gone unused for longest.
ALIST is as for `display-buffer'."
  (let ((window (get-lru-window nil nil (cdr (assq 'inhibit-same-window alist)))))
    (and window (window--show buffer window alist))))

(defun display-buffer-below-selected (buffer alist)
  "Show BUFFER below the selected window, in a new window if there is room.
ALIST is as for `display-buffer'."
  (let* ((next (and (window-combined-p) (window-next-sibling)))
         (below (and (window-live-p next) next)))
    (or (and below (eq (window-buffer below) buffer) below)
        (window--show-in-new buffer (window--split-if-room (selected-window) 'below) alist)
        (and below (not (window-dedicated-p below)) (window--show buffer below alist)))))

(defun display-buffer-at-bottom (buffer alist)
  "Show BUFFER in a window along the bottom of the screen.
ALIST is as for `display-buffer'."
  (let ((bottom (car (last (window--leaves (frame-root-window))))))
    (if (eq (window-buffer bottom) buffer)
        bottom
      (window--show-in-new buffer (window--split-if-room (frame-root-window) 'below) alist))))

(defun display-buffer-no-window (_buffer alist)
  "Make `display-buffer' show nothing, if ALIST has a non-nil `allow-no-window'."
  (and (cdr (assq 'allow-no-window alist)) 'fail))

(define-key ctl-x-map "4\C-o" #'display-buffer)
