;;; deleting.el --- Delete characters and blanks  -*- lexical-binding: t -*-

(defcustom delete-active-region t
  "Non-nil makes DEL and Delete remove an active region; `kill' kills it."
  :type '(choice boolean (const kill)) :group 'killing)

(defcustom delete-trailing-lines t
  "Non-nil makes `delete-trailing-whitespace' drop empty lines at the end."
  :type 'boolean :group 'editing-basics)

(defun deleting--take-region (count)
  "Remove the active region if a deletion of COUNT characters should, and return t."
  (when (and (= count 1) delete-active-region (use-region-p))
    (if (eq delete-active-region 'kill)
        (kill-region (region-beginning) (region-end) t)
      (funcall region-extract-function 'delete-only))
    t))

(defun delete-forward-char (count &optional kill)
  "Delete COUNT characters after point, or the active region if COUNT is 1.
If KILL is non-nil, as with a prefix argument, keep them in the kill ring."
  (interactive "p\nP")
  (unless (deleting--take-region count)
    (delete-char count kill)))

(defun delete-backward-char (count &optional kill)
  "Delete COUNT characters before point, or the active region if COUNT is 1.
If KILL is non-nil, as with a prefix argument, keep them in the kill ring.
In Overwrite mode, leave spaces in their place."
  (interactive "p\nP")
  (unless (deleting--take-region count)
    (let ((column (and overwrite-mode (> count 0) (not (eolp))
                       (not (memq (char-before) '(?\t ?\n)))
                       (current-column))))
      (delete-char (- count) kill)
      (when column
        (save-excursion (insert-char ?\s (max 0 (- column (current-column)))))))))

(defalias 'backward-delete-char 'delete-backward-char)

(defun deleting--run-around (characters)
  "Return (START . END) for the run of CHARACTERS that point is in or beside."
  (cons (constrain-to-field (save-excursion (skip-chars-backward characters) (point)) (point))
        (constrain-to-field (save-excursion (skip-chars-forward characters) (point)) (point) t)))

(defun delete-horizontal-space (&optional backward-only)
  "Delete the spaces and tabs around point, or with BACKWARD-ONLY those before it."
  (interactive "*P")
  (let ((run (deleting--run-around " \t")))
    (delete-region (car run) (if backward-only (point) (cdr run)))))

(defun just-one-space (&optional count)
  "Replace the blanks around point with COUNT spaces, by default one.
If COUNT is negative, replace newlines too."
  (interactive "*p")
  (let* ((count (or count 1))
         (run (deleting--run-around (if (< count 0) " \t\r\n" " \t")))
         (kept (progn (goto-char (car run))
                      (skip-chars-forward " " (min (cdr run) (+ (point) (abs count)))))))
    (delete-region (point) (cdr run))
    (insert-char ?\s (- (abs count) kept))))

(defun delete-trailing-whitespace (&optional start end)
  "Delete the blanks at the ends of lines from START to END.
These default to the limits of the accessible text, or interactively to
an active region.  Without END, see also `delete-trailing-lines'."
  (interactive (and (use-region-p) (list (region-beginning) (region-end))))
  (save-excursion
    (let ((limit (copy-marker (or end (point-max)))))
      (goto-char (or start (point-min)))
      (while (< (point) limit)
        (end-of-line)
        (when (<= (point) limit)
          (delete-region (point) (progn (skip-chars-backward " \t\r" start) (point))))
        (forward-line 1))
      (set-marker limit nil))
    (when (and delete-trailing-lines (not end) (not (buffer-narrowed-p)))
      (goto-char (point-max))
      (when (< (skip-chars-backward "\n") -1)
        (delete-region (1+ (point)) (point-max)))))
  nil)

(define-keymap :keymap global-map
  "DEL" #'delete-backward-char
  "C-d" #'delete-char
  "<deletechar>" #'delete-forward-char
  "M-\\" #'delete-horizontal-space
  "M-SPC" #'just-one-space)
