;;; translate.el --- Turn rx forms into regexp text  -*- lexical-binding: t -*-

;; A fragment is (SHAPE . PARTS).  Each part is a string, or Lisp code that yields
;; one.  SHAPE says where the text can stand without a group around it:
;;   atom      anywhere, even before a postfix operator
;;   sequence  next to other text
;;   first     only at the start of a sequence
;;   last      only at its end
;;   alone     only by itself or as an alternative

(defvar rx--lazy nil
  "Non-nil inside `minimal-match'.")

(defvar rx--code-allowed nil
  "Non-nil if `literal' and `regexp' may take Lisp code, as they may in `rx'.")

(defun rx--parts (fragment shapes)
  "Return the parts of FRAGMENT, in a shy group unless its shape is in SHAPES."
  (if (memq (car fragment) shapes)
      (cdr fragment)
    `("\\(?:" ,@(cdr fragment) "\\)")))

(defun rx--join (left right)
  "Return the fragment that matches LEFT and then RIGHT."
  (cond ((null (cdr left)) right)
        ((null (cdr right)) left)
        (t (cons (if (eq (car left) 'first)
                     (if (eq (car right) 'last) 'alone 'first)
                   (if (eq (car right) 'last) 'last 'sequence))
                 (append (rx--parts left '(atom sequence first))
                         (rx--parts right '(atom sequence last)))))))

(defun rx--sequence (forms)
  "Return the fragment that matches FORMS one after another."
  (let ((whole (list 'sequence)))
    (dolist (form forms whole)
      (setq whole (rx--join whole (rx--translate form))))))

(defun rx--branches (form)
  "Return the alternatives of FORM, with nested `or' forms flattened."
  (pcase (rx--resolve form)
    (`(or . ,forms) (mapcan #'rx--branches forms))
    ((and (pred characterp) char) (list (string char)))
    (other (list other))))

(defun rx--alternatives (forms)
  "Return the fragment that matches one of FORMS."
  (let* ((branches (rx--branches (cons 'or forms)))
         (ranges (rx--ranges (cons 'or branches))))
    (cond ((null branches) (rx--translate 'unmatchable))
          ((null (cdr branches)) (rx--translate (car branches)))
          ((not (memq nil (mapcar #'stringp branches)))
           (let ((piece (regexp-opt--whole branches)))
             (list (if (eq (cdr piece) 'optional) 'sequence 'atom) (regexp-opt--enclose piece))))
          ((listp ranges) (rx--set ranges nil nil))
          (t (cons 'alone
                   (cdr (mapcan (lambda (form) (cons "\\|" (copy-sequence (cdr (rx--translate form)))))
                                forms)))))))

(defun rx--postfix (operator forms &optional shape)
  "Return the fragment for FORMS followed by OPERATOR, a string.
Its shape is SHAPE, by default `sequence'."
  (let ((body (rx--sequence forms)))
    (if (cdr body)
        `(,(or shape 'sequence) ,@(rx--parts body '(atom)) ,operator)
      body)))

(defun rx--counted (name least most forms)
  "Return the fragment for LEAST to MOST times FORMS, for the operator NAME.
MOST is nil for no limit."
  (unless (and (natnump least) (or (null most) (and (natnump most) (<= least most))))
    (error "rx `%s' range error" name))
  (rx--postfix (if (eql least most)
                   (format "\\{%d\\}" least)
                 (format "\\{%d,%s\\}" least (or most "")))
               forms 'atom))

(defun rx--syntax (prefix form)
  "Return the fragment for the syntax class in FORM, written after PREFIX."
  (let* ((name (rx--sole-argument form))
         (char (cond ((characterp name) name)
                     ((plist-get rx--syntaxes name))
                     ((and (symbolp name) (= (length (symbol-name name)) 1))
                      (aref (symbol-name name) 0)))))
    (unless (and char (or (eq char ?\s) (memq char rx--syntaxes)))
      (error "Unknown rx syntax name `%s'" name))
    (list 'atom (concat prefix (string char)))))

(defun rx--category (prefix form)
  "Return the fragment for the category in FORM, written after PREFIX."
  (let* ((name (rx--sole-argument form))
         (char (if (characterp name) name (plist-get rx--category-codes name))))
    (unless char
      (error "Unknown rx category `%s'" name))
    (list 'atom (concat prefix (string char)))))

(defun rx--any (arguments negated)
  "Return the fragment for the set that ARGUMENTS list, or the rest if NEGATED."
  (let ((members (rx--members arguments)))
    (rx--set (car members) (cdr members) negated)))

(defun rx--negation (argument)
  "Return the fragment for the opposite of ARGUMENT."
  (let ((form (rx--resolve argument)))
    (pcase form
      (`(not ,inner) (rx--translate inner))
      (`(any . ,arguments) (rx--any arguments t))
      (`(syntax . ,_) (rx--syntax "\\S" form))
      (`(category . ,_) (rx--category "\\C" form))
      ('word-boundary (rx--translate 'not-word-boundary))
      ((guard (rx--main-name form rx--classes)) (rx--any (list form) t))
      (_ (let ((ranges (rx--ranges form)))
           (when (eq ranges t)
             (error "Illegal argument to rx `not': %S" argument))
           (rx--set ranges nil t))))))

(defun rx--embedded (form)
  "Return the fragment for FORM, a `literal' or `regexp' form."
  (let ((argument (rx--sole-argument form)))
    (cond ((not (or (stringp argument) rx--code-allowed))
           (error "rx `%s' form with non-string argument" (car form)))
          ((eq (car form) 'literal)
           (if (stringp argument) (rx--translate argument) `(sequence (regexp-quote ,argument))))
          ((and (stringp argument)
                (string-match-p
                 "\\`\\(?:[^$*+?[\\^]\\|\\\\[^sScC_(){}|]\\|\\\\[sScC_].\\|\\[\\^?]?\\(?:\\[:[a-z]+:]\\|[^]]\\)*]\\)\\'"
                 argument))
           (list 'atom argument))
          (t (list 'alone argument)))))

(defun rx--operation (form)
  "Return the fragment for FORM, a list that starts with an operator's main name."
  (let ((name (car form))
        (arguments (cdr form))
        (laziness (and rx--lazy "?")))
    (pcase name
      ('sequence (rx--sequence arguments))
      ('or (rx--alternatives arguments))
      ('any (rx--any arguments nil))
      ('not-char (rx--any arguments t))
      ('not (rx--negation (rx--sole-argument form)))
      ('intersection
       (let ((ranges (rx--ranges form)))
         (when (eq ranges t)
           (error "Bad character set in rx `intersection': %S" arguments))
         (rx--set ranges nil nil)))
      ('zero-or-more (rx--postfix (concat "*" laziness) arguments))
      ('one-or-more (rx--postfix (concat "+" laziness) arguments))
      ('zero-or-one (rx--postfix (concat "?" laziness) arguments))
      ((or '* '+ '\? '*? '+? '\??) (rx--postfix (symbol-name name) arguments))
      ('= (rx--counted name (car arguments) (car arguments) (cdr arguments)))
      ('>= (rx--counted name (car arguments) nil (cdr arguments)))
      ((or '** 'repeat)
       (if (and (eq name 'repeat) (= (length arguments) 2))
           (rx--counted name (car arguments) (car arguments) (cdr arguments))
         (rx--counted name (car arguments) (cadr arguments) (cddr arguments))))
      ((or 'minimal-match 'maximal-match)
       (let ((rx--lazy (eq name 'minimal-match)))
         (rx--sequence arguments)))
      ('group `(atom "\\(" ,@(cdr (rx--sequence arguments)) "\\)"))
      ('group-n
       (unless (and (integerp (car arguments)) (> (car arguments) 0))
         (error "rx `group-n' requires a positive number as first argument"))
       `(atom ,(format "\\(?%d:" (car arguments)) ,@(cdr (rx--sequence (cdr arguments))) "\\)"))
      ('backref
       (unless (and (memq (car arguments) '(1 2 3 4 5 6 7 8 9)) (null (cdr arguments)))
         (error "rx `backref' requires an argument in the range 1..9"))
       (list 'atom (format "\\%d" (car arguments))))
      ('syntax (rx--syntax "\\s" form))
      ('not-syntax (rx--syntax "\\S" form))
      ('category (rx--category "\\c" form))
      ((or 'literal 'regexp) (rx--embedded form))
      ((pred symbolp) (error "Unknown rx form `%s'" name))
      (_ (error "Bad rx operator `%S'" name)))))

(defun rx--translate (item)
  "Return the fragment for ITEM, any rx form."
  (let ((form (rx--resolve item)))
    (cond ((equal form "") (list 'sequence))
          ((stringp form) (list (if (= (length form) 1) 'atom 'sequence) (regexp-quote form)))
          ((characterp form) (rx--translate (string form)))
          ((consp form) (rx--operation form))
          ((not (symbolp form)) (error "Bad rx expression: %S" form))
          ((rx--main-name form rx--classes) (rx--any (list form) nil))
          ((rx--fixed-symbol form) (reverse (rx--fixed-symbol form)))
          (t (error "Unknown rx symbol `%s'" form)))))
