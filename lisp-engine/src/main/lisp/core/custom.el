;;; custom.el --- User options and their groups  -*- lexical-binding: t -*-

(defconst custom--properties
  '((:type . custom-type) (:set . custom-set) (:get . custom-get) (:options . custom-options)
    (:safe . safe-local-variable) (:risky . risky-local-variable) (:version . custom-version)
    (:package-version . custom-package-version) (:tag . custom-tag) (:prefix . custom-prefix)
    (:set-after . custom-dependencies))
  "The symbol property in which each keyword of a declaration is kept.")

(defvar custom-current-group-alist nil
  "For each loaded file, the group that it declared last.")

(defun custom-current-group ()
  "Return the group that options of the file being loaded join unless they name one."
  (cdr (assoc load-file-name custom-current-group-alist)))

(defun custom-add-to-group (group member kind)
  "Note that MEMBER, of KIND such as `custom-variable', belongs to GROUP."
  (let ((members (get group 'custom-group))
        (entry (list member kind)))
    (unless (member entry members)
      (put group 'custom-group (append members (list entry))))))

(defun custom--apply-keywords (symbol kind keywords)
  "Record the KEYWORDS with which SYMBOL was declared a KIND."
  (while keywords
    (let ((keyword (pop keywords)))
      (unless (and (keywordp keyword) keywords)
        (error "Keyword %s is missing an argument" keyword))
      (let ((value (pop keywords))
            (property (cdr (assq keyword custom--properties))))
        (cond (property (put symbol property value))
              ((eq keyword :group) (custom-add-to-group value symbol kind))
              ((eq keyword :load) (custom-autoload symbol value t))
              ((eq keyword :require) (push value (get symbol 'custom-requests))))))))

(defun custom-declare-group (group members docstring &rest keywords)
  "Do the work of `defgroup' on GROUP, MEMBERS, DOCSTRING and KEYWORDS."
  (dolist (member members)
    (apply #'custom-add-to-group group member))
  (put group 'group-documentation docstring)
  (custom--apply-keywords group 'custom-group keywords)
  (when load-file-name
    (push (cons load-file-name group) custom-current-group-alist))
  group)

(defmacro defgroup (group members docstring &rest keywords)
  "Declare GROUP, a set of user options described by DOCSTRING.
MEMBERS is a list of (NAME KIND).  KEYWORDS are as in `defcustom'."
  (declare (doc-string 3) (indent defun))
  `(custom-declare-group ',group ,members ,docstring ,@keywords))

(defun custom--has-value-p (option)
  "Return non-nil if OPTION has a default value outside all bindings."
  (ignore-error void-variable (always (default-toplevel-value option))))

(defun custom--chosen-form (option)
  "Return a list of the form that the user, or else a theme, gives OPTION, or nil."
  (or (get option 'saved-value) (cdar (get option 'theme-value))))

(defun custom--first-value (option standard)
  "Return the value that OPTION starts with: its own, a saved one, or the form STANDARD's."
  (if (custom--has-value-p option)
      (funcall (or (get option 'custom-get) #'default-toplevel-value) option)
    (eval (car (or (custom--chosen-form option) (list standard))) t)))

(defun custom-initialize-default (option standard)
  "Give OPTION, if it is void, its saved value or that of STANDARD, without its :set."
  (unless (custom--has-value-p option)
    (set-default-toplevel-value option (custom--first-value option standard))))

(defalias 'custom-initialize-delay #'custom-initialize-reset
  "Initialize OPTION from STANDARD at once.  Only Emacs's own build has a reason to wait.")

(defun custom-initialize-set (option standard)
  "Give OPTION, if it is void, its saved value or that of STANDARD, through its :set."
  (unless (custom--has-value-p option)
    (custom-initialize-reset option standard)))

(defun custom-initialize-reset (option standard)
  "Pass the value that OPTION has, or else its saved one or STANDARD's, through its :set."
  (funcall (or (get option 'custom-set) #'set-default-toplevel-value)
           option (custom--first-value option standard)))

(defun custom-initialize-changed (option standard)
  "Initialize OPTION through its :set, unless it simply gets the value of STANDARD."
  (if (or (custom--has-value-p option) (custom--chosen-form option))
      (custom-initialize-reset option standard)
    (custom-initialize-default option standard)))

(defun custom-declare-variable (option standard docstring &rest keywords)
  "Do the work of `defcustom' on OPTION, the form STANDARD, DOCSTRING and KEYWORDS."
  (variable--make-special option)
  (put option 'standard-value (list standard))
  (put option 'variable-documentation docstring)
  (load--note-variable option)
  (custom--apply-keywords option 'custom-variable keywords)
  (when (and (custom-current-group) (not (plist-member keywords :group)))
    (custom-add-to-group (custom-current-group) option 'custom-variable))
  (funcall (or (plist-get keywords :initialize) #'custom-initialize-reset) option standard)
  (when (plist-get keywords :local)
    (make-variable-buffer-local option))
  (when (eq (plist-get keywords :local) 'permanent)
    (put option 'permanent-local t))
  option)

(defmacro defcustom (option standard docstring &rest keywords)
  "Define the variable OPTION for users to set, with the default STANDARD and DOCSTRING.
Among KEYWORDS, :set gives the function that stores a value, :initialize
the one that stores the first, :local makes the option local when set,
and :safe gives the test for values that a file may set."
  (declare (doc-string 3) (indent defun))
  `(custom-declare-variable ',option ',standard ,docstring ,@keywords))

(defun custom-variable-p (object)
  "Return non-nil if OBJECT names a variable that `defcustom' defined."
  (and (symbolp object) (get (indirect-variable object) 'standard-value)))

(defalias 'custom-set-default #'set-default-toplevel-value)

(defun custom--store (option value)
  "Make VALUE the default of OPTION through its :set function."
  (funcall (or (get option 'custom-set) #'set-default) option value))

(defun custom-reevaluate-setting (option)
  "Set OPTION afresh from its saved form, a theme's, or else its standard one."
  (custom--store option (eval (car (or (custom--chosen-form option) (get option 'standard-value))) t)))

(defun custom-add-option (option suggestion)
  "Add SUGGESTION to the values that the :options of OPTION propose."
  (unless (member suggestion (get option 'custom-options))
    (push suggestion (get option 'custom-options))))

(defalias 'custom-add-frequent-value #'custom-add-option)

(defun custom-autoload (option file &optional noset)
  "Have the library FILE loaded before OPTION is customized.
With NOSET, `custom-set-variables' need not load it, as the value alone is enough."
  (put option 'custom-autoload (if noset 'noset t))
  (unless (member file (get option 'custom-loads))
    (push file (get option 'custom-loads))))

(defun custom-load-symbol (option)
  "Load the libraries that `custom-autoload' named for OPTION, unless they are loaded."
  (dolist (file (get option 'custom-loads))
    (unless (featurep (if (stringp file) (intern file) file))
      (load (format "%s" file) nil t))))

(defun customize-set-variable (option value &optional comment)
  "Make VALUE the default of OPTION through its :set function, and return VALUE.
COMMENT is kept as a note on why."
  (custom-load-symbol option)
  (mapc #'require (get option 'custom-requests))
  (custom--store option value)
  (put option 'customized-value (list (macroexp-quote value)))
  (when comment
    (put option 'variable-comment comment))
  value)

(defmacro setopt (&rest pairs)
  "Give each OPTION its VALUE through `customize-set-variable'.

\(fn [OPTION VALUE]...)"
  (variable--each-pair 'setopt pairs
                       (lambda (option value) `(customize-set-variable ',option ,value))))
