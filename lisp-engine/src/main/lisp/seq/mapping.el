;;; mapping.el --- Transform, filter, fold and reorder sequences  -*- lexical-binding: t -*-

(defun seq-map (function sequence)
  "Return the list of what FUNCTION returns for each element of SEQUENCE."
  (mapcar function (if (sequencep sequence) sequence (seq--list sequence))))

(defun seq--counting (function)
  "Return a function that passes FUNCTION its argument and the number of earlier calls."
  (let ((index -1))
    (lambda (element) (funcall function element (setq index (1+ index))))))

(defun seq-do-indexed (function sequence)
  "Call FUNCTION with each element of SEQUENCE and its index.  Return nil."
  (seq-do (seq--counting function) sequence)
  nil)

(defun seq-map-indexed (function sequence)
  "Return the list of what FUNCTION returns for each element of SEQUENCE and its index."
  (seq-map (seq--counting function) sequence))

(defun seq-mapn (function sequence &rest sequences)
  "Return the list of FUNCTION's values for SEQUENCE and SEQUENCES, taken side by side.
FUNCTION gets one element of each.  The shortest decides when to stop."
  (let ((tails (mapcar #'seq--list (cons sequence sequences)))
        (results nil))
    (while (not (memq nil tails))
      (push (apply function (mapcar #'car tails)) results)
      (setq tails (mapcar #'cdr tails)))
    (nreverse results)))

(defun seq-mapcat (function sequence &optional type)
  "Join the sequences that FUNCTION returns for the elements of SEQUENCE.
The result is a list, or of TYPE as for `seq-concatenate'."
  (apply #'seq-concatenate (or type 'list) (seq-map function sequence)))

(defun seq-keep (function sequence)
  "Return the list of FUNCTION's non-nil values for the elements of SEQUENCE."
  (delq nil (seq-map function sequence)))

(defun seq-filter (predicate sequence)
  "Return a new list of the elements of SEQUENCE that satisfy PREDICATE."
  (let ((kept nil))
    (seq--each element sequence
      (when (funcall predicate element)
        (push element kept)))
    (nreverse kept)))

(defun seq-remove (predicate sequence)
  "Return a new list of the elements of SEQUENCE that do not satisfy PREDICATE."
  (seq-filter (lambda (element) (not (funcall predicate element))) sequence))

(defun seq-reduce (function sequence initial-value)
  "Combine INITIAL-VALUE with each element of SEQUENCE in turn, and return the result.
FUNCTION gets the result so far and an element, and returns the next result."
  (let ((result initial-value))
    (seq--each element sequence
      (setq result (funcall function result element)))
    result))

(defun seq-min (sequence)
  "Return the least of the numbers or markers in SEQUENCE."
  (apply #'min (seq--list sequence)))

(defun seq-max (sequence)
  "Return the greatest of the numbers or markers in SEQUENCE."
  (apply #'max (seq--list sequence)))

(defun seq-reverse (sequence)
  "Return a new sequence of the type of SEQUENCE with its elements backward."
  (if (sequencep sequence)
      (reverse sequence)
    (seq--like sequence (reverse (seq--list sequence)))))

(defun seq-sort (predicate sequence)
  "Return a sorted copy of SEQUENCE, of the same type.
PREDICATE says whether its first argument belongs before its second."
  (seq--like sequence (sort (copy-sequence (seq--list sequence)) predicate)))

(defun seq-sort-by (function predicate sequence)
  "Return a copy of SEQUENCE, sorted by PREDICATE on FUNCTION's values for the elements."
  (seq-sort (lambda (left right)
              (funcall predicate (funcall function left) (funcall function right)))
            sequence))

(defun seq-group-by (function sequence)
  "Return an alist from each value of FUNCTION to the elements of SEQUENCE that have it.
Values are compared with `equal'.  The groups are in the order of their
last elements."
  (let ((by-key (make-hash-table :test #'equal))
        (groups nil))
    (dolist (element (reverse (seq--list sequence)))
      (let* ((key (funcall function element))
             (group (or (gethash key by-key) (puthash key (car (push (list key) groups)) by-key))))
        (setcdr group (cons element (cdr group)))))
    groups))
