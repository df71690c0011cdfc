;;; environment.el --- Environment variables  -*- lexical-binding: t -*-

(defvar process-environment nil
  "The environment for child processes, as a list of NAME=VALUE strings.
The first entry for a name counts.  An entry without = unsets its name.")

(defvar initial-environment nil
  "The value that `process-environment' had when Wick started.")

(defun getenv (variable &optional _frame)
  "Return the value of the environment VARIABLE, or nil if it is not set."
  (interactive (list (read-string "Get environment variable: ")))
  (let* ((entry (environment--find variable process-environment))
         (value (and (> (length entry) (length variable))
                     (substring entry (1+ (length variable))))))
    (when (called-interactively-p 'interactive)
      (message "%s" (or value "Not set")))
    value))

(defun environment--without (name)
  "Return a copy of `process-environment' that has no entry for NAME."
  (let ((kept (copy-sequence process-environment)))
    (while-let ((entry (environment--find name kept)))
      (setq kept (delq entry kept)))
    kept))

(defun setenv (variable &optional value substitute)
  "Give the environment VARIABLE the string VALUE, and return the value.
A nil VALUE unsets it.  With SUBSTITUTE, first replace each $NAME in VALUE."
  (interactive
   (let ((name (read-string "Set environment variable: ")))
     (list name
           (and (not current-prefix-arg) (read-string (format "Set %s to value: " name)))
           t)))
  (when (string-search "=" variable)
    (error "Environment variable name `%s' contains `='" variable))
  (when (and value substitute)
    (setq value (substitute-env-vars value)))
  (let ((entry (if value (concat variable "=" value) variable)))
    (setq process-environment (cons entry (environment--without variable))))
  (when (equal variable "TZ")
    (set-time-zone-rule value))
  value)

(defmacro with-environment-variables (variables &rest body)
  "Run BODY with VARIABLES, a list of (NAME VALUE), set in the environment."
  (declare (indent 1))
  `(let ((process-environment process-environment))
     ,@(mapcar (lambda (variable) (cons 'setenv variable)) variables)
     ,@body))

(defun environment--initialize ()
  "Take over the environment that the user gave to the launcher."
  (setq process-environment (startup--environment))
  ;; The launcher passes "=VALUE" for an LC_ALL that was set, and "" otherwise.
  (let ((saved (getenv "WICK_SAVED_LC_ALL")))
    (when saved
      (dolist (name '("LC_ALL" "WICK_SAVED_LC_ALL" "WICK_STTY_SAVED" "WICK_STTY_SIZE" "WICK_UMASK"))
        (setq process-environment (environment--without name)))
      (unless (equal saved "")
        (push (concat "LC_ALL" saved) process-environment))))
  (setq initial-environment (copy-sequence process-environment)))
