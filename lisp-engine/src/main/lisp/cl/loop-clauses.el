;;; loop-clauses.el --- The clauses of `cl-loop' other than `for'  -*- lexical-binding: t -*-

(defun cl--loop-clause ()
  "Read one clause into the plan, and return its actions."
  (let ((word (cl--loop-next)))
    (pcase word
      ((or 'for 'as) (cl--loop-for))
      ('with (cl--loop-with) nil)
      ('named (setf (cl--loop-part name) (cl--loop-next)) nil)
      ('initially (cl--loop-add-forms 'initially) nil)
      ('finally (cl--loop-finally) nil)
      ((or 'do 'doing)
       `((run progn ,@(or (cl--loop-forms) (error "Syntax error on `do' clause")))))
      ('repeat (let ((left (cl--loop-temporary (cl--loop-next))))
                 `((test . (>= (setq ,left (1- ,left)) 0)))))
      ('while `((test . ,(cl--loop-next))))
      ('until `((test . (not ,(cl--loop-next)))))
      ('always (cl--loop-require (cl--loop-next)))
      ('never (cl--loop-require `(not ,(cl--loop-next))))
      ('thereis (cl--loop-stop-if `(setq ,(cl--loop-flag 'exit-value) ,(cl--loop-next))))
      ('return (cl--loop-stop-if `(progn (setq ,(cl--loop-flag 'exit-value) ,(cl--loop-next)) t)))
      ((or 'if 'when 'unless) (cl--loop-conditional word))
      (_ `((run . ,(cl--loop-accumulate word)))))))

(defun cl--loop-with ()
  "Read the bindings of a `with' clause."
  (let ((group nil))
    (while (progn (push (list (cl--loop-next) (and (cl--loop-accept '=) (cl--loop-next))) group)
                  (cl--loop-accept 'and)))
    (push (nreverse group) (cl--loop-part bindings))))

(defun cl--loop-add-forms (key)
  "Read forms, which may follow the word `do', into the plan under KEY."
  (cl--loop-accept 'do 'doing)
  (dolist (form (cl--loop-forms))
    (push form (gethash key cl--loop-plan))))

(defun cl--loop-finally ()
  "Read a `finally' clause."
  (if (cl--loop-accept 'return)
      (setf (cl--loop-part return) `(progn ,(cl--loop-next)))
    (cl--loop-add-forms 'finally)
    ;; Common Lisp's way to give the value works without the old name `return'.
    (when (and (eq (car-safe (car (cl--loop-part finally))) 'return) (not (cl--loop-part name)))
      (setf (cl--loop-part return) `(progn ,(cadr (pop (cl--loop-part finally))))))))

(defun cl--loop-stop-if (form)
  "Return the actions that end the loop, skipping `finally', if FORM gives non-nil."
  `((test . (not (setq ,(cl--loop-flag 'stopped) ,form)))))

(defun cl--loop-require (form)
  "Return the actions that make the loop's value say whether FORM always held."
  (setf (cl--loop-part result) t)
  (cl--loop-stop-if `(not ,form)))

(defun cl--loop-branch ()
  "Read clauses joined by `and', and return their actions."
  (let ((actions (cl--loop-clause)))
    (while (cl--loop-accept 'and)
      (setq actions (append actions (cl--loop-clause))))
    actions))

(defun cl--loop-conditional (word)
  "Read the rest of the conditional clause that WORD starts, and return its actions."
  (let* ((condition (cl--loop-next))
         (branches (list (cl--loop-branch) (and (cl--loop-accept 'else) (cl--loop-branch))))
         (stops (cl--loop-stops-p (apply #'append branches)))
         (forms (mapcar (lambda (actions)
                          (if stops
                              (cl--loop-condition actions)
                            (macroexp-progn (mapcar #'cdr actions))))
                        (if (eq word 'unless) (reverse branches) branches))))
    (cl--loop-accept 'end)
    (list (cons (if stops 'test 'run)
                (if (macroexp--mentions-p 'it forms)
                    `(let ((it ,condition)) (if it ,@forms))
                  `(if ,condition ,@forms))))))

(defun cl--loop-accumulator (initial &optional finish)
  "Read any `into', and return the variable to accumulate in, which starts as INITIAL.
If it is the loop's own, the function FINISH makes the loop's value from it."
  (cond ((cl--loop-accept 'into)
         (let ((variable (cl--loop-next)))
           (if (assq variable (apply #'append (cl--loop-part bindings)))
               variable
             (cl--loop-bind variable initial))))
        ((cl--loop-part accumulator))
        (t (let ((variable (cl--loop-temporary initial)))
             (setf (cl--loop-part result) (if finish (list finish variable) variable)
                   (cl--loop-part accumulator) variable)))))

(defun cl--loop-gather (kind form)
  "Return the code that adds FORM to a list, as the clause KIND does."
  (let ((list (cl--loop-accumulator nil 'nreverse)))
    ;; The loop's own list is built backwards.  One that has a name is always in order.
    `(setq ,list ,(if (eq list (cl--loop-part accumulator))
                      (pcase kind
                        ('collect `(cons ,form ,list))
                        ('append `(nconc (reverse ,form) ,list))
                        ('nconc `(nconc (nreverse ,form) ,list)))
                    (if (eq kind 'collect) `(nconc ,list (list ,form)) `(,kind ,list ,form))))))

(defun cl--loop-fold (function form initial)
  "Return the code that combines FORM by FUNCTION with a total that starts as INITIAL."
  (let ((total (cl--loop-accumulator initial)))
    `(setq ,total (,function ,total ,form))))

(defun cl--loop-extreme (function form)
  "Return the code that keeps the best value of FORM, as chosen by FUNCTION."
  (let ((best (cl--loop-accumulator nil)))
    (macroexp-let2 macroexp-copyable-p value form
      `(setq ,best (if ,best (,function ,best ,value) ,value)))))

(defun cl--loop-accumulate (word)
  "Read the rest of the accumulating clause that WORD starts, and return its code."
  (pcase word
    ((or 'collect 'collecting) (cl--loop-gather 'collect (cl--loop-next)))
    ((or 'append 'appending) (cl--loop-gather 'append (cl--loop-next)))
    ((or 'nconc 'nconcing) (cl--loop-gather 'nconc (cl--loop-next)))
    ((or 'concat 'concating) (cl--loop-fold 'concat (cl--loop-next) ""))
    ((or 'vconcat 'vconcating) (cl--loop-fold 'vconcat (cl--loop-next) []))
    ((or 'sum 'summing) (cl--loop-fold '+ (cl--loop-next) 0))
    ((or 'count 'counting) `(if ,(cl--loop-next) ,(cl--loop-fold '+ 1 0)))
    ((or 'maximize 'maximizing) (cl--loop-extreme 'max (cl--loop-next)))
    ((or 'minimize 'minimizing) (cl--loop-extreme 'min (cl--loop-next)))
    (_ (error "Expected a cl-loop keyword, found %s" word))))
