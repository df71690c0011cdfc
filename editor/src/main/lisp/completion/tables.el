;;; tables.el --- Build completion tables and ask them about themselves  -*- lexical-binding: t -*-

(defun completion-boundaries (string table predicate suffix)
  "Return (START . END), the part of the input that TABLE completes.
STRING is the input before point, and START an index into it.  SUFFIX is
the input after point, and END an index into that.  PREDICATE limits TABLE."
  (let* ((answer (and (functionp table) (funcall table string predicate (cons 'boundaries suffix))))
         (bounds (and (eq (car-safe answer) 'boundaries) (cdr answer))))
    (cons (or (car bounds) 0) (or (cdr bounds) (length suffix)))))

(defun completion-metadata (string table predicate)
  "Return (metadata . ALIST), what TABLE says of its completions for STRING.
PREDICATE limits TABLE."
  (let ((answer (and (functionp table) (funcall table string predicate 'metadata))))
    (if (eq (car-safe answer) 'metadata) answer (list 'metadata))))

(defun completion-metadata-get (metadata property)
  "Return the value of PROPERTY in METADATA, as from `completion-metadata'."
  (alist-get property (cdr metadata)))

(defun complete-with-action (action table string predicate)
  "Do for TABLE what a completion function is asked by ACTION, STRING and PREDICATE."
  (cond ((functionp table) (funcall table string predicate action))
        ((or (consp action) (eq action 'metadata)) nil)
        ((null action) (try-completion string table predicate))
        ((eq action t) (all-completions string table predicate))
        (t (test-completion string table predicate))))

(defun completion-table-dynamic (function &optional switch-buffer)
  "Return a completion table of what FUNCTION returns for the input.
With SWITCH-BUFFER, call it in the buffer that the minibuffer was entered from."
  (lambda (string predicate action)
    (unless (or (consp action) (eq action 'metadata))
      (let ((caller (and switch-buffer (minibuffer-selected-window))))
        (with-current-buffer (if caller (window-buffer caller) (current-buffer))
          (complete-with-action action (funcall function string) string predicate))))))
