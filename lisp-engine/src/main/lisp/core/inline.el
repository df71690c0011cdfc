;;; inline.el --- Functions that come with their own compiler macro  -*- lexical-binding: t -*-

;; The body of a `define-inline' is read twice: as a function that computes a value, and
;; as a macro that builds code.  The `inline-' forms mean something else in each reading.

(defun inline--outside (name)
  "Signal that the form called NAME is out of place."
  (error "%s can only be used within define-inline" name))

(defmacro inline-quote (_template)
  "In `define-inline', stand for the code TEMPLATE, where a comma marks a parameter."
  (inline--outside 'inline-quote))

(defmacro inline-letevals (_variables &rest _body)
  "In `define-inline', run BODY with the code in each of VARIABLES evaluated only once.
Each is a name or (NAME CODE).  A name in place of the list holds a list of code."
  (declare (indent 1))
  (inline--outside 'inline-letevals))

(defmacro inline-const-p (_code)
  "In `define-inline', return non-nil if the value of CODE is already known."
  (inline--outside 'inline-const-p))

(defmacro inline-const-val (_code)
  "In `define-inline', return the value of CODE.  If that is unknown, make a plain call."
  (inline--outside 'inline-const-val))

(defmacro inline-error (_format &rest _arguments)
  "In `define-inline', have the call signal an error made from FORMAT and ARGUMENTS."
  (inline--outside 'inline-error))

(defun inline--unquote (template)
  "Return the code that does at once what the code built from TEMPLATE would do."
  (pcase template
    ((pred atom) template)
    (`(,'\, ,form) form)
    (`(,(or 'quote 'function) (,'\, ,form)) form)
    (`((,'\, ,function) . ,arguments) (inline--unquote `(funcall (,'\, ,function) ,@arguments)))
    ((guard (eq (car (last template 2)) '\,))
     (inline--unquote `(,@(butlast template 2) (,'\,@ ,@(last template)))))
    (`(,head . ,(and (pred proper-list-p) (pred (assq '\,@)) arguments))
     `(apply #',head
             (append ,@(mapcar (lambda (argument)
                                 (if (eq (car-safe argument) '\,@)
                                     (nth 1 argument)
                                   `(list ,(inline--unquote argument))))
                               arguments))))
    (_ (inline--unquote-elements template))))

(defun inline--unquote-elements (list)
  "Return LIST, which may be dotted, with `inline--unquote' applied to its elements."
  (if (consp list)
      (cons (inline--unquote (car list)) (inline--unquote-elements (cdr list)))
    list))

(defun inline--each-once (forms make-body)
  "Return the code that MAKE-BODY builds from stand-ins for the values of FORMS."
  (if (null forms)
      (funcall make-body nil)
    (macroexp-let2 macroexp-copyable-p first (car forms)
      (inline--each-once (cdr forms) (lambda (rest) (funcall make-body (cons first rest)))))))

(defun inline--constant (form)
  "Return the value of FORM if it is constant, and else give up inlining."
  (if (macroexp-const-p form) (eval form t) (throw 'inline--give-up nil)))

(defconst inline--as-function
  (list (cons 'inline-quote #'inline--unquote)
        (cons 'inline-const-p (lambda (_code) t))
        (cons 'inline-const-val #'identity)
        (cons 'inline-error (lambda (&rest arguments) `(error ,@arguments)))
        (cons 'inline-letevals
              (lambda (variables &rest body)
                `(let* ,(and (listp variables)
                             (mapcan (lambda (each) (and (consp each) (list each))) variables))
                   ,@body))))
  "The macros in force when the body of a `define-inline' is read as a function.")

(defconst inline--as-macro
  (list (cons 'inline-quote (lambda (template) (list '\` template)))
        (cons 'inline-const-p (lambda (code) `(macroexp-const-p ,code)))
        (cons 'inline-const-val (lambda (code) `(inline--constant ,code)))
        (cons 'inline-error (lambda (&rest _) '(throw 'inline--give-up nil)))
        (cons 'inline-letevals
              (lambda (variables &rest body)
                (if (listp variables)
                    `(macroexp-let2* macroexp-copyable-p ,variables ,@body)
                  `(inline--each-once ,variables (lambda (,variables) ,@body))))))
  "The macros in force when the body of a `define-inline' is read as a compiler macro.")

(defmacro define-inline (name parameters &rest body)
  "Define the function NAME and its compiler macro from PARAMETERS and one BODY.
BODY builds code with `inline-quote', as a macro does with backquote; see
also `inline-letevals', `inline-const-p', `inline-const-val' and `inline-error'."
  (declare (indent defun) (doc-string 3))
  (pcase-let* ((`(,preamble . ,forms) (macroexp-parse-body body))
               (call (make-symbol "call"))
               (reading (lambda (macros)
                          (macroexpand-all (macroexp-progn forms)
                                           (append macros macroexpand-all-environment)))))
    `(prog1 (defun ,name ,parameters ,@preamble ,(funcall reading inline--as-function))
       (function-put ',name 'compiler-macro
                     (lambda (,call ,@parameters)
                       (or (catch 'inline--give-up ,(funcall reading inline--as-macro))
                           ,call))))))

(provide 'inline)
