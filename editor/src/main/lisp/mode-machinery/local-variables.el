;;; local-variables.el --- Apply the safe settings of a file and its folder  -*- lexical-binding: t -*-

(defcustom enable-local-variables t
  "Non-nil means that files and folders can choose a mode and set variables.
Whatever the value, only settings known to be safe apply, and without a
question: see `safe-local-variable-p'."
  :type '(choice (const t) (const :safe) (const nil))
  :group 'files)

(defcustom enable-local-eval 'maybe
  "The value t lets the `eval' entries of files and folders run.  No other does."
  :type '(choice (const t) (const maybe) (const nil))
  :group 'files)

(defcustom safe-local-variable-values nil
  "List of (VARIABLE . VALUE) that any file or folder may set."
  :type '(alist :key-type symbol :value-type sexp)
  :group 'files)

(defcustom ignored-local-variable-values nil
  "List of (VARIABLE . VALUE) that never apply, even if they are safe."
  :type '(alist :key-type symbol :value-type sexp)
  :group 'files)

(defvar ignored-local-variables
  (list 'ignored-local-variables 'safe-local-variable-values
        'file-local-variables-alist 'dir-local-variables-alist)
  "Variables that no file or folder can set.")

(defvar permanently-enabled-local-variables (list 'lexical-binding)
  "Variables that a file can set even when `enable-local-variables' is nil.")

(defvar-local file-local-variables-alist nil
  "The (VARIABLE . VALUE) that this buffer took from its folder and its file.")
(put 'file-local-variables-alist 'permanent-local t)

(defvar before-hack-local-variables-hook nil
  "Hook run before the settings in `file-local-variables-alist', if any, apply.")

(defvar hack-local-variables-hook nil
  "Hook run after a buffer has taken the settings of its folder and its file.")

(defvar-local local-variables--tried nil
  "Non-nil if the settings have been looked for since the major mode began.")

(dolist (group '((integerp fill-column tab-width left-margin kept-new-versions kept-old-versions)
                 (booleanp indent-tabs-mode truncate-lines word-wrap buffer-read-only
                           lexical-binding case-fold-search create-lockfiles make-backup-files
                           colon-double-space sentence-end-without-period no-byte-compile)
                 (symbolp require-final-newline version-control default-justification)
                 (stringp comment-end comment-start-skip page-delimiter
                          paragraph-start paragraph-separate)
                 (string-or-null-p comment-start sentence-end)
                 (listp tab-stop-list)))
  (dolist (variable (cdr group))
    (put variable 'safe-local-variable (car group))))

(defun safe-local-variable-p (sym val)
  "Return t if a file may give the variable SYM the value VAL.
That is so if `safe-local-variable-values' lists the pair, or if VAL
satisfies the function that is SYM's `safe-local-variable' property."
  (let ((predicate (get sym 'safe-local-variable)))
    (and (or (member (cons sym val) safe-local-variable-values)
             (and (functionp predicate)
                  (with-demoted-errors "Local variable not checked: %S"
                    (funcall predicate val))))
         t)))

(defun local-variables--allowed-p (setting)
  "Return non-nil if SETTING, a (VARIABLE . VALUE), is to apply."
  (let ((variable (car setting)))
    (cond ((or (memq variable '(mode coding))
               (memq variable ignored-local-variables)
               (member setting ignored-local-variable-values))
           nil)
          ((not (or enable-local-variables (memq variable permanently-enabled-local-variables)))
           nil)
          ((eq variable 'eval) (eq enable-local-eval t))
          (t (safe-local-variable-p variable (cdr setting))))))

(defun local-variables--select (settings)
  "Return those of SETTINGS that are allowed, with only the last for each variable."
  (let ((chosen nil))
    (dolist (setting settings (nreverse chosen))
      (when (local-variables--allowed-p setting)
        (unless (eq (car setting) 'eval)
          (setq chosen (assq-delete-all (car setting) chosen)))
        (push setting chosen)))))

(defun local-variables--apply (settings)
  "Give the current buffer those of SETTINGS that are allowed."
  (setq file-local-variables-alist (local-variables--select settings))
  (when file-local-variables-alist
    (run-hooks 'before-hack-local-variables-hook))
  (dolist (setting file-local-variables-alist)
    (let ((value (cdr setting)))
      (if (eq (car setting) 'eval)
          (save-excursion (eval value t))
        ;; Text properties can hold code.
        (set (make-local-variable (car setting))
             (if (stringp value) (substring-no-properties value) value)))))
  (run-hooks 'hack-local-variables-hook))

(defun hack-local-variables (&optional handle-mode inhibit-locals)
  "Apply the safe settings of this buffer's folder, and then those of its text.
If HANDLE-MODE is t, only return the major mode that the text names, or
nil.  The mode itself is left to `set-auto-mode'.  Non-nil
INHIBIT-LOCALS acts as if `enable-local-variables' were nil."
  (cond ((and inhibit-locals enable-local-variables)
         (let ((enable-local-variables nil))
           (hack-local-variables handle-mode)))
        ((eq handle-mode t) (auto-mode--declared))
        (t (setq local-variables--tried t)
           (hack-dir-local-variables)
           (local-variables--apply
            (append dir-local-variables-alist
                    (file-settings--read #'file-settings--header)
                    (and enable-local-variables (file-settings--read #'file-settings--footer)))))))

(defun local-variables--apply-or-report ()
  "Call `hack-local-variables', turning an error into a message."
  (condition-case failure
      (hack-local-variables 'no-mode)
    (error (message "File local-variables error: %s" (error-message-string failure)))))
