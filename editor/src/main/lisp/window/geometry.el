;;; geometry.el --- Where windows are and how large  -*- lexical-binding: t -*-

;; A cell counts as one pixel, so the arguments that ask for pixels change nothing.

(defalias 'window-height #'window-total-height)
(defalias 'window-width #'window-body-width)

(defun window-size (&optional window horizontal _pixelwise _round)
  "Return the total height of WINDOW, or its total width if HORIZONTAL is non-nil."
  (if horizontal (window-total-width window) (window-total-height window)))

(defun window-edges (&optional window body _absolute _pixelwise)
  "Return the list (LEFT TOP RIGHT BOTTOM) of WINDOW's place on the screen.
RIGHT and BOTTOM lie just outside it.  If BODY is non-nil, leave out
the header line, the mode line and the divider."
  (let ((left (window-left-column window))
        (top (+ (window-top-line window) (if body (window-header-line-height window) 0))))
    (list left top
          (+ left (if body (window-body-width window) (window-total-width window)))
          (+ top (if body (window-body-height window) (window-total-height window))))))

(defun window-body-edges (&optional window)
  "Return the edges of the part of WINDOW that shows text; see `window-edges'."
  (window-edges window t))

(defalias 'window-inside-edges #'window-body-edges)

(defun window-combined-p (&optional window horizontal)
  "Return t if WINDOW has a sibling above or below, or beside it if HORIZONTAL."
  (let ((parent (window-parent window)))
    (and parent (eq (window--side-by-side-p parent) (and horizontal t)))))

(defun window-next-sibling (&optional window)
  "Return the window after WINDOW in their parent, or nil."
  (let ((parent (window-parent window)))
    (and parent (cadr (memq (window--valid window) (window--children parent))))))

(defun window-prev-sibling (&optional window)
  "Return the window before WINDOW in their parent, or nil."
  (let ((parent (window-parent window)))
    (and parent (cadr (memq (window--valid window) (reverse (window--children parent)))))))

(defun window-full-width-p (&optional window)
  "Return t if WINDOW has no window beside it."
  (= (window-total-width window) (window-total-width (frame-root-window))))

(defun window-full-height-p (&optional window)
  "Return t if WINDOW has no window above or below it, but for the minibuffer."
  (= (window-total-height window) (window-total-height (frame-root-window))))

(defun window-text-height (&optional window _pixelwise)
  "Return the number of rows of WINDOW that show text."
  (window-body-height window))

(defun window-at (x y &optional frame)
  "Return the window of FRAME that covers column X of row Y, or nil."
  (seq-find (lambda (window)
              (pcase-let ((`(,left ,top ,right ,bottom) (window-edges window)))
                (and (<= left x (1- right)) (<= top y (1- bottom)))))
            (window-list frame t)))

(defun window-margins (&optional window)
  "Return the widths of the margins of WINDOW as (LEFT . RIGHT).  Wick draws none."
  (window--valid window)
  (list nil))

(defun window-fringes (&optional window)
  "Return a list that starts with the widths of the two fringes of WINDOW, which has none."
  (window--valid window)
  (list 0 0 nil nil))
