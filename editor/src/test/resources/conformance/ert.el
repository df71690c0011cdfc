;; should
(progn (require 'ert) (mapcar (lambda (form) (condition-case e (eval form t) (error e))) '((should (+ 1 2)) (should (< (+ 1 1) 0)) (should-not (and 1 2)) (should-error (car 1)) (should-error (+ 1 2)) (should-error (car 1) :type 'arith-error) (should-error (car 1) :type 'error :exclude-subtypes t))))
;=> (3 (ert-test-failed ((should (< (+ 1 1) 0)) :form (< 2 0) :value nil)) (ert-test-failed ((should-not (and 1 2)) :form (and 1 2) :value 2)) (wrong-type-argument listp 1) (ert-test-failed ((should-error (+ 1 2)) :form (+ 1 2) :value 3 :fail-reason "did not signal an error")) (ert-test-failed ((should-error (car 1) :type 'arith-error) :form (car 1) :condition (wrong-type-argument listp 1) :fail-reason "the error signaled did not have the expected type")) (ert-test-failed ((should-error (car 1) :type 'error :exclude-subtypes t) :form (car 1) :condition (wrong-type-argument listp 1) :fail-reason "the error signaled was a subtype of the expected type")))

;; ert-select-tests
(progn (require 'ert) (eval '(progn (ert-deftest case-a () :tags '(x) t) (ert-deftest case-b () :expected-result :failed (ert-fail 1))) t) (ert-run-test (ert-get-test 'case-b)) (mapcar (lambda (selector) (mapcar #'ert-test-name (ert-select-tests selector t))) '((tag x) "case-b" :failed (and "case-" :new) (and "case-" (not case-a)))))
;=> !(ert-test-failed 1)
