;;; apropos.el --- Finding definitions by parts of their names  -*- lexical-binding: t -*-

(defcustom apropos-do-all nil
  "Non-nil makes the apropos commands search as widely as a prefix argument does."
  :type 'boolean)

(defun apropos-internal (regexp &optional predicate)
  "Return the sorted symbols whose names match REGEXP and that satisfy any PREDICATE."
  (let ((found nil))
    (mapatoms (lambda (symbol)
                (when (and (string-match-p regexp (symbol-name symbol))
                           (or (null predicate) (funcall predicate symbol)))
                  (push symbol found))))
    (sort found #'string<)))

(defun apropos--read (what)
  "Ask for a pattern for WHAT, and return a regexp or a list of words."
  (let ((text (read-string (format "Search for %s (words or a regexp): " what))))
    (cond ((string-blank-p text) (user-error "No pattern was given"))
          ((equal text (regexp-quote text)) (split-string text))
          (t text))))

(defun apropos--matches (pattern predicate)
  "Return the symbols that fit PATTERN, as `apropos' takes it, and satisfy PREDICATE."
  (let ((case-fold-search t))
    (if (stringp pattern)
        (apropos-internal pattern predicate)
      (apropos-internal
       (regexp-opt pattern)
       (lambda (symbol)
         (and (>= (seq-count (lambda (word) (string-match-p (regexp-quote word) (symbol-name symbol)))
                             pattern)
                  (min 2 (length pattern)))
              (funcall predicate symbol)))))))

(defun apropos--keys ()
  "Return a table from each command to the active keys that run it."
  (let ((maps (current-active-maps t))
        (table (make-hash-table :test #'eq)))
    (dolist (keymap maps table)
      (pcase-dolist (`(,keys . ,map) (accessible-keymaps keymap))
        (map-keymap (lambda (event binding)
                      (when-let* ((row (help--binding-row keys event binding maps)))
                        (cl-pushnew (car row) (gethash (cdr row) table) :test #'equal)))
                    map)))))

(defun apropos--entry (symbol keys)
  "Return the lines that list SYMBOL, which the KEYS run."
  (let ((text (or (and (fboundp symbol) (cdr (help--usage-and-text symbol)))
                  (documentation-property symbol 'variable-documentation t)
                  (and (facep symbol) (face-documentation symbol))
                  "It has no documentation.")))
    (concat (help--symbol-link symbol)
            (and keys (concat "   " (string-join (take 4 (reverse keys)) ", ")))
            "\n  " (substitute-command-keys (car (split-string text "\n"))) "\n")))

(defun apropos--show (pattern predicate)
  "List the symbols that fit PATTERN and satisfy PREDICATE, and return them."
  (let ((symbols (apropos--matches pattern predicate)))
    (if (null symbols)
        (message "Nothing matches %s" (if (stringp pattern) pattern (string-join pattern " ")))
      (let* ((keys (apropos--keys))
             (text (mapconcat (lambda (symbol) (apropos--entry symbol (gethash symbol keys)))
                              symbols "")))
        (with-help-window "*Apropos*"
          (with-current-buffer standard-output (insert text)))))
    symbols))

(defun apropos (pattern &optional do-all)
  "List the functions, variables and faces whose names fit PATTERN.
PATTERN is a regexp, or a list of words of which a name must hold two, or
the only one.  DO-ALL, the prefix argument, admits any symbol."
  (interactive (list (apropos--read "a symbol") current-prefix-arg))
  (apropos--show pattern (if (or do-all apropos-do-all) #'always #'help--known-p)))

(defun apropos-command (pattern &optional do-all predicate)
  "List the commands whose names fit PATTERN, which is as for `apropos'.
DO-ALL, the prefix argument, admits all functions.  If PREDICATE is given,
list the symbols that satisfy it instead."
  (interactive (list (apropos--read "a command") current-prefix-arg))
  (apropos--show pattern (or predicate (if (or do-all apropos-do-all) #'fboundp #'commandp))))

(defun apropos-user-option (pattern &optional do-all)
  "List the user options whose names fit PATTERN, which is as for `apropos'.
DO-ALL, the prefix argument, admits all variables."
  (interactive (list (apropos--read "an option") current-prefix-arg))
  (apropos--show pattern (if (or do-all apropos-do-all) #'help--variable-p #'custom-variable-p)))

(provide 'apropos)
