;;; documentation.el --- The docstrings, parameters and files of definitions  -*- lexical-binding: t -*-

(defun documentation--shown (text raw)
  "Return TEXT as `substitute-command-keys' shows it, or as it is if RAW."
  (if (or raw (not (stringp text))) text (substitute-command-keys text)))

(defun documentation-property (symbol property &optional raw)
  "Return the docstring in PROPERTY of SYMBOL, evaluating it if it is a form.
Unless RAW, pass it through `substitute-command-keys'."
  (documentation--shown
   (eval (or (get symbol property)
             (and (eq property 'variable-documentation) (get (indirect-variable symbol) property)))
         t)
   raw))

(defun documentation--advice-note (parts)
  "Return a line that describes the layer of advice with PARTS."
  (let ((name (or (advice--property parts 'name) (and (symbolp (nth 1 parts)) (nth 1 parts)))))
    (format "This function has %s advice%s.\n" (car parts)
            (if name (format-message ": `%s'" name) ""))))

(defun documentation--advised (function)
  "Return the docstring of FUNCTION, with a note of each piece of its advice."
  (let* ((text (documentation (advice--innermost function) t))
         (split (help-split-fundoc text nil t)))
    (help-add-fundoc-usage
     (concat (cdr split) (and (cdr split) "\n\n")
             (mapconcat #'documentation--advice-note (advice--layers function) ""))
     (or (car split) (help-function-arglist function)))))

(defun documentation--of (definition)
  "Return the raw docstring of the function DEFINITION, or nil."
  (cond ((subrp definition) (subr--documentation definition))
        ((advice--parts definition) (documentation--advised definition))
        ((function--source definition)
         (let ((first (nth 2 (function--source definition))))
           (cond ((stringp first) first)
                 ((eq (car-safe first) :documentation)
                  (eval (nth 1 first) (wick--function-environment definition))))))
        ((symbolp definition) (documentation definition t))
        ((arrayp definition) "Keyboard macro.")
        (t (pcase (car-safe definition)
             ('macro (documentation--of (cdr definition)))
             ('autoload (nth 2 definition))
             ('keymap "A prefix key, which leads to a keymap of further keys.")
             (_ (signal 'invalid-function (list definition)))))))

(defun documentation (function &optional raw)
  "Return the docstring of FUNCTION, or nil if it has none.
Unless RAW, pass it through `substitute-command-keys'."
  (documentation--shown
   (cond ((not (symbolp function)) (documentation--of function))
         ((documentation-property function 'function-documentation t))
         ((indirect-function function) (documentation--of (symbol-function function)))
         (t (signal 'void-function (list function))))
   raw))

;;; Parameters

(defun help-split-fundoc (docstring name &optional section)
  "Split DOCSTRING into (USAGE . TEXT), or return nil if it ends in no usage line.
USAGE is a call of the function NAME, as a string.  With SECTION t, return
the pair in any case; with `usage' or `doc', return only that part."
  (let* ((start (and docstring (string-match-p "\n\n(fn\\( .*\\)?)\\'" docstring)))
         (usage (and start (format "(%s%s" (if (symbolp name) (prin1-to-string name) "anonymous")
                                   (substring docstring (+ start (length "\n\n(fn"))))))
         (text (cond ((null start) docstring)
                     ((> start 0) (substring docstring 0 start)))))
    (pcase section
      ('usage usage)
      ('doc text)
      (_ (and (or usage section) (cons usage text))))))

(defun help--usage-word (parameter)
  "Return PARAMETER as a usage line shows it."
  (cond ((consp parameter) (cons (help--usage-word (car parameter)) (cdr parameter)))
        ((or (not (symbolp parameter)) (string-prefix-p "&" (symbol-name parameter))) parameter)
        (t (intern (upcase (replace-regexp-in-string "\\`_\\(.\\)" "\\1" (symbol-name parameter)))))))

(defun help-add-fundoc-usage (docstring parameters)
  "Return DOCSTRING ending in a usage line for PARAMETERS, unless it has one.
PARAMETERS is a list, a call written as a string, or t to add nothing."
  (let ((text (if (stringp docstring) docstring "")))
    (if (or (eq parameters t) (help-split-fundoc text nil))
        text
      (concat text
              (cond ((string-suffix-p "\n\n" text) "") ((string-suffix-p "\n" text) "\n") (t "\n\n"))
              (cond ((listp parameters)
                     (prin1-to-string (cons 'fn (mapcar #'help--usage-word parameters))))
                    ((string-match-p "\\`([^ )]+.*)\\'" parameters)
                     (concat "(fn" (substring parameters (string-match-p "[ )]" parameters))))
                    (t (error "Unrecognized usage format")))))))

(defun help--numbered-parameters (arity)
  "Return a list of made-up parameters that has ARITY, which is (MIN . MAX)."
  (pcase-let* ((`(,least . ,most) arity)
               (names (lambda (from to)
                        (mapcar (lambda (number) (intern (format "arg%d" number)))
                                (number-sequence from to)))))
    (append (funcall names 1 least)
            (cond ((symbolp most) (list '&rest 'rest))
                  ((> most least) (cons '&optional (funcall names (1+ least) most)))))))

(defun help-function-arglist (function &optional preserve-names)
  "Return the list of parameters of FUNCTION, or t if that cannot be told.
A built-in's are numbered.  With PRESERVE-NAMES, the usage line in the
docstring of a built-in or autoloaded function is preferred."
  (let* ((definition (indirect-function function))
         (usage (and preserve-names (or (subrp definition) (autoloadp definition))
                     (help-split-fundoc (documentation--of definition) nil 'usage))))
    (cond (usage (cdar (read-from-string (downcase usage))))
          ((eq (car-safe definition) 'macro) (help-function-arglist (cdr definition) preserve-names))
          ((advice--parts definition)
           (help-function-arglist (advice--innermost definition) preserve-names))
          ((subrp definition) (help--numbered-parameters (subr-arity definition)))
          ((function--source definition) (nth 1 (function--source definition)))
          ((autoloadp definition) "[The parameters are unknown until the function is loaded.]")
          (t t))))

;;; Files

(defun symbol-file--defines-p (items symbol type)
  "Return non-nil if ITEMS, from `load-history', define SYMBOL as TYPE."
  (pcase type
    ('nil (or (memq symbol items) (memq (car (rassq symbol items)) '(defun defface provide autoload))))
    ('defvar (memq symbol items))
    (_ (member (cons type symbol) items))))

(defun symbol-file (symbol &optional type)
  "Return the name of the loaded file that defined SYMBOL, or nil.
TYPE narrows the search to `defun', `defvar', `defface' or `provide'.
For a function that is still to be autoloaded, return the name of its library."
  (if (and (memq type '(nil defun)) (symbolp symbol) (autoloadp (symbol-function symbol)))
      (nth 1 (symbol-function symbol))
    (catch 'found
      (dolist (entry load-history)
        (when (symbol-file--defines-p (cdr entry) symbol type)
          (throw 'found (car entry)))))))

(provide 'help)
