;;; commands.el --- Run tests from the editor or the shell  -*- lexical-binding: t -*-

(defvar ert-junit-report-file nil
  "File for the JUnit report of `ert-run-tests-batch-and-exit'.
If nil, the environment variable EMACS_TEST_JUNIT_REPORT may name one.")

(defun ert--in-temporary-buffer (body)
  "Call BODY in a buffer of its own, restoring the windows afterwards."
  (with-temp-buffer (save-window-excursion (funcall body))))

(put 'ert-run-test 'ert--wrapper #'ert--in-temporary-buffer)

(defun ert--xml (object)
  "Return OBJECT as XML text, without the characters that XML forbids."
  (mapconcat (lambda (char)
               (cond ((memq char '(?& ?< ?> ?\" ?\n ?\t)) (format "&#%d;" char))
                     ((or (<= 32 char #xd7ff) (<= #xe000 char #xfffd) (<= #x10000 char #x10ffff))
                      (string char))
                     (t (format "\\x%x" char))))
             (format "%s" object) ""))

(defun ert--write-junit (stats file)
  "Write STATS to FILE as JUnit XML."
  (with-temp-buffer
    (insert (format "<testsuite name=\"ert\" tests=\"%d\" failures=\"%d\" skipped=\"%d\">\n"
                    (length stats) (ert-stats-completed-unexpected stats) (ert-stats-skipped stats)))
    (dolist (run stats)
      (insert (format "<testcase name=\"%s\" time=\"%f\">%s</testcase>\n"
                      (ert--xml (ert-test-name (car run))) (ert-test-result-duration (cdr run))
                      (cond ((ert--surprise run)
                             (format "<failure message=\"%s\"/>" (ert--xml (ert--surprise run))))
                            ((ert-test-skipped-p (cdr run)) "<skipped/>")
                            (t "")))))
    (insert "</testsuite>\n")
    (let ((coding-system-for-write 'utf-8-unix))
      (write-region nil nil file nil 'silent))))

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

(defun ert (selector)
  "Run the tests that SELECTOR picks and show their results in a buffer."
  (interactive (list (read (read-string "Run tests (default t): " nil nil "t"))))
  (let ((stats (mapcar (lambda (test) (cons test (ert-run-test test)))
                       (ert-select-tests selector t))))
    (with-current-buffer (get-buffer-create "*ert*")
      (erase-buffer)
      (dolist (run stats)
        (insert (format "%9s  %S\n" (ert--label run) (ert-test-name (car run))))
        (when (ert--surprise run) (insert (ert--surprise run) "\n")))
      (goto-char (point-min))
      (display-buffer (current-buffer)))))
