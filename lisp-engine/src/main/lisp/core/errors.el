;;; errors.el --- Defining, signalling and describing errors  -*- lexical-binding: t -*-

(defun define-error (name message &optional parent)
  "Make NAME an error symbol whose description starts with MESSAGE.
Handlers for PARENT, a symbol or a list and by default `error', take it too."
  (let ((conditions (list name)))
    (dolist (ancestor (if (consp parent) parent (list (or parent 'error))))
      (when (and (consp parent) (not (get ancestor 'error-conditions)))
        (error "Unknown signal `%s'" ancestor))
      (dolist (condition (cons ancestor (get ancestor 'error-conditions)))
        (unless (memq condition conditions)
          (push condition conditions))))
    (put name 'error-conditions (nreverse conditions))
    (when message
      (put name 'error-message message))))

(define-error 'error "error")
(define-error 'quit "Quit" 'quit)

(dolist (definition
         '((minibuffer-quit "Quit" quit)
           (user-error "")
           (args-out-of-range "Args out of range")
           (wrong-type-argument "Wrong type argument")
           (wrong-length-argument "Wrong length argument")
           (wrong-number-of-arguments "Wrong number of arguments")
           (void-function "Symbol's function definition is void")
           (void-variable "Symbol's value as variable is void")
           (invalid-function "Invalid function")
           (setting-constant "Attempt to set a constant symbol")
           (cyclic-function-indirection "Symbol's chain of function indirections contains a loop")
           (cyclic-variable-indirection "Symbol's chain of variable indirections contains a loop")
           (circular-list "List contains a loop")
           (no-catch "No catch for tag")
           (invalid-read-syntax "Invalid read syntax")
           (end-of-file "End of file during parsing")
           (arith-error "Arithmetic error")
           (domain-error "Arithmetic domain error" arith-error)
           (singularity-error "Arithmetic singularity error" domain-error)
           (range-error "Arithmetic range error" arith-error)
           (overflow-error "Arithmetic overflow error" range-error)
           (underflow-error "Arithmetic underflow error" range-error)
           (invalid-regexp "Invalid regexp")
           (search-failed "Search failed")
           (user-search-failed "Search failed" (user-error search-failed))
           (scan-error "Scan error")
           (beginning-of-buffer "Beginning of buffer")
           (end-of-buffer "End of buffer")
           (buffer-read-only "Buffer is read-only")
           (text-read-only "Text is read-only" buffer-read-only)
           (mark-inactive "The mark is not active now")
           (coding-system-error "Invalid coding system")
           (file-error "File error")
           (file-missing "File is missing" file-error)
           (file-already-exists "File already exists" file-error)
           (file-date-error "Cannot set file date" file-error)))
  (apply #'define-error definition))

(defun error (template &rest arguments)
  "Signal an error whose message `format-message' makes from TEMPLATE and ARGUMENTS."
  (signal 'error (list (apply #'format-message template arguments))))

(defun user-error (template &rest arguments)
  "Signal a mistake of the user's, as `error' does from TEMPLATE and ARGUMENTS."
  (signal 'user-error (list (apply #'format-message template arguments))))

(defun error-message-string (failure)
  "Return the line that describes FAILURE, which is (SYMBOL . DATA)."
  (let* ((symbol (car failure))
         (data (cdr failure))
         (about-file (memq 'file-error (get symbol 'error-conditions)))
         (heading (cond ((or (eq symbol 'error) (and about-file (consp data)))
                         (and (consp data) (pop data)))
                        ((stringp (get symbol 'error-message))
                         (substitute-quotes (get symbol 'error-message)))))
         (directive (if (or about-file (memq symbol '(end-of-file user-error))) "%s" "%S"))
         (details nil))
    (while (consp data)
      (push (format directive (pop data)) details))
    (concat (if (stringp heading) heading "peculiar error")
            (and details (not (equal heading "")) ": ")
            (mapconcat #'identity (nreverse details) ", "))))

(defun substitute-quotes (text)
  "Return TEXT with its quotation marks in the style of `text-quoting-style'."
  (format-message (string-replace "%" "%%" text)))

(defmacro ignore-errors (&rest body)
  "Run BODY and return its last value, or nil if it signals an error."
  (declare (indent 0) (debug t))
  `(ignore-error error ,@body))

(defmacro ignore-error (condition &rest body)
  "Run BODY and return its last value, or nil if it signals CONDITION.
CONDITION is a symbol or a list of them, and is not evaluated."
  (declare (indent 1) (debug t))
  `(condition-case nil (progn ,@body) (,condition nil)))
