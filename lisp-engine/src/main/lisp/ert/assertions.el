;;; assertions.el --- What a test body can assert  -*- lexical-binding: t -*-

(define-error 'ert-test-failed "Test failed")
(define-error 'ert-test-skipped "Test skipped")

(defvar ert--notes nil
  "The (PREFIX . TEXT) of each enclosing `ert-info', innermost first.")

(defvar ert--failure-notes nil
  "The notes that were in force when an error last left an `ert-info'.")

(defun ert-fail (data)
  "End the current test as failed, reporting DATA."
  (signal 'ert-test-failed (list data)))

(defun ert-skip (data)
  "End the current test as skipped, reporting DATA."
  (signal 'ert-test-skipped (list data)))

(defun ert--with-note (prefix text body)
  "Call BODY, keeping PREFIX and TEXT for the report if it exits early."
  (let ((ert--notes (cons (cons prefix text) ert--notes))
        finished)
    (unwind-protect (prog1 (funcall body) (setq finished t))
      (cond (finished (setq ert--failure-notes nil))
            ((not (memq (car ert--notes) ert--failure-notes))
             (setq ert--failure-notes ert--notes))))))

(defmacro ert-info (spec &rest body)
  "Evaluate BODY, adding a note to its failures.  SPEC is (TEXT [:prefix PREFIX])."
  (declare (indent 1))
  `(ert--with-note ,(or (plist-get (cdr spec) :prefix) "Info: ") ,(car spec) (lambda () ,@body)))

(defun ert--probe (form)
  "Return a lambda form that evaluates FORM.
Its argument is a cell, whose car gets FORM with the arguments' values."
  (let ((call (macroexpand form macroexpand-all-environment))
        (cell (make-symbol "cell")))
    (if (and (consp call) (symbolp (car call)) (not (special-form-p (car call))))
        `(lambda (,cell)
           (apply #',(car call) (cdr (setcar ,cell (list ',(car call) ,@(cdr call))))))
      `(lambda (,cell) (ignore ,cell) ,call))))

(defun ert--outcome (assertion form value)
  "Return the plist that reports VALUE for ASSERTION, which came to evaluate FORM.
If FORM is a call with its arguments' values, its `ert-explainer' has a say."
  (let ((explainer (and (not (eq form (cadr assertion))) (get (car form) 'ert-explainer))))
    `(:value ,value ,@(and explainer (list :explanation (apply explainer (cdr form)))))))

(defun ert--check (assertion probe accept reject)
  "Return PROBE's value, first calling REJECT on ASSERTION unless ACCEPT likes it."
  (let* ((cell (list (cadr assertion)))
         (value (funcall probe cell)))
    (unless (funcall accept value)
      (funcall reject `(,assertion :form ,(car cell) ,@(ert--outcome assertion (car cell) value))))
    value))

(defmacro should (form)
  "Return the value of FORM, failing the test if it is nil.
If FORM calls a function with an `ert-explainer' property, as `equal' and
`string-equal' have, the failure includes what that says of the arguments."
  `(ert--check '(should ,form) ,(ert--probe form) #'identity #'ert-fail))

(defmacro should-not (form)
  "Fail the test unless the value of FORM is nil."
  `(ert--check '(should-not ,form) ,(ert--probe form) #'null #'ert-fail))

(defmacro skip-unless (form)
  "Skip the test if FORM returns nil or signals an error."
  `(ert--check '(skip-unless ,form) ,(ert--probe `(ignore-errors ,form)) #'identity #'ert-skip))

(defun ert--check-error (assertion probe type exact)
  "Return the error of TYPE that PROBE signals, or fail ASSERTION.
If EXACT, subtypes do not count."
  (let* ((cell (list (cadr assertion)))
         (types (if (consp type) type (list (or type 'error))))
         value
         (caught (condition-case problem (ignore (setq value (funcall probe cell)))
                   (error problem)))
         (reason (cond ((not caught) "did not signal an error")
                       ((not (cl-intersection types (get (car caught) 'error-conditions)))
                        "the error signaled did not have the expected type")
                       ((and exact (not (memq (car caught) types)))
                        "the error signaled was a subtype of the expected type"))))
    (when reason
      (ert-fail `(,assertion :form ,(car cell)
                             ,@(if caught
                                   (list :condition caught)
                                 (ert--outcome assertion (car cell) value))
                             :fail-reason ,reason)))
    caught))

(defmacro should-error (form &rest keys)
  "Return the error that FORM signals, failing the test if there is none.
KEYS are :type, a condition or list of them, and :exclude-subtypes."
  `(ert--check-error '(should-error ,form ,@keys)
                     ,(condition-case problem (ert--probe form)
                        (error `(lambda (_) (signal ',(car problem) ',(cdr problem)))))
                     ,(plist-get keys :type) ,(plist-get keys :exclude-subtypes)))
