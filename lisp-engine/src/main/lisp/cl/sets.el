;;; sets.el --- Lists as sets  -*- lexical-binding: t -*-

(defun cl-seq--contains-p (list element keys)
  "Tell whether LIST has ELEMENT, with :key in KEYS applied to both sides."
  (if keys
      (apply #'cl-member (funcall (cl-seq--key keys) element) list keys)
    (memql element list)))

(defun cl-seq--longer-first (one other)
  "Return a cons of the lists ONE and OTHER with the longer as its car."
  (if (< (length one) (length other)) (cons other one) (cons one other)))

(defun cl-adjoin (item list &rest keys)
  "Return LIST with ITEM in front, or just LIST if ITEM is in it.
KEYS may hold :key :test :test-not."
  (if (cl-seq--contains-p list item keys) list (cons item list)))

(defun cl-union (one other &rest keys)
  "Return a list of the elements that are in the list ONE or in OTHER.
KEYS may hold :key :test :test-not."
  (if (equal one other)
      one
    (pcase-let ((`(,union . ,additions) (cl-seq--longer-first one other)))
      (dolist (element additions union)
        (setq union (apply #'cl-adjoin element union keys))))))

(defun cl-intersection (one other &rest keys)
  "Return a list of the elements that are both in the list ONE and in OTHER.
KEYS may hold :key :test :test-not."
  (if (equal one other)
      one
    (pcase-let ((`(,longer . ,shorter) (cl-seq--longer-first one other)))
      (reverse (cl-remove-if-not (lambda (element) (cl-seq--contains-p longer element keys))
                                 shorter)))))

(defun cl-set-difference (one other &rest keys)
  "Return a list of the elements of the list ONE that are not in OTHER.
KEYS may hold :key :test :test-not."
  (let ((kept (cl-remove-if (lambda (element) (cl-seq--contains-p other element keys)) one)))
    ;; Callers sort the result in place, and Emacs shares it only when OTHER is empty.
    (if (and other (eq kept one)) (copy-sequence one) kept)))

(defun cl-set-exclusive-or (one other &rest keys)
  "Return a list of the elements that just one of the lists ONE and OTHER has.
KEYS may hold :key :test :test-not."
  (unless (equal one other)
    (append (apply #'cl-set-difference one other keys)
            (apply #'cl-set-difference other one keys))))

(defun cl-subsetp (part whole &rest keys)
  "Tell whether each element of the list PART is in the list WHOLE.
KEYS may hold :key :test :test-not."
  (or (equal part whole)
      (cl-every (lambda (element) (cl-seq--contains-p whole element keys)) part)))

;; These are allowed to reuse their arguments, but need not.
(defalias 'cl-nunion #'cl-union)
(defalias 'cl-nintersection #'cl-intersection)
(defalias 'cl-nset-difference #'cl-set-difference)
(defalias 'cl-nset-exclusive-or #'cl-set-exclusive-or)
