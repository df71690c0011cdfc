;;; region.el --- Make the region a rectangle  -*- lexical-binding: t -*-

(defvar-local rectangle--overlays nil
  "The overlays that highlight the rectangular region.")

(defvar-keymap rectangle-mark-mode-map
  :doc "The keys that apply while the region is a rectangle."
  "C-o" #'open-rectangle
  "C-t" #'string-rectangle
  "<remap> <exchange-point-and-mark>" #'rectangle-exchange-point-and-mark
  "<remap> <forward-char>" #'rectangle-forward-char
  "<remap> <right-char>" #'rectangle-forward-char
  "<remap> <backward-char>" #'rectangle-backward-char
  "<remap> <left-char>" #'rectangle-backward-char
  "<remap> <next-line>" #'rectangle-next-line
  "<remap> <previous-line>" #'rectangle-previous-line)

(define-minor-mode rectangle-mark-mode
  "Treat the region as a rectangle, until the mark is deactivated."
  :lighter nil
  (setq rectangle--corners nil)
  (cond (rectangle-mark-mode
         (setq-local region-extract-function #'rectangle--extract-region)
         (add-hook 'deactivate-mark-hook #'rectangle--leave nil t)
         (add-hook 'post-command-hook #'rectangle--highlight nil t)
         (unless (region-active-p)
           (push-mark nil t)
           (activate-mark)
           (message "Mark set (rectangle mode)")))
        (t (kill-local-variable 'region-extract-function)
           (remove-hook 'deactivate-mark-hook #'rectangle--leave t)
           (remove-hook 'post-command-hook #'rectangle--highlight t)
           (rectangle--highlight))))

(defun rectangle--leave ()
  "Make the region an ordinary one again."
  (rectangle-mark-mode -1))

(defun rectangle--highlight-line (left right)
  "Highlight this line from column LEFT to RIGHT."
  (let* ((bounds (rectangle--line-bounds left right))
         (overlay (make-overlay (car bounds) (cdr bounds)))
         (column (current-column)))
    (overlay-put overlay 'face 'region)
    (when (< (max left column) right)
      (overlay-put overlay 'after-string
                   (concat (make-string (max 0 (- left column)) ?\s)
                           (propertize (make-string (- right (max left column)) ?\s)
                                       'face 'region))))
    (push overlay rectangle--overlays)))

(defun rectangle--highlight ()
  "Highlight as much of the rectangular region as a window can show."
  (mapc #'delete-overlay rectangle--overlays)
  (setq rectangle--overlays nil)
  (when (and rectangle-mark-mode (region-active-p))
    (let ((columns (rectangle--columns (region-beginning) (region-end))))
      (apply-on-rectangle (lambda (_left _right)
                            (rectangle--highlight-line (car columns) (cdr columns)))
                          (max (region-beginning) (line-beginning-position (- (frame-height))))
                          (min (region-end) (line-end-position (frame-height)))))))

(defun rectangle--yank (lines)
  "Insert the rectangle LINES in a way that `yank-pop' can take back."
  (let* ((start (point))
         (end (line-end-position (length lines)))
         (original (buffer-substring start end))
         (following (- (point-max) end)))
    (insert-rectangle lines)
    (setq yank-undo-function (lambda (_start _end)
                               (delete-region start (- (point-max) following))
                               (goto-char start)
                               (save-excursion (insert original))))))

(defun rectangle--extract-region (method)
  "Treat the rectangle between point and mark as METHOD says.
See `region-extract-function'."
  (let ((start (region-beginning))
        (end (region-end)))
    (if (eq method 'bounds)
        (extract-rectangle-bounds start end)
      (let ((lines (if method (delete-extract-rectangle start end) (extract-rectangle start end))))
        (unless (eq method 'delete-only)
          (setq killed-rectangle lines)
          (propertize (mapconcat #'identity lines "\n")
                      'yank-handler (list #'rectangle--yank lines t)))))))

(defun rectangle--go-to-column (column)
  "Put the corner at point in COLUMN, even if the line has no character there."
  (move-to-column column)
  (setf (alist-get 'point rectangle--corners) (cons (point) column)))

(defun rectangle-forward-char (&optional count)
  "Move the corner at point COUNT characters right, even past the end of the line."
  (interactive "p")
  (let ((count (or count 1)))
    (dotimes (_ (abs count))
      (let ((column (rectangle--column 'point (point))))
        (rectangle--go-to-column
         (cond ((> count 0) (+ column (rectangle--step (char-after))))
               ((> column (current-column)) (1- column))
               (t (max 0 (- column (rectangle--step (char-before)))))))))))

(defun rectangle--step (char)
  "Return how many columns a corner moves to get over CHAR, which may be nil."
  (if (memq char '(nil ?\n ?\t)) 1 (max 1 (char-width char))))

(defun rectangle-backward-char (&optional count)
  "Move the corner at point COUNT characters left, staying on its line."
  (interactive "p")
  (rectangle-forward-char (- (or count 1))))

(defun rectangle-next-line (&optional count)
  "Move the corner at point COUNT lines down, keeping its column."
  (interactive "p")
  (let ((column (rectangle--column 'point (point))))
    (forward-line count)
    (rectangle--go-to-column column)))

(defun rectangle-previous-line (&optional count)
  "Move the corner at point COUNT lines up, keeping its column."
  (interactive "p")
  (rectangle-next-line (- (or count 1))))

(defun rectangle-exchange-point-and-mark (&optional arg)
  "Move point to the opposite corner, or when repeated to each corner in turn.
ARG is as for `exchange-point-and-mark'."
  (interactive "P")
  (let ((here (rectangle--column 'point (point)))
        (there (rectangle--column 'mark (mark t))))
    (when (and (eq last-command this-command) (< (point) (mark t)))
      (cl-rotatef here there))
    (rectangle--go-to-column here)
    (setf (alist-get 'mark rectangle--corners) (cons (point) here))
    (exchange-point-and-mark arg)
    (rectangle--go-to-column there)))

(define-key ctl-x-map " " #'rectangle-mark-mode)
