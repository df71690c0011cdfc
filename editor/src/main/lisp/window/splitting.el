;;; splitting.el --- Splitting and deleting windows  -*- lexical-binding: t -*-

(defcustom window-min-height 4
  "The fewest rows, mode line included, that a window gets unless asked for fewer."
  :type 'integer)

(defcustom window-min-width 10
  "The fewest columns that a window gets unless asked for fewer."
  :type 'integer)

(defun window--least-size (window horizontal leaf-size)
  "Return the size that WINDOW needs for each window in it to have LEAF-SIZE.
Sizes are widths if HORIZONTAL is non-nil, and otherwise heights."
  (if (window-live-p window)
      leaf-size
    (apply (if (eq (window--side-by-side-p window) (and horizontal t)) #'+ #'max)
           (mapcar (lambda (child) (window--least-size child horizontal leaf-size))
                   (window--children window)))))

(defun window--usual-minimum (horizontal)
  "Return the least width of a window if HORIZONTAL, else the least height."
  (max 2 (if horizontal window-min-width window-min-height)))

(defun split-window (&optional window size side _pixelwise)
  "Make a new window out of part of WINDOW, and return it.
It goes on SIDE: `below' or nil, `above', `left', or `right' or t.
A positive SIZE is what WINDOW keeps, a negative one is what the new
window gets, and nil halves WINDOW.  Both windows show the same text."
  (setq window (window--valid window))
  (when (window-minibuffer-p window)
    (error "Attempt to split minibuffer window"))
  (let* ((horizontal (not (memq side '(nil below above))))
         (total (window-size window horizontal))
         (new-size (cond ((null size) (/ total 2))
                         ((< size 0) (- size))
                         (t (- total size))))
         (minimum (cond ((not size) (window--usual-minimum horizontal))
                        (horizontal 2)
                        (t 1))))
    (when (or (< new-size minimum)
              (< (- total new-size) (window--least-size window horizontal minimum)))
      (error "Window %s too small for splitting" window))
    (window--split window new-size horizontal (memq side '(above left)))))

(defun split-window-below (&optional size)
  "Split the selected window into an upper and a lower one, and return the lower.
SIZE is as for `split-window'.  Interactively it is the prefix argument."
  (interactive "P")
  (split-window nil (and size (prefix-numeric-value size)) 'below))

(defun split-window-right (&optional size)
  "Split the selected window into a left and a right one, and return the right.
SIZE is as for `split-window'.  Interactively it is the prefix argument."
  (interactive "P")
  (split-window nil (and size (prefix-numeric-value size)) 'right))

(defalias 'split-window-vertically #'split-window-below)
(defalias 'split-window-horizontally #'split-window-right)

(defun delete-window (&optional window)
  "Remove WINDOW, by default the selected one, and give its room to a neighbour."
  (interactive)
  (window--delete (window--valid window)))

(defun delete-other-windows (&optional window _interactive)
  "Make WINDOW, by default the selected one, fill the screen."
  (interactive)
  (setq window (window--valid window))
  (when (window-minibuffer-p window)
    (user-error "Can't expand minibuffer to full frame"))
  (let ((kept (window--leaves window)))
    (dolist (other (window-list nil 'never))
      (unless (or (memq other kept) (window-parameter other 'no-delete-other-windows))
        (window--delete other)))))

(defun delete-windows-on (&optional buffer-or-name _frame)
  "Remove the windows that show BUFFER-OR-NAME, by default the current buffer.
The last window stays, and shows another buffer."
  (interactive "bDelete windows on (buffer): ")
  (dolist (window (get-buffer-window-list buffer-or-name 'never))
    (if (window-parent window)
        (delete-window window)
      (window--show-previous window))))

(define-key ctl-x-map "0" #'delete-window)
(define-key ctl-x-map "1" #'delete-other-windows)
(define-key ctl-x-map "2" #'split-window-below)
(define-key ctl-x-map "3" #'split-window-right)
