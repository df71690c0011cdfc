;;; alists.el --- Search and prune association lists and property lists  -*- lexical-binding: t -*-

(defun assoc-default (key alist &optional test default)
  "Return the value of the first element of ALIST that matches KEY, or nil.
TEST, by default `equal', receives an element's car and then KEY.
An element that is no pair is its own key, and its value is DEFAULT."
  (cdr (assoc key
              (mapcar (lambda (entry)
                        (if (consp entry) entry (cons entry default)))
                      alist)
              test)))

(defun assoc-delete-all (key alist &optional test)
  "Unlink from ALIST each pair whose car matches KEY, and return the rest.
TEST, by default `equal', receives a car and then KEY."
  (list--delete-if (lambda (entry)
                     (and (consp entry)
                          (funcall (or test #'equal) (car entry) key)))
                   alist))

(defun assq-delete-all (key alist)
  "Unlink from ALIST each pair whose car is `eq' to KEY.  Return the rest."
  (assoc-delete-all key alist #'eq))

(defun rassq-delete-all (value alist)
  "Unlink from ALIST each pair whose cdr is `eq' to VALUE.  Return the rest."
  (list--delete-if (lambda (entry) (and (consp entry) (eq (cdr entry) value)))
                   alist))

(defun lax-plist-get (plist property)
  "Return the value after PROPERTY in PLIST, comparing with `equal', or nil."
  (let ((tail (plist-member plist property #'equal)))
    (unless (or tail (zerop (% (length plist) 2)))
      (signal 'wrong-type-argument (list 'plistp plist)))
    (car-safe (cdr tail))))

(defun lax-plist-put (plist property value)
  "Give PROPERTY the value VALUE in PLIST, comparing with `equal'.
Return the list, which is new if PLIST was nil."
  (plist-put plist property value #'equal))
