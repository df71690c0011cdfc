;;; files.el --- Check whole files of Lisp  -*- lexical-binding: t -*-

(defun checker--declare-specials (&rest hints)
  "Expand a `cl-declare' or `cl-declaim' of HINTS into a `defvar' of each special variable."
  `(progn ,@(mapcan (lambda (hint)
                      (and (eq (car-safe hint) 'special)
                           (mapcar (lambda (name) `(defvar ,name)) (cdr hint))))
                    hints)))

(defun checker--eval-when (situations &rest body)
  "Expand a `cl-eval-when' of SITUATIONS and BODY, running BODY if it is for the compiler."
  (when (and checker--top-level
             (or (memq 'compile situations) (memq :compile-toplevel situations)))
    (checker--run `(progn ,@body)))
  `(progn ,@body))

(defun checker--environment ()
  "Return the macros that mean more to the checker than to the evaluator."
  `((declare-function . ,#'checker--declare-function)
    (cl-declare . ,#'checker--declare-specials)
    (cl-declaim . ,#'checker--declare-specials)
    (cl-eval-when . ,#'checker--eval-when)
    (with-suppressed-warnings
        . ,(lambda (warnings &rest body) `(checker--suppressing ',warnings (progn ,@body))))
    (eval-and-compile . ,(lambda (&rest body) (checker--run `(progn ,@body)) `(progn ,@body)))
    (eval-when-compile
      . ,(lambda (&rest body)
           (prog1 (list 'quote (checker--run `(progn ,@body)))
             (checker--forms body))))))

(defun checker--read-and-check ()
  "Check the forms of `checker--text', up to its end or an error of syntax."
  (let ((next (if (string-match "\\`#!.*" checker--text) (match-end 0) 0)))
    (while (and next (< (setq checker--start (checker--skip-blanks checker--text next))
                        (length checker--text)))
      (let ((read (condition-case error
                      (read-from-string checker--text checker--start)
                    (error (checker--fail error)))))
        (checker--form (car read))
        (setq next (cdr read))))))

(defun checker--check-text (text file)
  "Return the findings in TEXT, the contents of FILE, in the order of their lines.
See `checker--findings' for their form."
  (let ((checker--file file)
        (checker--text text)
        (checker--start 0)
        (checker--path nil)
        (checker--scope nil)
        (checker--top-level t)
        (checker--findings nil)
        (checker--variables nil)
        (checker--functions (make-hash-table :test #'eq))
        (checker--uses nil)
        (checker--undocumented nil)
        (checker--undo nil)
        (current-load-list nil)
        (macroexpand-all-environment (checker--environment))
        ;; Each level of a form takes the checker several calls.
        (max-lisp-eval-depth (max max-lisp-eval-depth 10000)))
    (save-match-data
      (unwind-protect
          (let ((lexical-binding (load--first-line-sets-p text "lexical-binding")))
            (checker--read-and-check)
            (dolist (use (nreverse checker--uses))
              (apply #'checker--check-use use))
            (dolist (definition checker--undocumented)
              (apply #'checker--report-undocumented definition)))
        (mapc #'funcall checker--undo)))
    (sort (nreverse checker--findings) (lambda (a b) (< (car a) (car b))))))

(defun checker--check-file (file)
  "Return the findings in FILE, which is an absolute name."
  (checker--check-text
   (or (load--text file)
       (signal 'file-missing (list "Opening input file" "No such file or directory" file)))
   file))

(defun checker--report (files &optional rules)
  "Return the findings in FILES as text, one to a line.
If RULES is `bundled', also ask that public definitions have docstrings
and that no two of FILES define the same name."
  (let ((checker--owners (and (eq rules 'bundled) (make-hash-table :test #'equal))))
    (mapconcat (lambda (file)
                 (mapconcat (lambda (finding)
                              (concat (checker--describe file finding (checker--severity finding))
                                      "\n"))
                            (checker--check-file file) ""))
               files "")))
