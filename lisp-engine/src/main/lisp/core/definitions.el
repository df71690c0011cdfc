;;; definitions.el --- `defun', `defmacro' and their declarations  -*- lexical-binding: t -*-

(defalias 'declare--property
  (lambda (key property)
    "Return a handler entry for the declaration KEY, which only sets PROPERTY."
    (list key (eval `(lambda (name _parameters &optional value &rest _)
                       (list 'function-put (list 'quote name) '',property (list 'quote value)))
                    t))))

(defalias 'declare--function
  (lambda (function parameters)
    "Return the code for FUNCTION, which a clause of `declare' gives.
A lambda expression sees the PARAMETERS of the definition after its own."
    (if (eq (car-safe function) 'lambda)
        `(lambda ,(append (nth 1 function) parameters) ,@(nthcdr 2 function))
      `#',function)))

(defvar defun-declarations-alist
  (list (declare--property 'indent 'lisp-indent-function)
        (declare--property 'doc-string 'doc-string-elt)
        (declare--property 'pure 'pure)
        (declare--property 'side-effect-free 'side-effect-free)
        (declare--property 'interactive-only 'interactive-only)
        (declare--property 'speed 'speed)
        (declare--property 'completion 'completion-predicate)
        (list 'compiler-macro
              (lambda (name parameters rewriter)
                `(function-put ',name 'compiler-macro ,(declare--function rewriter parameters))))
        (list 'modes (lambda (name _parameters &rest modes)
                       `(function-put ',name 'command-modes ',modes)))
        (list 'obsolete (lambda (name _parameters successor when)
                          `(make-obsolete ',name ',successor ,when)))
        (list 'advertised-calling-convention
              (lambda (name _parameters signature when)
                `(set-advertised-calling-convention ',name ',signature ,when))))
  "What the clauses of `declare' mean in a `defun'.
Each entry is (KEY FUNCTION).  FUNCTION gets the name, the parameters
and the clause's arguments, and returns a form to run after the definition.")

(defvar macro-declarations-alist
  (append (list (declare--property 'debug 'edebug-form-spec)
                (declare--property 'no-font-lock-keyword 'no-font-lock-keyword))
          defun-declarations-alist)
  "What the clauses of `declare' mean in a `defmacro'.
The entries are like those of `defun-declarations-alist'.")

(defalias 'declare--extract
  (lambda (body)
    "Return (CLAUSES . REST): the declarations at the head of BODY, and the rest of it."
    (let ((preamble nil)
          (clauses nil))
      (while (or (memq (car-safe (car body)) '(declare interactive))
                 (and (stringp (car body)) (cdr body) (null preamble)))
        (if (eq (car-safe (car body)) 'declare)
            (setq clauses (append clauses (cdr (car body))))
          (setq preamble (cons (car body) preamble)))
        (setq body (cdr body)))
      (cons clauses (append (nreverse preamble) (or body '(nil)))))))

(defalias 'declare--effects
  (lambda (name parameters clauses handlers)
    "Return the forms that HANDLERS give for the CLAUSES declared of NAME, with PARAMETERS."
    (mapcar (lambda (clause)
              (let ((handler (nth 1 (assq (car-safe clause) handlers))))
                (and handler (apply handler name parameters (cdr clause)))))
            clauses)))

(defalias 'declare--definition
  (lambda (name parameters body macro)
    "Return the code that defines NAME from PARAMETERS and BODY, as a macro if MACRO."
    (if (not (and name (symbolp name)))
        (signal 'error (list (format "Cannot define %S as a function" name))))
    (if (not (and (listp parameters) (not (memq nil (mapcar #'symbolp parameters)))))
        (signal 'error (list (format "Malformed arglist: %s" parameters))))
    (let* ((parts (declare--extract body))
           (function `#'(lambda ,parameters ,@(cdr parts)))
           (definition `(defalias ',name ,(if macro `(cons 'macro ,function) function)))
           (handlers (if macro macro-declarations-alist defun-declarations-alist))
           (effects (declare--effects name parameters (car parts) handlers)))
      (if effects `(prog1 ,definition ,@effects) definition))))

(defalias 'defmacro
  (cons 'macro
        (lambda (name parameters &rest body)
          "Define the macro NAME, whose expansion BODY computes from PARAMETERS.
BODY may begin with a docstring and a `declare' form."
          (declare--definition name parameters body t))))

(defmacro defun (name parameters &rest body)
  "Define the function NAME, which runs BODY with PARAMETERS bound.
BODY may begin with a docstring, a `declare' form and an `interactive' form."
  (declare (indent 2) (doc-string 3))
  (declare--definition name parameters body nil))

(defmacro defsubst (name parameters &rest body)
  "Define NAME from PARAMETERS and BODY as `defun' does, hinting that it is small."
  (declare (indent 2) (doc-string 3))
  `(defun ,name ,parameters ,@body))

(defmacro declare (&rest _clauses)
  "Describe the definition around this form; see `defun-declarations-alist'.
Anywhere else, this does nothing."
  nil)

(defmacro declare-function (_function _file &rest _details)
  "Tell the Lisp checker that FILE defines FUNCTION.  This does nothing when run."
  nil)

(defmacro eval-when-compile (&rest body)
  "Run BODY once, when this form is expanded, and stand for its value."
  (declare (indent 0))
  (list 'quote (eval (cons 'progn body) lexical-binding)))

(defmacro dont-compile (&rest body)
  "Run BODY, which is expanded only then, and which the Lisp checker passes over."
  (declare (indent 0))
  `(eval ',(cons 'progn body)))

(defmacro eval-and-compile (&rest body)
  "Run BODY when this form runs, and also when the Lisp checker meets it.
Inside a function, BODY runs once, when the function is defined."
  (declare (indent 0))
  (cons 'progn body))

(defun with-no-warnings (&rest values)
  "Return the last of VALUES, about whose forms the Lisp checker keeps quiet."
  (declare (indent 0))
  (car (last values)))

(defmacro with-suppressed-warnings (_warnings &rest body)
  "Run BODY, about which the Lisp checker does not give WARNINGS."
  (declare (indent 1))
  `(with-no-warnings (progn ,@body)))

(function-put 'defmacro 'lisp-indent-function 2)
(function-put 'defmacro 'doc-string-elt 3)
(function-put 'lambda 'lisp-indent-function 'defun)
(mapc (lambda (rule) (function-put (car rule) 'lisp-indent-function (cdr rule)))
      '((progn . 0) (save-excursion . 0) (save-restriction . 0) (save-current-buffer . 0)
        (let . 1) (let* . 1) (while . 1) (prog1 . 1) (catch . 1) (unwind-protect . 1)
        (if . 2) (condition-case . 2) (defun . 2) (autoload . defun) (closure . defun)))
(function-put 'lambda 'doc-string-elt 2)
