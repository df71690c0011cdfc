;;; declarations.el --- Common Lisp's declarations and times of evaluation  -*- lexical-binding: t -*-

(defmacro cl-eval-when (situations &rest body)
  "Run BODY if SITUATIONS has `eval' or :execute.
The other situations concern compiled files, and Wick always loads source."
  (declare (indent 1))
  (and (or (memq 'eval situations) (memq :execute situations))
       (macroexp-progn body)))

(defmacro cl-load-time-value (form &optional _read-only)
  "Evaluate FORM once, when this call is expanded, and stand for its value."
  (list 'quote (eval form t)))

(defmacro cl-the (type form)
  "Return the value of FORM, which must be of TYPE as for `cl-typep'."
  (declare (indent 1))
  (macroexp-let2 macroexp-copyable-p value form
    `(if (cl-typep ,value ',type)
         ,value
       (signal 'wrong-type-argument (list ',type ,value ',form)))))

(defmacro cl-locally (&rest body)
  "Run BODY, which may start with `cl-declare' forms, and return its last value."
  (macroexp-progn body))

(defmacro cl-declare (&rest _hints)
  "Return nil.  HINTS do not change what code does.
After (special VARIABLE...), the Lisp checker does not call those variables
free.  It ignores the other hints, such as `optimize' and `inline'."
  nil)

(defmacro cl-declaim (&rest _hints)
  "Return nil.  HINTS are like those of `cl-declare', but for a whole file."
  nil)

(defun cl-proclaim (_hint)
  "Return nil.  HINT comes at run time, too late even for the Lisp checker."
  nil)
