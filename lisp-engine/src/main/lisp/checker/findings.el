;;; findings.el --- What the checker knows about a file, and what it has found  -*- lexical-binding: t -*-

(defvar checker--file nil
  "The name that findings give for the file being checked.")

(defvar checker--text nil
  "The text of the file being checked.")

(defvar checker--start 0
  "Where in `checker--text' the current top-level form starts.")

(defvar checker--path nil
  "The forms around the code being checked, innermost first.")

(defvar checker--scope nil
  "What holds for the code being checked.
A symbol is a bound variable, (KIND . NAME) excuses one kind of warning
about one name, and :quiet excuses all warnings.")

(defvar checker--findings nil
  "The findings so far, each (LINE KIND TEXT ERROR), latest first.
KIND is `error' or a kind of warning.  ERROR is what was signalled, if anything.")

(defun checker--add (kind symbol text &optional error)
  "Note a finding of KIND with TEXT and ERROR, at SYMBOL in the current form."
  (let* ((position (checker--position checker--text checker--start checker--path symbol))
         (finding (list (checker--line-at checker--text position) kind text error)))
    ;; A macro may repeat its argument.
    (unless (member finding checker--findings)
      (push finding checker--findings))))

(defun checker--warn (kind symbol format &rest arguments)
  "Note a warning of KIND about SYMBOL, made from FORMAT and ARGUMENTS, unless excused."
  (unless (or (memq :quiet checker--scope) (member (cons kind symbol) checker--scope))
    (let ((print-length 8)
          (print-level 3)
          (print-escape-newlines t))
      (checker--add kind symbol (apply #'format-message format arguments)))))

(defun checker--malformed (what form)
  "Warn that FORM is not a proper WHAT."
  (checker--warn 'malformed nil "malformed %s: %S" what form))

(defun checker--fail (error)
  "Note ERROR, a (SYMBOL . DATA), as a finding.  Return nil."
  (checker--add 'error nil (string-replace "\n" "\\n" (error-message-string error)) error)
  nil)

(defun checker--describe (file finding severity)
  "Return the line that reports FINDING in FILE with the word SEVERITY."
  (format "%s:%d: %s: %s" file (nth 0 finding) severity (nth 2 finding)))

(defun checker--severity (finding)
  "Return the word for how grave FINDING is."
  (if (eq (nth 1 finding) 'error) "Error" "Warning"))
