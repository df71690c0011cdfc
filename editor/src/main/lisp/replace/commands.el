;;; commands.el --- The commands that replace text  -*- lexical-binding: t -*-

(defun replace--prompt (action regexp-flag)
  "Return the prompt for ACTION, naming the prefix's effect, REGEXP-FLAG and the region."
  (concat action
          (and current-prefix-arg (if (< (prefix-numeric-value current-prefix-arg) 0) " backward" " word"))
          (and regexp-flag " regexp")
          (and (use-region-p) " in region")))

(defun replace--arguments (action regexp-flag)
  "Read the arguments of a command that is named ACTION, for a regexp if REGEXP-FLAG."
  (pcase-let* ((region (and (use-region-p)
                            (list (region-beginning) (region-end) (and (cdr (region-bounds)) t))))
               (`(,from ,to ,delimited ,backward)
                (query-replace-read-args (replace--prompt action regexp-flag) regexp-flag)))
    (list from to delimited (nth 0 region) (nth 1 region) backward (nth 2 region))))

(defun replace--run (traits from to delimited extent)
  "Replace FROM with TO.  TRAITS may hold `query' and `regexp'.
DELIMITED is as for `perform-replace', and EXTENT lists its last four arguments."
  (apply #'perform-replace from to (memq 'query traits) (and (memq 'regexp traits) t) delimited nil nil extent))

(defun query-replace (from-string to-string &optional delimited start end backward region-noncontiguous-p)
  "Ask about replacing each FROM-STRING after point with TO-STRING; ? lists the answers.
If FROM-STRING has no capital, case is ignored and the replacement follows
that of the match.  An active region bounds the work.  A prefix asks for
whole words (DELIMITED), and a negative one for going BACKWARD.
START, END and REGION-NONCONTIGUOUS-P are as for `perform-replace'."
  (interactive (replace--arguments "Query replace" nil))
  (replace--run '(query) from-string to-string delimited (list start end backward region-noncontiguous-p)))

(defun query-replace-regexp (regexp to-string &optional delimited start end backward region-noncontiguous-p)
  "Ask about replacing each match for REGEXP after point with TO-STRING.
There \\=\\& is the match, \\=\\1 its first group and \\=\\? a place to edit.  When
typed, \\=\\# is the count so far and \\=\\, precedes Lisp whose value to insert.
DELIMITED, START, END, BACKWARD and REGION-NONCONTIGUOUS-P are as for `query-replace'."
  (interactive (replace--arguments "Query replace" t))
  (replace--run '(query regexp) regexp to-string delimited (list start end backward region-noncontiguous-p)))

(defun replace-string (from-string to-string &optional delimited start end backward region-noncontiguous-p)
  "Replace each FROM-STRING after point with TO-STRING, without asking.
DELIMITED, START, END, BACKWARD and REGION-NONCONTIGUOUS-P are as for `query-replace'."
  (interactive (replace--arguments "Replace" nil))
  (replace--run nil from-string to-string delimited (list start end backward region-noncontiguous-p)))

(defun replace-regexp (regexp to-string &optional delimited start end backward region-noncontiguous-p)
  "Replace each match for REGEXP after point with TO-STRING, without asking.
TO-STRING, DELIMITED, START, END, BACKWARD and REGION-NONCONTIGUOUS-P are as
for `query-replace-regexp'."
  (interactive (replace--arguments "Replace" t))
  (replace--run '(regexp) regexp to-string delimited (list start end backward region-noncontiguous-p)))

(defun isearch-query-replace (&optional argument regexp-flag)
  "End the search and ask about replacing its matches, from the current one.
ARGUMENT is as the prefix of `query-replace'.  REGEXP-FLAG makes the string a regexp."
  (interactive "P")
  (barf-if-buffer-read-only)
  (let* ((from isearch-string)
         (regexp (or regexp-flag isearch-regexp))
         (backward (< (prefix-numeric-value argument) 0))
         (case-fold-search (isearch--folds-case-p))
         (search-upper-case nil)
         (replace-lax-whitespace isearch-lax-whitespace)
         (replace-regexp-lax-whitespace isearch-regexp-lax-whitespace)
         (replace--regexp-function isearch-regexp-function)
         (region (and (use-region-p) (list (region-beginning) (region-end)))))
    (isearch-done nil t)
    (goto-char (if backward (isearch--match-end) (isearch--match-start)))
    (when (equal from "")
      (setq from (read-string "Query replace: " nil query-replace-from-history-variable)))
    (add-to-history query-replace-from-history-variable from)
    (perform-replace from (query-replace-read-to from (replace--prompt "Query replace" regexp) regexp)
                     t regexp (and argument (not backward)) nil nil (car region) (cadr region) backward))
  (when isearch--recursive
    (exit-recursive-edit)))

(defun isearch-query-replace-regexp (&optional argument)
  "Like `isearch-query-replace' with ARGUMENT, taking the string as a regexp."
  (interactive "P")
  (isearch-query-replace argument t))

(define-key esc-map "%" #'query-replace)
(define-key esc-map [?\C-%] #'query-replace-regexp)

(provide 'replace)
