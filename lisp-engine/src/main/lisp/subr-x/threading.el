;;; threading.el --- Write nested calls as a pipeline  -*- lexical-binding: t -*-

(defun thread--nest (forms add-argument)
  "Return the one form that passes the first of FORMS through the others.
ADD-ARGUMENT gets a form and a step's own arguments, and returns them all."
  (let ((nested (car forms)))
    (dolist (step (mapcar #'ensure-list (cdr forms)))
      (setq nested (cons (car step) (funcall add-argument nested (cdr step)))))
    nested))

(defmacro thread-first (&rest forms)
  "Make each of FORMS the first argument of the next, and return the last value.
A step with no other arguments can be just the name of the function."
  (declare (indent 0))
  (thread--nest forms #'cons))

(defmacro thread-last (&rest forms)
  "Make each of FORMS the last argument of the next, and return the last value.
A step with no other arguments can be just the name of the function."
  (declare (indent 0))
  (thread--nest forms (lambda (form arguments) (append arguments (list form)))))
