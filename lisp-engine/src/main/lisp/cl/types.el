;;; types.el --- Common Lisp type specifiers, conversions and assertions  -*- lexical-binding: t -*-

(define-error 'cl-assertion-failed "Assertion failed")

;; Other types find their predicate by name, which is slower.
(dolist (entry '((null . null) (atom . atom) (real . numberp) (character . natnump)
                 (base-char . characterp) (extended-char . characterp) (integer . integerp)
                 (float . floatp) (number . numberp) (string . stringp) (symbol . symbolp)
                 (cons . consp) (list . listp) (vector . vectorp) (function . functionp)))
  (put (car entry) 'cl-deftype-satisfies (cdr entry)))

(defun cl--with-wildcard-defaults (parameters)
  "Return PARAMETERS with `*' as the default of those that may be left out."
  (let ((section nil))
    (mapcar (lambda (entry)
              (cond ((memq entry cl--lambda-list-keywords) (setq section entry))
                    ((and (memq section '(&optional &key)) (not (cdr-safe entry)))
                     (list (car (ensure-list entry)) ''*))
                    (t entry)))
            parameters)))

(defmacro cl-deftype (name parameters &rest body)
  "Define the type NAME, which stands for the one that BODY makes from PARAMETERS.
These are as for `cl-defmacro', but `*' is the default of optional ones."
  (declare (indent 2) (doc-string 3))
  `(eval-and-compile
     (put ',name 'cl-deftype-handler
          (cl-function (lambda ,(cl--with-wildcard-defaults parameters) ,@body)))))

(defun cl--type-predicate (name)
  "Return the function that recognizes the type called NAME."
  (or (get name 'cl-deftype-satisfies)
      (let ((short (intern (format "%sp" name)))
            (long (intern (format "%s-p" name))))
        (cond ((fboundp short) short)
              ((fboundp long) long)
              ((fboundp name) name)
              (t (error "Unknown type %S" name))))))

(defun cl--within-bound-p (number bound inclusive exclusive)
  "Return non-nil if NUMBER respects BOUND, one end of a range type.
INCLUSIVE compares it with a plain bound, EXCLUSIVE with one in a list."
  (cond ((memq bound '(nil *)) t)
        ((consp bound) (funcall exclusive number (car bound)))
        (t (funcall inclusive number bound))))

(defun cl--compound-typep (object type)
  "Return non-nil if OBJECT is of TYPE, which is a list."
  (let ((parts (cdr type)))
    (pcase (car type)
      ((or 'integer 'float 'real 'number)
       (and (cl-typep object (car type))
            (cl--within-bound-p object (nth 0 parts) #'>= #'>)
            (cl--within-bound-p object (nth 1 parts) #'<= #'<)))
      ('and (while (and parts (cl-typep object (car parts))) (pop parts))
            (null parts))
      ('or (while (and parts (not (cl-typep object (car parts)))) (pop parts))
           (consp parts))
      ('not (not (cl-typep object (car parts))))
      ((or 'member 'eql) (consp (memql object parts)))
      ('satisfies (funcall (car parts) object))
      (_ (error "Bad type spec: %s" type)))))

(defun cl-typep (object type)
  "Return non-nil if OBJECT is of TYPE.
TYPE is t, nil, a name from `cl-deftype' or `cl-defstruct', a name that
has a predicate such as `string', or one of these:

  (integer LOW HIGH), and likewise with `float', `real' or `number';
      a bound is excluded if it is in a list, and absent if it is `*'
  (and TYPE...)  (or TYPE...)  (not TYPE)
  (member VALUE...)  (eql VALUE)  (satisfies PREDICATE)"
  (let* ((name (if (consp type) (car type) type))
         (definition (and (symbolp name) (get name 'cl-deftype-handler))))
    (cond (definition (cl-typep object (apply definition (cdr-safe type))))
          ((consp type) (cl--compound-typep object type))
          ((memq type '(nil t)) type)
          ((symbolp type) (funcall (cl--type-predicate type) object))
          (t (error "Bad type spec: %s" type)))))

(defun cl-coerce (object type)
  "Return OBJECT as a TYPE, converting it if it is not one.
Sequences convert to each other, numbers to `float', and strings and
symbols of one letter to `character'."
  (pcase type
    ('list (cl-seq--elements object))
    ('vector (if (vectorp object) object (vconcat object)))
    ('array (if (arrayp object) object (vconcat object)))
    ('string (if (stringp object) object (concat object)))
    ('bool-vector (if (bool-vector-p object) object (apply #'bool-vector (append object nil))))
    ('float (float object))
    ((and 'character (guard (symbolp object))) (cl-coerce (symbol-name object) type))
    ((and 'character (guard (and (stringp object) (= (length object) 1)))) (aref object 0))
    ((guard (cl-typep object type)) object)
    (_ (error "Can't coerce %s to type %s" object type))))

(defun cl--typecase (form clauses otherwise)
  "Return the code that picks one of CLAUSES by the type of FORM's value.
OTHERWISE makes the last resort, given a form for the value."
  (macroexp-let2 macroexp-copyable-p value form
    `(cond ,@(mapcar (lambda (clause)
                       (cons (or (eq (car clause) 'otherwise) `(cl-typep ,value ',(car clause)))
                             (or (cdr clause) '(nil))))
                     clauses)
           (t ,(funcall otherwise value)))))

(defmacro cl-typecase (form &rest clauses)
  "Run the BODY of the first of CLAUSES, each (TYPE BODY...), that fits FORM's value.
TYPE is as for `cl-typep', or `otherwise'.  Return nil if none fits."
  (declare (indent 1))
  (cl--typecase form clauses #'ignore))

(defmacro cl-etypecase (form &rest clauses)
  "Pick one of CLAUSES for FORM as `cl-typecase' does; it is an error if none fits."
  (declare (indent 1))
  (cl--typecase form clauses
                (lambda (value)
                  `(error "cl-etypecase failed: %s, %s" ,value ',(mapcar #'car clauses)))))

(defmacro cl-check-type (form type &optional description)
  "Signal `wrong-type-argument' unless the value of FORM is of TYPE.
The error names the type by DESCRIPTION, if that is given."
  (macroexp-let2 macroexp-copyable-p value form
    `(unless (cl-typep ,value ',type)
       (signal 'wrong-type-argument (list ,(or description `',type) ,value ',form)))))

(defmacro cl-assert (form &optional show-arguments message &rest arguments)
  "Signal `cl-assertion-failed' if the value of FORM is nil.
With SHOW-ARGUMENTS, the error holds the values of the arguments of FORM
that are not constant.  With MESSAGE, it is a plain `error' that formats
those values and then ARGUMENTS."
  (let ((shown (and show-arguments
                    (mapcan (lambda (part) (unless (macroexp-const-p part) (list part)))
                            (cdr-safe form)))))
    `(unless ,form
       ,(if message
            `(error ,message ,@shown ,@arguments)
          `(signal 'cl-assertion-failed (list ',form ,@shown))))))

(pcase-defmacro cl-type (type)
  "Match a value of TYPE, which is as for `cl-typep'."
  (let ((value (make-symbol "value")))
    `(pred (lambda (,value) (cl-typep ,value ',type)))))
