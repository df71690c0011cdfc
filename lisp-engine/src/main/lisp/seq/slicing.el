;;; slicing.el --- Cut sequences into parts of the same type  -*- lexical-binding: t -*-

(defun seq--clamp (n sequence)
  "Return the index from 0 to the length of SEQUENCE that is nearest to N."
  (max 0 (min n (seq-length sequence))))

(defun seq-first (sequence)
  "Return the element of SEQUENCE at index 0."
  (seq-elt sequence 0))

(defun seq-rest (sequence)
  "Return what follows the first element of SEQUENCE."
  (seq-drop sequence 1))

(defun seq-take (sequence n)
  "Return a copy of the first N elements of SEQUENCE, or of all if it has fewer."
  (if (listp sequence)
      (take n sequence)
    (seq-subseq sequence 0 (seq--clamp n sequence))))

(defun seq-drop (sequence n)
  "Return what follows the first N elements of SEQUENCE.
For a list this is a tail of it, not a copy."
  (cond ((listp sequence) (nthcdr n sequence))
        ((> n 0) (seq-subseq sequence (seq--clamp n sequence)))
        (t sequence)))

(defun seq--run-length (predicate sequence)
  "Return how many elements in a row satisfy PREDICATE at the start of SEQUENCE."
  (or (seq--index-if (lambda (element) (not (funcall predicate element))) sequence)
      (seq-length sequence)))

(defun seq-take-while (predicate sequence)
  "Return the part of SEQUENCE before the first element that fails PREDICATE."
  (seq-take sequence (seq--run-length predicate sequence)))

(defun seq-drop-while (predicate sequence)
  "Return the part of SEQUENCE from the first element that fails PREDICATE."
  (seq-drop sequence (seq--run-length predicate sequence)))

(defun seq-remove-at-position (sequence n)
  "Return a copy of SEQUENCE without element N, which must exist."
  (seq-concatenate (if (listp sequence) 'list (type-of sequence))
                   (seq-subseq sequence 0 n)
                   (seq-subseq sequence (1+ n))))

(defun seq-partition (sequence n)
  "Return the list of the pieces of N elements that make up SEQUENCE.
The last piece may be shorter.  Return nil if N is less than 1."
  (cond ((< n 1) nil)
        ((listp sequence)
         (let ((pieces nil))
           (while sequence
             (push (take n sequence) pieces)
             (setq sequence (nthcdr n sequence)))
           (nreverse pieces)))
        (t (mapcar (lambda (start) (seq-subseq sequence start (seq--clamp (+ start n) sequence)))
                   (number-sequence 0 (1- (seq-length sequence)) n)))))

(defun seq-split (sequence length)
  "Return the list of the pieces of LENGTH elements that make up SEQUENCE.
The last piece may be shorter.  LENGTH must be positive."
  (when (< length 1)
    (error "Sub-sequence length must be larger than zero"))
  (seq-partition sequence length))
