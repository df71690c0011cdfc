;;; basics.el --- The operations that make a type a map  -*- lexical-binding: t -*-

;; The rest of the library is written over these functions, so a new type needs methods for them
;; alone.

(define-error 'map-not-inplace "Cannot modify map in-place")

(defun map--kind (map)
  "Return `alist', `plist', `hash-table' or `array' for MAP, or nil if it is none."
  (cond ((listp map) (if (and map (atom (car map))) 'plist 'alist))
        ((hash-table-p map) 'hash-table)
        ((arrayp map) 'array)))

(defun map--unsupported (function &rest arguments)
  "Signal that FUNCTION has no method for ARGUMENTS."
  (signal 'cl-no-applicable-method (cons function arguments)))

(defun map--index-p (array key)
  "Return t if KEY is an index into ARRAY."
  (and (natnump key) (< key (length array))))

(defun map--alist-entry (alist key test)
  "Return the pair of ALIST for KEY, going by TEST or else `equal'."
  (if test (assoc key alist test) (assoc key alist)))

(defun mapp (object)
  "Return non-nil if OBJECT is a map: an alist, a plist, a hash table or an array."
  (and (map--kind object) t))

(defun map-elt (map key &optional default test)
  "Return the value of KEY in MAP, or DEFAULT if it has none.
The keys of an alist are compared with TEST, by default `equal', and
those of a plist with `eq'.  This is a place for `setf'."
  (pcase (map--kind map)
    ('alist (if-let ((entry (map--alist-entry map key test))) (cdr entry) default))
    ('plist (if-let ((tail (plist-member map key))) (nth 1 tail) default))
    ('hash-table (gethash key map default))
    ('array (if (map--index-p map key) (aref map key) default))
    (_ (error "Unsupported map type `%S': %S" (type-of map) map))))

(defun map-contains-key (map key &optional test)
  "Return non-nil if MAP has a value for KEY.  TEST is as for `map-elt'."
  (pcase (map--kind map)
    ('alist (and (map--alist-entry map key test) t))
    ('plist (plist-member map key))
    ('hash-table (let ((absent (list nil))) (not (eq (gethash key map absent) absent))))
    ('array (map--index-p map key))
    (_ (map-some (lambda (other _value) (funcall (or test #'equal) key other)) map))))

(defun map-put! (map key value &optional test)
  "Change MAP so that KEY has VALUE, and return VALUE.  TEST is as for `map-elt'.
An alist cannot gain a key this way: that signals `map-not-inplace'."
  (pcase (map--kind map)
    ('alist (setcdr (or (map--alist-entry map key test) (signal 'map-not-inplace (list map)))
                    value))
    ('plist (plist-put map key value))
    ('hash-table (puthash key value map))
    ('array (aset map key value))
    (_ (map--unsupported 'map-put! map key value test)))
  value)

(defun map-insert (map key value)
  "Return a map like MAP in which KEY has VALUE.  MAP stays as it is."
  (pcase (map--kind map)
    ('alist `((,key . ,value) ,@map))
    ('plist `(,key ,value ,@map))
    (_ (let ((copy (map-copy map)))
         (map-put! copy key value)
         copy))))

(defun map--plist-without (plist key)
  "Unlink each KEY and its value from PLIST, and return what remains."
  (let* ((anchor (cons nil plist))
         (before anchor))
    (while (cdr before)
      (if (eq (cadr before) key)
          (setcdr before (nthcdr 3 before))
        (setq before (cddr before))))
    (cdr anchor)))

(defun map-delete (map key)
  "Take KEY out of MAP, and return the map; in an array its value becomes nil.
A list may lose its first link, so use the result in its place."
  (pcase (map--kind map)
    ('alist (if-let ((entry (assoc key map))) (delq entry map) map))
    ('plist (map--plist-without map key))
    ('hash-table (remhash key map) map)
    ('array (when (map--index-p map key)
              (aset map key nil))
            map)
    (_ (map--unsupported 'map-delete map key))))

(defun map-do (function map)
  "Call FUNCTION with each key of MAP and its value.  Return nil."
  (pcase (map--kind map)
    ('alist (dolist (entry map)
              (funcall function (car entry) (cdr entry))))
    ('plist (while map
              (funcall function (pop map) (pop map))))
    ('hash-table (maphash function map))
    ('array (dotimes (index (length map))
              (funcall function index (aref map index))))
    (_ (map--unsupported 'map-do function map))))

(defun map-length (map)
  "Return how many entries MAP has."
  (pcase (map--kind map)
    ((or 'alist 'array) (length map))
    ('plist (/ (length map) 2))
    ('hash-table (hash-table-count map))
    (_ (length (map-keys map)))))

(defun map-copy (map)
  "Return a copy of MAP whose entries can be changed without changing MAP."
  (pcase (map--kind map)
    ('alist (copy-alist map))
    ((or 'plist 'array) (copy-sequence map))
    ('hash-table (copy-hash-table map))
    (_ (map--unsupported 'map-copy map))))
