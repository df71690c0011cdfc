;;; gv.el --- Generalized variables: places that can be read and set  -*- lexical-binding: t -*-

;; An expander gets a continuation and the place's arguments.  It calls the continuation with a
;; form that reads the place and a function that makes a form that sets it.

(define-error 'gv-invalid-place "Invalid place expression")

(defun gv-get (place continue)
  "Return the code that CONTINUE builds from the getter and setter of PLACE.
The getter is a form that can be evaluated often.  The setter is a
function from a form for the new value to a form that stores it."
  (let* ((head (car-safe place))
         (expander (function-get head 'gv-expander 'autoload))
         (expansion (or expander (macroexpand-1 place macroexpand-all-environment))))
    (cond (expander (apply expander continue (cdr place)))
          ((not (eq expansion place)) (gv-get expansion continue))
          ((symbolp place) (funcall continue place (lambda (value) `(setq ,place ,value))))
          ((not (and head (symbolp head))) (signal 'gv-invalid-place (list place)))
          ((and (get head 'compiler-macro)
                (not (eq place (setq expansion (apply (get head 'compiler-macro) place (cdr place))))))
           (gv-get expansion continue))
          ((and (fboundp head) (symbolp (symbol-function head)))
           (gv-get (cons (symbol-function head) (cdr place)) continue))
          (t (gv--expand-call head (gv--setter-call head) continue (cdr place))))))

(defun gv--setter-name (name)
  "Return the name of the function that stores into a call of NAME."
  (intern (format "(setf %s)" name)))

(defun gv--setter-call (name)
  "Return a setter that calls the function (setf NAME)."
  (lambda (&rest arguments) (cons (gv--setter-name name) arguments)))

(defun gv--expand-call (name setter continue arguments)
  "Call CONTINUE for the place that is a call of NAME with ARGUMENTS.
SETTER makes the storing form from the new value and the arguments."
  (let* ((bindings nil)
         (stable (mapcar (lambda (argument)
                           (if (macroexp-const-p argument)
                               argument
                             (car (car (push (list (make-symbol "argument") argument) bindings)))))
                         arguments)))
    (macroexp-let* (nreverse bindings)
                   (funcall continue (cons name stable)
                            (lambda (value) (apply setter value stable))))))

(defmacro gv-letplace (variables place &rest body)
  "Build code with BODY, which sees the getter and setter of the form PLACE.
See `gv-get' for what they are.

\(fn (GETTER SETTER) PLACE &rest BODY)"
  (declare (indent 2))
  `(gv-get ,place (lambda ,variables ,@body)))

(defmacro gv-define-expander (name expander)
  "Make calls of NAME places, with EXPANDER doing the work of `gv-get' for them.
It gets the continuation and then the arguments of the call."
  (declare (indent 1))
  `(function-put ',name 'gv-expander ,expander))

(defmacro gv-define-setter (name parameters &rest body)
  "Make calls of NAME places.  BODY returns the form that stores into one.
PARAMETERS are the new value and then the arguments of the call."
  (declare (indent 2))
  `(gv--set-setter ',name (lambda ,parameters ,@body)))

(defun gv--set-setter (name setter)
  "Make calls of NAME places, with SETTER as for `gv--expand-call'."
  (function-put name 'gv-expander
                (lambda (continue &rest arguments)
                  (gv--expand-call name setter continue arguments))))

(defmacro gv-define-simple-setter (name setter &optional fix-return)
  "Make calls of NAME places, which SETTER sets given their arguments and the value.
FIX-RETURN says that SETTER does not return the value."
  `(gv--set-simple-setter ',name ',setter ,fix-return))

(defun gv--set-simple-setter (name setter &optional fix-return)
  "Do what `gv-define-simple-setter' does with NAME, SETTER and FIX-RETURN."
  (gv--set-setter name (lambda (value &rest arguments)
                         (if fix-return
                             (macroexp-let2 nil value value
                               `(progn (,setter ,@arguments ,value) ,value))
                           `(,setter ,@arguments ,value)))))

(dolist (handler
         (list (list 'gv-expander
                     (lambda (name parameters expander)
                       `(gv-define-expander ,name ,(declare--function expander parameters))))
               (list 'gv-setter
                     (lambda (name parameters setter)
                       (if (symbolp setter)
                           `(gv-define-simple-setter ,name ,setter)
                         `(gv--set-setter ',name ,(declare--function setter parameters)))))))
  (push handler defun-declarations-alist)
  (push handler macro-declarations-alist))

(defmacro setf (&rest pairs)
  "Store each VALUE in its PLACE, and return the last value.
A place is a variable, or a call such as (car LIST) or (gethash KEY TABLE).

\(fn [PLACE VALUE]...)"
  (let ((count (length pairs))
        (stores nil))
    (while pairs
      (unless (cdr pairs)
        (signal 'wrong-number-of-arguments (list 'setf count)))
      (let ((place (pop pairs))
            (value (pop pairs)))
        (push (gv-letplace (_ setter) place (funcall setter value)) stores)))
    (macroexp-progn (nreverse stores))))

(defun gv--push (item place)
  "Return the expansion of `push' for ITEM and a PLACE that is no variable."
  (macroexp-let2 macroexp-copyable-p item item
    (gv-letplace (getter setter) place
      (funcall setter `(cons ,item ,getter)))))

(defun gv--pop (place)
  "Return the expansion of `pop' for a PLACE that is no variable."
  (gv-letplace (getter setter) place
    (macroexp-let2 nil list getter
      `(progn ,(funcall setter `(cdr ,list)) (car ,list)))))

(defmacro gv-ref (place)
  "Return a reference to PLACE, which `gv-deref' reads and sets."
  (let ((value (make-symbol "value")))
    (gv-letplace (getter setter) place
      `(cons (lambda () ,getter) (lambda (,value) ,(funcall setter value))))))

(defun gv-deref (reference)
  "Return what is in the place that REFERENCE, from `gv-ref', refers to."
  (declare (gv-setter (lambda (value) `(funcall (cdr ,reference) ,value))))
  (funcall (car reference)))
