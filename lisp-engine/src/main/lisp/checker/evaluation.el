;;; evaluation.el --- Run what a file's macros need, and take it back  -*- lexical-binding: t -*-

(defvar checker--undo nil
  "Functions that take back what checking the file has defined, latest first.")

(defvar checker--variables nil
  "The variables that the file has declared so far.")

(defun checker--quoted (form)
  "Return the symbol that FORM quotes, or nil if it quotes none."
  (and (memq (car-safe form) '(quote function))
       (symbolp (car-safe (cdr form)))
       (car-safe (cdr form))))

(defun checker--eval (form)
  "Evaluate FORM with the file's kind of binding and its dynamic variables."
  (eval form (and lexical-binding (append checker--variables '(t)))))

(defun checker--state (symbol)
  "Return a list of the definition of SYMBOL, its value in a list, and its properties."
  (list (symbol-function symbol)
        (and (default-boundp symbol) (list (default-value symbol)))
        (copy-sequence (symbol-plist symbol))))

(defun checker--restore (symbol before after)
  "Take back the change of SYMBOL from the state BEFORE to the state AFTER.
What has changed again since, as by loading a library, stays."
  (pcase-let ((`(,old-function ,old-value ,old-properties) before)
              (`(,new-function ,new-value ,new-properties) after))
    (when (and (not (eq old-function new-function)) (eq (symbol-function symbol) new-function))
      (fset symbol old-function))
    (when (and new-value (default-boundp symbol) (eq (default-value symbol) (car new-value)))
      (cond ((null old-value) (makunbound symbol))
            ((not (eq (car old-value) (car new-value))) (set-default symbol (car old-value)))))
    (while new-properties
      (let ((property (pop new-properties)))
        (when (eq (get symbol property) (pop new-properties))
          (put symbol property (plist-get old-properties property)))))))

(defun checker--borrow (symbol form)
  "Evaluate FORM, whose effect on SYMBOL lasts only until the file is checked."
  (let ((before (checker--state symbol)))
    (unwind-protect (checker--eval form)
      (let ((after (checker--state symbol)))
        (push (lambda () (checker--restore symbol before after)) checker--undo)))))

(defun checker--defined-name (form)
  "Return the symbol that the expanded FORM may define, or nil."
  (pcase form
    (`(,(or 'defvar 'defconst) ,(and (pred symbolp) name) . ,_) name)
    (`(,(or 'require 'provide 'quote 'function) . ,_) nil)
    (`(,_ ,first . ,_) (or (checker--quoted first) (checker--defined-name first)))))

(defun checker--run (form)
  "Evaluate FORM for the sake of later macros, and return its value.
The definitions at its top level are taken back when the file is checked."
  (let* ((form (macroexpand form macroexpand-all-environment))
         (name (checker--defined-name form)))
    (pcase form
      (`(progn . ,forms) (car (last (mapcar #'checker--run forms))))
      (`(prog1 . ,forms) (car (mapcar #'checker--run forms)))
      (_ (if name (checker--borrow name form) (checker--eval form))))))

(defun checker--inert-p (form)
  "Return non-nil if evaluating FORM runs none of the file's code."
  (or (macroexp-const-p form) (memq (car-safe form) '(function lambda))))
