;;; mapping.el --- Call a function across sequences  -*- lexical-binding: t -*-

(defun cl-seq--rows (sequences)
  "Return a list for each index of SEQUENCES with their elements at that index.
The shortest of them sets the number, so all but one may be circular."
  (apply #'seq-mapn #'list sequences))

(defun cl-seq--spread (function)
  "Return a function that calls FUNCTION with the elements of a list."
  (lambda (row) (apply function row)))

(defun cl-mapcar (function sequence &rest others)
  "Return a list of the values of FUNCTION for the elements of SEQUENCE.
It gets a further argument from each of OTHERS, until one runs out."
  (if others
      (apply #'seq-mapn function sequence others)
    (mapcar function sequence)))

(defun cl-map (type function sequence &rest others)
  "Return as a TYPE what `cl-mapcar' gives for FUNCTION, SEQUENCE and OTHERS.
If TYPE is nil, return nil."
  (let ((results (apply #'cl-mapcar function sequence others)))
    (and type (cl-coerce results type))))

(defun cl-mapc (function sequence &rest others)
  "Call FUNCTION as `cl-mapcar' does for SEQUENCE and OTHERS.  Return SEQUENCE."
  (apply #'cl-mapcar function sequence others)
  sequence)

(defun cl-mapcan (function sequence &rest others)
  "Join with `nconc' what `cl-mapcar' gives for FUNCTION, SEQUENCE and OTHERS."
  (mapcan #'identity (apply #'cl-mapcar function sequence others)))

(defun cl-maplist (function list &rest others)
  "Return a list of the values of FUNCTION for LIST and each of its tails.
It gets a further tail from each of OTHERS, until one runs out."
  (let ((tails (cons list others))
        (results nil))
    ;; FUNCTION may cut a list, so each tail is taken only after the call.
    (while (not (memq nil tails))
      (push (apply function tails) results)
      (setq tails (mapcar #'cdr tails)))
    (nreverse results)))

(defun cl-mapl (function list &rest others)
  "Call FUNCTION as `cl-maplist' does for LIST and OTHERS.  Return LIST."
  (apply #'cl-maplist function list others)
  list)

(defun cl-mapcon (function list &rest others)
  "Join with `nconc' what `cl-maplist' gives for FUNCTION, LIST and OTHERS."
  (mapcan #'identity (apply #'cl-maplist function list others)))

(defun cl-some (predicate sequence &rest others)
  "Return the first non-nil value of PREDICATE for an element of SEQUENCE, or nil.
It gets a further argument from each of OTHERS, until one runs out."
  (if others
      (cl-some (cl-seq--spread predicate) (cl-seq--rows (cons sequence others)))
    (seq-some predicate sequence)))

(defun cl-every (predicate sequence &rest others)
  "Tell whether all elements of SEQUENCE satisfy PREDICATE.
It gets a further argument from each of OTHERS, until one runs out."
  (if others
      (cl-every (cl-seq--spread predicate) (cl-seq--rows (cons sequence others)))
    (let ((tail (if (listp sequence) sequence (append sequence nil))))
      (while (and tail (funcall predicate (car tail)))
        (setq tail (cdr tail)))
      (null tail))))

(defun cl-notany (predicate sequence &rest others)
  "Tell whether `cl-some' gives nil for PREDICATE, SEQUENCE and OTHERS."
  (not (apply #'cl-some predicate sequence others)))

(defun cl-notevery (predicate sequence &rest others)
  "Tell whether `cl-every' gives nil for PREDICATE, SEQUENCE and OTHERS."
  (not (apply #'cl-every predicate sequence others)))

(defun cl-reduce (function sequence &rest keys)
  "Combine the elements of SEQUENCE, two at a time, with FUNCTION.
Begin at the left, or with :from-end at the right, and with
:initial-value if given.  With nothing to combine, call FUNCTION
without arguments.
KEYS may hold :key :start :end :from-end :initial-value."
  (cl-seq--check-keys keys '(:key :start :end :from-end :initial-value))
  (let ((parts (cl-seq--elements sequence (plist-get keys :start) (plist-get keys :end)))
        (key (plist-get keys :key))
        (from-end (plist-get keys :from-end))
        (initial (plist-member keys :initial-value)))
    (when from-end (setq parts (reverse parts)))
    (when key (setq parts (mapcar key parts)))
    (when initial (push (cadr initial) parts))
    (cond ((null parts) (funcall function))
          (t (seq-reduce (if from-end (lambda (result part) (funcall function part result)) function)
                         (cdr parts) (car parts))))))
