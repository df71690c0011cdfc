;;; tabify.el --- Turn spaces into tabs and back  -*- lexical-binding: t -*-

(defvar tabify-regexp " [ \t]+"
  "A regexp for the blanks that `tabify' rewrites.")

(defun tabify--retype (start end regexp)
  "Make each match of REGEXP from START to END afresh with `indent-to'."
  (let ((limit (copy-marker (max start end)))
        (origin (point-marker))
        (column (current-column)))
    (goto-char (min start end))
    (while (and (< (point) limit) (re-search-forward regexp limit t))
      (let ((target (current-column)))
        (delete-region (match-beginning 0) (point))
        (indent-to target)))
    (goto-char origin)
    (unless (= (current-column) column)
      (move-to-column column))
    (set-marker limit nil)
    (set-marker origin nil)
    nil))

(defun tabify--region-or-buffer ()
  "Return the limits of the region, or with a prefix argument those of the buffer."
  (if current-prefix-arg (list (point-min) (point-max)) (list (region-beginning) (region-end))))

(defun untabify (start end &optional _prefix)
  "Turn the tabs from START to END into spaces, keeping every column.
Interactively, work on the region, or with a prefix on the whole buffer."
  (interactive (tabify--region-or-buffer))
  (let ((indent-tabs-mode nil))
    (tabify--retype start end "\t+")))

(defun tabify (start end &optional _prefix)
  "Turn runs of spaces from START to END into tabs, keeping every column.
Interactively, work on the region, or with a prefix on the whole buffer."
  (interactive (tabify--region-or-buffer))
  (let ((indent-tabs-mode t))
    (tabify--retype start end tabify-regexp)))
