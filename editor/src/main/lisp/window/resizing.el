;;; resizing.el --- Changing the sizes of windows  -*- lexical-binding: t -*-

(defun window--resizable-part (window horizontal)
  "Return WINDOW or its closest ancestor with a sibling to trade size with.
That is a sibling beside it if HORIZONTAL is non-nil, else above or below."
  (while (and window (not (window-combined-p window horizontal)))
    (setq window (window-parent window)))
  window)

(defun window--spare-size (window horizontal ignore)
  "Return the rows, or columns if HORIZONTAL, that WINDOW can do without.
IGNORE is as for `window-resizable'."
  (let ((minimum (cond ((and (eq ignore 'safe) (not horizontal)) 1)
                       ((if (windowp ignore) (eq ignore window) ignore) 2)
                       (t (window--usual-minimum horizontal)))))
    (max 0 (- (window-size window horizontal) (window--least-size window horizontal minimum)))))

(defun window--neighbours (window)
  "Return the siblings of WINDOW: the later ones, then the earlier, nearest first."
  (let ((siblings (window--children (window-parent window))))
    (append (cdr (memq window siblings)) (cdr (memq window (reverse siblings))))))

(defun window-resizable (window delta &optional horizontal ignore _pixelwise)
  "Return as much of DELTA rows as WINDOW can grow by, or shrink by if negative.
If HORIZONTAL is non-nil, count columns.  A non-nil IGNORE lets windows get
smaller than `window-min-height' and `window-min-width'; a window lets only
that one, and `safe' allows even a single row."
  (let ((part (window--resizable-part (window--valid window) horizontal))
        (spare (lambda (giver) (window--spare-size giver horizontal ignore))))
    (cond ((null part) 0)
          ((< delta 0) (max delta (- (funcall spare part))))
          (t (min delta (apply #'+ (mapcar spare (window--neighbours part))))))))

(defun window-resize (window delta &optional horizontal ignore _pixelwise)
  "Make WINDOW taller by DELTA rows, or wider by DELTA columns if HORIZONTAL.
A negative DELTA shrinks it.  Signal an error if there is no room.
IGNORE is as for `window-resizable'.  The minibuffer's window is left
alone, as it always fits its text."
  (when (window-minibuffer-p (window--valid window))
    (setq delta 0))
  (unless (= (window-resizable window delta horizontal ignore) delta)
    (error "Cannot resize window %s" (window--valid window)))
  (unless (zerop delta)
    (let ((part (window--resizable-part (window--valid window) horizontal)))
      (dolist (other (window--neighbours part))
        (let ((moved (min delta (window--spare-size other horizontal ignore))))
          (window--transfer-size other part moved)
          (setq delta (- delta moved))))))
  t)

(defun window--resize-towards (window delta &optional horizontal ignore)
  "Do as much as there is room for of `window-resize' with WINDOW, DELTA, HORIZONTAL and IGNORE."
  (window-resize window (window-resizable window delta horizontal ignore) horizontal ignore))

(defun enlarge-window (delta &optional horizontal)
  "Make the selected window up to DELTA rows taller, or wider if HORIZONTAL."
  (interactive "p")
  (unless (or (zerop delta) (window--resizable-part (selected-window) horizontal))
    (user-error "There is no window %s this one" (if horizontal "beside" "above or below")))
  (window--resize-towards nil delta horizontal))

(defun shrink-window (delta &optional horizontal)
  "Make the selected window up to DELTA rows shorter, or narrower if HORIZONTAL."
  (interactive "p")
  (enlarge-window (- delta) horizontal))

(defun enlarge-window-horizontally (delta)
  "Make the selected window up to DELTA columns wider."
  (interactive "p")
  (enlarge-window delta t))

(defun shrink-window-horizontally (delta)
  "Make the selected window up to DELTA columns narrower."
  (interactive "p")
  (shrink-window delta t))

(defun window--stretch (window direction)
  "Make WINDOW as large as can be if DIRECTION is 1, or as small if it is -1."
  (dolist (horizontal '(nil t))
    (let ((all (* direction (window-size (frame-root-window) horizontal))))
      (window--resize-towards window all horizontal))))

(defun maximize-window (&optional window)
  "Give WINDOW all the room that its neighbours can spare."
  (interactive)
  (window--stretch window 1))

(defun minimize-window (&optional window)
  "Shrink WINDOW to `window-min-height' and `window-min-width', where it has neighbours."
  (interactive)
  (window--stretch window -1))

(defun balance-windows (&optional window)
  "Share the room in WINDOW, by default the whole screen, evenly among its windows."
  (interactive)
  (let ((parent (if (windowp window) window (frame-root-window window))))
    (unless (window-live-p parent)
      (let ((horizontal (window--side-by-side-p parent))
            (children (window--children parent)))
        (dolist (child children)
          (window--set-weight child (window--least-size child horizontal 1)))
        (mapc #'balance-windows children)
        nil))))

(defun fit-window-to-buffer (&optional window max-height min-height
                                       _max-width _min-width _preserve-size)
  "Make WINDOW as tall as its text, as far as its neighbours allow.
MAX-HEIGHT and MIN-HEIGHT bound the result, and count the mode line.
MIN-HEIGHT overrides `window-min-height'.  The width is never fitted, and
the height is not kept from later changes."
  (interactive)
  (setq window (window--live window))
  (let* ((limit (or max-height (frame-height)))
         (text-rows (with-current-buffer (window-buffer window)
                      (save-excursion
                        (goto-char (point-min))
                        (+ (vertical-motion limit window) (if (bolp) 0 1)))))
         (mode-line-rows (- (window-total-height window) (window-body-height window)))
         (wanted (max (or min-height 0) (min limit (+ text-rows mode-line-rows)))))
    (window--resize-towards window (- wanted (window-total-height window))
                            nil (and min-height window))))

(defun shrink-window-if-larger-than-buffer (&optional window)
  "Take from WINDOW the rows that its text does not need."
  (interactive)
  (fit-window-to-buffer window (window-total-height window)))

(define-key ctl-x-map "^" #'enlarge-window)
(define-key ctl-x-map "}" #'enlarge-window-horizontally)
(define-key ctl-x-map "{" #'shrink-window-horizontally)
(define-key ctl-x-map "+" #'balance-windows)
(define-key ctl-x-map "-" #'shrink-window-if-larger-than-buffer)
