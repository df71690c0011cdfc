;;; documentation.el --- The docstrings of functions and variables  -*- lexical-binding: t -*-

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
