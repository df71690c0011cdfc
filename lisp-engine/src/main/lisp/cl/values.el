;;; values.el --- Multiple values, which are plain lists  -*- lexical-binding: t -*-

(defun cl-values (&rest values)
  "Return VALUES as multiple values, which is to say as a list."
  values)

(defun cl-values-list (list)
  "Return the elements of LIST as multiple values."
  (if (listp list) list (signal 'wrong-type-argument (list list))))

(defun cl-multiple-value-list (values)
  "Return the multiple VALUES as a list."
  values)

(defun cl-nth-value (index values)
  "Return the one of the multiple VALUES at INDEX, counting from 0."
  (nth index values))

(defun cl-multiple-value-apply (function values)
  "Call FUNCTION with the multiple VALUES as its arguments."
  (apply function values))

(defun cl-multiple-value-call (function &rest arguments)
  "Call FUNCTION with ARGUMENTS, the last of which is multiple values."
  (apply #'apply function arguments))

(defun cl--value-bindings (variables values)
  "Return a (VARIABLE FORM) for each of VARIABLES that reads its part of VALUES."
  (let ((index -1))
    (mapcar (lambda (variable) `(,variable (nth ,(setq index (1+ index)) ,values))) variables)))

(defmacro cl-multiple-value-bind (variables form &rest body)
  "Run BODY with VARIABLES bound to the values of FORM, or nil where they run out."
  (declare (indent 2))
  (macroexp-let2 nil values form
    `(let ,(cl--value-bindings variables values) ,@body)))

(defmacro cl-multiple-value-setq (variables form)
  "Set VARIABLES to the values of FORM, and return the first of them."
  (declare (indent 1))
  (macroexp-let2 nil values form
    `(progn (setq ,@(apply #'append (cl--value-bindings variables values)))
            ,(car variables))))
