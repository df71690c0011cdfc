;;; patterns.el --- Take sequences apart into variables  -*- lexical-binding: t -*-

(defun seq--element-or-nil (index sequence)
  "Return the element at INDEX of SEQUENCE, or nil if it has none."
  (if (listp sequence)
      (ignore-error wrong-type-argument (nth index sequence))
    (and (seqp sequence) (< index (seq-length sequence)) (seq-elt sequence index))))

(defun seq--after (count sequence)
  "Return what follows the first COUNT elements of SEQUENCE."
  (seq-drop sequence count))

(pcase-defmacro seq (&rest patterns)
  "Match a sequence whose elements match PATTERNS; a missing element is nil.
A pattern after `&rest' matches the remainder of the sequence."
  (let* ((rest (memq '&rest patterns))
         (leading (butlast patterns (length rest))))
    `(and (pred seqp)
          ,@(seq-map-indexed (lambda (pattern index) `(app (seq--element-or-nil ,index) ,pattern))
                             leading)
          ,@(and (cdr rest) `((app (seq--after ,(length leading)) ,(nth 1 rest)))))))

(defun seq--pattern (shape)
  "Return the `pcase' pattern for SHAPE, a sequence of variables and further shapes."
  (cons 'seq (seq-map (lambda (part) (if (seqp part) (seq--pattern part) part)) shape)))

(defmacro seq-let (variables sequence &rest body)
  "Run BODY with VARIABLES, a list or vector, bound to the elements of SEQUENCE.
They may be nested, and the one after `&rest' gets the remainder.  A
variable for which there is no element is nil."
  (declare (indent 2))
  `(pcase-let ((,(seq--pattern variables) ,sequence)) ,@body))

(defmacro seq-setq (variables sequence)
  "Set VARIABLES, given as for `seq-let', to the elements of SEQUENCE."
  `(pcase-setq ,(seq--pattern variables) ,sequence))
