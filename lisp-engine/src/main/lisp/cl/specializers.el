;;; specializers.el --- Which values a method applies to  -*- lexical-binding: t -*-

(defconst cl--builtin-supertypes
  '((integer number number-or-marker atom) (float number number-or-marker atom)
    (marker number-or-marker atom) (null symbol list sequence atom) (symbol atom)
    (cons list sequence) (string array sequence atom) (vector array sequence atom)
    (bool-vector array sequence atom) (char-table array sequence atom)
    (subr function atom) (compiled-function function atom) (hash-table atom) (buffer atom)
    (window atom) (frame atom) (process atom) (overlay atom) (terminal atom)
    (window-configuration atom))
  "For each built-in type, a list of it and its supertypes, the nearest first.")

(defun cl--builtin-type-p (name)
  "Return non-nil if NAME is a built-in type that methods can specialize on."
  (let ((chains cl--builtin-supertypes))
    (while (and chains (not (memq name (car chains))))
      (pop chains))
    chains))

(defun cl--type-chain (value)
  "Return the names of the types that VALUE has, the most specific first."
  (let ((type (if value (type-of value) 'null)))
    (cond ((cl-struct-p value) (append (cl--struct-lineage type) '(cl-structure-object atom)))
          ((assq type cl--builtin-supertypes))
          ((functionp value) '(function atom))
          (t (list type 'atom)))))

(defun cl--specializer-resolve (specializer)
  "Return SPECIALIZER, checked, and with the value worked out if it is an `eql'."
  (pcase specializer
    (`(eql ,form) (list 'eql (if (symbolp form) form (eval form t))))
    (`(,(or 'head 'derived-mode) ,_) specializer)
    ((or 'cl-structure-object (pred cl--builtin-type-p)) specializer)
    ((and (pred cl-find-class) (guard (not (cl-struct-sequence-type specializer)))) specializer)
    (_ (error "Unknown specializer %S" specializer))))

(defun cl--mode-distance (mode ancestor)
  "Return how many steps of derivation lead from MODE to ANCESTOR, or nil."
  (let ((steps 0))
    (while (and mode (symbolp mode) (not (eq mode ancestor)))
      (setq mode (get mode 'derived-mode-parent)
            steps (1+ steps)))
    (and (eq mode ancestor) steps)))

(defun cl--specializer-distance (specializer value)
  "Return a number that is lower the more closely SPECIALIZER fits VALUE.
Return nil if it does not fit.  A SPECIALIZER of nil fits anything."
  (pcase specializer
    ('nil most-positive-fixnum)
    (`(eql ,wanted) (and (eql value wanted) most-negative-fixnum))
    (`(head ,wanted) (and (consp value) (eql (car value) wanted) (1+ most-negative-fixnum)))
    (`(derived-mode ,mode)
     (let ((steps (cl--mode-distance value mode)))
       (and steps (+ most-negative-fixnum 2 steps))))
    (_ (let ((tail (memq specializer (cl--type-chain value))))
         (and tail (- (length tail)))))))

(defun cl--specializer-classifier (specializers)
  "Return a function from a value to a key for the dispatch cache.
Values with `eql' keys fit each of SPECIALIZERS equally well."
  (let ((values (and (assq 'eql specializers) (make-hash-table)))
        (heads (make-hash-table))
        (modes (and (assq 'derived-mode specializers) (make-hash-table))))
    (dolist (specializer specializers)
      (pcase specializer
        (`(eql ,value) (puthash value specializer values))
        (`(head ,value) (puthash value specializer heads))))
    (lambda (value)
      (cond ((and values (gethash value values)))
            ((consp value) (gethash (car value) heads 'cons))
            ((null value) 'null)
            ((and modes (symbolp value))
             (or (gethash value modes) (puthash value (list value) modes)))
            ;; The class, not its name, so that redefining a type leaves no stale entries.
            ((and (recordp value) (cl-find-class (aref value 0))))
            (t (type-of value))))))
