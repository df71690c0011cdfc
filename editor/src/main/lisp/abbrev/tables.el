;;; tables.el --- Define abbrevs and their tables  -*- lexical-binding: t -*-

(defvar abbrevs-changed nil
  "Non-nil if an abbrev has been defined since they were last read or written.")

(defvar abbrev-table-name-list (list 'fundamental-mode-abbrev-table 'global-abbrev-table)
  "The variables whose tables `write-abbrev-file' saves.")

(defun abbrev--start ()
  "Make the bundled modes' tables, and put `abbrev-file-name' among the user's files."
  (dolist (name abbrev-table-name-list)
    (define-abbrev-table name nil))
  (setq-default local-abbrev-table fundamental-mode-abbrev-table)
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
The property :parents lists further tables to search.  The first group of
:regexp, matched before point, finds an abbrev in place of the last word.
:enable-function and :case-fixed are as for `define-abbrev'."
  (let ((table (obarray-make)))
    (setplist (intern "" table) (append '(:abbrev-table t) props nil))
    table))

(defun abbrev-table-p (object)
  "Return t if OBJECT is an abbrev table."
  (and (obarrayp object) (intern-soft "" object) (abbrev-table-get object :abbrev-table)))

(defvar global-abbrev-table nil
  "The abbrevs of all buffers.")

(defvar fundamental-mode-abbrev-table nil
  "The abbrevs of `fundamental-mode', and of any mode without a table of its own.")

(defvar-local local-abbrev-table nil
  "This buffer's abbrev table or list of tables, searched before the global one.")

(defun abbrev-get (abbrev prop)
  "Return the property PROP of ABBREV, a symbol from `abbrev-symbol'."
  (get abbrev prop))

(defun abbrev-put (abbrev prop val)
  "Set the property PROP of ABBREV, a symbol from `abbrev-symbol', to VAL."
  (put abbrev prop val))

(defun abbrev--own-p (symbol)
  "Return non-nil if SYMBOL, from an abbrev table, holds one of the user's abbrevs."
  (and (boundp symbol) (symbol-value symbol) (not (get symbol :system))))

(defun define-abbrev (table abbrev expansion &optional hook &rest props)
  "Make ABBREV stand for the text EXPANSION in TABLE, or for nothing if that is nil.
HOOK, if non-nil, is called after each expansion.  PROPS may give
:count for its uses so far, :case-fixed to match only this case,
:enable-function for a predicate that must hold, and :system for an abbrev
that is not the user's own.  That is not saved, and replaces one of the
user's only if it is `force'."
  (unless (abbrev-table-p table)
    (signal 'wrong-type-argument (list 'abbrev-table-p table)))
  ;; An older convention gives a count of uses and the system flag by position.
  (let* ((props (if (keywordp (car props))
                    (copy-sequence props)
                  `(:count ,(car props) ,@(and (cadr props) (list :system (cadr props))))))
         (system (plist-get props :system))
         (symbol (intern abbrev table))
         (own (abbrev--own-p symbol)))
    (unless (or system (and own
                            (equal (symbol-value symbol) expansion)
                            (equal (symbol-function symbol) hook)))
      (setq abbrevs-changed t))
    (unless (and own system (not (eq system 'force)))
      (set symbol expansion)
      (fset symbol hook)
      (setplist symbol (plist-put props :count (or (plist-get props :count) 0))))
    abbrev))

(defun clear-abbrev-table (table)
  "Remove all abbrevs from TABLE, and keep its properties."
  (unless (abbrev-table-p table)
    (signal 'wrong-type-argument (list 'abbrev-table-p table)))
  (let ((abbrevs nil))
    (mapatoms (lambda (symbol) (push symbol abbrevs)) table)
    (dolist (symbol (delq (intern "" table) abbrevs))
      (unintern symbol table)))
  (setq abbrevs-changed t)
  nil)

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
