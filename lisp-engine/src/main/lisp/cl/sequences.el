;;; sequences.el --- Filter, change, join and sort sequences  -*- lexical-binding: t -*-

(defun cl-seq--counted-positions (match sequence keys)
  "Return the indices in SEQUENCE that pass MATCH, as many as :count in KEYS allows."
  (cl-seq--positions match sequence keys (plist-get keys :count)))

(defun cl-seq--unlink (list positions)
  "Unlink from LIST the elements at the rising POSITIONS, and return what is left."
  (let* ((anchor (cons nil list))
         (before anchor)
         (next 0))
    (dolist (position positions)
      (setq before (nthcdr (- position next) before)
            next (1+ position))
      (setcdr before (cddr before)))
    (cdr anchor)))

(defun cl-seq--without (sequence positions)
  "Return a copy of SEQUENCE that lacks the rising POSITIONS; itself if there are none."
  (if positions
      (cl-seq--like sequence (cl-seq--unlink (append sequence nil) positions))
    sequence))

(defun cl-seq--delete (sequence positions)
  "Return SEQUENCE without the rising POSITIONS, reusing it if it is a list."
  (if (listp sequence)
      (cl-seq--unlink sequence positions)
    (cl-seq--without sequence positions)))

(defun cl-seq--reject (match list)
  "Return the elements of LIST that fail MATCH: LIST itself if all do."
  (let ((kept nil)
        (changed nil))
    (dolist (element list)
      (if (funcall match element)
          (setq changed t)
        (push element kept)))
    (if changed (nreverse kept) list)))

(cl-seq--define-family cl-remove (match sequence) (:start :end :from-end :count)
  "Return the elements of SEQUENCE that do not match, leaving it unchanged."
  (if (and (null keys) (listp sequence))
      (cl-seq--reject match sequence)
    (cl-seq--without sequence (cl-seq--counted-positions match sequence keys))))

(cl-seq--define-family cl-delete (match sequence) (:start :end :from-end :count)
  "Return the elements of SEQUENCE that do not match, reusing it if it is a list."
  (cl-seq--delete sequence (cl-seq--counted-positions match sequence keys)))

(defun cl-seq--repeat-match (keys)
  "Return a match for elements that KEYS says are the same as one it saw before."
  (let ((test (cl-seq--test keys))
        (seen nil))
    (cl-seq--match-if
     (cond ((memq test '(eq eql equal))
            (let ((table (make-hash-table :test test)))
              (lambda (part) (prog1 (gethash part table) (puthash part t table)))))
           ;; The test gets the element that is earlier in the sequence first.
           ((plist-get keys :from-end)
            (lambda (part)
              (or (cl-some (lambda (earlier) (funcall test earlier part)) seen)
                  (ignore (push part seen)))))
           (t (lambda (part)
                (prog1 (cl-some (lambda (later) (funcall test part later)) seen)
                  (push part seen)))))
     keys)))

(defun cl-seq--duplicate-positions (sequence keys)
  "Return the indices of the elements that KEYS makes duplicates in SEQUENCE."
  (cl-seq--check-keys keys '(:key :test :test-not :start :end :from-end))
  ;; The element met first is kept, so the scan starts at the favoured end.
  (cl-seq--positions (cl-seq--repeat-match keys) sequence
                     `(:from-end ,(not (plist-get keys :from-end)) ,@keys) nil))

(defun cl-remove-duplicates (sequence &rest keys)
  "Return SEQUENCE with only the last of any elements that match each other.
With :from-end keep the first instead.  SEQUENCE is not changed.
KEYS may hold :key :test :test-not :start :end :from-end."
  (cl-seq--without sequence (cl-seq--duplicate-positions sequence keys)))

(defun cl-delete-duplicates (sequence &rest keys)
  "Do what `cl-remove-duplicates' does with KEYS, reusing SEQUENCE if it is a list."
  (cl-seq--delete sequence (cl-seq--duplicate-positions sequence keys)))

(defun cl-seq--store (sequence positions values)
  "Store VALUES in SEQUENCE at the rising POSITIONS, and return SEQUENCE."
  (let ((tail sequence)
        (index 0))
    (dolist (position positions sequence)
      (if (arrayp sequence)
          (aset sequence position (pop values))
        (setq tail (nthcdr (- position index) tail)
              index position)
        (setcar tail (pop values))))))

(defun cl-seq--store-all (sequence positions value)
  "Store VALUE in SEQUENCE at each of the rising POSITIONS, and return SEQUENCE."
  (cl-seq--store sequence positions (make-list (length positions) value)))

(cl-seq--define-family cl-substitute (new match sequence) (:start :end :from-end :count)
  "Return SEQUENCE with NEW for each match, leaving the original unchanged."
  (let ((positions (cl-seq--counted-positions match sequence keys)))
    (cl-seq--store-all (if positions (copy-sequence sequence) sequence) positions new)))

(cl-seq--define-family cl-nsubstitute (new match sequence) (:start :end :from-end :count)
  "Store NEW over each match in SEQUENCE, and return SEQUENCE."
  (cl-seq--store-all sequence (cl-seq--counted-positions match sequence keys) new))

(defun cl-fill (sequence item &rest keys)
  "Store ITEM all over SEQUENCE, and return SEQUENCE.
KEYS may hold :start :end."
  (cl-seq--check-keys keys '(:start :end))
  (cl-seq--store-all sequence (cl-seq--positions #'always sequence keys nil) item))

(defun cl-replace (target source &rest keys)
  "Copy as many elements of SOURCE as fit into TARGET, and return TARGET.
KEYS may hold :start1 and :end1 for TARGET, :start2 and :end2 for SOURCE."
  (cl-seq--check-keys keys '(:start1 :end1 :start2 :end2))
  ;; The copy keeps an overlapping range from being overwritten before it is read.
  (let ((new (copy-sequence
              (cl-seq--elements source (plist-get keys :start2) (plist-get keys :end2))))
        (range (list :start (plist-get keys :start1) :end (plist-get keys :end1))))
    (cl-seq--store target (cl-seq--positions #'always target range (length new)) new)))

(defun cl-subseq (sequence start &optional end)
  "Return a copy of SEQUENCE from START up to END, by default its end.
Negative indices count from the end.  As a place, overwrite that part."
  (seq-subseq sequence start end))

(gv-define-setter cl-subseq (value sequence start &optional end)
  (macroexp-let2 nil value value
    `(progn (cl-replace ,sequence ,value :start1 ,start :end1 ,end) ,value)))

(defun cl-concatenate (type &rest sequences)
  "Join SEQUENCES into one of TYPE, which is `list', `vector' or `string'."
  (apply #'seq-concatenate type sequences))

(defun cl-seq--order (predicate keys)
  "Return a function that compares the :key in KEYS of two elements by PREDICATE."
  (cl-seq--check-keys keys '(:key))
  (let ((key (plist-get keys :key)))
    (if key
        (lambda (one other) (funcall predicate (funcall key one) (funcall key other)))
      predicate)))

(defun cl-sort (sequence predicate &rest keys)
  "Sort SEQUENCE in place by PREDICATE, and return the result.
Equal elements keep their order.  KEYS may hold :key."
  (let ((sorted (sort (cl-seq--elements sequence) (cl-seq--order predicate keys))))
    (if (listp sequence) sorted (cl-replace sequence sorted))))

(defalias 'cl-stable-sort #'cl-sort)

(defun cl-merge (type one other predicate &rest keys)
  "Merge ONE and OTHER, both sorted by PREDICATE, into a sequence of TYPE.
Of equal elements, those of ONE come first.  KEYS may hold :key."
  (let ((before-p (cl-seq--order predicate keys))
        (left (cl-seq--elements one))
        (right (cl-seq--elements other))
        (merged nil))
    (while (and left right)
      (push (if (funcall before-p (car right) (car left)) (pop right) (pop left)) merged))
    (cl-coerce (cl-nreconc merged (or left right)) type)))
