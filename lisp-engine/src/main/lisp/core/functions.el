;;; functions.el --- Asking about functions and commands  -*- lexical-binding: t -*-

(defvar function--interactive-depth nil
  "The `function--depth' inside the function that was last called as a command.")

(defun function-get (function property &optional autoload)
  "Return PROPERTY of the name FUNCTION, or of the first of its aliases that has it.
With AUTOLOAD, load a function that has not been loaded to find out;
if AUTOLOAD is `macro', do that only for a macro."
  (when (and function (symbolp function))
    (let ((definition (symbol-function function)))
      (cond ((get function property))
            ((not (autoloadp definition)) (function-get definition property autoload))
            ((if (eq autoload 'macro) (macrop function) autoload)
             (autoload-do-load definition function)
             (function-get function property))))))

(defun function--own-interactive-form (definition)
  "Return the `interactive' form in the function DEFINITION, or nil."
  (cond ((subrp definition)
         (let ((spec (subr--interactive-spec definition)))
           (and spec (list 'interactive spec))))
        ((advice--parts definition) (advice--interactive-form (advice--parts definition)))
        (t (let ((form (assq 'interactive (nthcdr 2 (function--source definition)))))
             (if (nthcdr 2 form) (list 'interactive (nth 1 form)) form)))))

(defun interactive-form (command)
  "Return the `interactive' form of COMMAND, or nil if it has none."
  (when (indirect-function command)
    (or (function-get command 'interactive-form)
        (function--own-interactive-form
         (autoload-do-load (indirect-function command) command)))))

(defun commandp (object &optional for-call-interactively)
  "Return t if OBJECT can be run as a command.
A keyboard macro counts, unless FOR-CALL-INTERACTIVELY is non-nil."
  (let ((definition (indirect-function object)))
    (cond ((or (stringp definition) (vectorp definition)) (not for-call-interactively))
          ((autoloadp definition) (and (nth 3 definition) t))
          (t (and (interactive-form object) t)))))

(defun wick--function-environment (function)
  "Return the lexical environment, for `eval', that FUNCTION has closed over."
  (let* ((definition (indirect-function function))
         (parts (advice--parts definition)))
    (if parts (advice--environment parts) (car (function--source definition)))))

(defun function--called-interactively-p (kind depth)
  "Return t if the call at DEPTH came from a command; see `called-interactively-p' for KIND."
  (and (eql depth function--interactive-depth)
       (not (and (eq kind 'interactive)
                 (or (bound-and-true-p noninteractive) (bound-and-true-p executing-kbd-macro))))))

(defun called-interactively-p (&optional kind)
  "Return t if the function that calls this was itself run by `call-interactively'.
If KIND is `interactive', a keyboard macro or batch mode does not count."
  (function--called-interactively-p kind (1- (function--depth))))

(defun interactive-p ()
  "Return what `called-interactively-p' does for the kind `interactive'."
  (function--called-interactively-p 'interactive (1- (function--depth))))

(defun byte-code-function-p (_object)
  "Return nil, as no function is byte code in Wick."
  nil)
