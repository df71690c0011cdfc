;;; margins.el --- Shift lines sideways, and keep a left margin  -*- lexical-binding: t -*-

(defvar-local left-margin 0
  "The column at which new and filled lines begin.")

(defun current-left-margin ()
  "Return `left-margin' plus the text property of that name at point."
  (max 0 (+ left-margin
            (or (get-text-property (max (point-min) (min (point) (1- (point-max)))) 'left-margin) 0))))

(defun current-fill-column ()
  "Return `fill-column' less the `right-margin' text property at point."
  (and fill-column (- fill-column (or (get-text-property (point) 'right-margin) 0))))

(defun move-to-left-margin (&optional line force)
  "Move to the left margin of this line, or of the one LINE - 1 lines down.
With FORCE, as interactively, indent a line that falls short of the margin."
  (interactive (list (prefix-numeric-value current-prefix-arg) t))
  (beginning-of-line line)
  (skip-chars-forward " \t")
  (let ((margin (current-left-margin)))
    (cond ((> (current-column) margin) (move-to-column margin force))
          (force (indent-to margin)))))

(defun indent-to-left-margin ()
  "Indent this line to the left margin."
  (save-excursion (indent-line-to (current-left-margin)))
  (when (indent--in-indentation-p)
    (back-to-indentation)))

(defun margins--indentations (start end)
  "Return the indentations of the lines with text that begin from START to END."
  (save-excursion
    (goto-char start)
    (let ((columns nil))
      (while (and (< (point) end) (re-search-forward "^[ \t]*[^ \t\n]" end t))
        (push (current-indentation) columns))
      columns)))

(defvar-keymap indent-rigidly-map
  :doc "The keys that shift the region after `indent-rigidly'."
  "<left>" #'indent-rigidly-left
  "<right>" #'indent-rigidly-right
  "S-<left>" #'indent-rigidly-left-to-tab-stop
  "S-<right>" #'indent-rigidly-right-to-tab-stop)

(defun indent-rigidly (start end columns &optional interactive)
  "Shift the lines that begin from START to END right by COLUMNS, or left if negative.
If INTERACTIVE and COLUMNS is nil, let the arrow keys shift them instead."
  (interactive "r\nP\np")
  (if (and interactive (not columns))
      (progn (message "Shift the region with <left>, <right>, S-<left> or S-<right>")
             (set-transient-map indent-rigidly-map t #'deactivate-mark))
    (let ((limit (copy-marker end)))
      (save-excursion
        (goto-char start)
        (unless (bolp)
          (forward-line 1))
        (while (< (point) limit)
          (let ((column (+ (current-indentation) (prefix-numeric-value columns))))
            (unless (looking-at-p "[ \t]*$")
              (indent-to (max 0 column)))
            (delete-region (point) (progn (skip-chars-forward " \t") (point))))
          (forward-line 1)))
      (set-marker limit nil))))

(defun margins--nudge (start end columns)
  "Shift the lines from START to END by COLUMNS, and keep the region active."
  (indent-rigidly start end columns)
  (setq deactivate-mark nil))

(defun margins--to-tab-stop (start end previous)
  "Shift the lines from START to END to the next tab stop, or the PREVIOUS one."
  (let ((least (apply #'min (or (margins--indentations start end) '(0)))))
    (margins--nudge start end (- (indent-next-tab-stop least previous) least))))

(defun indent-rigidly-left (start end)
  "Shift the lines from START to END one column left."
  (interactive "r")
  (margins--nudge start end -1))

(defun indent-rigidly-right (start end)
  "Shift the lines from START to END one column right."
  (interactive "r")
  (margins--nudge start end 1))

(defun indent-rigidly-left-to-tab-stop (start end)
  "Shift the lines from START to END left to a tab stop."
  (interactive "r")
  (margins--to-tab-stop start end t))

(defun indent-rigidly-right-to-tab-stop (start end)
  "Shift the lines from START to END right to a tab stop."
  (interactive "r")
  (margins--to-tab-stop start end nil))

(define-key ctl-x-map "\t" #'indent-rigidly)
