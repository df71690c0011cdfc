;;; names.el --- The vocabulary of rx, built in and user-defined  -*- lexical-binding: t -*-

(defconst rx--symbols
  '(((nonl not-newline any) "." atom)
    ((anychar anything) "[^z-a]" atom)
    ((unmatchable) "\\`a\\`" sequence)
    ((bol line-start) "^" first)
    ((eol line-end) "$" last)
    ((bos bot string-start buffer-start) "\\`" atom)
    ((eos eot string-end buffer-end) "\\'" atom)
    ((point) "\\=" atom)
    ((bow word-start) "\\<" atom)
    ((eow word-end) "\\>" atom)
    ((word-boundary) "\\b" atom)
    ((not-word-boundary) "\\B" atom)
    ((symbol-start) "\\_<" atom)
    ((symbol-end) "\\_>" atom)
    ((not-wordchar) "\\W" atom))
  "Entries (NAMES TEXT SHAPE) for the symbols that stand for a fixed regexp.")

(defconst rx--classes
  '((alnum alphanumeric) (alpha alphabetic letter) (ascii) (blank) (cntrl control)
    (digit numeric num) (graph graphic) (lower lower-case) (multibyte) (nonascii)
    (print printing) (punct punctuation) (space whitespace white) (unibyte)
    (upper upper-case) (word wordchar) (xdigit hex-digit hex))
  "The names of each character class, led by the one that regexps use.")

(defconst rx--syntaxes
  '( whitespace ?- punctuation ?. word ?w symbol ?_ open-parenthesis ?\(
     close-parenthesis ?\) expression-prefix ?' string-quote ?\" paired-delimiter ?$
     escape ?\\ character-quote ?/ comment-start ?< comment-end ?>
     string-delimiter ?| comment-delimiter ?!)
  "Property list from the name of a syntax class to its character.")

(defconst rx--category-codes
  '( alpha-numeric-two-byte ?A arabic ?b ascii ?a base ?. base-vowel ?1 can-break ?|
     chinese ?c chinese-two-byte ?C combining-diacritic ?^ consonant ?0 cyrillic ?y
     cyrillic-two-byte ?Y digit ?6 ethiopic ?e greek ?g greek-two-byte ?G hebrew ?w
     indian ?i indian-two-byte ?I japanese ?j japanese-hiragana-two-byte ?H
     japanese-katakana ?k japanese-katakana-two-byte ?K japanese-roman ?r korean ?h
     korean-hangul-two-byte ?N lao ?o latin ?l lower-diacritical-mark ?3
     not-at-beginning-of-line ?> not-at-end-of-line ?< semivowel-lower ?9
     space-for-indent ?\s strong-left-to-right ?L strong-right-to-left ?R symbol ?5
     thai ?t tibetan ?q tone-mark ?4 upper-diacritical-mark ?2 vietnamese ?v
     vowel-modifying-diacritical-mark ?7 vowel-sign ?8)
  "Property list from the name of a character category to its character.")

(defconst rx--operators
  '((sequence seq : and) (or |) (any in char) (not-char) (not) (intersection)
    (zero-or-more 0+) (one-or-more 1+) (zero-or-one opt optional)
    (*) (+) (\? ?\s) (*?) (+?) (\?? ??) (=) (>=) (**) (repeat)
    (minimal-match) (maximal-match) (group submatch) (group-n submatch-n) (backref)
    (syntax) (not-syntax) (category) (literal) (regexp regex) (eval))
  "The spellings of each operator, led by the one that the translator uses.
Unescaped, the operators with a question mark are read as characters.")

(defvar rx--local-names nil
  "The definitions made by `rx-let' or `rx-let-eval', innermost first.")

(defun rx--main-name (name table)
  "Return the first element of the list in TABLE that has NAME, or nil."
  (while (and table (not (memq name (car table))))
    (setq table (cdr table)))
  (caar table))

(defun rx--fixed-symbol (name)
  "Return (TEXT SHAPE) for NAME from `rx--symbols', or nil."
  (cdr (assoc name rx--symbols (lambda (names key) (memq key names)))))

(defun rx--checked-definition (name definition)
  "Return DEFINITION, which is (RX) or (PARAMETERS RX), if NAME can have it."
  (when (or (rx--fixed-symbol name) (rx--main-name name rx--classes)
            (rx--main-name name rx--operators))
    (error "Cannot redefine built-in rx name `%s'" name))
  (unless (and (symbolp name)
               (pcase definition (`(,_) t) (`(,(pred listp) ,_) t)))
    (error "Bad `rx' definition of %s: %S" name definition))
  definition)

(defun rx--add-names (bindings outer)
  "Return the local definitions OUTER with BINDINGS checked and put in front."
  (dolist (binding bindings)
    (rx--checked-definition (car binding) (cdr binding)))
  (append bindings outer))

(defun rx--fill-in (template values)
  "Return the list of forms that TEMPLATE becomes, given VALUES.
VALUES maps each parameter to the list of forms that take its place."
  (cond ((assq template values) (copy-sequence (cdr (assq template values))))
        ((atom template) (list template))
        ((proper-list-p template)
         (list (mapcan (lambda (part) (rx--fill-in part values)) template)))
        (t (list (cons (car (rx--fill-in (car template) values))
                       (car (rx--fill-in (cdr template) values)))))))

(defun rx--instantiate (form parameters template)
  "Return TEMPLATE with PARAMETERS replaced by the arguments of FORM."
  (let* ((rest (memq '&rest parameters))
         (required (butlast parameters (length rest)))
         (arguments (cdr form))
         values)
    (when (funcall (if rest #'< #'/=) (length arguments) (length required))
      (error "Expanding rx def `%s': too %s arguments (got %d, need %s%d)"
             (car form) (if (< (length arguments) (length required)) "few" "many")
             (length arguments) (if rest "at least " "") (length required)))
    (dolist (parameter required)
      (push (list parameter (pop arguments)) values))
    (when rest
      (push (cons (cadr rest) arguments) values))
    (let ((forms (rx--fill-in template values)))
      (if (= (length forms) 1) (car forms) (cons 'seq forms)))))

(defun rx--resolve (form)
  "Return FORM with outer definitions and `eval' expanded and synonyms unified."
  (let* ((name (if (consp form) (car form) form))
         (operator (and (consp form) (rx--main-name name rx--operators)))
         (definition (and (symbolp name)
                          (or (cdr (assq name rx--local-names)) (get name 'rx-definition)))))
    (cond ((eq operator 'eval) (rx--resolve (eval (rx--sole-argument form) t)))
          (operator (cons operator (cdr form)))
          ((null definition) form)
          ((and (consp form) (cdr definition))
           (rx--resolve (rx--instantiate form (car definition) (cadr definition))))
          ((consp form) (error "Not an `rx' form definition: %s" name))
          ((cdr definition) (error "Not an `rx' symbol definition: %s" name))
          (t (rx--resolve (car definition))))))

(defun rx--sole-argument (form)
  "Return the argument of FORM, which must have exactly one."
  (unless (= (length form) 2)
    (error "rx `%s' form takes exactly one argument" (car form)))
  (cadr form))
