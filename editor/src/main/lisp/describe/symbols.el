;;; symbols.el --- Describing functions, variables and faces  -*- lexical-binding: t -*-

(defun help--read-symbol (prompt predicate &optional fallback)
  "Read with PROMPT a symbol that satisfies PREDICATE.
The default is the one at point, or else FALLBACK."
  (let* ((default (seq-find (lambda (symbol) (and symbol (funcall predicate symbol)))
                            (list (intern-soft (or (thing-at-point 'symbol t) "nil")) fallback)))
         (enable-recursive-minibuffers t)
         (name (completing-read (format-prompt prompt default) obarray predicate t nil nil
                                (and default (symbol-name default)))))
    (if (equal name "") (user-error "No name was given") (intern name))))

(defun help--enclosing-call ()
  "Return the symbol that starts the list around point, or nil."
  (when-let* ((open (nth 1 (syntax-ppss))))
    (save-excursion
      (goto-char (1+ open))
      (intern-soft (or (thing-at-point 'symbol t) "nil")))))

(defun help--read-function (prompt)
  "Read the name of a function with PROMPT."
  (help--read-symbol prompt #'fboundp (help--enclosing-call)))

(defun help--origin (symbol type)
  "Return words that link to the file that defines SYMBOL as TYPE, or nil if there is none."
  (when-let* ((file (find-func--file symbol type)))
    (concat " in "
            (propertize (help--link (if (string-prefix-p find-func--bundled-root file)
                                        (substring file (length find-func--bundled-root))
                                      (file-name-nondirectory file))
                                    #'find-func--go symbol type #'pop-to-buffer)
                        'help--source t))))

(defun help--obsolescence (record)
  "Return a sentence about the obsolescence RECORD of a name, or nil if it is nil."
  (pcase record
    (`(,successor ,_ ,version)
     (concat "It is obsolete" (and version (format " since %s" version))
             (cond ((stringp successor) (concat "; " (substitute-command-keys successor)))
                   (successor (format-message "; use `%s' instead." successor))
                   (t "."))))))

;;;; Functions

(defun help--function-kind (function)
  "Return the words for the kind of thing that FUNCTION is."
  (let ((definition (indirect-function function)))
    (cond ((and (symbolp function) (symbolp (symbol-function function)))
           (format-message "an alias for `%s'" (symbol-function function)))
          ((special-form-p definition) "a special form")
          ((macrop definition) "a macro")
          ((keymapp definition) "a prefix command")
          ((arrayp definition) "a keyboard macro")
          (t (concat (cond ((autoloadp definition) "an autoloaded ")
                           ((subrp (advice--innermost definition)) "a built-in ")
                           (t "a "))
                     (if (commandp function) "command" "function"))))))

(defun help--usage-and-text (function)
  "Return (USAGE . TEXT) from the docstring of FUNCTION.  Either may be nil."
  (when (indirect-function function)
    (let* ((parameters (help-function-arglist function t))
           (text (documentation function t)))
      (help-split-fundoc (if (listp parameters) (help-add-fundoc-usage text parameters) text)
                         function t))))

(defun help--function-text (function)
  "Return the description of FUNCTION."
  (let ((named (symbolp function))
        (keys (and (commandp function) (help--keys-of function)))
        (parts (help--usage-and-text function)))
    (help--paragraphs
     (concat (if named (symbol-name function) "This") " is " (help--function-kind function)
             (and named (not (find-func--built-in-p function)) (help--origin function 'defun)) ".")
     (and keys (format "It is on %s." keys))
     (car parts)
     (and named (help--obsolescence (get function 'byte-obsolete-info)))
     (or (substitute-command-keys (cdr parts)) "It has no documentation."))))

(defun describe-function (function)
  "Show the parameters, documentation, keys and file of FUNCTION.  Return that text."
  (interactive (list (help--read-function "Describe function")))
  (unless (if (symbolp function) (fboundp function) (functionp function))
    (user-error "`%s' is not a function" function))
  (help--show (current-buffer) #'help--function-text function))

(defun describe-command (command)
  "Describe COMMAND as `describe-function' does."
  (interactive (list (help--read-symbol "Describe command" #'commandp)))
  (unless (commandp command)
    (user-error "`%s' is not a command" command))
  (describe-function command))

;;;; Variables

(defun help--value-text (lead value)
  "Return the words LEAD followed by VALUE, on lines of its own if it is long."
  (let* ((print-circle t)
         (print-length 200)
         (print-level 12)
         (print-escape-newlines t)
         (printed (prin1-to-string value)))
    (cond ((keymapp value) (concat lead " a keymap:\n\n" (help--binding-table (list value) value)))
          ((< (+ (length lead) (length printed)) 72) (concat lead " " printed))
          ;; Shared structure may be circular, which the pretty printer cannot lay out.
          ((or (> (length printed) 5000) (string-match-p "#[0-9]+=" printed))
           (concat lead "\n" printed))
          (t (concat lead "\n" (pp-to-string value))))))

(defun help--variable-text (variable)
  "Return the description of VARIABLE as the current buffer sees it."
  (let ((local (local-variable-p variable))
        (base (indirect-variable variable)))
    (help--paragraphs
     (format "%s is %s%s." variable
             (cond ((not (eq base variable)) (format-message "an alias for `%s'" base))
                   ((custom-variable-p variable) "a user option")
                   (t "a variable"))
             (or (help--origin variable 'defvar) ""))
     (if (boundp variable)
         (help--value-text (if local (format "Its value in %s is" (buffer-name)) "Its value is")
                           (symbol-value variable))
       "It has no value.")
     (and local (default-boundp variable)
          (help--value-text "The default is" (default-value variable)))
     (and (with-temp-buffer (local-variable-if-set-p variable))
          "Setting it affects only the current buffer.")
     (help--obsolescence (get variable 'byte-obsolete-variable))
     (or (documentation-property variable 'variable-documentation) "It has no documentation."))))

(defun describe-variable (variable &optional buffer _frame)
  "Show the documentation and file of VARIABLE, and its value in BUFFER.  Return that text.
BUFFER defaults to the current one.  There is only one FRAME."
  (interactive (list (help--read-symbol "Describe variable" #'help--variable-p)))
  (help--show (or buffer (current-buffer)) #'help--variable-text variable))

;;;; Faces, and symbols of any kind

(defun help--face-text (face)
  "Return the description of FACE."
  (help--paragraphs (format "%s is a face%s." face (or (help--origin face 'defface) ""))
                    (propertize "It looks like this." 'face face)
                    (substitute-command-keys (face-documentation face))))

(defun describe-face (face &optional _frame)
  "Show a sample of FACE, and its documentation.  There is only one FRAME."
  (interactive (list (help--read-symbol "Describe face" #'facep)))
  (help--show (current-buffer) #'help--face-text face))

(defun help--symbol-text (symbol)
  "Return the descriptions of all that SYMBOL names."
  (string-join (delq nil (list (and (fboundp symbol) (help--function-text symbol))
                               (and (help--variable-p symbol) (help--variable-text symbol))
                               (and (facep symbol) (help--face-text symbol))))
               (concat "\n" (make-string 40 ?-) "\n\n")))

(defun describe-symbol (symbol &optional buffer _frame)
  "Describe the function, variable and face called SYMBOL, as BUFFER sees them.
BUFFER defaults to the current one.  There is only one FRAME."
  (interactive (list (help--read-symbol "Describe symbol" #'help--known-p)))
  (unless (help--known-p symbol)
    (user-error "`%s' is not a function, a variable or a face" symbol))
  (help--show (or buffer (current-buffer)) #'help--symbol-text symbol))

(provide 'help-fns)
