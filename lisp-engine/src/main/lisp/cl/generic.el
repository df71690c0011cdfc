;;; generic.el --- Defining generic functions and their methods  -*- lexical-binding: t -*-

(defun cl--generic-function-name (name)
  "Return the symbol for the function NAME, which may be (setf SYMBOL)."
  (if (eq (car-safe name) 'setf) (gv--setter-name (nth 1 name)) name))

(defun cl--generic-ensure (name)
  "Return the generic function of NAME, made with no methods if there is none."
  (or (get name 'cl--generic)
      (let ((generic (cl--generic-make name)))
        (cl--generic-reset generic)
        (put name 'cl--generic generic))))

(defun cl--generic-install (generic)
  "Make the name of GENERIC a function that calls it."
  (defalias (cl--generic-name generic)
    (lambda (&rest arguments) (cl--generic-call generic arguments))))

(defun cl--generic-define (name doc precedence)
  "Make NAME a generic function with DOC, weighing the arguments at PRECEDENCE first."
  (let ((generic (cl--generic-ensure name)))
    (setf (cl--generic-precedence generic) precedence)
    (cl--generic-reset generic)
    (cl--generic-install generic)
    (put name 'function-documentation doc)
    name))

(defun cl--same-specializers-p (one other)
  "Return non-nil if the methods ONE and OTHER apply to the same calls."
  (let ((same (equal (cl--method-specializers one) (cl--method-specializers other))))
    (dolist (entry (cl--method-specializers one) same)
      (when (and same (consp (cdr entry)))
        (setq same (eql (nth 1 (cdr entry)) (nth 1 (cl--method-specializer other (car entry)))))))))

(defun cl--generic-store (generic method)
  "Add METHOD to GENERIC, in place of any with the same qualifiers and specializers."
  (let ((tail (cl--generic-methods generic)))
    (while (and tail (not (and (equal (cl--method-qualifiers method)
                                      (cl--method-qualifiers (car tail)))
                               (cl--same-specializers-p method (car tail)))))
      (pop tail))
    (if tail (setcar tail method) (push method (cl--generic-methods generic)))
    (cl--generic-reset generic)))

(defun cl--generic-for-method (name)
  "Return the generic function that a method on NAME belongs to.
An ordinary function of that name becomes its default method."
  (let ((generic (get name 'cl--generic))
        (definition (symbol-function name)))
    (cond (generic)
          ((null definition) (cl--generic-ensure name))
          ((symbolp definition) (cl--generic-for-method definition))
          ((autoloadp definition)
           (autoload-do-load definition name)
           (cl--generic-for-method name))
          ((not (functionp definition))
           (error "%s is already defined as something else than a generic function" name))
          (t (put name 'function-documentation (documentation name t))
             (setq generic (cl--generic-ensure name))
             (cl--generic-store generic (cl--method-make nil nil nil (advice--innermost definition)))
             generic))))

(defun cl--generic-add-method (name qualifiers specializers chained function)
  "Give NAME the method that QUALIFIERS, SPECIALIZERS, CHAINED and FUNCTION describe."
  (let ((method (cl--method-make qualifiers
                                 (mapcar (lambda (entry)
                                           (cons (car entry) (cl--specializer-resolve (cdr entry))))
                                         specializers)
                                 chained function)))
    (unless (member (cl--method-role method) '(nil (:before) (:after) (:around)))
      (error "Unsupported qualifiers in function %S: %S" name qualifiers))
    (let ((generic (cl--generic-for-method name)))
      (cl--generic-store generic method)
      (cl--generic-install generic)
      name)))

(defmacro cl-generic-define-context-rewriter (name parameters &rest body)
  "Let (NAME . PARAMETERS) after &context stand for the (FORM SPECIALIZER) BODY returns."
  (declare (indent 2))
  `(eval-and-compile
     (put ',name 'cl--context-rewriter (lambda ,parameters ,@body))))

(cl-generic-define-context-rewriter major-mode (mode)
  (list 'major-mode (if (consp mode) mode (list 'derived-mode mode))))

(defun cl--method-context (entry)
  "Return (AXIS . SPECIALIZER) for ENTRY, which follows &context."
  (let* ((rewriter (and (symbolp (car entry)) (get (car entry) 'cl--context-rewriter)))
         (plain (if rewriter (apply rewriter (cdr entry)) entry)))
    (cons (cons '&context (car plain)) (nth 1 plain))))

(defun cl--method-split-parameters (parameters)
  "Return (SPECIALIZERS . PLAIN) for the PARAMETERS of a method."
  (let ((specializers nil)
        (plain nil)
        (section nil))
    (dolist (entry parameters)
      (cond ((eq entry '&context) (setq section entry))
            ((memq entry cl--lambda-list-keywords) (push (setq section entry) plain))
            ((eq section '&context) (push (cl--method-context entry) specializers))
            ((or section (atom entry)) (push entry plain))
            (t (push (cons (length plain) (nth 1 entry)) specializers)
               (push (car entry) plain))))
    (cons (rassq-delete-all t (nreverse specializers)) (nreverse plain))))

(defun cl--method-chained-p (body)
  "Return non-nil if BODY, or a macro in it, refers to the next method."
  (let ((refers (lambda (code)
                  (or (macroexp--mentions-p 'cl-call-next-method code)
                      (macroexp--mentions-p 'cl-next-method-p code)))))
    (or (funcall refers body)
        (funcall refers (macroexpand-all (cons 'progn body) macroexpand-all-environment)))))

(defun cl--method-with-next (function)
  "Return code that runs the code FUNCTION where it can reach the next method."
  (let ((next (make-symbol "next"))
        (has-next (make-symbol "has-next"))
        (arguments (make-symbol "arguments"))
        (others (make-symbol "others")))
    `(lambda (,next ,has-next &rest ,arguments)
       (cl-flet ((cl-call-next-method (&rest ,others) (apply ,next (or ,others ,arguments)))
                 (cl-next-method-p () ,has-next))
         (apply ,function ,arguments)))))

(defmacro cl-defmethod (name &rest definition)
  "Add a method to the generic function NAME, which may be (setf SYMBOL).
If NAME is an ordinary function so far, that becomes the default method.

PARAMETERS are as for `cl-defun', but a required one may be
\(VAR SPECIALIZER), with a type's name, (eql VALUE) or (head VALUE).
After them, &context (FORM SPECIALIZER)... restricts the method by the
value of FORM; (major-mode MODE) there means modes derived from MODE.

QUALIFIER is :before, :after or :around.  A leading :extra LABEL keeps
the method from replacing one with the same specializers.
BODY may call `cl-call-next-method' and `cl-next-method-p'.

\(fn NAME [:extra LABEL] [QUALIFIER] PARAMETERS &rest BODY)"
  (declare (indent defun) (doc-string 3))
  (let ((qualifiers nil))
    (while (not (listp (car definition)))
      (push (pop definition) qualifiers))
    (let* ((parts (cl--method-split-parameters (car definition)))
           (chained (cl--method-chained-p (cdr definition)))
           (block (if (consp name) (nth 1 name) name))
           (function `#'(lambda ,@(cl--named-lambda block (cdr parts) (cdr definition)))))
      `(cl--generic-add-method ',(cl--generic-function-name name) ',(nreverse qualifiers)
                               ',(car parts) ,chained
                               ,(if chained (cl--method-with-next function) function)))))

(defun cl--generic-positions (names parameters)
  "Return the positions that the parameters called NAMES have in PARAMETERS."
  (mapcar (lambda (name)
            (- (length parameters)
               (length (or (memq name parameters) (error "%S is not a mandatory argument" name)))))
          names))

(defmacro cl-defgeneric (name parameters &rest body)
  "Define NAME as a function of PARAMETERS to which `cl-defmethod' adds methods.
BODY may begin with a docstring and these options:

  (declare CLAUSE...)                    as in `defun'
  (:documentation TEXT)                  the docstring
  (:argument-precedence-order VAR...)    which arguments weigh most
  (:method [QUALIFIER] PARAMETERS BODY...)  a method

Any forms after them are the default method."
  (declare (indent 2) (doc-string 3))
  (let ((symbol (cl--generic-function-name name))
        (doc (and (stringp (car body)) (pop body)))
        (precedence nil)
        (effects nil))
    (while (or (keywordp (car-safe (car body))) (eq (car-safe (car body)) 'declare))
      (pcase (pop body)
        (`(:documentation ,text) (setq doc text))
        (`(:argument-precedence-order . ,names)
         (setq precedence (cl--generic-positions names parameters)))
        (`(:method . ,definition) (push `(cl-defmethod ,name ,@definition) effects))
        (`(declare . ,clauses)
         (push `(progn ,@(declare--effects symbol parameters clauses defun-declarations-alist))
               effects))
        (option (error "Unsupported option in generic function %S: %S" name option))))
    `(prog1 (cl--generic-define ',symbol ,(car (cl--document-parameters (list doc) parameters))
                                ',precedence)
       ,@(nreverse effects)
       ,@(and body `((cl-defmethod ,name ,parameters ,@body))))))

(defun cl-call-next-method (&rest _arguments)
  "In a method, call the next most specific one with ARGUMENTS, by default the same.
Anywhere else this is an error."
  (error "cl-call-next-method only allowed inside primary and around methods"))

(defun cl-next-method-p ()
  "In a method, return non-nil if `cl-call-next-method' has a method to call.
Anywhere else this is an error."
  (error "cl-next-method-p only allowed inside primary and around methods"))

(defun cl-generic-p (name)
  "Return non-nil if NAME is the name of a generic function."
  (and (symbolp name) (get name 'cl--generic) t))
