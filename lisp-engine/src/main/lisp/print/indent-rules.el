;;; indent-rules.el --- How far the parts of a Lisp form are indented  -*- lexical-binding: t -*-

;; `pp' follows these rules on a tree, and an editor on the text of a buffer.

(defcustom lisp-body-indent 2
  "How many columns the body of a Lisp form is indented by."
  :type 'integer :group 'lisp)

(defcustom lisp-indent-offset nil
  "If a number, how far every line is indented from its list's parenthesis."
  :type '(choice (const nil) integer) :group 'lisp)

(defun lisp-indent--rule (name)
  "Return the `lisp-indent-function' property for a form that starts with the string NAME.
Without one, a name that starts with def has the rule `defun'."
  (or (function-get (intern-soft name) 'lisp-indent-function)
      (and (> (length name) 3) (string-prefix-p "def" name) 'defun)))

(defun lisp-indent--argument-column (special before open usual)
  "Return the column of an argument in a form with SPECIAL ones before its body.
BEFORE arguments precede it.  The form opens at the column OPEN, and
USUAL is where the argument would go in a plain call."
  (let ((body (+ open lisp-body-indent)))
    (cond ((< before (min special 2)) (+ body lisp-body-indent))
          ((/= before special) usual)
          ((zerop special) body)
          (t (min body usual)))))
