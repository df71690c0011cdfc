;;; searching.el --- Find, count and compare the elements of sequences  -*- lexical-binding: t -*-

(defun cl-seq--member (match list)
  "Return the tail of LIST whose first element passes MATCH, or nil."
  (while (not (or (null list) (funcall match (car list))))
    (setq list (cdr list)))
  list)

(cl-seq--define-family cl-member (match list) ()
  "Return the tail of LIST that starts with the first match, or nil."
  (cl-seq--member match list))

(cl-seq--define-family cl-assoc (match alist) ()
  "Return the first entry of ALIST whose car matches, or nil."
  (car (cl-seq--member (lambda (entry) (and (consp entry) (funcall match (car entry)))) alist)))

(cl-seq--define-family cl-rassoc (match alist) ()
  "Return the first entry of ALIST whose cdr matches, or nil."
  (car (cl-seq--member (lambda (entry) (and (consp entry) (funcall match (cdr entry)))) alist)))

(cl-seq--define-family cl-position (match sequence) (:start :end :from-end)
  "Return the index of the first match in SEQUENCE, or nil."
  (car (cl-seq--positions match sequence keys 1)))

(cl-seq--define-family cl-find (match sequence) (:start :end :from-end)
  "Return the first element of SEQUENCE that matches, or nil."
  (if (and (null keys) (listp sequence))
      (car (cl-seq--member match sequence))
    (let ((found (cl-seq--positions match sequence keys 1)))
      (and found (elt sequence (car found))))))

(cl-seq--define-family cl-count (match sequence) (:start :end :from-end)
  "Return how many elements of SEQUENCE match."
  (length (cl-seq--positions match sequence keys nil)))

(defun cl-seq--compared-parts (sequence keys start end)
  "Return the :key of each element of SEQUENCE that lies in the range KEYS gives.
START and END are the keywords for that range."
  (cl-seq--check-keys keys '(:key :test :test-not :start1 :end1 :start2 :end2 :from-end))
  (mapcar (cl-seq--key keys)
          (cl-seq--elements sequence (plist-get keys start) (plist-get keys end))))

(defun cl-seq--common-length (test one other)
  "Return for how many elements the lists ONE and OTHER agree by TEST."
  (let ((count 0))
    (while (and one other (funcall test (pop one) (pop other)))
      (setq count (1+ count)))
    count))

(defun cl-mismatch (one other &rest keys)
  "Return the first index in ONE at which it differs from the sequence OTHER.
Return nil if they agree.  With :from-end, align their ends and return
the last such index.
KEYS may hold :key :test :test-not :start1 :end1 :start2 :end2 :from-end."
  (let* ((left (cl-seq--compared-parts one keys :start1 :end1))
         (right (cl-seq--compared-parts other keys :start2 :end2))
         (from-end (plist-get keys :from-end))
         (order (if from-end #'reverse #'identity))
         (common (cl-seq--common-length (cl-seq--test keys)
                                        (funcall order left) (funcall order right))))
    (unless (= common (length left) (length right))
      (+ (or (plist-get keys :start1) 0)
         (if from-end (- (length left) common 1) common)))))

(defun cl-search (part whole &rest keys)
  "Return the index at which the sequence PART first occurs in WHOLE, or nil.
KEYS may hold :key :test :test-not :start1 :end1 :start2 :end2 :from-end."
  (let* ((wanted (cl-seq--compared-parts part keys :start1 :end1))
         (size (length wanted))
         (tail (cl-seq--compared-parts whole keys :start2 :end2))
         (test (cl-seq--test keys))
         (index (or (plist-get keys :start2) 0))
         (final (+ index (- (length tail) size)))
         (found nil))
    (while (and (<= index final) (or (not found) (plist-get keys :from-end)))
      (when (= size (cl-seq--common-length test wanted tail))
        (setq found index))
      (setq tail (cdr tail)
            index (1+ index)))
    found))
