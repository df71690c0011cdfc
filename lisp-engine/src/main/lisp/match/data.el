;;; data.el --- Search settings and the match data  -*- lexical-binding: t -*-

(defvar case-fold-search t
  "Non-nil means that searches take upper and lower case to be the same.
Setting it affects only the current buffer.")

(defvar search-spaces-regexp nil
  "A regexp that stands in for each run of spaces in a regexp, or nil for none.
Spaces in brackets or before a repetition operator stay as they are.")

(defvar inhibit-changing-match-data nil
  "Non-nil means that successful searches leave the match data as it is.")

(defconst regexp-unmatchable "\\`a\\`"
  "A regexp for which no text has a match.")

(defalias 'store-match-data #'set-match-data)

(defmacro save-match-data (&rest body)
  "Run BODY and return its value, then put the match data back as it was.
The match data is restored however BODY ends."
  (declare (indent 0) (debug t))
  (let ((saved (make-symbol "saved")))
    `(let ((,saved (match-data)))
       (unwind-protect (progn ,@body)
         (set-match-data ,saved t)))))

(defun subregexp-context-p (regexp pos &optional start)
  "Return t if a complete regexp could be inserted at index POS of REGEXP.
That is not so inside brackets or an interval, or just after a backslash.
START, by default 0, is an earlier index known to be such a place."
  (let ((complaint (condition-case failure
                       (ignore (string-match-p (substring regexp start pos) ""))
                     (invalid-regexp (cadr failure)))))
    (not (member complaint '("Trailing backslash" "Unmatched [ or [^" "Unmatched \\{")))))
