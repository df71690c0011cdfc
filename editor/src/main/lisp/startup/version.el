;;; version.el --- The name and version of the program  -*- lexical-binding: t -*-

(defconst wick-version "0.1.0"
  "The version of Wick.")

(defconst emacs-version "28.2"
  "The version of GNU Emacs whose Lisp Wick follows.")

(defconst emacs-major-version 28
  "The first number of `emacs-version'.")

(defconst emacs-minor-version 2
  "The second number of `emacs-version'.")

(defvar invocation-name "wick"
  "The name of the command that runs this editor.")

(defun emacs-version (&optional here)
  "Return a line that names this editor and the Emacs that it follows.
With HERE, insert it instead.  As a command, show it."
  (interactive "P")
  (let ((line (format "Wick %s (Lisp of GNU Emacs %s)" wick-version emacs-version)))
    (cond (here (insert line))
          ((called-interactively-p 'interactive) (message "%s" line))
          (t line))))

(defalias 'version #'emacs-version)
