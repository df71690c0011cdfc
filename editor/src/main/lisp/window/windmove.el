;;; windmove.el --- Selecting windows by direction  -*- lexical-binding: t -*-

(defcustom windmove-wrap-around nil
  "Non-nil means that moving off the screen comes in again at the opposite side."
  :type 'boolean)

(defun windmove--origin (window sign)
  "Return the cell (X . Y) of WINDOW to look out from; see `window-in-direction' for SIGN."
  (pcase-let ((`(,left ,top ,right ,bottom) (window-edges window)))
    (cond ((and sign (< sign 0)) (cons (1- right) (1- bottom)))
          ((and sign (> sign 0)) (cons left top))
          (t (let ((place (pos-visible-in-window-p (window-point window) window t)))
               (cons (min (1- right) (+ left (or (car place) 0)))
                     (min (1- bottom)
                          (+ top (window-header-line-height window) (or (cadr place) 0)))))))))

(defun windmove--cell-beyond (window direction cell)
  "Return the first cell outside WINDOW on the way from CELL in DIRECTION."
  (pcase-let ((`(,left ,top ,right ,bottom) (window-edges window)))
    (pcase direction
      ('left (cons (1- left) (cdr cell)))
      ('right (cons right (cdr cell)))
      ((or 'above 'up) (cons (car cell) (1- top)))
      ((or 'below 'down) (cons (car cell) bottom))
      (_ (error "Wrong direction %s" direction)))))

(defun window-in-direction (direction &optional window ignore sign wrap minibuffer)
  "Return the window next to WINDOW in DIRECTION, or nil if there is none.
DIRECTION is `above', `below', `left' or `right'.  Look from point, or from
the top left corner if SIGN is positive and the opposite one if negative.
Pass over windows with a `no-other-window' parameter unless IGNORE.  With
WRAP, go round the screen.  MINIBUFFER is as for `window-list'."
  (let* ((start (window--live window))
         (allowed (window-list nil minibuffer))
         (cell (windmove--origin start sign))
         (seen start))
    (while (progn
             (setq cell (windmove--cell-beyond seen direction cell))
             (when wrap
               (setq cell (cons (mod (car cell) (frame-width)) (mod (cdr cell) (frame-height)))))
             (setq seen (window-at (car cell) (cdr cell)))
             (and seen (not (eq seen start))
                  (or (not (memq seen allowed))
                      (and (not ignore) (window-parameter seen 'no-other-window))))))
    (and (not (eq seen start)) seen)))

(defun windmove--neighbour (direction arg)
  "Return the window in DIRECTION for the prefix argument ARG, or signal that there is none."
  (or (window-in-direction direction nil nil (and arg (prefix-numeric-value arg))
                           windmove-wrap-around)
      (user-error "No window %s from selected window" direction)))

(defun windmove-left (&optional arg)
  "Select the window to the left of point.  ARG is the SIGN of `window-in-direction'."
  (interactive "P")
  (select-window (windmove--neighbour 'left arg)))

(defun windmove-right (&optional arg)
  "Select the window to the right of point.  ARG is the SIGN of `window-in-direction'."
  (interactive "P")
  (select-window (windmove--neighbour 'right arg)))

(defun windmove-up (&optional arg)
  "Select the window above point.  ARG is the SIGN of `window-in-direction'."
  (interactive "P")
  (select-window (windmove--neighbour 'up arg)))

(defun windmove-down (&optional arg)
  "Select the window below point.  ARG is the SIGN of `window-in-direction'."
  (interactive "P")
  (select-window (windmove--neighbour 'down arg)))

(defun windmove-default-keybindings (&optional modifiers)
  "Make the arrow keys with MODIFIERS select the window in their direction.
MODIFIERS is a symbol such as `meta', a list of them or `none'.  The
default is `shift'."
  (interactive)
  (let ((held (remq 'none (ensure-list (or modifiers 'shift)))))
    (pcase-dolist (`(,arrow . ,command) '((left . windmove-left) (right . windmove-right)
                                          (up . windmove-up) (down . windmove-down)))
      (global-set-key (vector (event-convert-list `(,@held ,arrow))) command))))

(provide 'windmove)
