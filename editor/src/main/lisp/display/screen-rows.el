;;; screen-rows.el --- Counting screen rows, and putting point on a chosen one  -*- lexical-binding: t -*-

(defcustom scroll-margin 0
  "How many rows to keep between point and the top and bottom of a window.
At most a quarter of the window is kept at each end."
  :type 'integer)

(defcustom recenter-positions '(middle top bottom)
  "The places to which repeating `recenter-top-bottom' takes point's row.
Each is `middle', `top', `bottom', a row number or a fraction of the window."
  :type 'sexp)

(defvar scroll--positions-left nil
  "The tail of `recenter-positions' that starts with the place used last.")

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

(define-key global-map "\C-l" #'recenter-top-bottom)
(define-key global-map "\er" #'move-to-window-line-top-bottom)
