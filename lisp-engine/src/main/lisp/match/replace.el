;;; replace.el --- Replacing matches in strings  -*- lexical-binding: t -*-

(defun match--rewrite (text offset replacement fixedcase literal subexp)
  "Return TEXT, which holds the last match and began at OFFSET, with it replaced.
This makes the match data relative to TEXT.  REPLACEMENT is a string, or
a function from the matched text to one.  FIXEDCASE, LITERAL and SUBEXP
are as for `replace-match'."
  (match-data--translate (- offset))
  (replace-match (if (stringp replacement)
                     replacement
                   (save-match-data (funcall replacement (match-string 0 text))))
                 fixedcase literal text subexp))

(defun match-substitute-replacement (replacement &optional fixedcase literal string subexp)
  "Return what the last match would become if replaced by REPLACEMENT.
Nothing is changed.  FIXEDCASE, LITERAL, STRING and SUBEXP are as for
`replace-match'."
  (save-match-data
    (match--rewrite (match-string 0 string) (match-beginning 0)
                    replacement fixedcase literal subexp)))

(defun replace-regexp-in-string (regexp rep string &optional fixedcase literal subexp start)
  "Return a copy of STRING with REP in place of each match for REGEXP.
REP is a string, or a function that is given the matched text and returns
one; while it runs, the match data refers to that text.  FIXEDCASE,
LITERAL and SUBEXP are as for `replace-match'.  The part of STRING before
index START is left out of the result."
  (let* ((size (length string))
         (done (cond ((null start) 0) ((< start 0) (+ size start)) (t start)))
         (pieces nil))
    (save-match-data
      (while (and (< done size) (string-match regexp string done))
        (let* ((from (match-beginning 0))
               ;; An empty match takes the next character along, so that the search advances.
               (to (max (match-end 0) (min (1+ from) size))))
          (push (substring string done from) pieces)
          (push (match--rewrite (substring string from to) from rep fixedcase literal subexp)
                pieces)
          (setq done to))))
    (apply #'concat (nreverse (cons (substring string done) pieces)))))
