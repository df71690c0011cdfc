;;; debug.el --- Reporting where a handled error arose  -*- lexical-binding: t -*-

(defvar debug-on-error nil
  "When non-nil, an error that nothing handles is reported with a backtrace.")

(defvar debug-ignored-errors
  '(beginning-of-line beginning-of-buffer end-of-line end-of-buffer end-of-file buffer-read-only
                      file-supersession mark-inactive user-error)
  "The errors that `debug-on-error' passes over: conditions, and regexps for messages.")

(defun toggle-debug-on-error ()
  "Switch `debug-on-error' on or off."
  (interactive)
  (setq debug-on-error (not debug-on-error))
  (message "Debug on Error %s globally" (if debug-on-error "enabled" "disabled")))

(defun errors--debugged-p (failure)
  "Return non-nil if the user wants to be shown where the error FAILURE arose."
  (and debug-on-error
       (not (eq (car failure) 'quit))
       (not (seq-some (lambda (ignored)
                        (if (stringp ignored)
                            (string-match-p ignored (error-message-string failure))
                          (memq ignored (get (car failure) 'error-conditions))))
                      debug-ignored-errors))))

(defun errors--one-line (text)
  "Return TEXT with its line breaks written as escapes."
  (string-replace "\n" "\\n" text))

(defun errors--describe (failure)
  "Return a line that says what FAILURE is and, if known, where it happened.
Add a backtrace if `debug-on-error' is non-nil.  FAILURE is the error
that a handler has just received."
  (let ((location (wick--error-location failure))
        (frames (and debug-on-error (wick--error-backtrace failure))))
    (concat (and location (concat location ": "))
            (errors--one-line (error-message-string failure))
            (mapconcat (lambda (function)
                         (format "\n  in %s" (if (symbolp function) function "(lambda)")))
                       frames ""))))

(defun errors--report-and-pass-on (failure)
  "Signal FAILURE again, first showing where it arose if `debug-on-error' is on."
  (when (errors--debugged-p failure)
    (message "%s, in %s" (error-message-string failure)
             (mapconcat (lambda (frame) (if (symbolp frame) (symbol-name frame) "(lambda)"))
                        (wick--error-backtrace failure) " < ")))
  (signal (car failure) (cdr failure)))

(defmacro condition-case-unless-debug (name form &rest handlers)
  "Run FORM with NAME and HANDLERS as `condition-case' does.
While `debug-on-error' is on, an error is reported before it is handled."
  (declare (indent 2))
  (let ((failure (make-symbol "failure")))
    `(condition-case ,name
         (condition-case ,failure ,form
           (error (errors--report-and-pass-on ,failure)))
       ,@handlers)))

(defmacro with-demoted-errors (template &rest body)
  "Run BODY, turning an error into a message and a value of nil.
TEMPLATE formats the error.  If it is no string, it is the first form of BODY."
  (declare (indent 1) (debug t))
  (unless (and (stringp template) body)
    (push template body)
    (setq template "Error: %S"))
  (let ((failure (make-symbol "failure")))
    `(condition-case-unless-debug ,failure (progn ,@body)
       (error (ignore (message ,template ,failure))))))
