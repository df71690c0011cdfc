;;; explanations.el --- Say where two values differ  -*- lexical-binding: t -*-

;; The `ert-explainer' property of a predicate is a function of the same arguments.  A failed
;; assertion about a call of the predicate reports what that returns.

(defun ert--shown-atom (atom)
  "Return ATOM, with its other spellings if it is an integer."
  (if (integerp atom)
      `(,atom ,(format "#x%x" atom) ,@(and (characterp atom) (list (string ?? atom))))
    atom))

(defun ert--sequence-difference (one other part-label length-label)
  "Explain why the sequences ONE and OTHER, of one type, are not `equal'.
PART-LABEL leads the account of an element, and LENGTH-LABEL that of the lengths."
  (let* ((elements (lambda (sequence)
                     (if (recordp sequence)
                         (mapcar (apply-partially #'aref sequence)
                                 (number-sequence 0 (1- (length sequence))))
                       (append sequence nil))))
         (left (funcall elements one))
         (right (funcall elements other))
         (index (cl-mismatch left right :test #'equal)))
    (cond ((/= (length left) (length right))
           `(,length-label ,(length left) ,(length right) ,one ,other first-mismatch-at ,index))
          (index (list part-label index (ert--difference (nth index left) (nth index right))))
          (t (list 'different-atoms one other)))))

(defun ert--cons-difference (one other)
  "Explain why the conses ONE and OTHER are not `equal'."
  (cond ((xor (proper-list-p one) (proper-list-p other))
         (list 'one-list-proper-one-improper one other))
        ((proper-list-p one)
         (ert--sequence-difference one other 'list-elt 'proper-lists-of-different-length))
        (t (let ((side (if (equal (car one) (car other)) 'cdr 'car)))
             (list side (ert--difference (funcall side one) (funcall side other)))))))

(defun ert--difference (one other)
  "Return the path to the first difference between ONE and OTHER, or nil if they are `equal'."
  (cond ((equal one other) nil)
        ((not (eq (type-of one) (type-of other))) (list 'different-types one other))
        ((consp one) (ert--cons-difference one other))
        ((or (recordp one) (and (arrayp one) (not (char-table-p one))))
         (ert--sequence-difference one other 'array-elt 'arrays-of-different-length))
        ((and (symbolp one) (string-equal one other))
         (list 'different-symbols-with-the-same-name one other))
        (t (list 'different-atoms (ert--shown-atom one) (ert--shown-atom other)))))

(defun ert--text-difference (one other)
  "Do as `ert--difference' for the text of ONE and OTHER, each a string or a symbol."
  (ert--difference (format "%s" one) (format "%s" other)))

(put 'equal 'ert-explainer #'ert--difference)
(put 'string-equal 'ert-explainer #'ert--text-difference)
