;;; let-alist.el --- Read the values of an alist as dotted variables  -*- lexical-binding: t -*-

(defun let-alist--variables (form found)
  "Add the dotted symbols in FORM to the list FOUND, and return it.
The body of an inner `let-alist' is left to that form."
  (cond ((symbolp form)
         (if (and (string-prefix-p "." (symbol-name form)) (not (memq form found)))
             (cons form found)
           found))
        ((eq (car-safe form) 'let-alist) (let-alist--variables (car-safe (cdr form)) found))
        ((vectorp form) (let-alist--variables (append form nil) found))
        ((consp form)
         (while (consp form)
           (setq found (let-alist--variables (pop form) found)))
         (let-alist--variables form found))
        (t found)))

(defun let-alist--lookup (variable alist)
  "Return the form that finds the value of the dotted VARIABLE in the form ALIST."
  (let ((path (substring (symbol-name variable) 1)))
    (if (string-prefix-p "." path)
        (intern path)
      (seq-reduce (lambda (form key) `(cdr (assq ',(intern key) ,form)))
                  (split-string path "\\.")
                  alist))))

(defmacro let-alist (alist &rest body)
  "Run BODY with each symbol .KEY in it bound to the value of KEY in ALIST.
The symbol .OUTER.INNER looks into a nested alist.  A symbol that starts
with two dots has the value that it has outside with one dot fewer."
  (declare (indent 1))
  (let ((subject (make-symbol "alist")))
    `(let ((,subject ,alist))
       (let ,(mapcar (lambda (variable) (list variable (let-alist--lookup variable subject)))
                     (nreverse (let-alist--variables body nil)))
         ,@body))))

(provide 'let-alist)
