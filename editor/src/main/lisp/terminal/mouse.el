;;; mouse.el --- Click, drag and scroll  -*- lexical-binding: t -*-

(define-minor-mode xterm-mouse-mode
  "Let the mouse set point, select text and scroll."
  :global t
  (display--report-mouse xterm-mouse-mode))

(defvar xterm-mouse--pressed nil
  "The position list of where the button that is held went down, or nil.")

(defun xterm-mouse--decode (event)
  "Return EVENT with its window and place if it is a mouse report, or nil to drop it."
  (if (not (and (consp event) (string-search "mouse-" (symbol-name (car event)))))
      event
    (let* ((type (car event))
           (cell (posn-x-y (nth 1 event)))
           (here (posn-at-x-y (car cell) (cdr cell) (selected-frame)))
           (modifiers (remq 'click (event-modifiers type)))
           (button (event-basic-type type))
           (start xterm-mouse--pressed))
      (cond ((or (not here) (eq button 'mouse-movement)) nil)
            ((memq button '(mouse-4 mouse-5 mouse-6 mouse-7))
             (list (event-convert-list `(,@(remq 'down modifiers) ,button)) here))
            ((memq 'down modifiers)
             (setq xterm-mouse--pressed here)
             (and (key-binding (vector type)) (list type here)))
            (t (setq xterm-mouse--pressed nil)
               (if (and start (not (equal start here)))
                   (list (event-convert-list `(,@modifiers drag ,button)) start here)
                 (list type here)))))))

(defun mouse--go-to (position)
  "Go to POSITION with no active region.  Refuse a minibuffer that is not in use."
  (let ((window (posn-window position)))
    (when (and (window-minibuffer-p window) (not (active-minibuffer-window)))
      (user-error "The minibuffer is not in use"))
    (posn-set-point position)
    (deactivate-mark)))

(defun mouse--follow (event)
  "Go to the place of EVENT if it comes from the mouse.  Any other EVENT does nothing."
  (when (mouse-event-p event)
    (mouse--go-to (event-end event))))

(defun mouse-set-point (event &optional _promote-to-region)
  "Select the window of the click EVENT and move point to it.
PROMOTE-TO-REGION concerns double clicks, which arrive as two single ones."
  (interactive "e")
  (mouse--go-to (event-end event)))

(defun mouse-set-region (event)
  "Select the text that the drag EVENT went over within one window."
  (interactive "e")
  (let ((end (event-end event)))
    (mouse--go-to (event-start event))
    (when (and (eq (posn-window end) (selected-window))
               (posn-point (event-start event))
               (posn-point end))
      (push-mark nil t t)
      (goto-char (posn-point end)))))

(defcustom mouse-wheel-scroll-amount '(5 ((shift) . 1))
  "The rows that a step of the wheel scrolls, then elements (MODIFIERS . ROWS).
ROWS may be a fraction of the window, or nil for nearly all of it."
  :type 'sexp)

(defun mwheel-scroll (event &optional _columns)
  "Scroll the window under the wheel EVENT by `mouse-wheel-scroll-amount'.
COLUMNS is for a sideways step, and the wheel takes none."
  (interactive "e")
  (with-selected-window (posn-window (event-start event))
    (let* ((entry (assoc (remq 'click (event-modifiers event)) (cdr mouse-wheel-scroll-amount)))
           (amount (if entry (cdr entry) (car mouse-wheel-scroll-amount)))
           (rows (if (floatp amount) (ceiling (* amount (window-body-height))) amount)))
      (condition-case nil
          (if (eq (event-basic-type event) 'mouse-4) (scroll-down rows) (scroll-up rows))
        ((beginning-of-buffer end-of-buffer) nil)))))

(define-key global-map [mouse-1] #'mouse-set-point)
(define-key global-map [drag-mouse-1] #'mouse-set-region)
(dolist (step '(mouse-4 mouse-5 S-mouse-4 S-mouse-5))
  (define-key global-map (vector step) #'mwheel-scroll))
