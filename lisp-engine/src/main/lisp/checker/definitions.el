;;; definitions.el --- Track what a file defines, and check calls against it  -*- lexical-binding: t -*-

(defvar checker--top-level nil
  "Non-nil if loading the file is sure to run the form being checked.")

(defvar checker--functions nil
  "A table of the functions that the file defines or declares.
Each has its (MIN . MAX) arguments, the name that it is an alias of, or t.")

(defvar checker--uses nil
  "The uses of functions so far, each (NAME COUNT START PATH SCOPE).
They are judged at the end, since a definition may follow its use.")

(defvar checker--owners nil
  "While bundled files are checked, a table from each (KIND . NAME) to its file.")

(defvar checker--undocumented nil
  "The public definitions still without a docstring, each ((KIND . NAME) START PATH).")

(defun checker--note-property (name property)
  "Note that the file sets PROPERTY of NAME, which may give it a docstring."
  (let ((kind (pcase property ('variable-documentation 'variable) ('function-documentation 'function))))
    (setq checker--undocumented
          (remq (assoc (cons kind name) checker--undocumented) checker--undocumented))))

(defun checker--report-undocumented (definition start path)
  "Warn about one of `checker--undocumented', given as DEFINITION, START and PATH."
  (let ((checker--start start)
        (checker--path path))
    (checker--warn 'docstrings (cdr definition) "the public %s `%s' has no docstring"
                   (car definition) (cdr definition))))

(defun checker--claim (kind name documented)
  "Hold a bundled definition of NAME, a KIND, to the rules for bundled Lisp.
DOCUMENTED is non-nil if it has a docstring."
  (when (and checker--owners (intern-soft name))
    (unless (or documented (string-search "--" (symbol-name name)))
      (push (list (cons kind name) checker--start checker--path) checker--undocumented))
    (let ((owner (gethash (cons kind name) checker--owners checker--file)))
      (if (equal owner checker--file)
          (puthash (cons kind name) owner checker--owners)
        (checker--warn 'redefine name "the %s `%s' is also defined in %s" kind name owner)))))

(defun checker--define-variable (name docstring)
  "Note that the file defines the variable NAME, with the form DOCSTRING."
  (push name checker--variables)
  (checker--claim 'variable name docstring))

(defun checker--use-variable (name action)
  "Warn if the variable NAME is free.  ACTION says what is done to it."
  (unless (or (memq name checker--scope) (boundp name) (special-variable-p name)
              (memq name checker--variables))
    (checker--warn 'free-vars name "%s free variable `%s'" action name)))

(defun checker--parameter-arity (parameters)
  "Return (MIN . MAX) for the list PARAMETERS, where MAX may be `many'."
  (let* ((rest (memq '&rest parameters))
         (optional (memq '&optional parameters))
         (count (length parameters)))
    (cons (- count (length (or optional rest)))
          (if rest 'many (if optional (1- count) count)))))

(defun checker--lambda-of (form)
  "Return the (PARAMETERS . BODY) of the function that FORM spells out, or nil."
  (pcase form
    ((or `(function (lambda . ,definition)) `(lambda . ,definition))
     (and (consp definition) (proper-list-p (car definition)) definition))))

(defun checker--lend-definition (name form macro)
  "Let the file's macros use the definition of NAME that FORM gives.
MACRO is the form of its expander if it is a macro.  An existing
definition is only hidden from the expansion, as other code relies on it."
  (cond ((not (fboundp name)) (checker--borrow name `(fset ',name ,form)))
        ((and checker--top-level (or macro (macrop name)))
         (push (cons name (and macro (checker--eval macro))) macroexpand-all-environment))))

(defun checker--define-function (name form docstring)
  "Note that the file defines NAME as the value of FORM, with the form DOCSTRING."
  (let* ((macro (pcase form (`(cons 'macro ,expander) expander)))
         (definition (checker--lambda-of (or macro form)))
         (alias (checker--quoted form)))
    (puthash name
             (or (and checker--top-level (not macro)
                      (if definition (checker--parameter-arity (car definition)) alias))
                 t)
             checker--functions)
    (checker--claim 'function name
                    (or docstring alias (stringp (nth 1 definition))
                        (eq (car-safe (nth 1 definition)) :documentation)))
    (cond (definition (checker--lend-definition name form macro))
          ((and alias (not (fboundp name))) (checker--lend-definition name form nil)))))

(defun checker--declare-function (name _file &optional parameters &rest _)
  "Expand a `declare-function', noting that NAME exists and takes PARAMETERS."
  (unless (gethash name checker--functions)
    (puthash name (if (consp parameters) (checker--parameter-arity parameters) t)
             checker--functions))
  nil)

(defun checker--note-call (function arguments)
  "Note what calling FUNCTION with the forms ARGUMENTS defines or declares."
  (let ((name (checker--quoted (car arguments))))
    (when name
      (pcase function
        ('defalias (checker--define-function name (nth 1 arguments) (nth 2 arguments)))
        ((or 'fset 'cl--generic-add-method) (puthash name t checker--functions))
        ('cl--generic-define (checker--define-function name nil (nth 1 arguments)))
        ((or 'put 'function-put) (checker--note-property name (checker--quoted (nth 1 arguments))))
        ('defvaralias (checker--define-variable name t))
        ('custom-declare-variable (checker--define-variable name (nth 2 arguments)))
        ('set-default (checker--use-variable name "assignment to"))
        ((or 'make-local-variable 'make-variable-buffer-local)
         (if checker--owners
             (checker--use-variable name "assignment to")
           (push name checker--variables)))
        ('autoload (checker--declare-function name nil)))
      (when checker--top-level
        (checker--run-declaration function name arguments)))))

(defun checker--run-declaration (function name arguments)
  "Call FUNCTION on ARGUMENTS, the first of which quotes NAME, if macros may depend on it."
  (pcase function
    ('require (checker--eval (cons function arguments)))
    ((or 'put 'function-put 'autoload 'gv--set-setter 'gv--set-simple-setter)
     (unless (memq nil (mapcar #'checker--inert-p arguments))
       (checker--borrow name (cons function arguments))))))

(defun checker--use-function (name count)
  "Note a use of the function NAME, with COUNT arguments if that is known."
  (push (list name count checker--start checker--path checker--scope) checker--uses))

(defun checker--arity (name &optional aliases)
  "Return the (MIN . MAX) of NAME, t if it is unknown, or nil if NAME is undefined.
ALIASES are the names that led here."
  (let ((own (gethash name checker--functions)))
    (cond ((or (consp own) (eq own t)) own)
          ((memq name aliases) t)
          (own (or (checker--arity own (cons name aliases)) t))
          ((not (indirect-function name)) nil)
          ((or (autoloadp (indirect-function name)) (not (functionp name))) t)
          (t (func-arity name)))))

(defun checker--check-count (name count arity)
  "Warn if COUNT arguments do not suit NAME, whose (MIN . MAX) is ARITY."
  (let ((least (car arity))
        (most (and (integerp (cdr arity)) (cdr arity))))
    (when (or (< count least) (and most (> count most)))
      (checker--warn 'callargs name "%s called with %d argument%s, but %s %d%s"
                     name count (if (= count 1) "" "s")
                     (if (< count least) "requires" "accepts only") least
                     (cond ((null most) "+") ((> most least) (format "-%d" most)) (t ""))))))

(defun checker--check-use (name count start path scope)
  "Judge one of `checker--uses', given as NAME, COUNT, START, PATH and SCOPE."
  (let ((arity (checker--arity name))
        (checker--start start)
        (checker--path path)
        (checker--scope scope))
    (cond ((null arity)
           (checker--warn 'unresolved name "the function `%s' is not known to be defined." name))
          ((and count (consp arity)) (checker--check-count name count arity))
          ((and count (macrop name))
           (checker--warn 'callargs name "macro `%s' defined too late" name)))))
