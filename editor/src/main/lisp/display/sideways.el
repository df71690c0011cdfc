;;; sideways.el --- Scrolling a window left and right  -*- lexical-binding: t -*-

(defun scroll--columns (arg)
  "Return the number of columns that the prefix argument ARG asks to scroll by."
  (if arg (prefix-numeric-value arg) (max 1 (- (window-body-width) 2))))

(defun scroll--sideways (columns set-minimum)
  "Hide COLUMNS more at the left of the selected window; see `scroll-left' for SET-MINIMUM."
  (let ((hidden (max 0 (+ (window-hscroll) columns))))
    (set-window-hscroll nil hidden)
    (when set-minimum
      (window--keep-hscroll))
    hidden))

(defun scroll-left (&optional arg set-minimum)
  "Move the text left by ARG columns, or by nearly the window's width.
Return how many columns are hidden.  With SET-MINIMUM, as interactively,
following point does not scroll back beyond this place."
  (interactive "^P\np")
  (scroll--sideways (scroll--columns arg) set-minimum))

(defun scroll-right (&optional arg set-minimum)
  "Move the text right by ARG columns, or by nearly the window's width.
The value and SET-MINIMUM are as for `scroll-left'."
  (interactive "^P\np")
  (scroll--sideways (- (scroll--columns arg)) set-minimum))

(define-keymap :keymap global-map
  "C-x <" #'scroll-left
  "C-x >" #'scroll-right
  "C-<next>" #'scroll-left
  "C-<prior>" #'scroll-right)
