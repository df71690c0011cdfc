;;; traversal.el --- List, filter and search the entries of maps  -*- lexical-binding: t -*-

(defun map-apply (function map)
  "Return the list of what FUNCTION returns for each key of MAP and its value."
  (let ((results nil))
    (map-do (lambda (key value) (push (funcall function key value) results)) map)
    (nreverse results)))

(defun map-keys-apply (function map)
  "Return the list of what FUNCTION returns for each key of MAP."
  (map-apply (lambda (key _value) (funcall function key)) map))

(defun map-values-apply (function map)
  "Return the list of what FUNCTION returns for each value of MAP."
  (map-apply (lambda (_key value) (funcall function value)) map))

(defun map-keys (map)
  "Return a new list of the keys of MAP."
  (map-keys-apply #'identity map))

(defun map-values (map)
  "Return a new list of the values of MAP."
  (map-values-apply #'identity map))

(defun map-pairs (map)
  "Return a new alist of the entries of MAP."
  (map-apply #'cons map))

(defun map-empty-p (map)
  "Return t if MAP has no entries."
  (if (listp map) (null map) (eql (map-length map) 0)))

(defun map-filter (predicate map)
  "Return an alist of the entries of MAP whose key and value satisfy PREDICATE."
  (seq-filter (lambda (entry) (funcall predicate (car entry) (cdr entry))) (map-pairs map)))

(defun map-remove (predicate map)
  "Return an alist of the entries of MAP whose key and value do not satisfy PREDICATE."
  (map-filter (lambda (key value) (not (funcall predicate key value))) map))

(defun map-some (predicate map)
  "Return the first non-nil value of PREDICATE for a key of MAP and its value, or nil."
  (let ((found (list nil)))
    (catch found
      (map-do (lambda (key value)
                (when-let ((answer (funcall predicate key value)))
                  (throw found answer)))
              map)
      nil)))

(defun map-every-p (predicate map)
  "Return t if each key of MAP and its value satisfy PREDICATE."
  (not (map-some (lambda (key value) (not (funcall predicate key value))) map)))

(defun map-nested-elt (map keys &optional default)
  "Look up the first of the sequence KEYS in MAP, the next in its value, and so on.
Return the last value, or DEFAULT if that is nil or the path breaks off."
  (seq-doseq (key keys)
    (setq map (and (mapp map) (map-elt map key))))
  (or map default))
