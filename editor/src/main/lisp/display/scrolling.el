;;; scrolling.el --- Scrolling a window up and down  -*- lexical-binding: t -*-

(defcustom scroll-conservatively 0
  "How many rows a window may scroll to follow point before it centres point.
Above 100, it never centres."
  :type 'integer)

(defcustom scroll-step 0
  "How many rows to try scrolling by when point leaves a window.
If that does not bring point back, or this is 0, point is centred."
  :type 'integer)

(defcustom next-screen-context-lines 2
  "How many rows stay in view when a window scrolls by a screenful."
  :type 'integer)

(defcustom scroll-preserve-screen-position nil
  "Whether point keeps its place on the screen when the text scrolls.
If t, it does when scrolling would take it out of the window.  Any other
non-nil value means always."
  :type 'sexp)

(defcustom scroll-error-top-bottom nil
  "Non-nil means scroll commands move point when the text can scroll no further."
  :type 'boolean)

(defun scroll--rows (arg)
  "Return the number of rows that the prefix argument ARG asks to scroll by."
  (let ((screenful (max 1 (- (window-body-height) next-screen-context-lines))))
    (cond ((null arg) screenful)
          ((eq arg '-) (- screenful))
          (t (prefix-numeric-value arg)))))

(defun scroll--nearest-in-view (start)
  "Return point or the closest place to it in view when the window starts at START."
  (let* ((margin (scroll--margin))
         (top (if (= start (point-min)) start (scroll--row-start start margin)))
         (bottom (scroll--row-start start (- (window-body-height) 1 margin))))
    (cond ((< (point) top) top)
          ((> (scroll--row-start (point) 0) bottom) bottom)
          (t (point)))))

(defun scroll--by (rows)
  "Move the text of the selected window up by ROWS, keeping point in view."
  (with-current-buffer (window-buffer)
    (display--follow-point)
    (let ((row (cadr (pos-visible-in-window-p nil nil t)))
          (start (scroll--row-start (window-start) rows)))
      (cond ((and (< rows 0) (= (window-start) (point-min))) (signal 'beginning-of-buffer nil))
            ((and (> rows 0) (= start (point-max))) (signal 'end-of-buffer nil)))
      (set-window-start nil start t)
      (let ((nearest (scroll--nearest-in-view start)))
        (if (and row
                 scroll-preserve-screen-position
                 (or (/= nearest (point)) (not (eq scroll-preserve-screen-position t))))
            (let ((column (display--column)))
              (goto-char start)
              (vertical-motion (cons column row)))
          (goto-char nearest)))
      nil)))

(defun scroll-up (&optional arg)
  "Move the text of the selected window up by ARG rows, to show what follows.
If ARG is nil, scroll by nearly a screenful; if `-', as far the other way."
  (interactive "^P")
  (scroll--by (scroll--rows arg)))

(defun scroll-down (&optional arg)
  "Move the text of the selected window down by ARG rows, to show what precedes.
If ARG is nil, scroll by nearly a screenful; if `-', as far the other way."
  (interactive "^P")
  (scroll--by (- (scroll--rows arg))))

(defun scroll--or-move (rows arg)
  "Scroll by ROWS, or else move point if `scroll-error-top-bottom' says so.
Point moves by ROWS if the prefix argument ARG is a number, else to the end."
  (condition-case failure
      (scroll--by rows)
    ((beginning-of-buffer end-of-buffer)
     (let ((limit (if (< rows 0) (point-min) (point-max))))
       (cond ((or (not scroll-error-top-bottom) (= (point) limit))
              (signal (car failure) (cdr failure)))
             ((memq arg '(nil -)) (goto-char limit))
             (t (forward-line rows)))))))

(defun scroll-up-command (&optional arg)
  "Show the next screenful, or scroll on by ARG rows.
See `scroll-error-top-bottom' for what happens at the end of the text."
  (interactive "^P")
  (scroll--or-move (scroll--rows arg) arg))

(defun scroll-down-command (&optional arg)
  "Show the previous screenful, or scroll back by ARG rows.
See `scroll-error-top-bottom' for what happens at the start of the text."
  (interactive "^P")
  (scroll--or-move (- (scroll--rows arg)) arg))

(defun scroll-up-line (&optional count)
  "Move the text of the selected window up by COUNT rows, by default one."
  (interactive "p")
  (scroll-up (or count 1)))

(defun scroll-down-line (&optional count)
  "Move the text of the selected window down by COUNT rows, by default one."
  (interactive "p")
  (scroll-down (or count 1)))

(defvar minibuffer-scroll-window nil
  "The window that `scroll-other-window' scrolls from the minibuffer, or nil.")

(defun other-window-for-scrolling ()
  "Return the window that `scroll-other-window' scrolls."
  (let ((window (if (and (window-minibuffer-p) (window-live-p minibuffer-scroll-window))
                    minibuffer-scroll-window
                  (next-window nil 'never))))
    (when (eq window (selected-window))
      (user-error "There is no other window"))
    window))

(defun scroll-other-window (&optional arg)
  "Do `scroll-up' with ARG in the next window."
  (interactive "P")
  (with-selected-window (other-window-for-scrolling)
    (scroll-up arg)))

(defun scroll-other-window-down (&optional arg)
  "Do `scroll-down' with ARG in the next window."
  (interactive "P")
  (with-selected-window (other-window-for-scrolling)
    (scroll-down arg)))

(define-key global-map "\C-v" #'scroll-up-command)
(define-key global-map "\ev" #'scroll-down-command)
(define-key global-map [next] #'scroll-up-command)
(define-key global-map [prior] #'scroll-down-command)
(define-key global-map "\e\C-v" #'scroll-other-window)
(define-key global-map [?\e ?\C-\S-v] #'scroll-other-window-down)
(define-key global-map [M-next] #'scroll-other-window)
(define-key global-map [M-prior] #'scroll-other-window-down)
