;;; hash-tables.el --- List what a hash table holds  -*- lexical-binding: t -*-

(defun hash-table-empty-p (table)
  "Return t if the hash table TABLE has no entries."
  (= (hash-table-count table) 0))

(defun hash-table--collect (function table)
  "Return the list of what FUNCTION makes of each key and value of TABLE."
  (let ((results nil))
    (maphash (lambda (key value) (push (funcall function key value) results)) table)
    (nreverse results)))

(defun hash-table-keys (table)
  "Return a new list of the keys of the hash table TABLE."
  (hash-table--collect (lambda (key _value) key) table))

(defun hash-table-values (table)
  "Return a new list of the values of the hash table TABLE."
  (hash-table--collect (lambda (_key value) value) table))
