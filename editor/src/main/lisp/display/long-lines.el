;;; long-lines.el --- Wrapping long lines or cutting them off  -*- lexical-binding: t -*-

(defvar-local truncate-lines nil
  "Non-nil means cut long lines off at the window's edge instead of wrapping them.")

(defvar-local word-wrap nil
  "Non-nil means wrap long lines after a space or tab where there is one.")

(defcustom truncate-partial-width-windows 50
  "Whether to cut long lines off in windows that have another beside them.
An integer means do so in those with fewer columns than that."
  :type 'sexp)

(defun toggle-truncate-lines (&optional arg)
  "Switch this buffer between wrapping long lines and cutting them off.
With ARG, cut them off if it is positive and wrap them otherwise."
  (interactive "P")
  (setq truncate-lines (if arg (> (prefix-numeric-value arg) 0) (not truncate-lines)))
  (unless truncate-lines
    (dolist (window (get-buffer-window-list))
      (set-window-hscroll window 0)))
  (message "Truncate long lines %s" (if truncate-lines "enabled" "disabled")))

(defun toggle-word-wrap (&optional arg)
  "Switch this buffer between wrapping lines between words and at the edge.
With ARG, wrap between words if it is positive and at the edge otherwise."
  (interactive "P")
  (setq word-wrap (if arg (> (prefix-numeric-value arg) 0) (not word-wrap)))
  (message "Word wrapping %s" (if word-wrap "enabled" "disabled")))

(define-key ctl-x-map "xt" #'toggle-truncate-lines)
