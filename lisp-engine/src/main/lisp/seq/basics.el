;;; basics.el --- The operations that make a type a sequence  -*- lexical-binding: t -*-

;; The rest of the library reaches a sequence that is no list only through these functions, so a
;; new type needs methods for them alone.

(defun seqp (object)
  "Return non-nil if the `seq-' functions can work on OBJECT."
  (sequencep object))

(defun seq-length (sequence)
  "Return how many elements SEQUENCE has."
  (length sequence))

(defun seq-elt (sequence n)
  "Return element N of SEQUENCE, counting from 0.  This is a place for `setf'."
  (elt sequence n))

(defun \(setf\ seq-elt\) (value sequence n)
  "Make VALUE element N of SEQUENCE, and return it."
  (setf (elt sequence n) value))

(defun seq-do (function sequence)
  "Call FUNCTION on each element of SEQUENCE in turn.  Return SEQUENCE."
  (mapc function sequence))

(defalias 'seq-each #'seq-do)

(defun seq-copy (sequence)
  "Return a new sequence of the same type and elements as SEQUENCE."
  (copy-sequence sequence))

(defun seq--sublist (list start end)
  "Return a new list of the part of LIST that `seq-subseq' gives for START and END."
  (let* ((size (and (or (null end) (< start 0) (< end 0)) (length list)))
         (from (if (< start 0) (+ size start) start))
         (to (cond ((null end) size) ((< end 0) (+ size end)) (t end))))
    (when (or (not (<= 0 from to)) (length< list to))
      (error "Bad bounding indices: %s, %s" start end))
    (take (- to from) (nthcdr from list))))

(defun seq-subseq (sequence start &optional end)
  "Return a copy of SEQUENCE from index START up to END, by default its end.
A negative index counts from the end.  One out of range is an error."
  (cond ((listp sequence) (seq--sublist sequence start end))
        ((or (stringp sequence) (vectorp sequence)) (substring sequence start end))
        (t (error "Unsupported sequence: %s" sequence))))

(defun seq-into-sequence (sequence)
  "Return the elements of SEQUENCE as a list or an array, which it may already be."
  (cond ((sequencep sequence) sequence)
        ((seqp sequence) (seq--list sequence))
        (t (error "Cannot convert %S into a sequence" sequence))))

(defun seq--list (sequence)
  "Return the elements of SEQUENCE as a list, which is SEQUENCE if that is one."
  (cond ((listp sequence) sequence)
        ((arrayp sequence) (append sequence nil))
        (t (let ((elements nil))
             (seq-do (lambda (element) (push element elements)) sequence)
             (nreverse elements)))))

(defun seq-concatenate (type &rest sequences)
  "Return the elements of all SEQUENCES in one of TYPE: `list', `vector' or `string'."
  (let ((parts (mapcar #'seq-into-sequence sequences)))
    (pcase type
      ('list (apply #'append (nconc parts (list nil))))
      ('vector (apply #'vconcat parts))
      ('string (apply #'concat parts))
      (_ (error "Not a sequence type name: %S" type)))))

(defun seq-into (sequence type)
  "Return the elements of SEQUENCE in one of TYPE: `list', `vector' or `string'.
If SEQUENCE has that type, return it as it is."
  (pcase type
    ('list (seq--list sequence))
    ((and 'vector (guard (vectorp sequence))) sequence)
    ((and 'string (guard (stringp sequence))) sequence)
    (_ (seq-concatenate type (if (sequencep sequence) sequence (seq--list sequence))))))

(defun seq--like (model list)
  "Return the elements of LIST in a sequence of the same type as MODEL."
  (cond ((listp model) list)
        ((bool-vector-p model) (apply #'bool-vector list))
        (t (seq-into list (type-of model)))))

(defmacro seq--each (variable sequence &rest body)
  "Run BODY with VARIABLE bound to each element of SEQUENCE, which is a variable.
A list is walked in line, which saves a call for each element."
  (declare (indent 2))
  `(if (listp ,sequence)
       (dolist (,variable ,sequence) ,@body)
     (seq-do (lambda (,variable) ,@body) ,sequence)))

(defmacro seq-doseq (spec &rest body)
  "Run BODY with VAR bound to each element of SEQUENCE in turn.

\(fn (VAR SEQUENCE) BODY...)"
  (declare (indent 1))
  `(seq-do (lambda (,(nth 0 spec)) ,@body) ,(nth 1 spec)))

(defun seq-empty-p (sequence)
  "Return t if SEQUENCE has no elements."
  (if (listp sequence) (null sequence) (eql (seq-length sequence) 0)))
