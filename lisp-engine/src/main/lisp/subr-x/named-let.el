;;; named-let.el --- A let that can call itself  -*- lexical-binding: t -*-

(defmacro named-let (name bindings &rest body)
  "Run BODY with BINDINGS as in `let', and with NAME as a local function.
Calling NAME runs BODY again with the arguments as the values of the
variables.  A call in tail position uses no stack."
  (declare (indent 2))
  (let ((bindings (mapcar #'ensure-list bindings)))
    `(funcall (cl-labels ((,name ,(mapcar #'car bindings) ,@body)) #',name)
              ,@(mapcar #'cadr bindings))))
