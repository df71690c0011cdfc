;;; loop.el --- The `cl-loop' macro: its plan, and the code made from it  -*- lexical-binding: t -*-

;; Each clause adds to the plan of the loop, which is a hash table with these keys:
;;   words      the arguments not yet read
;;   name       the name of the loop's block
;;   bindings   groups of (PATTERN FORM), each group bound in parallel
;;   aliases    symbol macros
;;   initially, finally, steps   forms to run before, after, and at the end of each round
;;   driver     a function that wraps one round in a call such as `maphash'
;;   result, return   forms for the implicit and the explicit value
;;   first, accumulator, stopped, exit-value   variables, made when a clause needs them
;; The lists are in reverse.  A clause also returns what it does in each round, as a list of
;; actions: (run . FORM), or (test . FORM) which ends the loop if FORM gives nil.

(defvar cl--loop-plan nil
  "The plan of the `cl-loop' that is being expanded.")

(defmacro cl--loop-part (key)
  "Stand for the place in the plan that has the unevaluated KEY."
  `(gethash ',key cl--loop-plan))

(defun cl--loop-next ()
  "Read the next argument of the loop, which must be there."
  (unless (cl--loop-part words)
    (error "Malformed `cl-loop' macro"))
  (pop (cl--loop-part words)))

(defun cl--loop-accept (&rest words)
  "Read and return the next argument of the loop if it is one of WORDS."
  (and (memq (car (cl--loop-part words)) words) (cl--loop-next)))

(defun cl--loop-forms ()
  "Read and return the arguments of the loop up to the next that is not a list."
  (let ((forms nil))
    (while (consp (car (cl--loop-part words)))
      (push (cl--loop-next) forms))
    (nreverse forms)))

(defun cl--loop-bind (pattern form)
  "Bind PATTERN to FORM around the loop, and return PATTERN."
  (push `((,pattern ,form)) (cl--loop-part bindings))
  pattern)

(defun cl--loop-temporary (form)
  "Return a new variable that is bound to FORM around the loop."
  (cl--loop-bind (make-symbol "loop") form))

(defun cl--loop-flag (key)
  "Return the variable that the plan has under KEY, making it if need be."
  (or (gethash key cl--loop-plan)
      (puthash key (make-symbol (symbol-name key)) cl--loop-plan)))

(defun cl--loop-destructure (pattern form)
  "Return a (VARIABLE PART) for each variable of PATTERN, which describes FORM.
FORM must be harmless to repeat."
  (cond ((consp pattern)
         (nconc (cl--loop-destructure (car pattern) (and form `(car ,form)))
                (cl--loop-destructure (cdr pattern) (and form `(cdr ,form)))))
        (pattern (list (list pattern form)))))

(defun cl--loop-match (pairs make-code)
  "Return code that evaluates the forms of PAIRS, each (PATTERN FORM), and splits them.
MAKE-CODE builds its body from a (VARIABLE PART) for every variable."
  (if (and (null (cdr pairs)) (caar pairs) (symbolp (caar pairs)))
      (funcall make-code pairs)
    (let (wholes parts)
      (dolist (pair pairs)
        (let ((whole (and (cadr pair) (make-symbol "whole"))))
          (when whole
            (push (list whole (cadr pair)) wholes))
          (setq parts (nconc parts (cl--loop-destructure (car pair) whole)))))
      (macroexp-let* (nreverse wholes) (funcall make-code parts)))))

(defun cl--loop-assign (pairs)
  "Return the form that assigns, in parallel, each (PATTERN FORM) of PAIRS."
  (cl--loop-match pairs (lambda (parts) `(setq ,@(apply #'append parts)))))

(defun cl--loop-stops-p (actions)
  "Return non-nil if one of ACTIONS can end the loop."
  (assq 'test actions))

(defun cl--loop-condition (actions)
  "Return a form that does ACTIONS, and gives non-nil if the loop should go on."
  (let (pending tests)
    (dolist (action actions)
      (push (cdr action) pending)
      (when (eq (car action) 'test)
        (push (macroexp-progn (nreverse pending)) tests)
        (setq pending nil)))
    (when pending
      (push `(progn ,@(nreverse pending) t) tests))
    (if (length= tests 1) (car tests) `(and ,@(nreverse tests)))))

(defun cl--loop-rounds (actions)
  "Return the form that repeats ACTIONS and the plan's steps until the loop ends."
  (let ((backwards (reverse actions))
        (driver (cl--loop-part driver))
        (done (make-symbol "done"))
        (body (append (reverse (cl--loop-part steps))
                      (and (cl--loop-part first) `((setq ,(cl--loop-part first) nil))))))
    (while (eq (caar backwards) 'run)
      (push (cdr (pop backwards)) body))
    (let ((condition (cl--loop-condition (reverse backwards))))
      (cond ((not driver) `(while ,condition ,@body))
            (backwards
             `(catch ',done
                ,(funcall driver `(if ,condition (progn ,@body) (throw ',done nil)))))
            (t (funcall driver `(progn ,@body)))))))

(defun cl--loop-ending ()
  "Return the form that follows the last round and gives the loop's value."
  (let ((normal `(progn ,@(reverse (cl--loop-part finally))
                        ,(or (cl--loop-part return) (cl--loop-part result)))))
    (if (cl--loop-part stopped)
        `(if ,(cl--loop-part stopped) ,(cl--loop-part exit-value) ,normal)
      normal)))

(defun cl--loop-code (actions)
  "Return the whole code for the plan, with ACTIONS as what each round does."
  (let ((code `(progn ,@(reverse (cl--loop-part initially))
                      ,(cl--loop-rounds actions)
                      ,(cl--loop-ending))))
    (when (cl--loop-part aliases)
      (setq code `(cl-symbol-macrolet ,(cl--loop-part aliases) ,code)))
    (dolist (group (cl--loop-part bindings))
      (setq code (cl--loop-match group (lambda (parts) (macroexp-let* parts code)))))
    (dolist (flag '(first stopped exit-value))
      (when (gethash flag cl--loop-plan)
        (setq code (macroexp-let* `((,(cl--loop-flag flag) ,(eq flag 'first))) code))))
    `(cl-block ,(cl--loop-part name) ,code)))

(defmacro cl-loop (&rest clauses)
  "Loop as CLAUSES say, in a block that `cl-return' can leave.
If they are all lists, repeat them as forms for ever.  Otherwise they are:

  for VAR from|upfrom|downfrom N to|upto|downto|below|above N by N
  for VAR in|on|in-ref LIST [by FUNCTION]
  for VAR across|across-ref ARRAY
  for VAR = FORM [then FORM]
  for VAR being the elements of|of-ref SEQUENCE [using (index VAR)]
  for VAR being the hash-keys|hash-values of TABLE [using (hash-values VAR)]
  for VAR being the symbols [of OBARRAY]
  for VAR being the key-codes|key-seqs|key-bindings of KEYMAP [using ...]
  for VAR being the intervals [of TEXT] [property NAME] [from POS] [to POS]
  for VAR being the buffers|frames|windows
  for VAR being the overlays [of BUFFER] [from START] [to END]
  with VAR [= FORM]
  repeat N, while|until|always|never|thereis FORM
  collect|append|nconc|concat|vconcat FORM [into VAR]
  count|sum|maximize|minimize FORM [into VAR]
  if|when|unless FORM CLAUSE [and CLAUSE]... [else CLAUSE...] [end]
  do FORMS..., return FORM, named NAME
  initially FORMS..., finally FORMS..., finally return FORM

The VAR of `for' and `with' can be a tree of variables, which takes the
value apart.  Joining such clauses by `and' makes them parallel.  In the
clauses under a condition, `it' is the value of the condition."
  (if (not (memq t (mapcar (lambda (word) (and (symbolp word) (not (booleanp word)))) clauses)))
      `(cl-block nil (while t ,@clauses))
    (let ((cl--loop-plan (make-hash-table :test 'eq))
          (actions nil))
      (setf (cl--loop-part words) clauses)
      (while (cl--loop-part words)
        (setq actions (append actions (cl--loop-clause))))
      (cl--loop-code actions))))
