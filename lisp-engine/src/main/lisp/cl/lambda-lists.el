;;; lambda-lists.el --- Common Lisp parameter lists  -*- lexical-binding: t -*-

;; A parameter list becomes the bindings of a `let*' that takes the arguments apart.

(defconst cl--lambda-list-keywords
  '(&optional &rest &body &key &allow-other-keys &aux &whole &environment)
  "The words that divide a Common Lisp parameter list into sections.")

(defun cl--lambda-list-sections (parameters)
  "Return an alist from the section words of PARAMETERS to the entries after them.
The required parameters are under nil, and &body or a dotted tail under &rest."
  (let* ((section (list nil))
         (sections (list section))
         (tail parameters))
    (while tail
      (when (atom tail)
        (setq tail (list '&rest tail)))
      (let ((entry (pop tail)))
        (cond ((memq entry '(&whole &environment))
               (push (list entry (pop tail)) sections))
              ((memq entry cl--lambda-list-keywords)
               (setq section (list (if (eq entry '&body) '&rest entry)))
               (when (assq (car section) sections)
                 (error "Malformed argument list %S" parameters))
               (push section sections))
              (t (nconc section (list entry))))))
    (when (or (cddr (assq '&rest sections)) (cdr (assq '&allow-other-keys sections)))
      (error "Malformed argument list %S" parameters))
    sections))

(defun cl--lambda-list-key (entry)
  "Return (KEYWORD TARGET) for the keyword parameter ENTRY."
  (let ((head (car (ensure-list entry))))
    (if (consp head)
        head
      (let ((name (symbol-name head)))
        (list (intern (concat ":" (if (string-prefix-p "_" name) (substring name 1) name)))
              head)))))

(defun cl--check-keywords (arguments known)
  "Signal an error if the plist ARGUMENTS has a key outside KNOWN without leave."
  (let ((tail arguments))
    (while tail
      (unless (or (memq (car tail) known)
                  (eq (car tail) :allow-other-keys)
                  (plist-get arguments :allow-other-keys))
        (error "Keyword argument %s not one of %s" (car tail) known))
      (setq tail (cddr tail)))))

(defun cl--keyword-tail (arguments keyword)
  "Return the part of ARGUMENTS that starts with the key KEYWORD, or nil."
  (while (and arguments (not (eq (car arguments) keyword)))
    (setq arguments (cddr arguments)))
  arguments)

(defun cl--bind-target (target form)
  "Return the bindings that put the value of FORM in TARGET, a variable or a pattern."
  (cond ((null target) `((,(make-symbol "_") ,form)))
        ((symbolp target) `((,target ,form)))
        ((consp target) (cl--bind-pattern target form target 0))
        (t (error "Invalid argument name: %S" target))))

(defun cl--bind-defaulted (target entry present value)
  "Return the bindings for TARGET, the variable or pattern of the parameter ENTRY.
The form PRESENT tells whether there is an argument, and VALUE fetches it."
  (let ((supplied (nth 2 entry)))
    (append (and supplied `((,supplied (and ,present t))))
            (cl--bind-target target `(if ,present ,value ,(nth 1 entry))))))

(defun cl--bind-key (entry arguments)
  "Return the bindings for the keyword parameter ENTRY, given the variable ARGUMENTS."
  (let ((key (cl--lambda-list-key entry))
        (found (make-symbol "found")))
    (cons `(,found (cl--keyword-tail ,arguments ',(car key)))
          (cl--bind-defaulted (nth 1 key) (ensure-list entry) found `(car (cdr ,found))))))

(defun cl--bind-pattern (pattern form name taken)
  "Return the bindings that take the value of FORM apart as PATTERN says.
A wrong count is blamed on NAME, and includes TAKEN arguments bound elsewhere."
  (let* ((sections (cl--lambda-list-sections pattern))
         (whole (make-symbol "whole"))
         (left (make-symbol "left"))
         (keys (assq '&key sections))
         (miscount `(signal 'wrong-number-of-arguments (list ',name (+ ,taken (length ,whole)))))
         (each (lambda (word bind) (mapcan bind (cdr (assq word sections))))))
    (append
     `((,whole ,form) (,left ,whole))
     (funcall each '&whole (lambda (target) (cl--bind-target target whole)))
     (funcall each '&environment
              (lambda (target) (cl--bind-target target 'macroexpand-all-environment)))
     (funcall each nil (lambda (target) (cl--bind-target target `(if ,left (pop ,left) ,miscount))))
     (funcall each '&optional
              (lambda (entry)
                (setq entry (ensure-list entry))
                (cl--bind-defaulted (car entry) entry left `(pop ,left))))
     (funcall each '&rest (lambda (target) (cl--bind-target target left)))
     (funcall each '&key (lambda (entry) (cl--bind-key entry left)))
     (cond ((assq '&allow-other-keys sections) nil)
           (keys (cl--bind-target
                  nil `(cl--check-keywords
                        ,left ',(mapcar (lambda (key) (car (cl--lambda-list-key key))) (cdr keys)))))
           ((not (assq '&rest sections)) (cl--bind-target nil `(if ,left ,miscount))))
     (funcall each '&aux
              (lambda (entry)
                (setq entry (ensure-list entry))
                (cl--bind-target (car entry) (nth 1 entry)))))))

(defun cl--plain-parameter-p (entry)
  "Return non-nil if ENTRY of a parameter list is just a variable."
  (and entry (symbolp entry) (not (memq entry cl--lambda-list-keywords))))

(defun cl--plain-lambda-list-p (parameters)
  "Return non-nil if `lambda' understands PARAMETERS as they are."
  (while (and (consp parameters)
              (or (cl--plain-parameter-p (car parameters))
                  (memq (car parameters) '(&optional &rest))))
    (pop parameters))
  (null parameters))

(defun cl--lambda-list-usage (parameters)
  "Return PARAMETERS as a docstring shows them, with the variables in capitals."
  (let ((shown nil))
    (while (and (consp parameters) (not (eq (car parameters) '&aux)))
      (let ((entry (pop parameters)))
        (push (cond ((cl--plain-parameter-p entry) (intern (upcase (symbol-name entry))))
                    ((consp entry) (append (cl--lambda-list-usage (list (car entry))) (cdr entry)))
                    (t entry))
              shown)))
    (nconc (nreverse shown) (and (atom parameters) parameters))))

(defun cl--document-parameters (preamble parameters)
  "Return PREAMBLE, the head of a function body, with PARAMETERS shown in its docstring."
  (if (and (stringp (car preamble)) (not (string-search "\n\n(fn" (car preamble))))
      (cons (format "%s\n\n%S" (car preamble) (cons 'fn (cl--lambda-list-usage parameters)))
            (cdr preamble))
    preamble))

(defun cl--plain-lambda (name parameters preamble forms)
  "Return (PLAIN-PARAMETERS . BODY) for a function with Common Lisp PARAMETERS.
NAME is for errors.  PREAMBLE and FORMS are as from `macroexp-parse-body'."
  (if (cl--plain-lambda-list-p parameters)
      `(,parameters ,@preamble ,@forms)
    (let ((tail parameters)
          (leading nil)
          (more (make-symbol "arguments")))
      (unless (assq '&whole (cl--lambda-list-sections parameters))
        (while (cl--plain-parameter-p (car-safe tail))
          (push (pop tail) leading)))
      `((,@(reverse leading) &rest ,more)
        ,@(cl--document-parameters preamble parameters)
        (let* ,(cl--bind-pattern tail more name (length leading))
          ,@forms)))))

(defun cl--named-lambda (name parameters body)
  "Return (PLAIN-PARAMETERS . BODY) for PARAMETERS and BODY, in a block called NAME."
  (let ((parts (macroexp-parse-body body)))
    (cl--plain-lambda name parameters (car parts) `((cl-block ,name ,@(cdr parts))))))

(defmacro cl-defun (name parameters &rest body)
  "Define the function NAME, which runs BODY in a `cl-block' called NAME.
PARAMETERS has these sections, each of which may be left out:

  VAR...
  &optional (VAR DEFAULT SUPPLIED)...
  &rest VAR
  &key ((KEYWORD VAR) DEFAULT SUPPLIED)... &allow-other-keys
  &aux (VAR VALUE)...

SUPPLIED is bound to whether the caller gave the argument.  It, DEFAULT
and KEYWORD are optional; KEYWORD is by default VAR with a colon.
A nested parameter list in place of a VAR takes that argument apart."
  (declare (indent 2) (doc-string 3))
  `(defun ,name ,@(cl--named-lambda name parameters body)))

(defmacro cl-defsubst (name parameters &rest body)
  "Define NAME from PARAMETERS and BODY as `cl-defun' does, hinting that it is small."
  (declare (indent 2) (doc-string 3))
  `(defsubst ,name ,@(cl--named-lambda name parameters body)))

(defmacro cl-defmacro (name parameters &rest body)
  "Define the macro NAME, whose expansion BODY computes from PARAMETERS.
These are as for `cl-defun'.  Also, &body or a dot stands for &rest,
&whole VAR gets all the arguments, and &environment VAR the local macros."
  (declare (indent 2) (doc-string 3))
  `(defmacro ,name ,@(cl--named-lambda name parameters body)))

(defmacro cl-function (function)
  "Quote FUNCTION like `function', letting a lambda have the parameters of `cl-defun'."
  (if (eq (car-safe function) 'lambda)
      (let ((parts (macroexp-parse-body (cddr function))))
        `#'(lambda ,@(cl--plain-lambda (nth 1 function) (nth 1 function) (car parts) (cdr parts))))
    `#',function))

(defmacro cl-destructuring-bind (pattern form &rest body)
  "Run BODY with the variables of PATTERN bound to the parts of FORM's value.
PATTERN is a parameter list as for `cl-defmacro'."
  (declare (indent 2))
  `(let* ,(cl--bind-pattern pattern form pattern 0) ,@(or body '(nil))))
