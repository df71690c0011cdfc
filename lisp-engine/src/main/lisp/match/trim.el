;;; trim.el --- Trimming the ends of strings  -*- lexical-binding: t -*-

(defconst match--blanks "[ \t\n\r]+"
  "The regexp that the trimming functions remove when they are given none.")

(defun string-trim-left (string &optional regexp)
  "Return STRING without the match for REGEXP at its start, if there is one.
By default REGEXP matches spaces, tabs and line ends."
  (save-match-data
    (let ((found (string-match (concat "\\`\\(?:" (or regexp match--blanks) "\\)") string)))
      (if found (substring string (match-end 0)) string))))

(defun string-trim-right (string &optional regexp)
  "Return STRING without the match for REGEXP at its end, if there is one.
By default REGEXP matches spaces, tabs and line ends."
  (let ((cut (string-match-p (concat "\\(?:" (or regexp match--blanks) "\\)\\'") string)))
    (if cut (substring string 0 cut) string)))

(defun string-trim (string &optional trim-left trim-right)
  "Return STRING without a leading TRIM-LEFT and a trailing TRIM-RIGHT.
Both are regexps, which by default match spaces, tabs and line ends."
  (let ((shortened (string-trim-right string trim-right)))
    (string-trim-left shortened trim-left)))
