;;; scrolling.el --- Scrolling and moving by screen rows  -*- lexical-binding: t -*-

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

(defcustom recenter-positions '(middle top bottom)
  "The places to which repeating `recenter-top-bottom' takes point's row.
Each is `middle', `top', `bottom', a row number or a fraction of the window."
  :type 'sexp)

(defvar scroll--positions-left nil
  "The tail of `recenter-positions' that starts with the place used last.")

;;;; Rows of the selected window

(defun scroll--row-start (position rows)
  "Return the start of the screen row that is ROWS below the one at POSITION."
  (save-excursion
    (goto-char position)
    (vertical-motion rows)
    (point)))

(defun scroll--margin ()
  "Return the number of rows that `scroll-margin' keeps in the selected window."
  (max 0 (min scroll-margin (/ (1- (window-body-height)) 4))))

(defun scroll--row-number (arg)
  "Return the row of the selected window that the prefix argument ARG names.
Rows count from 0 at the top and from -1 at the bottom.  Without a
number it is the middle one.  The result lies outside the scroll margins."
  (let* ((height (window-body-height))
         (row (if (listp arg) (/ height 2) (prefix-numeric-value arg))))
    (max (scroll--margin)
         (min (if (< row 0) (+ height row) row) (- height 1 (scroll--margin))))))

(defun count-screen-lines (&optional start end count-final-newline window)
  "Return how many rows of WINDOW the text from START to END would fill.
They default to the accessible text.  A newline at END starts another row
only if COUNT-FINAL-NEWLINE is non-nil."
  (save-excursion
    (save-restriction
      (let ((from (or start (point-min)))
            (to (or end (point-max))))
        (widen)
        (narrow-to-region from to)
        (goto-char (point-min))
        (if (eobp)
            0
          (+ (vertical-motion (buffer-size) window)
             (if (and (eq (char-before (point-max)) ?\n) (not count-final-newline)) 0 1)))))))

(defun move-to-window-line (arg)
  "Move point to the start of row ARG of the window, and return that row's number.
Rows count from 0 at the top and from -1 at the bottom; nil is the middle."
  (interactive "P")
  (display--follow-point)
  (goto-char (window-start))
  (vertical-motion (scroll--row-number arg)))

(defun recenter (&optional arg redraw)
  "Scroll the selected window so that point is on row ARG.
Rows count from 0 at the top and from -1 at the bottom; nil is the middle.
If ARG is nil and REDRAW is not, as interactively, repaint the screen too."
  (interactive "P\np")
  (unless (eq (current-buffer) (window-buffer))
    (error "`recenter'ing a window that does not display current-buffer"))
  (when (and redraw (null arg))
    (redraw-display))
  (set-window-start nil (scroll--row-start (point) (- (scroll--row-number arg))) t)
  nil)

(defun scroll--next-position ()
  "Return the next of `recenter-positions' as an argument for `recenter'."
  (setq scroll--positions-left
        (or (and (eq this-command last-command) (cdr scroll--positions-left))
            recenter-positions))
  (let ((place (car scroll--positions-left)))
    (cond ((eq place 'top) 0)
          ((eq place 'bottom) -1)
          ((floatp place) (round (* place (window-body-height))))
          ((integerp place) place))))

(defun recenter-top-bottom (&optional arg)
  "Scroll point's row to the middle, and when repeated to the top and the bottom.
See `recenter-positions'.  With ARG, do as `recenter' does."
  (interactive "P")
  (recenter (or arg (scroll--next-position)) t))

(defun move-to-window-line-top-bottom (&optional arg)
  "Move point to the middle row, and when repeated to the top and the bottom one.
See `recenter-positions'.  With ARG, do as `move-to-window-line' does."
  (interactive "P")
  (move-to-window-line (or arg (scroll--next-position))))

;;;; Scrolling up and down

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
    (let ((place (pos-visible-in-window-p nil nil t))
          (start (scroll--row-start (window-start) rows)))
      (cond ((and (< rows 0) (= (window-start) (point-min))) (signal 'beginning-of-buffer nil))
            ((and (> rows 0) (= start (point-max))) (signal 'end-of-buffer nil)))
      (set-window-start nil start t)
      (let ((nearest (scroll--nearest-in-view start)))
        (if (and place
                 scroll-preserve-screen-position
                 (or (/= nearest (point)) (not (eq scroll-preserve-screen-position t))))
            (progn (goto-char start) (vertical-motion (cons (car place) (cadr place))))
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

;;; scrolling.el ends here
