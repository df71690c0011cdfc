;;; local-definitions.el --- Functions and macros with a lexical scope  -*- lexical-binding: t -*-

(defun cl--local-lambda (parameters body)
  "Return the form for a function with Common Lisp PARAMETERS and BODY."
  `(cl-function (lambda ,parameters ,@body)))

(defun cl--local-function-entries (definitions)
  "Return macro environment entries that give each of DEFINITIONS a new variable."
  (mapcar (lambda (definition)
            (cons (cons 'function (car definition))
                  (make-symbol (symbol-name (car definition)))))
          definitions))

(defmacro cl-flet (definitions &rest body)
  "Run BODY with local functions, which cannot see themselves or each other.
Each of DEFINITIONS is (NAME PARAMETERS FORMS...) as for `cl-defun', or
\(NAME FORM) where FORM evaluates to the function."
  (declare (indent 1))
  (let* ((entries (cl--local-function-entries definitions))
         (remaining entries))
    `(let ,(mapcar (lambda (definition)
                     (list (cdr (pop remaining))
                           (if (cddr definition)
                               (cl--local-lambda (cadr definition) (cddr definition))
                             (cadr definition))))
                   definitions)
       ,(cl--expand-body body entries))))

(defmacro cl-flet* (definitions &rest body)
  "Run BODY as `cl-flet' does, but let each of DEFINITIONS see those before it."
  (declare (indent 1))
  (if (cdr definitions)
      `(cl-flet (,(car definitions)) (cl-flet* ,(cdr definitions) ,@body))
    `(cl-flet ,definitions ,@body)))

(defmacro cl-labels (definitions &rest body)
  "Run BODY with local functions that can call themselves and each other.
Each of DEFINITIONS is (NAME PARAMETERS FORMS...) as for `cl-defun'.
A function whose last act is to call itself uses no stack for that."
  (declare (indent 1))
  (let* ((entries (cl--local-function-entries definitions))
         (remaining entries))
    `(letrec ,(mapcar (lambda (definition)
                        (let ((variable (cdr (pop remaining)))
                              (code (cl--local-lambda (cadr definition) (cddr definition))))
                          (list variable
                                (cl--loop-on-tail-calls variable
                                                        (cl--expand-body (list code) entries)))))
                      definitions)
       ,(cl--expand-body body entries))))

(defmacro cl-macrolet (definitions &rest body)
  "Run BODY with local macros.
Each of DEFINITIONS is (NAME PARAMETERS FORMS...) as for `cl-defmacro'."
  (declare (indent 1))
  (if (null definitions)
      (macroexp-progn body)
    (pcase-let* ((`((,name ,parameters . ,forms) . ,later) definitions)
                 (code (cl--local-lambda parameters
                                         `((cl-block ,name ,@(cdr (macroexp-parse-body forms)))))))
      (cl--expand-body `((cl-macrolet ,later ,@body))
                       (list (cons name (eval (cl--expand-body (list code)) t)))))))

(defmacro cl-symbol-macrolet (definitions &rest body)
  "Run BODY with each (NAME FORM) of DEFINITIONS making the variable NAME mean FORM.
Setting NAME stores into FORM as `setf' does.  Binding NAME hides FORM."
  (declare (indent 1))
  (cl--expand-body body
                   (mapcar (lambda (definition)
                             (list (cons 'symbol (car definition)) (cadr definition)))
                           definitions)))

(defmacro cl-progv (symbols values &rest body)
  "Run BODY with each of the list SYMBOLS bound dynamically to one of VALUES.
Both lists are computed at run time.  Symbols left over are bound to nil."
  (declare (indent 2))
  `(cl--call-with-bindings ,symbols ,values (lambda () nil ,@body)))

(defun cl--call-with-bindings (symbols values function)
  "Call FUNCTION with SYMBOLS bound dynamically to VALUES."
  (eval `(let ,(mapcar (lambda (symbol) `(,symbol ',(pop values))) symbols)
           (funcall ',function))
        nil))
