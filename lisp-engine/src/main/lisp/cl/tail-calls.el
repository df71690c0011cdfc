;;; tail-calls.el --- Turn a local function's tail recursion into a loop  -*- lexical-binding: t -*-

(defun cl--lexical-bindings-p (bindings)
  "Return non-nil if none of the `let' BINDINGS is of a special variable."
  (not (memq t (mapcar (lambda (binding) (special-variable-p (or (car-safe binding) binding)))
                       bindings))))

(defun cl--map-last-form (function forms)
  "Return FORMS with `cl--map-tails' of FUNCTION applied to the last."
  (and forms `(,@(butlast forms) ,(cl--map-tails function (car (last forms))))))

(defun cl--map-clause-tails (function clauses)
  "Return CLAUSES with `cl--map-tails' of FUNCTION applied to each one's body."
  (mapcar (lambda (clause) (cons (car clause) (cl--map-last-form function (cdr clause))))
          clauses))

(defun cl--map-tails (function form)
  "Return the expanded FORM with FUNCTION applied to each subform that ends it."
  (let ((operator (car-safe form))
        (operands (cdr-safe form)))
    (cond ((memq operator '(progn and or))
           (cons operator (cl--map-last-form function operands)))
          ((eq operator 'if)
           `(if ,(car operands) ,(cl--map-tails function (cadr operands))
              ,@(cl--map-last-form function (cddr operands))))
          ((eq operator 'cond)
           (cons operator (cl--map-clause-tails function operands)))
          ((eq operator 'condition-case)
           `(,operator ,(car operands) ,(cadr operands)
                       ,@(cl--map-clause-tails function (cddr operands))))
          ((and (memq operator '(let let*)) (cl--lexical-bindings-p (car operands)))
           `(,operator ,(car operands) ,@(cl--map-last-form function (cdr operands))))
          (t (funcall function form)))))

(defun cl--argument-assignments (parameters arguments)
  "Return the operands of a `setq' that passes ARGUMENTS to PARAMETERS.
Return `mismatch' if there are too few or too many."
  (let ((required t)
        (missing nil)
        (operands nil))
    (while parameters
      (let ((parameter (pop parameters)))
        (cond ((eq parameter '&optional) (setq required nil))
              ((eq parameter '&rest)
               (setq operands `(,@operands ,(pop parameters) (list ,@arguments))
                     arguments nil))
              (t (setq missing (or missing (and required (null arguments)))
                       operands `(,@operands ,parameter ,(pop arguments)))))))
    (if (or missing arguments) 'mismatch operands)))

(defun cl--loop-on-tail-calls (variable code)
  "Return the expanded function form CODE, looping where it ends by calling VARIABLE."
  (pcase-let* ((`(,_ (,_ ,parameters . ,forms)) code)
               (`(,preamble . ,body) (macroexp-parse-body forms))
               (again (make-symbol "again"))
               (result (make-symbol "result"))
               (bindings nil)
               ;; Each round binds the parameters afresh, since closures may keep them.
               (carriers (mapcar (lambda (parameter)
                                   (if (memq parameter '(&optional &rest))
                                       parameter
                                     (cadar (push (list parameter (make-symbol "next")) bindings))))
                                 parameters))
               (jump (lambda (form)
                       (let ((operands (if (and (eq (car-safe form) 'funcall)
                                                (eq (cadr form) variable))
                                           (cl--argument-assignments carriers (cddr form))
                                         'mismatch)))
                         (if (listp operands) `(setq ,@operands ,again t) form))))
               (round (cl--map-last-form jump body)))
    (if (and lexical-binding (cl--lexical-bindings-p parameters) (not (equal round body)))
        `(lambda ,carriers
           ,@preamble
           (let ((,again t) (,result nil))
             (while ,again
               (setq ,again nil ,result (let ,(nreverse bindings) ,@round)))
             ,result))
      code)))
