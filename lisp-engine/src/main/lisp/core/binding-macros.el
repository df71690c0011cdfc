;;; binding-macros.el --- Binding variables conditionally, dynamically or recursively  -*- lexical-binding: t -*-

(defun binding--normalize (binding)
  "Return BINDING of `if-let*' as (VARIABLE FORM)."
  (cond ((symbolp binding) (list (make-symbol "value") binding))
        ((null (cdr binding)) (list (make-symbol "value") (car binding)))
        ((nthcdr 2 binding) (signal 'error (list "`let' bindings can have only one value-form" binding)))
        (t binding)))

(defun binding--chain (bindings)
  "Return `let*' bindings for BINDINGS of `if-let*'.  Each is nil once one has been."
  (let ((previous t))
    (mapcar (lambda (binding)
              (let ((pair (binding--normalize binding)))
                (prog1 `(,(car pair) (and ,previous ,(nth 1 pair)))
                  (setq previous (car pair)))))
            bindings)))

(defmacro if-let* (bindings then &rest else)
  "Make BINDINGS in turn until one is nil.  Run THEN if none is, and otherwise ELSE.
A binding is (VARIABLE FORM), or (FORM) or VARIABLE to only test a value."
  (declare (indent 2))
  (let ((chain (binding--chain bindings)))
    `(let* ,chain
       (if ,(or (car (car (last chain))) t) ,then ,@else))))

(defmacro when-let* (bindings &rest body)
  "Run BODY if none of BINDINGS, which are as in `if-let*', is nil."
  (declare (indent 1))
  `(if-let* ,bindings ,(macroexp-progn body)))

(defmacro and-let* (bindings &rest body)
  "Do as `when-let*', but with no BODY return the value of the last of BINDINGS."
  (declare (indent 1))
  (let ((chain (binding--chain bindings)))
    `(let* ,chain
       (and ,(or (car (car (last chain))) t) ,@(and body (list (macroexp-progn body)))))))

(defmacro if-let (bindings then &rest else)
  "Choose THEN or ELSE as `if-let*' does.  BINDINGS may be a single (VARIABLE FORM)."
  (declare (indent 2))
  (let ((single (and (<= (length bindings) 2) (not (listp (car bindings))))))
    `(if-let* ,(if single (list bindings) bindings) ,then ,@else)))

(defmacro when-let (bindings &rest body)
  "Run BODY if none of BINDINGS, which are as in `if-let', is nil."
  (declare (indent 1))
  `(if-let ,bindings ,(macroexp-progn body)))

(defmacro while-let (bindings &rest body)
  "Repeat BODY for as long as none of BINDINGS, which are as in `if-let*', is nil."
  (declare (indent 1))
  `(while (when-let* ,bindings ,@body t)))

(defun binding--name (binding)
  "Return the variable that the `let' BINDING binds."
  (if (consp binding) (car binding) binding))

(defmacro letrec (bindings &rest body)
  "Run BODY with BINDINGS, whose forms can all see each other's variables."
  (declare (indent 1))
  `(let ,(mapcar #'binding--name bindings)
     ,@(mapcar (lambda (binding) `(setq ,(binding--name binding) ,(car (cdr-safe binding))))
               bindings)
     ,@(or body '(nil))))

(defmacro dlet (bindings &rest body)
  "Run BODY with BINDINGS as `let' does, but bind every variable dynamically."
  (declare (indent 1))
  `(let ()
     ,@(mapcar (lambda (binding) `(defvar ,(binding--name binding))) bindings)
     (let ,bindings ,@body)))
