;;; rx.el --- Write regexps as Lisp forms  -*- lexical-binding: t -*-

(defun rx-to-string (form &optional no-group)
  "Return the regexp for FORM, which is written as for `rx'.
Unless NO-GROUP, a postfix operator put after it applies to all of it.
The arguments of `literal' and `regexp' must be strings."
  (let* ((rx--code-allowed nil)
         (rx--lazy nil)
         (fragment (rx--translate form)))
    (apply #'concat (if no-group (cdr fragment) (rx--parts fragment '(atom))))))

(defun rx--names-in-scope ()
  "Return the definitions of the `rx-let' forms around the macro being expanded."
  (cdr (assq :rx-locals macroexpand-all-environment)))

(defmacro rx (&rest forms)
  "Return a regexp that matches FORMS one after another.
A string or character matches itself.  Symbols name character classes,
such as `digit', `alpha', `space', `nonl' and `anychar', and places, such
as `bol', `eol', `bos', `eos', `bow', `eow' and `symbol-start'.  Lists are:

  (seq RX...)  (or RX...)       all in turn; any one
  (* RX...)  (+ RX...)  (? RX...)   repetition; *?, +? and ?? are lazy
  (= N RX...)  (>= N RX...)  (** N M RX...)   counted repetition
  (any SET...)  (not SET)  (intersection SET...)   one character
  (syntax NAME)  (category NAME)   one character of that kind
  (group RX...)  (group-n N RX...)  (backref N)   numbered groups
  (minimal-match RX)            make `0+', `1+' and `opt' lazy in RX
  (literal CODE)  (regexp CODE)   text or a regexp computed at run time
  (eval CODE)                   a form computed during macro expansion

Add names of your own with `rx-define' and `rx-let'."
  (let ((rx--local-names (rx--names-in-scope))
        (rx--code-allowed t)
        (rx--lazy nil)
        parts)
    (dolist (part (cdr (rx--sequence forms)))
      (if (and (stringp part) (stringp (car parts)))
          (setcar parts (concat (car parts) part))
        (push part parts)))
    (cond ((cdr parts) (cons 'concat (nreverse parts)))
          (parts (car parts))
          (t ""))))

(defmacro rx-define (name &rest definition)
  "Define NAME for use in all rx forms.
DEFINITION is RX, for a symbol, or PARAMETERS and RX, for an operator.
The arguments that match a `&rest' parameter are spliced into RX."
  (declare (indent defun))
  `(eval-and-compile
     (put ',name 'rx-definition ',(rx--checked-definition name definition))
     ',name))

(defmacro rx-let (bindings &rest body)
  "Evaluate BODY with BINDINGS visible to the `rx' forms written in it.
Each binding is (NAME RX) or (NAME PARAMETERS RX), as for `rx-define'."
  (declare (indent 1))
  (macroexpand-all (cons 'progn body)
                   (cons (cons :rx-locals (rx--add-names bindings (rx--names-in-scope)))
                         macroexpand-all-environment)))

(defmacro rx-let-eval (bindings &rest body)
  "Evaluate BODY with the value of BINDINGS visible to `rx-to-string'.
That value is a list of bindings as for `rx-let'."
  (declare (indent 1))
  `(let ((rx--local-names (rx--add-names ,bindings rx--local-names)))
     ,@body))

(defun rx--number-variables (form numbers)
  "Return FORM with the variables of `let' and `backref' turned into numbers.
The car of NUMBERS is the alist of variables seen so far, and is updated."
  (let ((convert (lambda (inner) (rx--number-variables inner numbers))))
    (pcase form
      (`(let ,name . ,body)
       (unless (assq name (car numbers))
         (push (cons name (1+ (length (car numbers)))) (car numbers)))
       `(group-n ,(cdr (assq name (car numbers))) ,@(mapcar convert body)))
      (`(backref ,(and (pred symbolp) name))
       (list 'backref (or (cdr (assq name (car numbers)))
                          (error "rx `backref' variable must be one of: %s"
                                 (mapconcat (lambda (entry) (symbol-name (car entry)))
                                            (car numbers) " ")))))
      (`(,(or 'literal 'regexp 'regex 'eval) . ,_) form)
      ((and `(,head . ,rest) (pred proper-list-p)) (cons head (mapcar convert rest)))
      (_ form))))

(defun rx--captures (regexp count string)
  "Return groups 0 to COUNT of REGEXP's match in STRING as a list, or nil."
  (and (string-match regexp string)
       (mapcar (lambda (group) (match-string group string)) (number-sequence 0 count))))

(pcase-defmacro rx (&rest forms)
  "Match a string in which FORMS, written as for `rx', find a match.
Among FORMS, (let NAME RX...) binds NAME to the text that RX matches,
and (backref NAME) matches that text again."
  (let* ((numbers (list nil))
         (regexp (cons 'rx (cdr (rx--number-variables (cons 'seq forms) numbers)))))
    `(and (pred stringp)
          (app (rx--captures ,regexp ,(length (car numbers)))
               (and (pred consp)
                    ,@(mapcar (lambda (entry) `(app (nth ,(cdr entry)) ,(car entry)))
                              (reverse (car numbers))))))))

(provide 'rx)
