;;; print.el --- Printing that methods can extend  -*- lexical-binding: t -*-

(defvar cl--print-ancestors nil
  "The containers that are being printed, the innermost first.")

(defvar cl--print-labels nil
  "With `print-circle', a table of the containers in the object being printed.
The value is `once', `shared', or the label that a shared one was given.")

(defvar cl--print-label-count 0
  "How many labels the object being printed has used.")

(defun cl--print-container-p (object)
  "Return non-nil if `cl-prin1' prints the parts of OBJECT one by one."
  (or (consp object) (vectorp object) (cl-struct-p object)))

(defun cl--print-survey (object)
  "Return the table for `cl--print-labels' that describes OBJECT."
  (let ((table (make-hash-table :test 'eq))
        (pending (list object)))
    (while pending
      (let ((part (pop pending)))
        (cond ((not (cl--print-container-p part)))
              ((gethash part table) (puthash part 'shared table))
              (t (puthash part 'once table)
                 (if (consp part)
                     (setq pending `(,(car part) ,(cdr part) ,@pending))
                   (dotimes (index (length part))
                     (push (aref part index) pending)))))))
    table))

(defun cl--print-label (object)
  "Return the label of OBJECT, `shared' if it has yet to get one, or nil."
  (let ((label (and cl--print-labels (gethash object cl--print-labels))))
    (and (not (eq label 'once)) label)))

(defun cl--print-part (object stream)
  "Print OBJECT to STREAM, or a reference to it if it was printed before."
  (let ((label (cl--print-label object))
        (enclosing (memq object cl--print-ancestors)))
    (cond ((integerp label) (princ (format "#%d#" label) stream))
          (enclosing (princ (format "#%d" (length (cdr enclosing))) stream))
          ((not (cl--print-container-p object)) (cl-print-object object stream))
          ((and print-level (>= (length cl--print-ancestors) print-level)) (princ "..." stream))
          (t (when label
               (puthash object (cl-incf cl--print-label-count) cl--print-labels)
               (princ (format "#%d=" cl--print-label-count) stream))
             (let ((cl--print-ancestors (cons object cl--print-ancestors)))
               (cl-print-object object stream))))))

(defun cl--print-list (list stream)
  "Print the elements of LIST to STREAM, in parentheses."
  (let ((seen (make-hash-table :test 'eq)))
    (princ "(" stream)
    (while list
      (puthash list (hash-table-count seen) seen)
      (if (and print-length (> (hash-table-count seen) print-length))
          (progn (princ "..." stream) (setq list nil))
        (cl--print-part (pop list) stream))
      (cond ((null list))
            ((or (atom list) (cl--print-label list))
             (princ " . " stream)
             (cl--print-part list stream)
             (setq list nil))
            ((gethash list seen)
             (princ (format " . #%d" (gethash list seen)) stream)
             (setq list nil))
            (t (princ " " stream))))
    (princ ")" stream)))

(defun cl--print-fields (open fields close stream)
  "Print FIELDS, each (TEXT . VALUE), to STREAM between the strings OPEN and CLOSE."
  (princ open stream)
  (dotimes (index (min (length fields) (or print-length most-positive-fixnum)))
    (princ (if (> index 0) (concat " " (caar fields)) (caar fields)) stream)
    (cl--print-part (cdr (pop fields)) stream))
  (when fields
    (princ (if (eql print-length 0) "..." " ...") stream))
  (princ close stream))

(defun cl-print-object (object stream)
  "Print OBJECT to STREAM for `cl-prin1'.  Add a method to change how a type looks."
  (let ((prefix (and print-quoted (consp (cdr-safe object)) (null (cddr object))
                     (cdr (assq (car object) '((quote . "'") (function . "#'") (\` . "`")
                                               (\, . ",") (\,@ . ",@")))))))
    (cond (prefix (princ prefix stream)
                  (cl--print-part (nth 1 object) stream))
          ((consp object) (cl--print-list object stream))
          ((vectorp object)
           (cl--print-fields "[" (mapcar (lambda (part) (cons "" part)) object) "]" stream))
          ((cl-struct-p object)
           (let* ((type (type-of object))
                  (fields (mapcar (lambda (slot)
                                    (cons (format ":%s " (car slot))
                                          (cl-struct-slot-value type (car slot) object)))
                                  (cdr (cl-struct-slot-info type)))))
             (cl--print-fields (format (if fields "#s(%S " "#s(%S") type) fields ")" stream)))
          (t (prin1 object stream)))))

(defun cl-fresh-line (&optional stream)
  "Print a newline to STREAM unless it is at the start of a line."
  (terpri stream t))

(defun cl-prin1 (object &optional stream)
  "Print OBJECT to STREAM as `prin1' does, but through `cl-print-object'.
Structures show the names of their slots."
  (let ((cl--print-labels (and print-circle (cl--print-survey object)))
        (cl--print-label-count 0))
    (cl--print-part object stream)
    object))

(defun cl-prin1-to-string (object)
  "Return the text that `cl-prin1' prints for OBJECT."
  (let ((characters nil))
    (cl-prin1 object (lambda (character) (push character characters)))
    (concat (nreverse characters))))

(provide 'cl-print)
