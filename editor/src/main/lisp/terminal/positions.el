;;; positions.el --- Places on the screen, as mouse events give them  -*- lexical-binding: t -*-

(defun posn--make (window place x y)
  "Return the position list for PLACE, which is at column X of row Y of WINDOW."
  (list window place (cons x y) 0 nil (and (integerp place) place) (cons x y)
        nil (cons 0 0) (cons 1 1)))

(defun posn--in-window (window x y)
  "Return the position list for column X of row Y, counted from WINDOW's corner."
  (let ((row (- y (window-header-line-height window))))
    (posn--make window
                (cond ((< row 0) 'header-line)
                      ((>= row (window-body-height window)) 'mode-line)
                      ((>= x (window-body-width window)) 'vertical-line)
                      (t (posn--text-at window x row)))
                x y)))

(defun posn--text-at (window x row)
  "Return the place in the text that WINDOW shows in column X of its body's ROW."
  (with-selected-window window
    (save-excursion
      (goto-char (window-start))
      (vertical-motion (cons (+ (- x (line-number-display-width 'columns)) (window-hscroll)) row))
      (point))))

(defun posn-at-x-y (x y &optional frame-or-window _whole)
  "Return the position list for column X of row Y, or nil if no window is there.
They count from the corner of FRAME-OR-WINDOW, by default the selected window."
  (if (framep frame-or-window)
      (when-let ((window (window-at x y)))
        (posn--in-window window (- x (window-left-column window)) (- y (window-top-line window))))
    (posn--in-window (window--live frame-or-window) x y)))

(defun posn-at-point (&optional position window)
  "Return the position list for POSITION in WINDOW, or nil if it is out of view.
They default to the window's point and the selected window."
  (let* ((window (window--live window))
         (place (+ 0 (or position (window-point window))))
         (cell (pos-visible-in-window-p place window t)))
    (and cell (posn--make window place (car cell) (cadr cell)))))

(defun event-start (event)
  "Return the position list of where EVENT began.  For a key, that is point."
  (or (and (consp event) (consp (nth 1 event)) (nth 1 event))
      (posn-at-point)
      (posn--make (selected-window) (point) 0 0)))

(defun event-end (event)
  "Return the position list of where EVENT ended, which differs for a drag."
  (if (and (consp event) (consp (nth 2 event))) (nth 2 event) (event-start event)))

(defun posn-window (position)
  "Return the window of the position list POSITION."
  (car position))

(defun posn-area (position)
  "Return the symbol for the part of the window at POSITION, or nil for its text."
  (and (symbolp (nth 1 position)) (nth 1 position)))

(defun posn-point (position)
  "Return the place in the buffer at POSITION, or nil outside the text."
  (or (nth 5 position) (and (integerp (nth 1 position)) (nth 1 position))))

(defun posn-x-y (position)
  "Return (COLUMN . ROW) of POSITION in its window."
  (nth 2 position))

(defalias 'posn-col-row #'posn-x-y)

(defun posn-set-point (position)
  "Select the window of POSITION, and move point there if it is in the text."
  (select-window (posn-window position))
  (when (posn-point position)
    (goto-char (posn-point position))))
