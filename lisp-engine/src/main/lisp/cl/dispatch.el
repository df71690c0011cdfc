;;; dispatch.el --- Choosing and combining the methods of a call  -*- lexical-binding: t -*-

;; An axis is something to dispatch on: an argument's index, or (&context . FORM).
;; A method is a record of its qualifiers, an alist from axes to specializers, its function, and
;; whether that takes the next method and a flag for its existence before the arguments.

(define-error 'cl-no-method "No method")
(define-error 'cl-no-next-method "No next method" 'cl-no-method)
(define-error 'cl-no-primary-method "No primary method" 'cl-no-method)
(define-error 'cl-no-applicable-method "No applicable method" 'cl-no-method)

(cl-defstruct (cl--generic (:constructor cl--generic-make (name)) (:constructor nil) (:copier nil))
  name methods precedence classifiers cache)

(cl-defstruct (cl--method (:constructor cl--method-make (qualifiers specializers chained function))
                          (:constructor nil) (:copier nil))
  qualifiers specializers chained function)

(defun cl-no-applicable-method (generic &rest arguments)
  "Signal that no method of GENERIC applies to ARGUMENTS.  Methods may override this."
  (signal 'cl-no-applicable-method (cons (cl--generic-name generic) arguments)))

(defun cl-no-primary-method (generic &rest arguments)
  "Signal that only qualified methods of GENERIC apply to ARGUMENTS.
Methods may override this."
  (signal 'cl-no-primary-method (cons (cl--generic-name generic) arguments)))

(defun cl-no-next-method (generic method &rest arguments)
  "Signal that no method of GENERIC follows METHOD for ARGUMENTS.
Methods may override this."
  (signal 'cl-no-next-method `(,(cl--generic-name generic) ,method ,@arguments)))

(defun cl--axis-value (axis arguments)
  "Return the value that a call with ARGUMENTS has on AXIS."
  (if (integerp axis) (nth axis arguments) (eval (cdr axis) t)))

(defun cl--method-specializer (method axis)
  "Return the specializer of METHOD on AXIS, or nil if it takes anything there."
  (cdr (assoc axis (cl--method-specializers method))))

(defun cl--method-role (method)
  "Return the qualifiers of METHOD apart from any :extra and its label."
  (let ((qualifiers (cl--method-qualifiers method)))
    (if (eq (car qualifiers) :extra) (cddr qualifiers) qualifiers)))

(defun cl--generic-axes (generic)
  "Return the axes that methods of GENERIC specialize on, the weightiest first."
  (let ((indices nil)
        (contexts nil))
    (dolist (method (reverse (cl--generic-methods generic)))
      (dolist (entry (cl--method-specializers method))
        (if (integerp (car entry)) (push (car entry) indices) (push (car entry) contexts))))
    (delete-dups (append (cl--generic-precedence generic) (sort indices #'<) (nreverse contexts)
                         nil))))

(defun cl--generic-reset (generic)
  "Make GENERIC forget the choices that it made with its former methods."
  (setf (cl--generic-cache generic) (list nil))
  (setf (cl--generic-classifiers generic)
        (mapcar (lambda (axis)
                  (cons axis (cl--specializer-classifier
                              (mapcar (lambda (method) (cl--method-specializer method axis))
                                      (cl--generic-methods generic)))))
                (cl--generic-axes generic))))

(defun cl--generic-applicable (generic arguments)
  "Return the methods of GENERIC that apply to ARGUMENTS, the most specific first."
  (let ((methods (cl--generic-methods generic)))
    ;; The sort is stable, so the axis that is sorted last weighs most.
    (dolist (axis (reverse (cl--generic-axes generic)) methods)
      (let ((value (cl--axis-value axis arguments))
            (ranked nil))
        (dolist (method methods)
          (let ((distance (cl--specializer-distance (cl--method-specializer method axis) value)))
            (when distance
              (push (cons distance method) ranked))))
        (setq methods (mapcar #'cdr (sort (nreverse ranked)
                                          (lambda (a b) (< (car a) (car b))))))))))

(defun cl--method-link (generic method next)
  "Return a function that runs METHOD of GENERIC, with NEXT, if any, to follow it."
  (cond ((not (cl--method-chained method)) (cl--method-function method))
        (next (apply-partially (cl--method-function method) next t))
        (t (apply-partially (cl--method-function method)
                            (apply-partially #'cl-no-next-method generic method) nil))))

(defun cl--methods-in-role (methods role)
  "Return those of METHODS whose qualifiers are ROLE, in reverse order."
  (let ((found nil))
    (dolist (method methods found)
      (when (equal (cl--method-role method) role)
        (push method found)))))

(defun cl--generic-combine (generic methods)
  "Return the function that runs METHODS of GENERIC, which has a primary one among them."
  (let* ((alone (lambda (method) (cl--method-link generic method nil)))
         (before (mapcar alone (nreverse (cl--methods-in-role methods '(:before)))))
         (after (mapcar alone (cl--methods-in-role methods '(:after))))
         (chain (lambda (role next)
                  (dolist (method (cl--methods-in-role methods role) next)
                    (setq next (cl--method-link generic method next)))))
         (primary (funcall chain nil nil)))
    (funcall chain '(:around)
             (if (or before after)
                 (lambda (&rest arguments)
                   (dolist (function before) (apply function arguments))
                   (prog1 (apply primary arguments)
                     (dolist (function after) (apply function arguments))))
               primary))))

(defun cl--generic-effective (generic arguments)
  "Return the function that GENERIC runs for ARGUMENTS and for others like them."
  (let ((methods (cl--generic-applicable generic arguments)))
    (cond ((null methods) (apply-partially #'cl-no-applicable-method generic))
          ((cl--methods-in-role methods nil) (cl--generic-combine generic methods))
          (t (apply-partially #'cl-no-primary-method generic)))))

(defun cl--generic-call (generic arguments)
  "Call GENERIC with ARGUMENTS.
Its cache is a tree of (FUNCTION . BRANCHES), with a level for each axis."
  (let ((node (cl--generic-cache generic)))
    (dolist (classifier (cl--generic-classifiers generic))
      (let* ((key (funcall (cdr classifier) (cl--axis-value (car classifier) arguments)))
             (branch (or (assq key (cdr node)) (car (push (list key nil) (cdr node))))))
        (setq node (cdr branch))))
    (apply (or (car node) (setcar node (cl--generic-effective generic arguments))) arguments)))
