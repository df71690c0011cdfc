;;; cl.el --- The names that cl-lib had before it took a prefix  -*- lexical-binding: t -*-

;; These names are too common to claim unasked, so this file is not preloaded.

(dolist (name '(acons adjoin assert assoc-if assoc-if-not block callf callf2 case check-type
                coerce compiler-macroexpand concatenate copy-list copy-seq count count-if
                count-if-not decf declaim define-compiler-macro defstruct deftype
                delete-duplicates delete-if delete-if-not destructuring-bind do do*
                do-all-symbols do-symbols ecase eighth endp equalp etypecase eval-when evenp
                every fifth fill find find-if find-if-not first floatp-safe fourth gcd gentemp
                getf incf intersection isqrt lcm ldiff letf letf* list* list-length
                load-time-value locally loop macrolet make-random-state map mapcon mapl maplist
                member-if member-if-not merge minusp mismatch multiple-value-apply
                multiple-value-bind multiple-value-call multiple-value-list multiple-value-setq
                nintersection ninth notany notevery nreconc nset-difference nset-exclusive-or
                nsublis nsubst nsubst-if nsubst-if-not nsubstitute nsubstitute-if
                nsubstitute-if-not nth-value nunion oddp pairlis plusp position position-if
                position-if-not proclaim progv psetf psetq pushnew random-state-p rassoc-if
                rassoc-if-not reduce remf remove-duplicates remove-if remove-if-not remprop
                replace rest return return-from revappend rotatef search second set-difference
                set-exclusive-or seventh shiftf signum sixth some stable-sort sublis subseq
                subsetp subst subst-if subst-if-not substitute substitute-if substitute-if-not
                svref symbol-macrolet tailp tenth the third tree-equal typecase typep union
                values values-list))
  (defalias name (intern (format "cl-%s" name))))

;; A star set these apart from Emacs Lisp's own functions and macros.
(dolist (name '(assoc ceiling defmacro defsubst defun delete floor function get mapcar member
                mod random rassoc rem remove round sort truncate))
  (defalias (intern (format "%s*" name)) (intern (format "cl-%s" name))))

;; Emacs Lisp has since taken these over.
(dolist (name '(clrhash copy-tree gethash hash-table-count hash-table-p macroexpand
                macroexpand-all make-hash-table map-keymap maphash puthash remhash))
  (defalias (intern (format "cl-%s" name)) name))

(dolist (name '(float-epsilon float-negative-epsilon least-negative-float
                least-negative-normalized-float least-positive-float
                least-positive-normalized-float most-negative-float most-positive-float))
  (defvaralias name (intern (format "cl-%s" name))))

;; Old code leaves these loops with `return'.
(dolist (name '(dolist dotimes))
  (let ((expand (cdr (symbol-function name))))
    (unless (featurep 'cl)
      (fset name (cons 'macro (lambda (&rest forms) `(cl-block nil ,(apply expand forms))))))))

(defmacro flet (definitions &rest body)
  "Run BODY with global functions replaced, so that whatever it calls sees them too.
Each of DEFINITIONS is (NAME PARAMETERS FORM...)."
  (declare (indent 1))
  `(cl-letf ,(mapcar (lambda (definition)
                       `((symbol-function ',(car definition))
                         (cl-function (lambda ,(cadr definition)
                                        (cl-block ,(car definition) ,@(cddr definition))))))
                     definitions)
     ,@body))

(defmacro labels (definitions &rest body)
  "Run BODY with the local functions of DEFINITIONS, which can call each other.
Unlike `cl-labels', this works without `lexical-binding'."
  (declare (indent 1))
  (if lexical-binding
      `(cl-labels ,definitions ,@body)
    (let* ((holders (mapcar (lambda (definition) (list (car definition) (make-symbol "function")))
                            definitions))
           (code (macroexpand-all
                  `(cl-macrolet ,(mapcar #'cl--calling-macro holders)
                     ,@(cl-mapcar (lambda (definition holder)
                                    `(setq ,(cadr holder) (cl-function (lambda ,@(cdr definition)))))
                                  definitions holders)
                     ,@body)
                  macroexpand-all-environment)))
      `(lexical-let ,(mapcar #'cadr holders)
         ,(cl-sublis (mapcar (lambda (holder) (cons `#',(car holder) (cadr holder))) holders)
                     code :test #'equal)))))

(defun cl--calling-macro (holder)
  "Return a local macro for HOLDER, a name and the variable with its function."
  `(,(car holder) (&rest arguments) (cl-list* 'funcall ',(cadr holder) arguments)))

(defmacro lexical-let (bindings &rest body)
  "Run BODY with BINDINGS as `let' does, but let closures capture the variables.
This holds even for special variables, and without `lexical-binding'."
  (declare (indent 1))
  (let* ((pairs (mapcar #'ensure-list bindings))
         (stand-ins (mapcar (lambda (pair) (make-symbol (symbol-name (car pair)))) pairs))
         (initial (mapcar #'cadr pairs))
         (code `(cl-symbol-macrolet ,(cl-mapcar #'list (mapcar #'car pairs) stand-ins) ,@body)))
    (if lexical-binding
        `(let ,(cl-mapcar #'list stand-ins initial) ,code)
      `(cl--eval-with-own-variables ',(macroexpand-all code macroexpand-all-environment)
                                    ',stand-ins (list ,@initial)))))

(defun cl--eval-with-own-variables (form variables initial)
  "Evaluate FORM with VARIABLES renamed to new symbols that hold the INITIAL values.
Nothing else knows those symbols, so they last as long as FORM's functions do."
  (eval (cl-sublis (cl-mapcar (lambda (variable value)
                                (let ((own (make-symbol (symbol-name variable))))
                                  (set own value)
                                  (cons variable own)))
                              variables initial)
                   form)))

(defmacro lexical-let* (bindings &rest body)
  "Run BODY as `lexical-let' does, with each of BINDINGS seeing those before it."
  (declare (indent 1))
  (cl-reduce (lambda (binding inner) `(lexical-let (,binding) ,inner))
             bindings :from-end t :initial-value (macroexp-progn body)))

(defmacro defsetf (name how &rest more)
  "Make calls of NAME places.
If HOW is a symbol, it names a function that takes the call's arguments
and the value; t in MORE says that it does not return the value.
Otherwise HOW lists the call's parameters, and MORE is (VALUE) and then
forms that return the storing code."
  (declare (indent 2))
  (if (and (listp how) (consp (car more)))
      `(gv--set-setter ',name (cl-function (lambda (,(caar more) ,@how) ,@(cdr more))))
    `(gv-define-simple-setter ,name ,how ,(eq (car more) t))))

(defmacro define-setf-expander (name parameters &rest body)
  "Make calls of NAME places.  BODY sees their arguments as PARAMETERS.
It returns (TEMPORARIES FORMS (VALUE) STORE ACCESS): with TEMPORARIES
bound to FORMS, ACCESS reads the place and STORE sets it to VALUE."
  (declare (indent 2))
  `(gv-define-expander ,name
     (apply-partially #'cl--expand-described-place (cl-function (lambda ,parameters ,@body)))))

(defalias 'define-setf-method 'define-setf-expander)

(defun cl--expand-described-place (describe continue &rest arguments)
  "Call CONTINUE for the place that DESCRIBE gives five parts for, from ARGUMENTS."
  (pcase-let ((`(,temporaries ,forms (,value) ,store ,access) (apply describe arguments)))
    (macroexp-let* (cl-mapcar #'list temporaries forms)
                   (funcall continue access (lambda (new) `(let ((,value ,new)) ,store))))))

(defmacro define-modify-macro (name parameters function &optional doc)
  "Define a macro NAME, with DOC, that updates a place by calling FUNCTION.
NAME takes the place and then PARAMETERS, and FUNCTION their values."
  (declare (indent 2) (doc-string 4))
  (let* ((place (make-symbol "place"))
         (rest (memq '&rest parameters))
         (single (mapcar (lambda (parameter) (car (ensure-list parameter)))
                         (remq '&optional (cl-ldiff parameters rest)))))
    `(cl-defmacro ,name (,place ,@parameters)
       ,@(and doc (list doc))
       (cl-list* 'cl-callf ',function ,place ,@single ,(cadr rest)))))

(provide 'cl)
