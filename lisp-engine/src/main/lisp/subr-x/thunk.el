;;; thunk.el --- Values that are computed when first needed  -*- lexical-binding: t -*-

(defun thunk--make (compute)
  "Return a thunk whose value comes from calling COMPUTE."
  (let ((value nil))
    (lambda (&optional only-ask)
      (cond (only-ask (null compute))
            (compute (setq value (funcall compute)
                           compute nil)
                     value)
            (t value)))))

(defmacro thunk-delay (&rest body)
  "Return a thunk that runs BODY the first time that `thunk-force' gets it."
  (unless lexical-binding
    (error "A thunk needs lexical binding"))
  `(thunk--make (lambda () ,@body)))

(defun thunk-force (thunk)
  "Return the value of THUNK, which is computed only once."
  (funcall thunk))

(defun thunk-evaluated-p (thunk)
  "Return t if the value of THUNK has been computed."
  (funcall thunk t))

(defmacro thunk-let (bindings &rest body)
  "Run BODY with BINDINGS as in `let', computing each value on its first use.
The variables cannot be set."
  (declare (indent 1))
  (let ((thunks nil)
        (environment macroexpand-all-environment))
    (dolist (binding bindings)
      (pcase binding
        (`(,(and (pred symbolp) variable) ,form)
         (let ((thunk (make-symbol (symbol-name variable))))
           (push `(,thunk (thunk-delay ,form)) thunks)
           (push `((symbol . ,variable) (thunk-force ,thunk)) environment)))
        (_ (signal 'error (list "Bad binding in thunk-let" binding)))))
    `(let ,(nreverse thunks)
       ,(macroexpand-all (macroexp-progn body) environment))))

(defmacro thunk-let* (bindings &rest body)
  "Run BODY as `thunk-let' does, but let each of BINDINGS see the earlier ones."
  (declare (indent 1))
  (if (cdr bindings)
      `(thunk-let (,(car bindings)) (thunk-let* ,(cdr bindings) ,@body))
    `(thunk-let ,bindings ,@body)))

(provide 'thunk)
