;;; multiple.el --- Read several names at one prompt  -*- lexical-binding: t -*-

(defvar crm-separator "[ \t]*,[ \t]*"
  "The regexp for what separates the names in `completing-read-multiple'.")

(defun crm--table (table)
  "Return a table that completes from TABLE the name after the last separator."
  (lambda (string predicate action)
    (let* ((start (- (length string) (length (car (last (split-string string crm-separator))))))
           (name (substring string start)))
      (pcase action
        (`(boundaries . ,suffix)
         (let ((bounds (completion-boundaries name table predicate
                                              (car (split-string suffix crm-separator)))))
           `(boundaries ,(+ start (car bounds)) . ,(cdr bounds))))
        ('lambda (seq-every-p (lambda (each) (test-completion each table predicate))
                              (split-string string crm-separator t)))
        (_ (let ((answer (complete-with-action action table name predicate)))
             (if (stringp answer) (concat (substring string 0 start) answer) answer)))))))

(defun completing-read-multiple (prompt table &optional predicate require-match initial
                                        history default inherit-input-method)
  "Read names separated by `crm-separator', completing each, and return their list.
PROMPT, TABLE, PREDICATE, REQUIRE-MATCH, INITIAL, HISTORY, DEFAULT and
INHERIT-INPUT-METHOD are as for `completing-read'."
  (split-string (completing-read-default prompt (crm--table table) predicate require-match
                                         initial history default inherit-input-method)
                crm-separator t))

(provide 'crm)
