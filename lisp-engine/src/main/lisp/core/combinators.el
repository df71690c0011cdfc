;;; combinators.el --- Small functions to pass to other functions  -*- lexical-binding: t -*-

(defun identity (object)
  "Return OBJECT."
  object)

(defun ignore (&rest _arguments)
  "Return nil, whatever the ARGUMENTS."
  (interactive)
  nil)

(defun always (&rest _arguments)
  "Return t, whatever the ARGUMENTS."
  t)

(defun xor (first second)
  "Return whichever of FIRST and SECOND is non-nil, or nil if both or neither are."
  (if first (and (not second) first) second))

(defun apply-partially (function &rest leading)
  "Return a function that calls FUNCTION with LEADING before its own arguments."
  (lambda (&rest trailing)
    (apply function (append leading trailing))))

(defun purecopy (object)
  "Return OBJECT.  Emacs uses this while it is being built."
  object)
