;;; hl-line.el --- Highlight the line that point is on  -*- lexical-binding: t -*-

(defface hl-line '((t :inherit highlight :extend t))
  "The line that point is on."
  :group 'hl-line)

(defcustom hl-line-face 'hl-line
  "The face that `hl-line-mode' gives to the line."
  :type 'face :group 'hl-line)

(defcustom hl-line-sticky-flag t
  "Non-nil makes `hl-line-mode' highlight in windows that are not selected too."
  :type 'boolean :group 'hl-line)

(defcustom global-hl-line-sticky-flag nil
  "Non-nil makes `global-hl-line-mode' highlight in windows that are not selected too."
  :type 'boolean :group 'hl-line)

(defvar hl-line--overlays nil
  "The overlays that highlight lines now, one for each window.")

(define-minor-mode hl-line-mode
  "Highlight the line that point is on in this buffer."
  :lighter nil
  (add-hook 'window--decorate-hook #'hl-line--update))

(define-minor-mode global-hl-line-mode
  "Highlight the line that point is on in every buffer.
A buffer opts out by giving this variable a local value of nil."
  :global t :group 'hl-line
  (add-hook 'window--decorate-hook #'hl-line--update))

(defun hl-line--wanted-p (window)
  "Return non-nil if WINDOW, which shows the current buffer, is to have a highlight."
  (let ((selected (eq window (or (minibuffer-selected-window) (selected-window)))))
    (or (and hl-line-mode (or selected hl-line-sticky-flag))
        (and global-hl-line-mode (or selected global-hl-line-sticky-flag)))))

(defun hl-line--highlight (window)
  "Highlight the line of point in WINDOW, which shows the current buffer."
  (save-excursion
    (goto-char (window-point window))
    (let ((overlay (make-overlay (progn (forward-line 0) (point))
                                 (progn (forward-line 1) (point)))))
      (overlay-put overlay 'window window)
      (overlay-put overlay 'priority -50)
      (overlay-put overlay 'face hl-line-face)
      (push overlay hl-line--overlays))))

(defun hl-line--update ()
  "Move the highlights to where point is in each window."
  (while hl-line--overlays
    (delete-overlay (pop hl-line--overlays)))
  (dolist (window (window-list nil 'never))
    (with-current-buffer (window-buffer window)
      (when (hl-line--wanted-p window)
        (hl-line--highlight window)))))

(provide 'hl-line)
