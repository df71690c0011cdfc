;;; define-major.el --- Define major modes  -*- lexical-binding: t -*-

(defvar after-change-major-mode-hook nil
  "Functions to run when a major mode is set up, after its own hooks.")

(defvar change-major-mode-after-body-hook nil
  "Functions to run when a major mode is set up, before its own hooks.")

(defvar-local delay-mode-hooks nil
  "Non-nil while `run-mode-hooks' is to keep its hooks for later.")
(put 'delay-mode-hooks 'permanent-local t)

(defvar-local delayed-mode-hooks nil
  "The hooks that `run-mode-hooks' has kept for later, newest first.")

(defvar-local major-mode--after-hooks nil
  "Functions for the :after-hook forms that have yet to run, newest first.")

(defmacro delay-mode-hooks (&rest body)
  "Run BODY, keeping any mode hooks for the next `run-mode-hooks'."
  (declare (indent 0))
  `(progn
     (make-local-variable 'delay-mode-hooks)
     (let ((delay-mode-hooks t))
       ,@body)))

(defun run-mode-hooks (&rest hooks)
  "Finish setting up a major mode by running the delayed hooks and HOOKS.
`change-major-mode-after-body-hook' runs before them and
`after-change-major-mode-hook' after, once a visited file's local
variables apply.  Inside `delay-mode-hooks', only keep HOOKS for later."
  (setq delayed-mode-hooks (append (reverse hooks) delayed-mode-hooks))
  (unless delay-mode-hooks
    (let ((due (reverse delayed-mode-hooks))
          (finishers (reverse major-mode--after-hooks)))
      (kill-local-variable 'delayed-mode-hooks)
      (kill-local-variable 'major-mode--after-hooks)
      (apply #'run-hooks 'change-major-mode-after-body-hook due)
      (when buffer-file-name
        (local-variables--apply-or-report))
      (run-hooks 'after-change-major-mode-hook)
      (mapc #'funcall finishers)
      nil)))

(defun provided-mode-derived-p (mode &rest modes)
  "Return the nearest of MODES that MODE is or derives from, or nil.
MODES may also be given as one list."
  (let ((wanted (flatten-tree modes)))
    (while (and mode (not (memq mode wanted)))
      (let ((alias (symbol-function mode)))
        (setq mode (or (get mode 'derived-mode-parent) (and (symbolp alias) alias)))))
    mode))

(defun derived-mode-p (&rest modes)
  "Return the nearest of MODES that the major mode is or derives from, or nil."
  (provided-mode-derived-p major-mode modes))

(defun major-mode--install-keymap (map)
  "Make MAP the local keymap; one without a parent inherits the present one."
  (unless (or (keymap-parent map) (eq map (current-local-map)))
    (set-keymap-parent map (current-local-map)))
  (use-local-map map))

(defun major-mode--install-syntax (table)
  "Make TABLE the syntax table, inheriting from the one that the parent mode set."
  (when (and (memq (char-table-parent table) (list nil (standard-syntax-table)))
             (not (memq table (list (syntax-table) (standard-syntax-table)))))
    (set-char-table-parent table (syntax-table)))
  (set-syntax-table table))

(defun major-mode--install-abbrevs (variable)
  "Use the abbrev table in VARIABLE, before that of the parent mode."
  (let ((table (symbol-value variable)))
    (unless (or (abbrev-table-get table :parents)
                (not (local-variable-p 'local-abbrev-table))
                (eq table local-abbrev-table))
      (abbrev-table-put table :parents (ensure-list local-abbrev-table)))
    (setq local-abbrev-table table)))

(defun major-mode--define-variable (variable form doc)
  "Return a form that gives VARIABLE the value of FORM, if it has none, and DOC."
  `(progn (defvar ,variable ,form)
          (unless (get ',variable 'variable-documentation)
            (put ',variable 'variable-documentation ,doc))))

(defun major-mode--variable-forms (mode options)
  "Return forms that define the hook of MODE, and the tables that OPTIONS do not give."
  (list (major-mode--define-variable (mode--symbol mode "-hook") nil
                                     (format "Functions to run on entering `%s'." mode))
        (major-mode--define-variable (mode--symbol mode "-map") '(make-sparse-keymap)
                                     (format "The keys of `%s'." mode))
        (unless (plist-member options :syntax-table)
          (major-mode--define-variable (mode--symbol mode "-syntax-table") '(make-syntax-table)
                                       (format "The syntax table of `%s'." mode)))
        (unless (plist-member options :abbrev-table)
          `(abbrev--declare-table ',(mode--symbol mode "-abbrev-table")))))

(defun major-mode--install-forms (mode options)
  "Return forms that give a buffer the keymap and tables of MODE, or those in OPTIONS."
  (let ((syntax (plist-member options :syntax-table))
        (abbrevs (plist-member options :abbrev-table)))
    (list `(major-mode--install-keymap ,(mode--symbol mode "-map"))
          (cond ((not syntax) `(major-mode--install-syntax ,(mode--symbol mode "-syntax-table")))
                ((cadr syntax) `(set-syntax-table ,(cadr syntax))))
          (cond ((not abbrevs) `(major-mode--install-abbrevs ',(mode--symbol mode "-abbrev-table")))
                ((cadr abbrevs) `(setq-local local-abbrev-table ,(cadr abbrevs)))))))

(defmacro define-derived-mode (mode parent name &rest body)
  "Define the major mode MODE as a variant of PARENT, which may be nil.
The mode line calls it NAME.  The command MODE runs PARENT, installs
MODE-map and MODE-syntax-table, which inherit from the parent's, and
runs BODY, the parent's hooks and MODE-hook.  A docstring and these
options may come before BODY:
:syntax-table  the table to use instead; nil keeps the parent's
:abbrev-table  the value for `local-abbrev-table'
:after-hook    a form to run after the hooks
:interactive   nil if MODE is not to be a command
:group         the mode's customization group"
  (declare (indent defun) (doc-string 4))
  (let* ((doc (if (stringp (car body)) (pop body) (format "Switch to the major mode `%s'." mode)))
         (parts (mode--split-options body))
         (options (car parts))
         (parent (and (not (eq parent 'fundamental-mode)) parent))
         (hook (mode--symbol mode "-hook")))
    `(progn
       ,@(major-mode--variable-forms mode options)
       (put ',mode 'derived-mode-parent ',parent)
       ,(when (plist-get options :group)
          `(put ',mode 'custom-mode-group ,(plist-get options :group)))
       (defun ,mode ()
         ,doc
         ,@(and (mode--command-p options) '((interactive)))
         (delay-mode-hooks
           (,(or parent 'kill-all-local-variables))
           (setq major-mode ',mode
                 mode-name ,name)
           ,(when parent
              `(when (get ',parent 'mode-class)
                 (put ',mode 'mode-class (get ',parent 'mode-class))))
           ,@(major-mode--install-forms mode options)
           ,@(cdr parts))
         ,(when (plist-get options :after-hook)
            `(push (lambda () ,(plist-get options :after-hook)) major-mode--after-hooks))
         (run-mode-hooks ',hook)))))

(provide 'derived)
