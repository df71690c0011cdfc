;;; named-let.el --- A let that can call itself  -*- lexical-binding: t -*-

;; A call in tail position stores its arguments and raises a flag.  The body then returns, and a
;; loop runs it again with new bindings, so that closures keep the values of their own round.

(defun named-let--map-last (function forms)
  "Return FORMS with the last one replaced by what FUNCTION makes of it."
  (and forms (append (butlast forms) (list (funcall function (car (last forms)))))))

(defun named-let--lexical-p (bindings)
  "Return t if leaving a `let' of BINDINGS early cannot be seen from other functions."
  (not (memq t (mapcar (lambda (binding) (special-variable-p (car (ensure-list binding))))
                       bindings))))

(defun named-let--map-tails (function form)
  "Return the expanded FORM with FUNCTION applied to each form in tail position."
  (let* ((in-form (lambda (tail) (named-let--map-tails function tail)))
         (in-clause (lambda (clause)
                      (and clause
                           (cons (car clause) (named-let--map-last in-form (cdr clause)))))))
    (pcase form
      (`(,(or 'progn 'and 'or) . ,_) (funcall in-clause form))
      (`(if ,test ,then . ,else)
       `(if ,test ,(funcall in-form then) ,@(named-let--map-last in-form else)))
      (`(cond . ,clauses) (cons 'cond (mapcar in-clause clauses)))
      (`(,(or 'let 'let*) ,(pred named-let--lexical-p) . ,_)
       (cons (car form) (funcall in-clause (cdr form))))
      (`(condition-case ,variable ,protected . ,handlers)
       `(condition-case ,variable ,protected ,@(mapcar in-clause handlers)))
      (_ (funcall function form)))))

(defun named-let--loop (self variables parameters body)
  "Return the code that runs BODY with VARIABLES bound to the values of PARAMETERS.
Tail calls of the function in the variable SELF go round a loop."
  (let* ((again (make-symbol "again"))
         (result (make-symbol "result"))
         (jump (lambda (form)
                 (if (and (eq (car-safe form) 'funcall)
                          (eq (nth 1 form) self)
                          (= (length (cddr form)) (length parameters)))
                     `(setq ,@(apply #'append (seq-mapn #'list parameters (cddr form))) ,again t)
                   form))))
    `(let ((,again t) (,result nil))
       (while ,again
         (setq ,again nil)
         (setq ,result (let ,(seq-mapn #'list variables parameters)
                         ,(named-let--map-tails jump body))))
       ,result)))

(defmacro named-let (name bindings &rest body)
  "Run BODY with BINDINGS as in `let', and with NAME as a local function.
Calling NAME runs BODY again with the arguments as the values of the
variables.  A call in tail position uses no stack."
  (declare (indent 2))
  (let* ((bindings (mapcar #'ensure-list bindings))
         (variables (mapcar #'car bindings))
         (values (mapcar #'cadr bindings))
         (parameters (mapcar (lambda (variable) (make-symbol (symbol-name variable))) variables))
         (self (make-symbol (symbol-name name)))
         (expanded (macroexpand-all (macroexp-progn body)
                                    `(((function . ,name) . ,self) ,@macroexpand-all-environment)))
         (loop (named-let--loop self variables parameters expanded)))
    (if (macroexp--mentions-p self loop)
        `(letrec ((,self (lambda ,parameters ,loop)))
           (funcall ,self ,@values))
      `(let ,(seq-mapn #'list parameters values) ,loop))))
