;;; matching.el --- The keyword arguments that sequence functions share  -*- lexical-binding: t -*-

;; KEYS is always the property list of a call's keyword arguments.  A MATCH is a function of one
;; element, with the item or predicate, :key, :test and :test-not already built in.

(defun cl-seq--check-keys (keys allowed)
  "Signal an error if KEYS has a keyword that is not among ALLOWED."
  (unless (or (null keys) (plist-get keys :allow-other-keys))
    (while keys
      (unless (or (memq (car keys) allowed) (eq (car keys) :allow-other-keys))
        (error "Bad keyword argument %s" (car keys)))
      (setq keys (cddr keys)))))

(defun cl-seq--key (keys)
  "Return the function that KEYS gives for the part of an element to look at."
  (or (plist-get keys :key) #'identity))

(defun cl-seq--test (keys)
  "Return the function of two objects by which KEYS says that they match."
  (let ((differ (plist-get keys :test-not)))
    (if differ
        (lambda (one other) (not (funcall differ one other)))
      (or (plist-get keys :test) #'eql))))

(defun cl-seq--match-if (predicate keys)
  "Return a match for the elements whose :key in KEYS satisfies PREDICATE.
A PREDICATE of nil matches nil."
  (let ((key (and keys (plist-get keys :key)))
        (accept (or predicate #'null)))
    (if key
        (lambda (element) (funcall accept (funcall key element)))
      accept)))

(defun cl-seq--match-if-not (predicate keys)
  "Return a match for the elements whose :key in KEYS fails PREDICATE.
A PREDICATE of nil matches nil."
  (cl-seq--match-if (and predicate (lambda (part) (not (funcall predicate part)))) keys))

(defun cl-seq--match-item (item keys)
  "Return a match for the elements that KEYS says are the same as ITEM.
A predicate given as :if or :if-not takes the place of ITEM."
  (cond ((null keys) (lambda (element) (eql item element)))
        ((plist-get keys :if) (cl-seq--match-if (plist-get keys :if) keys))
        ((plist-get keys :if-not) (cl-seq--match-if-not (plist-get keys :if-not) keys))
        (t (let ((test (cl-seq--test keys)))
             (cl-seq--match-if (lambda (part) (funcall test item part)) keys)))))

(defmacro cl-seq--define-family (name parameters keywords doc &rest body)
  "Define the functions NAME, NAME-if and NAME-if-not, which run BODY.
In PARAMETERS, `match' stands for the item or predicate, and BODY sees
it as a match.  KEYWORDS are accepted besides those for matching.  DOC
starts each docstring."
  (declare (indent 3) (doc-string 4))
  (let ((allowed (append '(:key :test :test-not :if :if-not) keywords)))
    (macroexp-progn
     (mapcar
      (pcase-lambda (`(,suffix ,parameter ,make-match ,rule))
        `(defun ,(intern (format "%s%s" name suffix))
             (,@(mapcar (lambda (each) (if (eq each 'match) parameter each)) parameters)
              &rest keys)
           ,(format "%s\n%s\nKEYS may hold %s." doc rule
                    (mapconcat #'symbol-name (cons :key keywords) " "))
           (when keys (cl-seq--check-keys keys ',allowed))
           (let ((match (,make-match ,parameter keys)))
             ,@body)))
      '(("" item cl-seq--match-item
         "To match is to be `eql' to ITEM, or to pass :test or fail :test-not with it.")
        ("-if" predicate cl-seq--match-if "To match is to satisfy PREDICATE.")
        ("-if-not" predicate cl-seq--match-if-not "To match is to fail PREDICATE."))))))

(defun cl-seq--elements (sequence &optional start end)
  "Return a list of the elements of SEQUENCE from START to END, each maybe nil.
It may share conses with SEQUENCE."
  (let ((tail (nthcdr (or start 0) (if (listp sequence) sequence (append sequence nil)))))
    (if end (take (- end (or start 0)) tail) tail)))

(defun cl-seq--like (model elements)
  "Return the list ELEMENTS as the kind of sequence that MODEL is."
  (cond ((listp model) elements)
        ((stringp model) (concat elements))
        (t (vconcat elements))))

(defun cl-seq--positions (match sequence keys limit)
  "Return the indices, rising, at which SEQUENCE has an element that passes MATCH.
Heed :start, :end and :from-end in KEYS.  Stop after LIMIT, if not nil."
  (let ((start (or (plist-get keys :start) 0))
        (end (or (plist-get keys :end) most-positive-fixnum))
        (from-end (plist-get keys :from-end))
        (limit (or limit most-positive-fixnum)))
    (if (and (listp sequence) (not from-end))
        (cl-seq--list-positions match sequence start end limit)
      (let* ((array (if (listp sequence) (vconcat sequence) sequence))
             (end (min end (length array))))
        (if from-end
            (cl-seq--array-positions match array (1- end) -1 (- end start) limit)
          (nreverse (cl-seq--array-positions match array start 1 (- end start) limit)))))))

(defun cl-seq--list-positions (match list start end limit)
  "Return the first LIMIT indices from START to END at which LIST passes MATCH."
  (let ((tail (nthcdr start list))
        (index start)
        (found nil))
    (while (and tail (< index end) (> limit 0))
      (when (funcall match (pop tail))
        (push index found)
        (setq limit (1- limit)))
      (setq index (1+ index)))
    (nreverse found)))

(defun cl-seq--array-positions (match array index step count limit)
  "Return up to LIMIT indices at which ARRAY passes MATCH, the last found first.
Look at COUNT elements that are STEP apart, beginning at INDEX."
  (let ((found nil))
    (while (and (> count 0) (> limit 0))
      (when (funcall match (aref array index))
        (push index found)
        (setq limit (1- limit)))
      (setq index (+ index step)
            count (1- count)))
    found))
