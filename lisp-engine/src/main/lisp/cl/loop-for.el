;;; loop-for.el --- The `for' clauses of `cl-loop'  -*- lexical-binding: t -*-

;; A `for' clause returns a list of effects, so that `and' can merge those of several clauses:
;; (bind PATTERN FORM) before the loop, (test . FORM) and then (set PATTERN FORM) at the start of
;; a round, and (step PATTERN FORM) at its end.

(defun cl--loop-effects (kind effects)
  "Return the contents of those EFFECTS that are of KIND."
  (mapcan (lambda (effect) (and (eq (car effect) kind) (list (cdr effect)))) effects))

(defun cl--loop-for ()
  "Read `for' clauses joined by `and', and return their actions."
  (let ((effects (cl--loop-iteration nil))
        (parallel nil))
    (while (cl--loop-accept 'and)
      (cl--loop-accept 'for 'as)
      (setq parallel t
            effects (append effects (cl--loop-iteration 'joined))))
    (let ((bindings (cl--loop-effects 'bind effects))
          (sets (cl--loop-effects 'set effects))
          (steps (cl--loop-effects 'step effects)))
      (dolist (group (if parallel (list bindings) (mapcar #'list bindings)))
        (push group (cl--loop-part bindings)))
      (when steps
        (push (cl--loop-assign steps) (cl--loop-part steps)))
      (append (mapcar (lambda (test) (cons 'test test)) (cl--loop-effects 'test effects))
              (and sets `((run . ,(cl--loop-assign sets))))))))

(defun cl--loop-iteration (joined)
  "Read one variable and how it varies.  JOINED says that it follows `and'."
  (let ((pattern (or (cl--loop-next) (make-symbol "unused"))))
    (if (memq (car (cl--loop-part words)) '(from upfrom downfrom to upto downto above below by))
        (cl--loop-count pattern)
      (pcase (cl--loop-next)
        ((and word (or 'in 'in-ref 'on)) (cl--loop-walk-list pattern word))
        ((and word (or 'across 'across-ref)) (cl--loop-walk-array pattern word))
        ('= (cl--loop-compute pattern joined))
        ('being (cl--loop-being pattern))
        (word (error "Expected a `for' preposition, found %s" word))))))

(defun cl--loop-count (variable)
  "Read the range of numbers that VARIABLE runs through, and return the effects."
  (let* ((from (cl--loop-accept 'from 'upfrom 'downfrom))
         (start (if from (cl--loop-next) 0))
         (to (cl--loop-accept 'to 'upto 'downto 'above 'below))
         (end (and to (cl--loop-next)))
         (step (if (cl--loop-accept 'by) (cl--loop-next) 1))
         (down (or (eq from 'downfrom) (memq to '(downto above))))
         (strict (memq to '(above below)))
         (limit (if (numberp end) end (make-symbol "limit")))
         (stride (if (numberp step) step (make-symbol "stride"))))
    (when (and down (not from))
      (error "Must specify `from' value for downward cl-loop"))
    (when (and (numberp step) (<= step 0))
      (error "Loop `by' value is not positive: %s" step))
    `((bind ,variable ,start)
      ,@(and end (symbolp limit) `((bind ,limit ,end)))
      ,@(and (symbolp stride) `((bind ,stride ,step)))
      ,@(and end `((test ,(if down (if strict '> '>=) (if strict '< '<=)) ,variable ,limit)))
      (step ,variable (,(if down '- '+) ,variable ,stride)))))

(defun cl--loop-element (pattern form &optional by-reference)
  "Return the effects that give PATTERN the value of FORM in each round.
If BY-REFERENCE, make PATTERN another name for the place FORM instead."
  (if (not by-reference)
      `((bind ,pattern nil) (set ,pattern ,form))
    (push (list pattern form) (cl--loop-part aliases))
    nil))

(defun cl--loop-walk-list (pattern word &optional list)
  "Return the effects that take PATTERN along a list, as the preposition WORD says.
LIST is the form for the list, which by default is read, with any `by'."
  (let* ((form (or list (cl--loop-next)))
         (tail (if (and (eq word 'on) (symbolp pattern)) pattern (make-symbol "tail"))))
    `((bind ,tail ,form)
      (test consp ,tail)
      ,@(unless (eq tail pattern)
          (cl--loop-element pattern (if (eq word 'on) tail `(car ,tail)) (eq word 'in-ref)))
      (step ,tail ,(if (cl--loop-accept 'by) `(funcall ,(cl--loop-next) ,tail) `(cdr ,tail))))))

(defun cl--loop-walk-array (pattern word)
  "Read an array, and return the effects that take PATTERN along it as WORD says."
  (let ((array (make-symbol "array"))
        (index (make-symbol "index")))
    `((bind ,array ,(cl--loop-next))
      (bind ,index -1)
      (test < (setq ,index (1+ ,index)) (length ,array))
      ,@(cl--loop-element pattern `(aref ,array ,index) (eq word 'across-ref)))))

(defun cl--loop-compute (pattern joined)
  "Read the forms that compute PATTERN, and return the effects.
JOINED says that the clause follows `and'."
  (let* ((start (cl--loop-next))
         (then (cl--loop-accept 'then))
         (next (if then (cl--loop-next) start)))
    (cond ((or joined (eq (car (cl--loop-part words)) 'and))
           ;; NEXT must see what its partners were in the round before.
           `(,@(cl--loop-element pattern
                                 `(if ,(cl--loop-flag 'first) ,start ,(cl--loop-rebuild pattern)))
             (step ,pattern ,next)))
          (then (cl--loop-element pattern `(if ,(cl--loop-flag 'first) ,start ,next)))
          (t (cl--loop-element pattern start)))))

(defun cl--loop-rebuild (pattern)
  "Return a form whose value, matched against PATTERN, leaves its variables as they are."
  (if (consp pattern)
      `(cons ,(cl--loop-rebuild (car pattern)) ,(cl--loop-rebuild (cdr pattern)))
    pattern))

(defun cl--loop-define-path (words reader)
  "Make READER, a function of the pattern, read what follows `being' and one of WORDS."
  (dolist (word words)
    (put word 'cl--loop-path reader)))

(defun cl--loop-being (pattern)
  "Read what follows `being', and return the effects for PATTERN."
  (cl--loop-accept 'the 'each)
  (let ((word (cl--loop-next)))
    (funcall (or (and (symbolp word) (get word 'cl--loop-path))
                 (error "Expected a `for' preposition, found %s" word))
             pattern)))

(defun cl--loop-source ()
  "Read `of' or `in', and return the form after it."
  (if (cl--loop-accept 'of 'in) (cl--loop-next) (error "Expected `of'")))

(defun cl--loop-using (&rest words)
  "Read any `using' with one of WORDS, and return its variable or else a new one."
  (if (not (cl--loop-accept 'using))
      (make-symbol "unused")
    (let ((spec (cl--loop-next)))
      (unless (and (memq (car-safe spec) words) (length= spec 2))
        (error "Bad `using' clause"))
      (cadr spec))))

(defun cl--loop-drive (patterns make-call)
  "Let a mapping function run the rounds, passing arguments that match PATTERNS.
MAKE-CALL builds the call from the form for the function that does a round."
  (when (cl--loop-part driver)
    (error "A cl-loop can map over only one table, obarray, keymap or text"))
  (let* ((parameters (mapcar (lambda (pattern) (if (consp pattern) (make-symbol "whole") pattern))
                             patterns))
         (parts (mapcan (lambda (parameter)
                          (let ((pattern (pop patterns)))
                            (and (consp pattern) (cl--loop-destructure pattern parameter))))
                        parameters)))
    (setf (cl--loop-part driver)
          (lambda (round) (funcall make-call `(lambda ,parameters ,(macroexp-let* parts round)))))
    nil))

(defun cl--loop-elements (pattern)
  "Read a sequence, and return the effects that take PATTERN along it."
  (let* ((by-reference (cl--loop-accept 'of-ref 'in-ref))
         (form (if by-reference (cl--loop-next) (cl--loop-source)))
         (index (cl--loop-using 'index))
         (rest (make-symbol "rest")))
    `((bind ,rest ,form)
      (bind ,index 0)
      (test if (listp ,rest) ,rest (< ,index (length ,rest)))
      ,@(cl--loop-element pattern `(if (listp ,rest) (car ,rest) (aref ,rest ,index)) by-reference)
      (step ,rest (if (listp ,rest) (cdr ,rest) ,rest))
      (step ,index (1+ ,index)))))

(defun cl--loop-hash-keys (pattern)
  "Read a hash table, and run a round with PATTERN as each of its keys."
  (let ((table (cl--loop-source)))
    (cl--loop-drive (list pattern (cl--loop-using 'hash-value 'hash-values))
                    (lambda (round) `(maphash ,round ,table)))))

(defun cl--loop-hash-values (pattern)
  "Read a hash table, and run a round with PATTERN as each of its values."
  (let ((table (cl--loop-source)))
    (cl--loop-drive (list (cl--loop-using 'hash-key 'hash-keys) pattern)
                    (lambda (round) `(maphash ,round ,table)))))

(defun cl--loop-symbols (pattern)
  "Read any obarray, and run a round with PATTERN as each of its symbols."
  (let ((table (and (cl--loop-accept 'of 'in) (cl--loop-next))))
    (cl--loop-drive (list pattern) (lambda (round) `(mapatoms ,round ,table)))))

(cl--loop-define-path '(element elements) #'cl--loop-elements)
(cl--loop-define-path '(hash-key hash-keys) #'cl--loop-hash-keys)
(cl--loop-define-path '(hash-value hash-values) #'cl--loop-hash-values)
(cl--loop-define-path '(symbol symbols present-symbol present-symbols
                               external-symbol external-symbols)
                      #'cl--loop-symbols)
