;;; sets.el --- Treat sequences as sets  -*- lexical-binding: t -*-

(defun seq-uniq (sequence &optional test)
  "Return a new list of the elements of SEQUENCE that match no earlier one.
TEST, by default `equal', receives the earlier element first."
  (if (null test)
      (delete-dups (copy-sequence (seq--list sequence)))
    (let ((kept nil))
      (seq--each element sequence
        (unless (seq-contains-p kept element test)
          (push element kept)))
      (nreverse kept))))

(defun seq-union (first second &optional test)
  "Return the list of the elements of the sequences FIRST and SECOND, each once.
TEST compares two elements, and is `equal' by default."
  (seq-uniq (append (seq--list first) (seq--list second)) test))

(defun seq--member-predicate (sequence test)
  "Return a function that says whether SEQUENCE holds its argument, going by TEST."
  (lambda (item) (seq-contains-p sequence item test)))

(defun seq-intersection (first second &optional test)
  "Return the list of the elements of the sequence FIRST that SECOND has too.
TEST, by default `equal', receives an element of SECOND and then one of FIRST."
  (seq-filter (seq--member-predicate second test) first))

(defun seq-difference (first second &optional test)
  "Return the list of the elements of the sequence FIRST that SECOND lacks.
TEST, by default `equal', receives an element of SECOND and then one of FIRST."
  (seq-remove (seq--member-predicate second test) first))

(defun seq-set-equal-p (first second &optional test)
  "Return t if the sequences FIRST and SECOND have the same elements in any order.
TEST compares two elements, and is `equal' by default."
  (and (seq-every-p (seq--member-predicate second test) first)
       (seq-every-p (seq--member-predicate first test) second)))
