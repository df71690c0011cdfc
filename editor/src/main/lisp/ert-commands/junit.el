;;; junit.el --- Write the results of tests as JUnit XML  -*- lexical-binding: t -*-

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
