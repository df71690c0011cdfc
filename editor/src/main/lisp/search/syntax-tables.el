;;; syntax-tables.el --- Making and choosing syntax tables  -*- lexical-binding: t -*-

(put 'syntax-table 'char-table-extra-slots 0)

(defconst syntax--standard-table (syntax--make-standard-table)
  "The table that `standard-syntax-table' returns.")

(defvar-local syntax--table nil
  "The syntax table of the current buffer, or nil for the standard one.")

(defvar parse-sexp-lookup-properties nil
  "Non-nil means that the text property `syntax-table' overrides the syntax table.
The property holds another table, or an entry from `string-to-syntax'.")

(defun make-syntax-table (&optional oldtable)
  "Return a new syntax table that inherits everything from OLDTABLE.
OLDTABLE defaults to the standard syntax table."
  (let ((child (make-char-table 'syntax-table)))
    (set-char-table-parent child (or oldtable syntax--standard-table))
    child))

(defun syntax--restore-table (buffer table)
  "Give BUFFER the syntax TABLE again, unless it has been killed."
  (when (buffer-live-p buffer)
    (with-current-buffer buffer
      (set-syntax-table table))))

(defmacro with-syntax-table (table &rest body)
  "Run BODY with TABLE as the syntax table of the current buffer.
That buffer gets its own table back however BODY ends."
  (declare (indent 1) (debug t))
  (let ((before (make-symbol "before")))
    `(let ((,before (cons (current-buffer) (syntax-table))))
       (set-syntax-table ,table)
       (unwind-protect (progn ,@body)
         (syntax--restore-table (car ,before) (cdr ,before))))))

(defun syntax-class (syntax)
  "Return the number of the class in the entry SYNTAX, or nil if SYNTAX is nil."
  (when syntax
    (mod (car syntax) #x10000)))
