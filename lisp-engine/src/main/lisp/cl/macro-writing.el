;;; macro-writing.el --- Helpers for macros, and compiler macros  -*- lexical-binding: t -*-

(defmacro cl-with-gensyms (names &rest body)
  "Run BODY with each of NAMES bound to a new uninterned symbol."
  (declare (indent 1))
  `(let ,(mapcar (lambda (name) `(,name (gensym ,(symbol-name name)))) names)
     ,@body))

(defmacro cl-once-only (names &rest body)
  "Build code with BODY in which the forms held by NAMES are evaluated only once.
BODY sees each name bound to a variable that has its form's value.  A
name can also be (NAME FORM), where FORM computes the form."
  (declare (indent 1))
  `(macroexp-let2* ignore ,names ,@body))

(defmacro cl-define-compiler-macro (name parameters &rest body)
  "Let BODY rewrite calls of the function NAME, whose arguments match PARAMETERS.
After &whole comes a variable for the call, which BODY returns to decline."
  (declare (indent 2))
  (let* ((whole (memq '&whole parameters))
         (call (if whole (nth 1 whole) (make-symbol "call")))
         (others (if whole (append (butlast parameters (length whole)) (cddr whole)) parameters))
         (rewriter (intern (format "%s--cmacro" name))))
    `(eval-and-compile
       (defun ,rewriter ,@(cl--named-lambda name (cons call others) body))
       (function-put ',name 'compiler-macro #',rewriter))))

(defun cl-compiler-macroexpand (form)
  "Return FORM after its compiler macros have rewritten it for as long as they will."
  (let* ((rewriter (and (consp form) (symbolp (car form))
                        (function-get (car form) 'compiler-macro)))
         (rewritten (if rewriter (apply rewriter form (cdr form)) form)))
    (if (eq rewritten form) form (cl-compiler-macroexpand rewritten))))
