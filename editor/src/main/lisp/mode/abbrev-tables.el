;;; abbrev-tables.el --- Define abbrevs, and keep them in a file  -*- lexical-binding: t -*-

(defvar abbrev-file-name "~/.config/wick/abbrev_defs"
  "The file that `write-abbrev-file' and `read-abbrev-file' use by default.")

(defvar abbrevs-changed nil
  "Non-nil if an abbrev has been defined since they were last read or written.")

(defvar abbrev-table-name-list (list 'global-abbrev-table)
  "The variables whose tables `write-abbrev-file' saves.")

(defun abbrev--start ()
  "Make the bundled modes' tables, and put `abbrev-file-name' among the user's files."
  (dolist (name abbrev-table-name-list)
    (define-abbrev-table name nil))
  (setq abbrev-file-name (concat user-emacs-directory "abbrev_defs")))

(add-hook 'wick--startup-functions #'abbrev--start 90)

;; A table is an obarray.  Its symbol with the empty name holds its properties.
(defun abbrev-table-get (table prop)
  "Return the property PROP of the abbrev TABLE."
  (get (intern "" table) prop))

(defun abbrev-table-put (table prop val)
  "Set the property PROP of the abbrev TABLE to VAL."
  (put (intern "" table) prop val))

(defun make-abbrev-table (&optional props)
  "Return an empty abbrev table with the property list PROPS.
The property :parents lists further tables to search, and
:enable-function and :case-fixed are as for `define-abbrev'."
  (let ((table (obarray-make)))
    (setplist (intern "" table) (append '(:abbrev-table t) props nil))
    table))

(defun abbrev-table-p (object)
  "Return t if OBJECT is an abbrev table."
  (and (obarrayp object) (intern-soft "" object) (abbrev-table-get object :abbrev-table)))

(defvar global-abbrev-table nil
  "The abbrevs of all buffers.")

(defvar-local local-abbrev-table nil
  "This buffer's abbrev table or list of tables, searched before the global one.")

(defun define-abbrev (table abbrev expansion &optional hook &rest props)
  "Make ABBREV stand for the text EXPANSION in TABLE, or for nothing if that is nil.
HOOK, if non-nil, is called after each expansion.  PROPS may give
:case-fixed to match only this case, :enable-function for a predicate
that must hold, and :system to keep it out of `write-abbrev-file'."
  (unless (abbrev-table-p table)
    (signal 'wrong-type-argument (list 'abbrev-table-p table)))
  (let ((symbol (intern abbrev table)))
    (set symbol expansion)
    (fset symbol hook)
    ;; An older convention gives a count of uses and the system flag by position.
    (setplist symbol (if (keywordp (car props)) props (and (cadr props) (list :system t))))
    (unless (get symbol :system)
      (setq abbrevs-changed t))
    abbrev))

(defun define-abbrev-table (tablename definitions &optional docstring &rest props)
  "Add DEFINITIONS to the abbrev table in the variable TABLENAME, making it if need be.
Each holds the arguments of `define-abbrev' after the table.  DOCSTRING
describes the variable, and PROPS are as for `make-abbrev-table'."
  (when (keywordp docstring)
    (push docstring props)
    (setq docstring nil))
  (eval `(defvar ,tablename nil ,@(and docstring (list docstring))) t)
  (let ((table (or (symbol-value tablename) (set tablename (make-abbrev-table)))))
    (add-to-list 'abbrev-table-name-list tablename)
    (while props
      (abbrev-table-put table (pop props) (pop props)))
    (dolist (definition definitions)
      (apply #'define-abbrev table definition))))

(defun abbrev--declare-table (name)
  "Give the variable NAME an abbrev table, now or when the editor starts."
  ;; The Lisp image cannot hold an obarray.
  (if global-abbrev-table
      (define-abbrev-table name nil)
    (add-to-list 'abbrev-table-name-list name)))

(defun abbrev--definitions (table)
  "Return the user's abbrevs in TABLE as `define-abbrev-table' takes them."
  (let ((found nil))
    (mapatoms (lambda (symbol)
                (when (and (boundp symbol) (symbol-value symbol) (not (get symbol :system)))
                  (push `(,(symbol-name symbol) ,(symbol-value symbol) ,(symbol-function symbol)
                          ,@(symbol-plist symbol))
                        found)))
              table)
    (sort found (lambda (a b) (string< (car a) (car b))))))

(defun write-abbrev-file (&optional file)
  "Write the user's abbrevs as Lisp to FILE, by default `abbrev-file-name'."
  (interactive (list (read-file-name "Write abbrev file: " nil abbrev-file-name)))
  (let ((coding-system-for-write 'utf-8)
        (print-length nil)
        (print-level nil))
    (with-temp-file (or file abbrev-file-name)
      (dolist (name abbrev-table-name-list)
        (let ((definitions (abbrev--definitions (symbol-value name))))
          (when definitions
            (insert (format "(define-abbrev-table '%S '%S)\n" name definitions)))))))
  (setq abbrevs-changed nil))

(defun read-abbrev-file (&optional file quietly)
  "Load the abbrevs in FILE, by default `abbrev-file-name'.
Non-nil QUIETLY shows no message."
  (interactive (list (read-file-name "Read abbrev file: " nil abbrev-file-name t)))
  (load (expand-file-name (or file abbrev-file-name)) nil quietly t)
  (setq abbrevs-changed nil))

;;; abbrev-tables.el ends here
