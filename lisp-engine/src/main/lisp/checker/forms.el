;;; forms.el --- Check a form and all the forms in it  -*- lexical-binding: t -*-

;; Macros are expanded a step at a time, because `macroexpand-all' copies the
;; code, and only the conses that were read can be traced to a line.
;;
;; Checking a form returns its guards, (IF-TRUE . IF-FALSE): two lists of entries
;; for `checker--scope' that hold once the form has given such a value.

(defun checker--form (form)
  "Check FORM and return its guards."
  (cond ((consp form)
         (let ((checker--path (cons form checker--path)))
           (condition-case error
               (checker--compound form)
             (error (checker--fail error)))))
        ((symbolp form)
         (checker--use-variable form "reference to")
         nil)))

(defun checker--forms (forms)
  "Check FORMS, which run in order, and return the guards of the last."
  (let ((guards nil))
    (dolist (form forms guards)
      (setq guards (checker--form form)))))

(defun checker--within (entries forms)
  "Check FORMS with ENTRIES added to the scope, and return the guards of the last."
  (let ((checker--scope (append entries checker--scope)))
    (checker--forms forms)))

(defun checker--expand (form)
  "Expand FORM by one step, and name its macro if the argument count is wrong."
  (condition-case error
      (macroexpand-1 form macroexpand-all-environment)
    (wrong-number-of-arguments
     (signal (car error)
             (if (eql (nth 2 error) (length (cdr form))) (list (car form) (nth 2 error)) (cdr error))))))

(defun checker--compound (form)
  "Check FORM, a cons, and return its guards."
  (unless (proper-list-p form)
    (error "Malformed form: %S is not called with a proper list" (car form)))
  (let ((expansion (checker--expand form))
        (head (car form)))
    (cond ((not (eq expansion form)) (checker--form expansion))
          ((eq (car-safe head) 'lambda)
           (checker--lambda (cdr head))
           (checker--check-count 'lambda (length (cdr form)) (checker--parameter-arity (nth 1 head)))
           (checker--forms (cdr form))
           nil)
          ((not (symbolp head)) (checker--malformed "function" head) nil)
          ((special-form-p head) (checker--special-form form))
          (t (checker--call head (cdr form))))))

(defun checker--suppressing (_warnings value)
  "Return VALUE.  A call marks the code that `with-suppressed-warnings' covers."
  value)

(defun checker--excuses (warnings)
  "Return the scope entries for WARNINGS, a list of (KIND NAME...)."
  (mapcan (lambda (warning) (mapcar (lambda (name) (cons (car warning) name)) (cdr warning)))
          warnings))

(defun checker--call (function arguments)
  "Check a call of FUNCTION with the forms ARGUMENTS, and return its guards."
  (checker--use-function function (length arguments))
  (checker--note-call function arguments)
  (let ((name (checker--quoted (car arguments)))
        (guards (checker--arguments function arguments)))
    (pcase function
      ((or 'not 'null) (cons (cdr guards) (car guards)))
      ((or 'fboundp 'functionp) `(((unresolved . ,name))))
      ((or 'boundp 'default-boundp) `((,name)))
      ('featurep (and (memq name '(xemacs sxemacs)) '((:quiet)))))))

(defun checker--arguments (function arguments)
  "Check the ARGUMENTS of FUNCTION, and return the guards of the last."
  (pcase (cons function arguments)
    (`(with-no-warnings . ,_) (checker--within '(:quiet) arguments))
    (`(checker--suppressing ',warnings . ,body) (checker--within (checker--excuses warnings) body))
    (`(,(or 'fboundp 'functionp) #',(pred symbolp)) nil)
    (`(funcall #',(and (pred symbolp) name) . ,rest)
     (checker--use-function name (length rest))
     (checker--forms rest))
    (`(custom-declare-variable ,_ ',standard . ,rest) (checker--forms (cons standard rest)))
    (_ (checker--forms arguments))))

(defun checker--special-form (form)
  "Check FORM, a call of a special form, and return its guards."
  (let* ((head (car form))
         (arguments (cdr form))
         (checker--top-level (and (memq head '(progn prog1)) checker--top-level)))
    (if (or (< (length arguments) (car (func-arity head)))
            (> (length arguments)
               (pcase head ((or 'quote 'function) 1) ((or 'defvar 'defconst) 3) (_ (length form)))))
        (ignore (checker--malformed (format "%s form" head) form))
      (pcase head
        ('progn (checker--forms arguments))
        ('and (list (checker--chain arguments #'car)))
        ('or (cons nil (checker--chain arguments #'cdr)))
        (_ (checker--statement head arguments) nil)))))

(defun checker--statement (head arguments)
  "Check the ARGUMENTS of the special form HEAD, whose value guards nothing."
  (pcase head
    ('quote nil)
    ('function (checker--function (car arguments)))
    ('if (let ((guards (checker--form (car arguments))))
           (checker--within (car guards) (list (nth 1 arguments)))
           (checker--within (cdr guards) (nthcdr 2 arguments))))
    ('while (checker--within (car (checker--form (car arguments))) (cdr arguments)))
    ('cond (checker--cond arguments))
    ('setq (checker--setq arguments))
    ((or 'let 'let*) (checker--let head (car arguments) (cdr arguments)))
    ((or 'defvar 'defconst) (checker--defvar (car arguments) (cdr arguments)))
    ('condition-case (checker--condition-case (car arguments) (nth 1 arguments) (nthcdr 2 arguments)))
    ('interactive (checker--form (car arguments)))
    (_ (checker--forms arguments))))

(defun checker--chain (forms outcome)
  "Check FORMS, each of which runs only after a certain outcome of those before.
OUTCOME picks that half of their guards.  Return all such entries."
  (let ((entries nil))
    (dolist (form forms entries)
      (setq entries (append (funcall outcome (checker--within entries (list form))) entries)))))

(defun checker--cond (clauses)
  "Check the CLAUSES of a `cond'."
  (let ((checker--scope checker--scope))
    (dolist (clause clauses)
      (if (not (proper-list-p clause))
          (checker--malformed "cond clause" clause)
        (let ((guards (checker--form (car clause))))
          (checker--within (car guards) (cdr clause))
          (setq checker--scope (append (cdr guards) checker--scope)))))))

(defun checker--variable-p (object)
  "Return non-nil if OBJECT can be bound or set."
  (and (symbolp object) (not (macroexp-const-p object))))

(defun checker--setq (pairs)
  "Check the PAIRS of a `setq'."
  (when (= (% (length pairs) 2) 1)
    (checker--malformed "setq form" (cons 'setq pairs)))
  (while pairs
    (let ((name (pop pairs)))
      (if (checker--variable-p name)
          (checker--use-variable name "assignment to")
        (checker--warn 'constants nil "attempt to set `%S', which is not a variable" name)))
    (checker--form (pop pairs))))

(defun checker--let (head bindings body)
  "Check the BINDINGS and BODY of HEAD, which is `let' or `let*'."
  (let ((names nil))
    (dolist (binding bindings)
      (let ((parts (if (consp binding) binding (list binding))))
        (if (and (memq (proper-list-p parts) '(1 2)) (checker--variable-p (car parts)))
            (checker--within (and (eq head 'let*) names) (cdr parts))
          (checker--malformed (format "%s binding" head) binding))
        (push (car parts) names)))
    (checker--within names body)))

(defun checker--defvar (name rest)
  "Check a definition of the variable NAME, where REST holds its value and docstring."
  (cond ((not (checker--variable-p name)) (checker--malformed "variable name" name))
        (rest (checker--define-variable name (nth 1 rest))
              (checker--form (car rest)))
        ((memq :function checker--scope) (push name checker--scope))
        (t (push name checker--variables))))

(defun checker--condition-case (name form handlers)
  "Check FORM, and the HANDLERS of its errors, which see the variable NAME."
  (unless (symbolp name)
    (checker--malformed "variable name" name))
  (checker--form form)
  (dolist (handler handlers)
    (if (and (proper-list-p handler) (or (symbolp (car handler)) (consp (car handler))))
        (checker--within (list name) (cdr handler))
      (checker--malformed "condition-case handler" handler))))

(defun checker--function (function)
  "Check FUNCTION, which follows #'."
  (cond ((symbolp function) (checker--use-function function nil))
        ((eq (car-safe function) 'lambda) (checker--lambda (cdr function)))
        (t (checker--malformed "function" function))))

(defun checker--parameters-p (parameters)
  "Return non-nil if PARAMETERS is a well-formed list of a function's parameters."
  (and (proper-list-p parameters)
       (not (memq nil (mapcar #'checker--variable-p parameters)))
       (not (memq '&optional (cdr (memq '&optional parameters))))
       (pcase (memq '&rest parameters)
         ('nil t)
         (`(,_ ,name) (not (memq name '(&optional &rest)))))))

(defun checker--lambda (definition)
  "Check DEFINITION, the parameters and body of a function."
  (unless (checker--parameters-p (car definition))
    (error "Malformed arglist: %S" (car definition)))
  (let ((checker--top-level nil))
    (checker--within (cons :function (car definition))
                     (pcase (cdr definition)
                       (`((:documentation ,form) . ,body) (cons form body))
                       (body body)))))
