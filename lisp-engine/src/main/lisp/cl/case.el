;;; case.el --- Choosing a clause by the value of a form  -*- lexical-binding: t -*-

(defun cl--case-keys (clause)
  "Return the list of keys that CLAUSE of a `cl-case' names."
  (if (listp (car clause)) (car clause) (list (car clause))))

(defun cl--case-branches (value clauses)
  "Return the `cond' clauses that compare the form VALUE with the keys of CLAUSES."
  (let ((seen nil))
    (mapcar (lambda (clause)
              (let ((keys (cl--case-keys clause))
                    (body (or (cdr clause) '(nil))))
                (if (memq (car clause) '(t otherwise))
                    (cons t body)
                  (when (and (car clause) (memq (car clause) seen))
                    (error "Duplicate key in case: %s" (car clause)))
                  (setq seen (append keys seen))
                  (cons (if (and keys (null (cdr keys)))
                            `(,(if (symbolp (car keys)) 'eq 'eql) ,value ',(car keys))
                          `(memql ,value ',keys))
                        body))))
            clauses)))

(defmacro cl-case (form &rest clauses)
  "Run the first of CLAUSES that has a key `eql' to the value of FORM.
A clause is (KEYS BODY...), where KEYS is one key or a list of them, not
evaluated, or else t or `otherwise' to match anything."
  (declare (indent 1))
  (macroexp-let2 macroexp-copyable-p value form
    `(cond ,@(cl--case-branches value clauses))))

(defmacro cl-ecase (form &rest clauses)
  "Choose among CLAUSES by FORM as `cl-case' does; it is an error if none matches."
  (declare (indent 1))
  (macroexp-let2 macroexp-copyable-p value form
    `(cond ,@(cl--case-branches value clauses)
           (t (error "cl-ecase failed: %s, %s" ,value
                     ',(mapcan (lambda (clause) (reverse (cl--case-keys clause))) clauses))))))
