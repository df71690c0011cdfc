;;; named.el --- Advice on named functions and macros  -*- lexical-binding: t -*-

;; While a name is undefined or autoloaded, its layers wait in its `advice--waiting' property.

(defun advice--postponed-p (definition)
  "Return non-nil if DEFINITION is not yet something that advice can go around."
  (or (null definition) (autoloadp definition)))

(defun advice--callable (definition)
  "Return the function that runs for DEFINITION: for a macro, its expander."
  (let ((target (indirect-function definition)))
    (if (eq (car-safe target) 'macro) (cdr target) definition)))

(defun advice--of (symbol)
  "Return the function that holds the advice of SYMBOL."
  (let ((definition (symbol-function symbol)))
    (if (advice--postponed-p definition)
        (get symbol 'advice--waiting)
      (advice--callable definition))))

(defun advice--like (definition function)
  "Return FUNCTION, made into a macro if DEFINITION is one."
  (if (eq (car-safe (indirect-function definition)) 'macro) (cons 'macro function) function))

(defun advice--store (symbol function)
  "Put FUNCTION where `advice--of' finds it for SYMBOL."
  (let ((definition (symbol-function symbol)))
    (if (advice--postponed-p definition)
        (put symbol 'advice--waiting function)
      (fset symbol (advice--like definition function)))))

(defun advice--redefine (store symbol definition)
  "Have STORE, or else `fset', give SYMBOL the new DEFINITION inside its present advice."
  (let ((layers (advice--layers (advice--of symbol)))
        (postponed (advice--postponed-p definition)))
    (put symbol 'advice--waiting (and postponed (advice--stack layers nil)))
    (funcall (or store #'fset) symbol
             (if (or postponed (null layers))
                 definition
               (advice--like definition
                             (advice--stack layers
                                            (advice--innermost (advice--callable definition))))))))

(defun advice-add (symbol how function &optional properties)
  "Add FUNCTION as advice to the function or macro called SYMBOL.
HOW and PROPERTIES are as for `add-function'.  The advice stays when
SYMBOL is redefined, and waits if SYMBOL is autoloaded or not yet defined."
  (when (special-form-p symbol)
    (error "Advice impossible: %S is a special form" symbol))
  (advice--store symbol (advice--with (advice--of symbol) how function properties))
  (add-function :around (get symbol 'defalias-fset-function) #'advice--redefine)
  nil)

(defun advice-remove (symbol function)
  "Remove from SYMBOL the advice whose function or name is FUNCTION, if there is any."
  (when (advice-member-p function symbol)
    (advice--store symbol (advice--without (advice--of symbol) function))
    (unless (advice--parts (advice--of symbol))
      (remove-function (get symbol 'defalias-fset-function) #'advice--redefine)))
  nil)

(defun advice-member-p (advice symbol)
  "Return non-nil if SYMBOL has a piece of advice whose function or name is ADVICE."
  (advice-function-member-p advice (advice--of symbol)))

(defun advice-mapc (visit symbol)
  "Call VISIT with the function and the properties of each piece of advice on SYMBOL."
  (advice-function-mapc visit (advice--of symbol)))

(defmacro define-advice (symbol spec &rest body)
  "Add a function that runs BODY as advice to SYMBOL.
SPEC is (HOW PARAMETERS [NAME [DEPTH]]); see `add-function' for HOW and
DEPTH.  Given a NAME, the function is defined as SYMBOL@NAME."
  (declare (indent 2) (doc-string 3))
  (unless (listp spec)
    (signal 'wrong-type-argument (list 'listp spec)))
  (unless (<= 2 (length spec) 4)
    (signal 'wrong-number-of-arguments (list 2 4 (length spec))))
  (pcase-let* ((`(,how ,parameters ,name ,depth) spec)
               (properties (and depth `('((depth . ,depth)))))
               (function (intern (format "%s@%s" symbol name))))
    (if name
        `(prog1 (defun ,function ,parameters ,@body)
           (advice-add ',symbol ,how #',function ,@properties))
      `(advice-add ',symbol ,how (lambda ,parameters ,@body) ,@properties))))

(provide 'nadvice)
