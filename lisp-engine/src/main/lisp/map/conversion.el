;;; conversion.el --- Convert and merge maps  -*- lexical-binding: t -*-

(defun map--into-table (map options)
  "Return a hash table with the entries of MAP, made with the keyword OPTIONS."
  (let ((table (apply #'make-hash-table options)))
    (map-do (lambda (key value) (puthash key value table)) map)
    table))

(defun map-into (map type)
  "Return a new map of TYPE with the entries of MAP.
TYPE is `alist' or `list', `plist', `hash-table' for a table that uses
`equal', or (hash-table . OPTIONS) with the options of `make-hash-table'."
  (pcase type
    ((or 'alist 'list) (map-pairs map))
    ('plist (apply #'nconc (map-apply #'list map)))
    ('hash-table (map--into-table map (list :test #'equal :size (map-length map))))
    (`(hash-table . ,options) (map--into-table map options))
    (_ (map--unsupported 'map-into map type))))

(defun map--merge-into (result function maps)
  "Store the entries of MAPS in RESULT, and return it.
For a key that RESULT has, FUNCTION makes one value of the old and the new."
  (dolist (map maps result)
    (map-do (lambda (key value)
              (let ((merged (if (map-contains-key result key)
                                (funcall function (map-elt result key) value)
                              value)))
                (setq result (map--with result key merged nil))))
            map)))

(defun map-merge-with (type function &rest maps)
  "Return a new map of TYPE, as for `map-into', with the entries of all MAPS.
When a key comes again, FUNCTION gets its value so far and the new one,
and returns the value to keep."
  ;; A list is built in a table, which keeps the keys in order and finds them fast.
  (let* ((test (pcase type ((or 'alist 'list) #'equal) ('plist #'eq)))
         (start (map-into (car maps) (if test (list 'hash-table :test test) type)))
         (merged (map--merge-into start function (cdr maps))))
    (if test (map-into merged type) merged)))

(defun map-merge (type &rest maps)
  "Return a new map of TYPE, as for `map-into', with the entries of all MAPS.
When a key comes again, its last value wins."
  (apply #'map-merge-with type (lambda (_old new) new) maps))
