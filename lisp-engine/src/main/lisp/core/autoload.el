;;; autoload.el --- Functions that load their file when first needed  -*- lexical-binding: t -*-

(defun autoloadp (object)
  "Return t if OBJECT is a definition that `autoload' made."
  (eq (car-safe object) 'autoload))

(defun autoload (function file &optional docstring interactive type)
  "Have FILE loaded when FUNCTION is first needed, unless it is defined already.
Until then DOCSTRING describes it and INTERACTIVE says whether it is a
command.  TYPE is nil for a function, else `macro' or `keymap'."
  (unless (stringp file)
    (signal 'wrong-type-argument (list 'stringp file)))
  (when (or (not (fboundp function)) (autoloadp (symbol-function function)))
    (defalias function (list 'autoload file docstring interactive type))))

(defun autoload-do-load (definition &optional name macro-only)
  "Load the file of DEFINITION if it is an autoload, and return NAME's new definition.
Return any other DEFINITION as it is.  If MACRO-ONLY is `macro', load only a macro."
  (if (or (not (autoloadp definition)) (and (eq macro-only 'macro) (not (macrop definition))))
      definition
    (save-match-data
      (load (nth 1 definition) nil t nil t))
    (when (and name (equal (indirect-function name) definition))
      (error "Autoloading file %s failed to define function %s" (caar load-history) name))
    (indirect-function name)))
