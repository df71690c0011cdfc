;;; bootstrap.el --- What the evaluator and `defmacro' are built from  -*- lexical-binding: t -*-

(defvar quit-flag nil
  "When non-nil, Lisp signals `quit' as soon as `inhibit-quit' allows.")

(defvar inhibit-quit nil
  "When non-nil, a request to quit waits in `quit-flag'.")

(defvar throw-on-input nil
  "When non-nil, input that arrives throws to the catch of this tag.")

(defvar max-lisp-eval-depth 1600
  "How many calls of Lisp functions may be in progress before one more is an error.
Values below 100 count as 100, and values above 100000 as that.")

(defvar max-specpdl-size 2500
  "How many dynamic bindings may be in effect before one more is an error.
Values below 400 count as 400.")

(defvar wick-compile-threshold 400
  "How many calls of a function, or rounds of a loop, come before it is compiled.
The count starts again at each wait for input.  Compiling changes no
result, only the speed.  With nil, nothing is compiled.")

(defvar obarray obarray
  "The table in which `intern' and the reader look up symbols.")

(defvar lexical-binding nil
  "Non-nil while code that uses lexical binding is loaded or expanded.
A file asks for it on its first line.")
(make-variable-buffer-local 'lexical-binding)

(defvar macroexpand-all-environment nil
  "The local macros in force where `macroexpand-all' is expanding a macro.")

(defvar wick--startup-functions nil
  "Functions that set the variables whose values depend on the environment.")

(defalias '\`
  (cons 'macro #'(lambda (template) (backquote--expand template)))
  "Quote TEMPLATE, but evaluate what follows a comma in it.
What follows a comma and an at sign must give a list, which is spliced in.")

(defalias 'backquote (symbol-function '\`)
  "Quote TEMPLATE as the backquote character does.")

(defalias 'lambda
  (cons 'macro #'(lambda (&rest definition) (list 'function (cons 'lambda definition))))
  "Return a function of PARAMETERS that runs BODY.
BODY may begin with a docstring and an `interactive' form.

\(fn PARAMETERS &rest BODY)")

(defalias 'function-put
  (lambda (function property value)
    "Set PROPERTY of the function name FUNCTION to VALUE, for `function-get'."
    (put function property value)))
