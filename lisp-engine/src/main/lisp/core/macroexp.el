;;; macroexp.el --- Helpers for writing macros  -*- lexical-binding: t -*-

(defun macroexp-progn (forms)
  "Return one form that runs FORMS in order."
  (if (cdr forms) (cons 'progn forms) (car forms)))

(defun macroexp-unprogn (form)
  "Return a list of one or more forms that, run in order, do what FORM does."
  (cond ((not (eq (car-safe form) 'progn)) (list form))
        ((cdr form))
        (t (list nil))))

(defun macroexp-let* (bindings form)
  "Return a form that runs FORM inside a `let*' of BINDINGS."
  (let ((nested (eq (car-safe form) 'let*)))
    (cond ((and bindings nested) `(let* ,(append bindings (nth 1 form)) ,@(nthcdr 2 form)))
          (bindings `(let* ,bindings ,form))
          (t form))))

(defun macroexp-if (test then else)
  "Return a form that runs THEN if TEST gives non-nil, and otherwise ELSE."
  (if (eq (car-safe else) 'cond)
      `(cond (,test ,@(macroexp-unprogn then)) ,@(cdr else))
    `(if ,test ,then ,@(and else (macroexp-unprogn else)))))

(defun macroexp-const-p (form)
  "Return non-nil if FORM has the same value wherever it is evaluated."
  (cond ((symbolp form) (and (or (memq form '(nil t)) (keywordp form)) t))
        ((atom form))
        ((eq (car form) 'function) (symbolp (nth 1 form)))
        (t (eq (car form) 'quote))))

(defun macroexp-copyable-p (form)
  "Return non-nil if FORM is cheap and harmless to evaluate more than once."
  (or (atom form) (macroexp-const-p form)))

(defun macroexp-quote (value)
  "Return a form that evaluates to VALUE."
  (if (and (atom value) (macroexp-const-p value)) value (list 'quote value)))

(defun macroexp--once (test name form make-body)
  "Return the code that MAKE-BODY builds around something that holds FORM's value.
That is FORM itself if it passes TEST, else a new variable called NAME."
  (if (funcall test form)
      (funcall make-body form)
    (let ((variable (make-symbol name)))
      (macroexp-let* `((,variable ,form)) (funcall make-body variable)))))

(defmacro macroexp-let2 (test symbol form &rest body)
  "Build code with BODY that evaluates the value of FORM only once.
BODY sees SYMBOL bound to a form that it may use freely.  That is the
value of FORM itself if it passes TEST, by default `macroexp-const-p'."
  (declare (indent 3))
  `(macroexp--once #',(or test 'macroexp-const-p) ,(symbol-name symbol) ,form
                   (lambda (,symbol) ,@body)))

(defmacro macroexp-let2* (test bindings &rest body)
  "Nest a `macroexp-let2' with TEST around BODY for each (SYMBOL FORM) of BINDINGS."
  (declare (indent 2))
  (let ((code (macroexp-progn body)))
    (dolist (binding (reverse bindings) code)
      (setq code `(macroexp-let2 ,test ,@(if (consp binding) binding (list binding binding))
                    ,code)))))

(defun macroexp-parse-body (body)
  "Split the function BODY into (PREAMBLE . FORMS).
PREAMBLE holds its docstring, declarations and `interactive' form."
  (let ((preamble nil))
    (while (and (cdr body)
                (or (stringp (car body))
                    (memq (car-safe (car body)) '(declare cl-declare interactive :documentation))))
      (push (pop body) preamble))
    (cons (nreverse preamble) body)))

(defun macroexp--mentions-p (symbol tree)
  "Return non-nil if SYMBOL occurs anywhere in TREE."
  (while (and (consp tree) (not (macroexp--mentions-p symbol (car tree))))
    (setq tree (cdr tree)))
  (or (consp tree)
      (eq tree symbol)
      (and (vectorp tree) (> (length tree) 0) (macroexp--mentions-p symbol (append tree nil)))))

(defun macroexp-file-name ()
  "Return the name of the file that the code being expanded comes from, or nil."
  load-file-name)

(defun macroexp-warn-and-return (warning form &rest _)
  "Show WARNING, unless it is nil, and return FORM."
  (when warning
    (message "Warning: %s" warning))
  form)

(defun macroexp-compiling-p ()
  "Return non-nil if the code being expanded is for the Lisp checker, not for running."
  (and (boundp 'byte-compile-current-file) (symbol-value 'byte-compile-current-file) t))

(defmacro def-edebug-spec (symbol spec)
  "Record SPEC as the shape of the arguments of the macro SYMBOL, for debuggers."
  (declare (indent 1))
  `(put ',symbol 'edebug-form-spec ',spec))

(defun def-edebug-elem-spec (name spec)
  "Record SPEC as what NAME stands for in the specs of `def-edebug-spec'."
  (declare (indent 1))
  (put name 'edebug-elem-spec spec))
