;;; commands.el --- Run tests from the editor or the shell  -*- lexical-binding: t -*-

(defvar ert-junit-report-file nil
  "File for the JUnit report of `ert-run-tests-batch-and-exit'.
If nil, the environment variable EMACS_TEST_JUNIT_REPORT may name one.")

(defun ert--in-temporary-buffer (body)
  "Call BODY in a buffer of its own, restoring the windows afterwards."
  (with-temp-buffer (save-window-excursion (funcall body))))

(setq ert--body-function #'ert--in-temporary-buffer)

(defun ert-run-tests-batch-and-exit (&optional selector)
  "Run the tests that SELECTOR picks, or all, and exit.
The status is 0 if all end as expected, 1 if not, 2 if the run itself fails."
  (kill-emacs
   (condition-case problem
       (let ((stats (ert-run-tests-batch selector))
             (file (or ert-junit-report-file (getenv "EMACS_TEST_JUNIT_REPORT"))))
         (when (> (length file) 0) (ert--write-junit stats file))
         (min 1 (ert-stats-completed-unexpected stats)))
     (error (message "Error running tests: %s" (error-message-string problem)) 2))))

(defun ert (selector &optional output-buffer-name message-fn)
  "Run the tests that SELECTOR picks and show their results in a buffer.
That is OUTPUT-BUFFER-NAME, by default *ert*.  MESSAGE-FN, by default
`message', is given a format and its arguments for the summary."
  (interactive (list (read (read-string "Run tests (default t): " nil nil "t"))))
  (let ((stats (mapcar (lambda (test) (cons test (ert-run-test test)))
                       (ert-select-tests selector t))))
    (with-current-buffer (get-buffer-create (or output-buffer-name "*ert*"))
      (erase-buffer)
      (dolist (run stats)
        (insert (format "%9s  %S\n" (ert--label run) (ert-test-name (car run))))
        (when (ert--surprise run) (insert (ert--surprise run) "\n")))
      (goto-char (point-min))
      (display-buffer (current-buffer)))
    (funcall (or message-fn #'message) "Ran %d tests, %d results as expected, %d unexpected"
             (ert-stats-total stats) (ert-stats-completed-expected stats)
             (ert-stats-completed-unexpected stats))))
