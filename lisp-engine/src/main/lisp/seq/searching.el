;;; searching.el --- Find and count the elements of sequences  -*- lexical-binding: t -*-

(defun seq-some (predicate sequence)
  "Return the first non-nil value of PREDICATE for an element of SEQUENCE, or nil."
  (if (listp sequence)
      (let ((answer nil))
        (while (and sequence (not (setq answer (funcall predicate (car sequence)))))
          (setq sequence (cdr sequence)))
        answer)
    (let ((found (list nil)))
      (catch found
        (seq-doseq (element sequence)
          (when-let ((answer (funcall predicate element)))
            (throw found answer)))
        nil))))

(defun seq-every-p (predicate sequence)
  "Return t if all the elements of SEQUENCE satisfy PREDICATE."
  (not (seq-some (lambda (element) (not (funcall predicate element))) sequence)))

(defun seq-find (predicate sequence &optional default)
  "Return the first element of SEQUENCE that satisfies PREDICATE, or else DEFAULT."
  (let ((box (seq-some (lambda (element) (and (funcall predicate element) (list element)))
                       sequence)))
    (if box (car box) default)))

(defun seq-count (predicate sequence)
  "Return how many elements of SEQUENCE satisfy PREDICATE."
  (seq-reduce (lambda (count element) (if (funcall predicate element) (1+ count) count))
              sequence 0))

(defun seq--matcher (item test)
  "Return a predicate that gives its argument and ITEM to TEST, or to `equal'."
  (let ((test (or test #'equal)))
    (lambda (element) (funcall test element item))))

(defun seq-contains-p (sequence item &optional test)
  "Return t if an element of SEQUENCE matches ITEM.
TEST, by default `equal', receives an element and then ITEM."
  (and (if (and (listp sequence) (null test))
           (member item sequence)
         (seq-some (seq--matcher item test) sequence))
       t))

(defun seq-contains (sequence item &optional test)
  "Return the first element of SEQUENCE that matches ITEM, or nil.
TEST, by default `equal', receives ITEM and then an element."
  (declare (obsolete seq-contains-p "27.1"))
  (seq-find (apply-partially (or test #'equal) item) sequence))

(defun seq--index-if (predicate sequence)
  "Return the index of the first element of SEQUENCE that satisfies PREDICATE, or nil."
  (seq-some (seq--counting (lambda (element index) (and (funcall predicate element) index)))
            sequence))

(defun seq-position (sequence item &optional test)
  "Return the index of the first element of SEQUENCE that matches ITEM, or nil.
TEST, by default `equal', receives an element and then ITEM."
  (seq--index-if (seq--matcher item test) sequence))

(defun seq-positions (sequence item &optional test)
  "Return the list of the indices at which an element of SEQUENCE matches ITEM.
TEST, by default `equal', receives an element and then ITEM."
  (let ((matches-p (seq--matcher item test)))
    (seq-keep (seq--counting (lambda (element index) (and (funcall matches-p element) index)))
              sequence)))

(defun seq-random-elt (sequence)
  "Return an element of SEQUENCE, which must have one, chosen with `random'."
  (when (seq-empty-p sequence)
    (error "Sequence cannot be empty"))
  (seq-elt sequence (random (seq-length sequence))))
