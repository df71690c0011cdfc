;;; warnings.el --- Log warnings in a buffer and show them  -*- lexical-binding: t -*-

(defcustom warning-minimum-level :warning
  "The lowest level of warning that is shown as well as logged."
  :type 'symbol :group 'warnings)

(defcustom warning-minimum-log-level :warning
  "The lowest level of warning that is logged."
  :type 'symbol :group 'warnings)

(defcustom warning-suppress-types nil
  "Types of warning to log but not show; each is a list that a type may begin with."
  :type '(repeat (repeat symbol)) :group 'warnings)

(defcustom warning-suppress-log-types nil
  "Types of warning to ignore, in the form of `warning-suppress-types'."
  :type '(repeat (repeat symbol)) :group 'warnings)

(defvar warning-type-format " (%s)"
  "The format in which a warning's heading gives its type.")

(defconst warning--levels '(:debug :warning :error :emergency)
  "The levels of warning, lowest first.")

(defvar warning-level-aliases
  '((info . :warning) (notice . :warning) (warning . :warning) (error . :error)
    (critical . :emergency) (alarm . :emergency) (emergency . :emergency))
  "Alist from another name for a level of warning to the level.")

(defun warning--level (name)
  "Return the level of warning that NAME stands for, which is :warning if it is unknown."
  (or (car (memq (alist-get name warning-level-aliases name) warning--levels)) :warning))

(defun warning--rank (level)
  "Return a number that is greater for a graver LEVEL."
  (seq-position warning--levels (warning--level level)))

(defun warning--wanted-p (type level minimum suppressed)
  "Return non-nil if LEVEL reaches MINIMUM and the list TYPE is not among SUPPRESSED."
  (and (>= (warning--rank level) (warning--rank minimum))
       (not (seq-some (lambda (start) (equal start (take (length start) type)))
                      (mapcar #'ensure-list suppressed)))))

(defun warning--log (text name)
  "Add TEXT as a line to the buffer called NAME, and return that buffer."
  (with-current-buffer (or (get-buffer name)
                           (with-current-buffer (get-buffer-create name)
                             (special-mode)
                             (setq buffer-undo-list t)
                             (current-buffer)))
    (let ((inhibit-read-only t))
      (goto-char (point-max))
      (insert (if (bolp) "" "\n") text "\n"))
    (current-buffer)))

(defun display-warning (type message &optional level buffer-name)
  "Log the warning MESSAGE in BUFFER-NAME, by default *Warnings*, and show it.
TYPE is a symbol, or a list that goes from a package's name to details.
LEVEL is :debug, :warning, which is the default, :error or :emergency,
or one of `warning-level-aliases'.
In batch mode the warning is shown as a message."
  (let ((type (if (consp type) type (list type)))
        (level (warning--level level)))
    (when (warning--wanted-p type level warning-minimum-log-level warning-suppress-log-types)
      (let* ((text (format "%s%s: %s" (capitalize (substring (symbol-name level) 1))
                           (format warning-type-format (car type)) message))
             (buffer (warning--log text (or buffer-name "*Warnings*"))))
        (cond (noninteractive (message "%s" text))
              ((warning--wanted-p type level warning-minimum-level warning-suppress-types)
               (let ((window (display-buffer buffer)))
                 (when window
                   (set-window-point window (with-current-buffer buffer (point-max)))))))))))

(defun lwarn (type level format &rest arguments)
  "Give a warning of TYPE and LEVEL that `format-message' makes from FORMAT and ARGUMENTS."
  (display-warning type (apply #'format-message format arguments) level))

(defun warn (format &rest arguments)
  "Give a general warning that `format-message' makes from FORMAT and ARGUMENTS."
  (apply #'lwarn 'emacs nil format arguments))

(provide 'warnings)
