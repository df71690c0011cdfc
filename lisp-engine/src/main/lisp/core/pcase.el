;;; pcase.el --- Pattern matching  -*- lexical-binding: t -*-

;; A pattern compiles to a list of tests that must all hold.  As they run, they leave the parts
;; of the value in temporary variables, from which the pattern's own variables are then bound.
;; No body is ever duplicated or wrapped in a closure.

(defvar pcase--temporaries nil
  "The temporary variables that the tests compiled so far assign.")

(defvar pcase--bindings nil
  "A (VARIABLE TEMPORARY) for each variable that the pattern has bound so far.")

(defvar pcase--lenient nil
  "Non-nil while compiling a pattern that is taken to match, as in `pcase-let'.")

(defmacro pcase-defmacro (name parameters &rest body)
  "Define the pattern (NAME ...), which stands for the one that BODY makes from PARAMETERS."
  (declare (indent 2) (doc-string 3))
  (let ((expander (intern (format "%s--pcase-macroexpander" name))))
    `(progn (defun ,expander ,parameters ,@body)
            (put ',name 'pcase-macroexpander #',expander)
            ',name)))

(defun pcase--temporary ()
  "Return a new temporary variable."
  (car (push (make-symbol "part") pcase--temporaries)))

(defun pcase--assignment (variable form)
  "Return a test that always holds, and sets VARIABLE to FORM."
  `(progn (setq ,variable ,form) t))

(defun pcase--check (test)
  "Return a list of TEST, or nothing if the pattern is taken to match."
  (unless pcase--lenient
    (list test)))

(defun pcase--in-scope (form)
  "Return FORM with the variables that it uses bound as the pattern has them so far."
  (let ((used nil))
    (dolist (binding pcase--bindings)
      (when (macroexp--mentions-p (car binding) form)
        (push binding used)))
    (if used `(let ,used ,form) form)))

(defun pcase--call (function subject)
  "Return the call of FUNCTION on SUBJECT, as `pred' and `app' make it."
  (pcase--in-scope
   (cond ((symbolp function) (list function subject))
         ((memq (car function) '(lambda closure)) `(funcall #',function ,subject))
         ((eq (car function) 'not) `(not ,(pcase--call (nth 1 function) subject)))
         (t (append function (list subject))))))

(defun pcase--equal-test (subject literal)
  "Return the cheapest test that SUBJECT is `equal' to LITERAL."
  (list (if (or (symbolp literal) (fixnump literal)) 'eq 'equal) subject (macroexp-quote literal)))

(defun pcase--tests (pattern subject)
  "Return the tests of PATTERN on the value of the variable SUBJECT."
  (cond ((memq pattern '(_ t pcase--dontcare)) nil)
        ((or (keywordp pattern) (numberp pattern) (stringp pattern))
         (pcase--check (pcase--equal-test subject pattern)))
        ((consp pattern) (pcase--compound-tests (car pattern) (cdr pattern) subject))
        ((not (and pattern (symbolp pattern))) (error "Unknown pattern `%S'" pattern))
        ((assq pattern pcase--bindings)
         (pcase--check `(eql ,subject ,(nth 1 (assq pattern pcase--bindings)))))
        (t (push (list pattern subject) pcase--bindings)
           nil)))

(defun pcase--compound-tests (operator arguments subject)
  "Return the tests of the pattern (OPERATOR . ARGUMENTS) on SUBJECT."
  (let ((first (car arguments)))
    (cond ((eq operator 'quote) (pcase--check (pcase--equal-test subject first)))
          ((eq operator 'pred) (pcase--check (pcase--call first subject)))
          ((eq operator 'guard) (pcase--check (pcase--in-scope first)))
          ((eq operator 'app) (pcase--part-tests (nth 1 arguments) (pcase--call first subject)))
          ((eq operator 'let) (pcase--part-tests first (pcase--in-scope (nth 1 arguments))))
          ((eq operator 'and) (mapcan (lambda (each) (pcase--tests each subject)) arguments))
          ((eq operator 'or) (list (pcase--alternatives arguments subject)))
          ((function-get operator 'pcase-macroexpander t)
           (pcase--tests (apply (function-get operator 'pcase-macroexpander) arguments) subject))
          (t (error "Unknown %s pattern: %S" operator (cons operator arguments))))))

(defun pcase--part-tests (pattern form)
  "Return the tests of PATTERN on the value of FORM."
  (let ((part (pcase--temporary)))
    (cons (pcase--assignment part form) (pcase--tests pattern part))))

(defun pcase--alternatives (patterns subject)
  "Return the test that one of PATTERNS matches SUBJECT.
A variable that only some of them bind is nil when another one matches."
  (let ((branches nil)
        (merged nil))
    (while patterns
      (let* ((pattern (pop patterns))
             (pcase--bindings pcase--bindings)
             (pcase--lenient (and pcase--lenient (null patterns))))
        (push (cons (pcase--tests pattern subject) pcase--bindings) branches)))
    (dolist (branch branches)
      (dolist (binding (cdr branch))
        (unless (or (memq binding pcase--bindings) (assq (car binding) merged))
          (push (list (car binding) (pcase--temporary)) merged))))
    (setq pcase--bindings (append merged pcase--bindings))
    `(or ,@(mapcar (lambda (branch)
                     `(and ,@(car branch)
                           ,@(mapcar (lambda (binding)
                                       (pcase--assignment
                                        (nth 1 binding) (nth 1 (assq (car binding) (cdr branch)))))
                                     merged)))
                   (nreverse branches)))))

(pcase-defmacro \` (template)
  "Match values of the shape of TEMPLATE, in which a comma introduces a pattern."
  (cond ((eq (car-safe template) '\,) (nth 1 template))
        ((eq (car-safe template) '\,@) (error "Unsupported pattern: %S" template))
        ((consp template)
         `(and (pred consp)
               (app car-safe ,(list '\` (car template)))
               (app cdr-safe ,(list '\` (cdr template)))))
        ((vectorp template)
         `(and (pred (pcase--vector-p ,(length template)))
               (app pcase--elements ,(list '\` (append template nil)))))
        (t (list 'quote template))))

(defun pcase--vector-p (length object)
  "Return t if OBJECT is a vector of LENGTH elements."
  (and (vectorp object) (= (length object) length)))

(defun pcase--elements (vector)
  "Return the elements of VECTOR as a list."
  (append vector nil))

(defun pcase--clause (subject clause)
  "Return the `cond' clause that tries CLAUSE, a pattern and a body, on SUBJECT."
  (let* ((pcase--bindings nil)
         (tests (pcase--tests (car clause) subject)))
    `((and ,@tests) (let ,(reverse pcase--bindings) ,@(cdr clause)))))

(defun pcase--expand (form clauses lenient)
  "Return the code that matches FORM against CLAUSES, taking a match for granted if LENIENT."
  (let* ((pcase--temporaries nil)
         (pcase--lenient lenient)
         (subject (make-symbol "subject"))
         (branches (mapcar (lambda (clause) (pcase--clause subject clause)) clauses)))
    `(let ((,subject ,form) ,@pcase--temporaries)
       (cond ,@branches))))

(defmacro pcase (form &rest clauses)
  "Run the body of the first of CLAUSES whose pattern matches the value of FORM.
A clause is (PATTERN BODY...).  These are the patterns:

  _                  matches anything
  SYMBOL             matches anything, and binds SYMBOL to it
  \\='VALUE             matches what is `equal' to VALUE; so do bare
                     numbers, strings and keywords
  \\=`TEMPLATE          matches by shape; a comma introduces a pattern
  (pred FUNCTION)    matches if FUNCTION accepts the value
  (app FUNCTION PAT) matches if what FUNCTION returns matches PAT
  (guard FORM)       matches if FORM gives non-nil
  (let PAT FORM)     matches if the value of FORM matches PAT
  (and PAT...)       matches if all do
  (or PAT...)        matches if one does

FUNCTION may be a call that lacks its last argument.  Use
`pcase-defmacro' to add patterns."
  (declare (indent 1))
  (pcase--expand form clauses nil))

(defmacro pcase-exhaustive (form &rest clauses)
  "Match FORM against CLAUSES as `pcase' does, but signal if none matches."
  (declare (indent 1))
  (let ((other (make-symbol "other")))
    `(pcase ,form ,@clauses (,other (error "No clause matching `%S'" ,other)))))

(defmacro pcase-let* (bindings &rest body)
  "Destructure each (PATTERN FORM) of BINDINGS in turn, then run BODY.
The values are taken to fit their patterns."
  (declare (indent 1))
  (let ((code (macroexp-progn body)))
    (dolist (binding (reverse bindings) code)
      (setq code (if (and (consp binding) (consp (car binding)))
                     (pcase--expand (nth 1 binding) `((,(car binding) ,code)) t)
                   (macroexp-let* (list binding) code))))))

(defun pcase--plain-names (patterns)
  "Return (NAMES . BINDINGS): a variable for each of PATTERNS, and how to destructure them."
  (let* ((bindings nil)
         (names (mapcar (lambda (pattern)
                          (if (symbolp pattern)
                              pattern
                            (nth 1 (car (push (list pattern (make-symbol "whole")) bindings)))))
                        patterns)))
    (cons names (nreverse bindings))))

(defmacro pcase-let (bindings &rest body)
  "Do as `pcase-let*' with BINDINGS and BODY, but evaluate all the forms first."
  (declare (indent 1))
  (let* ((bindings (mapcar (lambda (each) (if (consp each) each (list each))) bindings))
         (plain (pcase--plain-names (mapcar #'car bindings))))
    `(let ,(mapcar (lambda (name) (cons name (cdr (pop bindings)))) (car plain))
       (pcase-let* ,(cdr plain) ,@body))))

(defmacro pcase-dolist (spec &rest body)
  "Run BODY for each element of LIST, destructured by PATTERN.

\(fn (PATTERN LIST) BODY...)"
  (declare (indent 1))
  (let ((plain (pcase--plain-names (list (car spec)))))
    `(dolist (,@(car plain) ,@(cdr spec))
       (pcase-let* ,(cdr plain) ,@body))))

(defmacro pcase-lambda (parameters &rest body)
  "Return a function that runs BODY, any of whose PARAMETERS may be a pattern."
  (declare (indent defun) (doc-string 2))
  (let ((plain (pcase--plain-names parameters))
        (parts (macroexp-parse-body body)))
    `(lambda ,(car plain)
       ,@(car parts)
       (pcase-let* ,(cdr plain) ,@(cdr parts)))))

(defmacro pcase-setq (pattern form &rest more)
  "Set the variables of PATTERN from the value of FORM, and so on for MORE pairs."
  (let* ((pcase--temporaries nil)
         (pcase--bindings nil)
         (pcase--lenient t)
         (tests (pcase--part-tests pattern form)))
    `(let ,pcase--temporaries
       (and ,@tests (setq ,@(apply #'append (reverse pcase--bindings))))
       ,@(and more `((pcase-setq ,@more))))))
