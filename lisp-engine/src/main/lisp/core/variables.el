;;; variables.el --- Setting, localizing and watching variables  -*- lexical-binding: t -*-

(defun variable--each-pair (operator pairs make-form)
  "Return a form that runs what MAKE-FORM gives for each name and value of PAIRS.
OPERATOR is the macro that was given PAIRS."
  (let ((forms nil))
    (while pairs
      (unless (symbolp (car pairs))
        (error "Attempting to set a non-symbol: %s" (car pairs)))
      (unless (or (cdr pairs) (eq operator 'setq-default))
        (error "PAIRS must have an even number of variable/value members"))
      (push (funcall make-form (pop pairs) (pop pairs)) forms))
    (if (cdr forms) `(progn ,@(nreverse forms)) (car forms))))

(defmacro setq-default (&rest pairs)
  "Make each VALUE the default of its NAME, and return the last one.

\(fn [NAME VALUE]...)"
  (variable--each-pair 'setq-default pairs
                       (lambda (name value) `(set-default ',name ,value))))

(defmacro setq-local (&rest pairs)
  "Give each NAME its VALUE in the current buffer only, and return the last one.

\(fn [NAME VALUE]...)"
  (variable--each-pair 'setq-local pairs
                       (lambda (name value) `(set (make-local-variable ',name) ,value))))

(defmacro defvar-local (name value &optional docstring)
  "Define NAME from VALUE and DOCSTRING as `defvar' does, and make it local when set."
  (declare (doc-string 3) (indent defun))
  `(make-variable-buffer-local (defvar ,name ,value ,docstring)))

(defmacro bound-and-true-p (variable)
  "Return the value of VARIABLE, or nil if it is void."
  `(and (boundp ',variable) (symbol-value ',variable)))

(defun buffer-local-boundp (symbol buffer)
  "Return t if the variable SYMBOL has a value in BUFFER."
  (condition-case nil
      (always (buffer-local-value symbol buffer))
    (void-variable nil)))

(defun add-variable-watcher (symbol function)
  "Have FUNCTION called just before the variable SYMBOL changes.
It gets the symbol, the new value, the operation (`set', `let', `unlet',
`makunbound' or `defvaralias') and the buffer if the change is local."
  (let ((watchers (get-variable-watchers symbol)))
    (unless (member function watchers)
      (variable--set-watchers symbol (cons function watchers)))))

(defun remove-variable-watcher (symbol function)
  "Stop FUNCTION from watching the variable SYMBOL."
  (variable--set-watchers symbol (remove function (get-variable-watchers symbol))))
