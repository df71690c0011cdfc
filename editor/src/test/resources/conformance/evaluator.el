;; Binding limits, computed docstrings and forms that run as a function is defined
(progn
  (defvar evaluator-level 0)
  (defun evaluator-bind (n)
    (if (= n 0) 'bottom (let ((evaluator-level n)) (evaluator-bind (1- n)))))
  (mapcar (lambda (case)
            (condition-case failure
                (let ((max-lisp-eval-depth 10000) (max-specpdl-size (car case)))
                  (evaluator-bind (cdr case)))
              (error (list failure evaluator-level))))
          '((10 . 20) (10 . 500) (600 . 700) (10000 . 700))))
;=> (bottom ((error "Variable binding depth exceeds max-specpdl-size") 0) ((error "Variable binding depth exceeds max-specpdl-size") 0) bottom)

(let* ((word "sum") (add (lambda (n) (:documentation (concat "The " word ".")) (list word n))))
  (list (documentation add) (funcall add 1)))
;=> ("The sum." ("sum" 1))

(progn
  (defun evaluator-counter (name)
    (let ((count 0))
      (lambda () (:documentation (format "Count %s." name)) (setq count (1+ count)))))
  (let (counter)
    (dotimes (i 1000) (setq counter (evaluator-counter i)))
    (list (documentation counter) (funcall counter) (funcall counter))))
;=> ("Count 999." 1 2)

(lambda () (:documentation 5) nil)
;=> !(wrong-type-argument stringp 5)

(with-temp-buffer
  (defvar evaluator-runs)
  (setq evaluator-runs nil)
  (insert "(defun evaluator-early ()
             (list (eval-and-compile (push 'both evaluator-runs) 1)
                   (eval-when-compile (push 'compile evaluator-runs) 2)
                   '(eval-and-compile (push 'quoted evaluator-runs))
                   (let ((eval-and-compile (push 'bound evaluator-runs))) 3)))")
  (let ((file (make-temp-file "early" nil ".el" (buffer-string))))
    (unwind-protect (load file nil t) (delete-file file)))
  (list (reverse evaluator-runs) (evaluator-early) (evaluator-early) (reverse evaluator-runs)))
;=> ((both compile) (1 2 (eval-and-compile (push 'quoted evaluator-runs)) 3) (1 2 (eval-and-compile (push 'quoted evaluator-runs)) 3) (both compile bound bound))

(progn
  (defun evaluator-failing (reach) (if reach (eval-when-compile (error "Early")) 'fine))
  (list (evaluator-failing nil) (condition-case failure (evaluator-failing t) (error failure))))
;=> (fine (error "Early"))

(progn
  (define-hash-table-test 'evaluator-strict #'string= #'length)
  (gethash 1 (make-hash-table :test 'evaluator-strict)))
;=> !(wrong-type-argument sequencep 1)
