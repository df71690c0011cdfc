;;; combining.el --- Completion tables made of other tables  -*- lexical-binding: t -*-

(defun completion-table-with-cache (function &optional ignore-case)
  "Return a table like `completion-table-dynamic' that seldom calls FUNCTION.
Its last answer serves while the input only grows, disregarding case if IGNORE-CASE."
  (let ((asked nil) (answer nil))
    (completion-table-dynamic
     (lambda (string)
       (unless (and asked (string-prefix-p asked string ignore-case))
         (setq answer (funcall function string)
               asked string))
       answer))))

(defmacro lazy-completion-table (variable function)
  "Return a table that on first use sets VARIABLE to the table that FUNCTION returns."
  `(completion-table-dynamic
    (lambda (_)
      (when (functionp ,variable)
        (setq ,variable (funcall #',function)))
      ,variable)
    t))

(defun completion-table-case-fold (table &optional dont-fold)
  "Return a table like TABLE that ignores case, or with DONT-FOLD heeds it."
  (lambda (string predicate action)
    (let ((completion-ignore-case (not dont-fold)))
      (complete-with-action action table string predicate))))

(defun completion-table-in-turn (&rest tables)
  "Return a table that answers as the first of TABLES that has a match."
  (lambda (string predicate action)
    (seq-some (lambda (table) (complete-with-action action table string predicate)) tables)))

(defun completion-table-merge (&rest tables)
  "Return a table that has the candidates of all TABLES."
  (lambda (string predicate action)
    (let ((answers (mapcar (lambda (table) (complete-with-action action table string predicate))
                           tables)))
      (pcase action
        ('nil (try-completion string (mapcar (lambda (answer) (if (eq answer t) string answer))
                                             (remq nil answers))))
        ('t (apply #'append answers))
        (_ (seq-find #'identity answers))))))

(defun completion-table-with-predicate (table limit strict string predicate action)
  "Do ACTION for STRING with the candidates of TABLE that LIMIT and PREDICATE accept.
Unless STRICT, drop LIMIT if nothing matches with it."
  (or (complete-with-action action table string
                            (lambda (&rest candidate)
                              (and (or (null limit) (apply limit candidate))
                                   (or (null predicate) (apply predicate candidate)))))
      (and (not strict) (complete-with-action action table string predicate))))

(defun completion-table-with-context (prefix table string predicate action)
  "Do ACTION for STRING in TABLE under PREDICATE, where STRING follows the text PREFIX."
  (if (eq (car-safe action) 'boundaries)
      (let ((bounds (completion-boundaries string table predicate (cdr action))))
        `(boundaries ,(+ (length prefix) (car bounds)) . ,(cdr bounds)))
    (let ((answer (complete-with-action
                   action table string
                   (and predicate
                        (lambda (candidate &rest _)
                          (funcall predicate
                                   (format "%s%s" prefix (or (car-safe candidate) candidate))))))))
      (if (stringp answer) (concat prefix answer) answer))))

(defun completion-table-subvert (table typed meant)
  "Return a table like TABLE in which input that starts with TYPED stands for MEANT."
  (lambda (string predicate action)
    (when (string-prefix-p typed string completion-ignore-case)
      (let* ((real (concat meant (substring string (length typed))))
             (bounds (completion-boundaries real table predicate (or (cdr-safe action) "")))
             (start (car bounds))
             (answer (complete-with-action action table real predicate))
             (restore (lambda (text) (concat typed (substring text (length meant))))))
        (cond ((consp action)
               `(boundaries ,(max (length typed) (+ start (- (length typed) (length meant))))
                            . ,(cdr bounds)))
              ((stringp answer) (funcall restore answer))
              ((and (eq action t) (< start (length meant)))
               (mapcar (lambda (text) (substring text (- (length meant) start))) answer))
              (t answer))))))
