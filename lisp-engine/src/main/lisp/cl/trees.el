;;; trees.el --- Substitute in and compare trees of conses  -*- lexical-binding: t -*-

;; A LOOKUP maps a subtree to nil, or to a cons whose cdr replaces it.  A JOIN gets a cons and
;; its new car and cdr, and returns the cons for the result.

(defun cl-seq--rewrite (tree lookup join)
  "Return TREE with the replacements that LOOKUP gives, put together by JOIN."
  (let ((spine nil)
        (entry nil))
    ;; Recursing on cdrs too would limit the length of a list.
    (while (and (not (setq entry (funcall lookup tree))) (consp tree))
      (push (cons tree (cl-seq--rewrite (car tree) lookup join)) spine)
      (setq tree (cdr tree)))
    (let ((result (if entry (cdr entry) tree)))
      (dolist (step spine result)
        (setq result (funcall join (car step) (cdr step) result))))))

(defun cl-seq--join-copying (cell head tail)
  "Return a cons of HEAD and TAIL: CELL if it is one already."
  (if (and (eq head (car cell)) (eq tail (cdr cell))) cell (cons head tail)))

(defun cl-seq--join-in-place (cell head tail)
  "Make CELL a cons of HEAD and TAIL, and return it."
  (setcar cell head)
  (setcdr cell tail)
  cell)

(defun cl-seq--match-lookup (match new)
  "Return a lookup that gives NEW for what passes MATCH."
  (lambda (subtree) (and (funcall match subtree) (cons subtree new))))

(defun cl-seq--alist-lookup (alist keys)
  "Return a lookup that finds subtrees in ALIST as KEYS says."
  (cl-seq--check-keys keys '(:key :test :test-not))
  (let ((key (cl-seq--key keys))
        (test (cl-seq--test keys)))
    (lambda (subtree) (assoc (funcall key subtree) alist test))))

(cl-seq--define-family cl-subst (new match tree) ()
  "Return TREE with NEW for each subtree that matches, leaving the original unchanged."
  (cl-seq--rewrite tree (cl-seq--match-lookup match new) #'cl-seq--join-copying))

(cl-seq--define-family cl-nsubst (new match tree) ()
  "Store NEW over each subtree of TREE that matches, and return the result."
  (cl-seq--rewrite tree (cl-seq--match-lookup match new) #'cl-seq--join-in-place))

(defun cl-sublis (alist tree &rest keys)
  "Return TREE with each subtree that is a key of ALIST replaced by its value.
TREE is not changed.  KEYS may hold :key :test :test-not."
  (cl-seq--rewrite tree (cl-seq--alist-lookup alist keys) #'cl-seq--join-copying))

(defun cl-nsublis (alist tree &rest keys)
  "Do what `cl-sublis' does with ALIST and KEYS, but change TREE in place."
  (cl-seq--rewrite tree (cl-seq--alist-lookup alist keys) #'cl-seq--join-in-place))

(defun cl-seq--same-shape-p (one other same-leaf-p)
  "Tell whether the trees ONE and OTHER have one shape, and leaves that pass SAME-LEAF-P."
  (catch 'cl-seq--differs
    (while (and (consp one) (consp other))
      (unless (cl-seq--same-shape-p (pop one) (pop other) same-leaf-p)
        (throw 'cl-seq--differs nil)))
    (and (atom one) (atom other) (funcall same-leaf-p one other) t)))

(defun cl-tree-equal (one other &rest keys)
  "Tell whether the trees ONE and OTHER have the same shape and `eql' leaves.
KEYS may hold :key :test :test-not, which apply to the leaves."
  (cl-seq--check-keys keys '(:key :test :test-not))
  (cl-seq--same-shape-p one other
                        (cl-seq--order (cl-seq--test keys) (list :key (plist-get keys :key)))))

(defun cl-equalp (one other)
  "Tell whether ONE and OTHER are `equal' but for letter case and number types."
  (or (eq one other)
      (cl-seq--same-shape-p one other #'cl-seq--similar-atoms-p)))

(defun cl-seq--similar-atoms-p (one other)
  "Do what `cl-equalp' does for ONE and OTHER, which are not conses."
  (cond ((and (numberp one) (numberp other)) (= one other))
        ((and (stringp one) (stringp other)) (string-equal-ignore-case one other))
        ((and (vectorp one) (vectorp other)) (cl-equalp (append one nil) (append other nil)))
        (t (equal one other))))
