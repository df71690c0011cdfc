;;; obsolete.el --- Marking names as superseded  -*- lexical-binding: t -*-

(defun make-obsolete (name successor &optional when)
  "Note that the function NAME gave way to SUCCESSOR in the version WHEN.
SUCCESSOR may also be a string of advice.  Return NAME."
  (put name 'byte-obsolete-info (list successor nil when))
  name)

(defun make-obsolete-variable (name successor &optional when access)
  "Note that the variable NAME gave way to SUCCESSOR in the version WHEN.
ACCESS is `get' or `set' if only that use is obsolete.  Return NAME."
  (put name 'byte-obsolete-variable (list successor access when))
  name)

(defmacro define-obsolete-function-alias (name successor &optional when docstring)
  "Make NAME, described by DOCSTRING, an alias of SUCCESSOR that is obsolete since WHEN."
  (declare (doc-string 4))
  `(make-obsolete (defalias ,name ,successor ,docstring) ,successor ,when))

(defmacro define-obsolete-variable-alias (name successor &optional when docstring)
  "Make NAME, described by DOCSTRING, an alias of SUCCESSOR that is obsolete since WHEN."
  (declare (doc-string 4))
  `(make-obsolete-variable ,name (defvaralias ,name ,successor ,docstring) ,when))

(defun set-advertised-calling-convention (function parameters _when)
  "Have help show PARAMETERS for FUNCTION, which keeps others for old callers."
  (function-put function 'advertised-calling-convention parameters))
