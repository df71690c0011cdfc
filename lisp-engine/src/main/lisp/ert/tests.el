;;; tests.el --- Define, select and run tests  -*- lexical-binding: t -*-

(cl-defstruct ert-test
  name documentation body most-recent-result (expected-result-type :passed) tags)
(cl-defstruct ert-test-result (duration 0))
(cl-defstruct (ert-test-passed (:include ert-test-result)))
(cl-defstruct (ert-test-result-with-condition (:include ert-test-result)) condition infos)
(cl-defstruct (ert-test-failed (:include ert-test-result-with-condition)))
(cl-defstruct (ert-test-quit (:include ert-test-result-with-condition)))
(cl-defstruct (ert-test-skipped (:include ert-test-result-with-condition)))

(defvar ert--names nil
  "The names under which tests have been defined.")

(defvar ert--body-function #'funcall
  "The function that calls the body of a test.  A host with buffers sets it.")

(defun ert-test-boundp (name)
  "Return t if NAME names a test."
  (and (get name 'ert--test) t))

(defun ert-get-test (name)
  "Return the test called NAME."
  (or (get name 'ert--test) (error "No test named `%S'" name)))

(defun ert-set-test (name test)
  "Make TEST the test called NAME."
  (cl-pushnew name ert--names)
  (put name 'ert--test test))

(defmacro ert-deftest (name parameters &rest body)
  "Define the test NAME.  PARAMETERS must be empty.
BODY may start with a docstring, :tags LIST and :expected-result TYPE."
  (declare (indent 2) (doc-string 3))
  (when parameters (error "A test takes no parameters: %S" parameters))
  (let ((slots (list :documentation (and (stringp (car body)) (pop body)))))
    (while (keywordp (car body))
      (setq slots `(,(pcase (pop body)
                       (:tags :tags)
                       (:expected-result :expected-result-type)
                       (key (error "Unknown test keyword %s" key)))
                    ,(pop body) ,@slots)))
    `(progn (ert-set-test ',name (make-ert-test :name ',name :body (lambda () nil ,@body) ,@slots))
            ',name)))

(defun ert--satisfies (spec leaf)
  "Evaluate SPEC, a tree of `and', `or' and `not', with LEAF judging the rest."
  (let ((recur (lambda (part) (ert--satisfies part leaf))))
    (pcase spec
      ((or 't 'nil) spec)
      (`(and . ,parts) (cl-every recur parts))
      (`(or . ,parts) (cl-some recur parts))
      (`(not ,part) (not (funcall recur part)))
      (_ (funcall leaf spec)))))

(defun ert-test-result-type-p (result type)
  "Return non-nil if RESULT is of TYPE, such as :passed or (not :failed)."
  (ert--satisfies type (lambda (leaf)
                         (pcase-exhaustive leaf
                           (:passed (ert-test-passed-p result))
                           (:failed (ert-test-failed-p result))
                           (:skipped (ert-test-skipped-p result))
                           (`(satisfies ,predicate) (funcall predicate result))))))

(defun ert-test-result-expected-p (test result)
  "Return non-nil if RESULT is a skip or what TEST expects."
  (or (ert-test-skipped-p result)
      (ert-test-result-type-p result (ert-test-expected-result-type test))))

(defun ert--selects (selector test)
  "Return non-nil if SELECTOR, which is no logical combination, picks TEST."
  (let ((result (ert-test-most-recent-result test)))
    (pcase-exhaustive selector
      (:new (null result))
      ((or :passed :failed) (ert-test-result-type-p result selector))
      (:expected (ert-test-result-expected-p test result))
      (:unexpected (not (ert-test-result-expected-p test result)))
      ((pred stringp) (string-match-p selector (symbol-name (ert-test-name test))))
      ((pred symbolp) (eq test (ert-get-test selector)))
      ((pred ert-test-p) (eq test selector))
      (`(,(or 'member 'eql) . ,tests) (cl-some (lambda (one) (ert--selects one test)) tests))
      (`(tag ,tag) (member tag (ert-test-tags test)))
      (`(satisfies ,predicate) (funcall predicate test)))))

(defun ert-select-tests (selector universe)
  "Return the tests that SELECTOR picks from UNIVERSE, a list or t for all.
SELECTOR is t, a name, a regexp, :new, :passed, :failed, :expected,
:unexpected, or a list led by member, eql, tag, satisfies, and, or, not."
  (cl-remove-if-not
   (lambda (test) (ert--satisfies selector (lambda (leaf) (ert--selects leaf test))))
   (if (eq universe t)
       (mapcar #'ert-get-test (sort (copy-sequence ert--names) #'string<))
     universe)))

(defun ert-run-test (test)
  "Run TEST, in a temporary buffer if there are buffers, and return its result."
  (let* ((ert--failure-notes nil)
         (ert--notes nil)
         (start (float-time))
         (result (condition-case problem
                     (progn (funcall ert--body-function (ert-test-body test))
                            (make-ert-test-passed))
                   (ert-test-skipped (make-ert-test-skipped :condition problem))
                   (quit (make-ert-test-quit :condition problem))
                   (error (make-ert-test-failed :condition problem
                                                :infos (reverse ert--failure-notes))))))
    (setf (ert-test-result-duration result) (- (float-time) start))
    (setf (ert-test-most-recent-result test) result)))
