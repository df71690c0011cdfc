;;; batch.el --- Run tests and report on them  -*- lexical-binding: t -*-

;; The stats of a run are a list of (TEST . RESULT).

(defun ert--label (run)
  "Return the word for the outcome of RUN, in capitals if it is a surprise."
  (cond ((ert-test-skipped-p (cdr run)) "skipped")
        ((ert-test-quit-p (cdr run)) "QUIT")
        (t (funcall (if (ert-test-result-expected-p (car run) (cdr run)) #'identity #'upcase)
                    (if (ert-test-passed-p (cdr run)) "passed" "failed")))))

(defun ert--labelled (stats &rest labels)
  "Return the runs in STATS that have one of LABELS."
  (cl-remove-if-not (lambda (run) (member (ert--label run) labels)) stats))

(defun ert--unexpected (stats)
  "Return the runs in STATS that did not end as expected."
  (ert--labelled stats "PASSED" "FAILED" "QUIT"))

(defun ert-stats-total (stats)
  "Return the number of tests in STATS."
  (length stats))

(defun ert-stats-completed-expected (stats)
  "Return how many tests in STATS ended as expected."
  (length (ert--labelled stats "passed" "failed")))

(defun ert-stats-completed-unexpected (stats)
  "Return how many tests in STATS did not end as expected."
  (length (ert--unexpected stats)))

(defun ert-stats-skipped (stats)
  "Return how many tests in STATS were skipped."
  (length (ert--labelled stats "skipped")))

(defun ert--surprise (run)
  "Return the text that explains RUN if it was unexpected, else nil."
  (pcase (ert--label run)
    ("PASSED" (format "Test %S passed unexpectedly" (ert-test-name (car run))))
    ("QUIT" (format "Test %S was ended by a quit" (ert-test-name (car run))))
    ("FAILED" (format "Test %S condition:\n%s    %s" (ert-test-name (car run))
                      (mapconcat (lambda (note) (format "    %s%s\n" (car note) (cdr note)))
                                 (ert-test-result-with-condition-infos (cdr run)) "")
                      (let ((print-escape-control-characters t)
                            (print-escape-newlines t))
                        (prin1-to-string (ert-test-result-with-condition-condition (cdr run))))))))

(defun ert--list-runs (kind runs)
  "Print the names of RUNS, if any, as results of KIND."
  (when runs
    (message "%d %s results:" (length runs) kind)
    (dolist (run runs)
      (message "%9s  %S" (upcase (ert--label run)) (ert-test-name (car run))))
    (message "%s" "")))

(defun ert-run-tests-batch (&optional selector)
  "Run the tests that SELECTOR picks, or all; print and return their stats."
  (let* ((tests (ert-select-tests (or selector t) t))
         (total (number-to-string (length tests)))
         (start (float-time))
         stats)
    (message "Running %s tests (%s, selector `%S')" total (format-time-string "%F %T%z")
             (or selector t))
    (dolist (test tests)
      (let ((run (cons test (ert-run-test test))))
        (push run stats)
        (when (ert--surprise run) (message "%s" (ert--surprise run)))
        (message (format "%%9s  %%%dd/%%s  %%S (%%f sec)" (length total)) (ert--label run)
                 (length stats) total (ert-test-name test) (ert-test-result-duration (cdr run)))))
    (setq stats (nreverse stats))
    (let ((skipped (ert--labelled stats "skipped"))
          (known (length (ert--labelled stats "failed"))))
      (message "\nRan %s tests, %d results as expected, %d unexpected%s (%s, %f sec)%s\n"
               total (ert-stats-completed-expected stats) (ert-stats-completed-unexpected stats)
               (if skipped (format ", %d skipped" (length skipped)) "")
               (format-time-string "%F %T%z") (- (float-time) start)
               (if (> known 0) (format "\n%d expected failures" known) ""))
      (ert--list-runs "unexpected" (ert--unexpected stats))
      (ert--list-runs "skipped" skipped))
    stats))

(provide 'ert)
