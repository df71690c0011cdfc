;;; propertize.el --- Let a major mode mark syntax that no table can express  -*- lexical-binding: t -*-

(defvar syntax-propertize-function nil
  "Function that puts `syntax-table' properties on the text between two positions.
It is called when a scan first needs that text, and again after changes.")

(defvar syntax-propertize-chunk-size 500
  "The least number of characters that `syntax-propertize' handles at a time.")

(defvar syntax-propertize-extend-region-functions '(syntax-propertize-wholelines)
  "Functions that widen the stretch given to `syntax-propertize-function'.
Each takes a start and an end, and returns (START . END) or nil.  They
are called until none widens it further.")

(defvar syntax--keep-restriction nil
  "Non-nil while `syntax-propertize' must not look outside the accessible text.")

(defun syntax-propertize-wholelines (start end)
  "Return (FROM . TO), the whole lines that hold the text from START to END."
  (save-excursion
    (let ((inhibit-field-text-motion t))
      (cons (progn (goto-char start) (line-beginning-position))
            (progn (goto-char end) (line-beginning-position (if (bolp) 1 2)))))))

(defun syntax-propertize-multiline (beg end)
  "Return (FROM . TO): BEG and END, moved out of any `syntax-multiline' text."
  (cons (if (get-text-property beg 'syntax-multiline)
            (previous-single-property-change (1+ beg) 'syntax-multiline nil (point-min))
          beg)
        (or (text-property-any end (point-max) 'syntax-multiline nil) (point-max))))

(defun syntax--extend-stretch (stretch)
  "Widen STRETCH, a cons of two positions, as far as the major mode asks."
  (let ((before nil))
    (while (not (equal before stretch))
      (setq before stretch)
      (run-hook-wrapped 'syntax-propertize-extend-region-functions
                        (lambda (extend)
                          (when-let ((wider (funcall extend (car stretch) (cdr stretch))))
                            (setq stretch (cons (min (car wider) (car stretch))
                                                (max (cdr wider) (cdr stretch)))))
                          nil)))
    stretch))

(defun syntax--propertize-stretch (start end)
  "Replace the syntax properties between START and END."
  (setq syntax-propertize--done end)
  (syntax--forget-states start)
  (remove-list-of-text-properties start end '(syntax-table syntax-multiline))
  ;; The function may scan ahead, which must not call it again.
  (let ((syntax-propertize--done most-positive-fixnum))
    (funcall syntax-propertize-function start end))
  (syntax--forget-states start))

(defun syntax-propertize (pos)
  "Make sure that the text before POS has its syntax properties.
See `syntax-propertize-function'."
  (when (and syntax-propertize-function (< syntax-propertize--done pos))
    (setq-local parse-sexp-lookup-properties t)
    (syntax--watch-changes)
    (save-excursion
      (save-restriction
        (unless syntax--keep-restriction
          (widen))
        (save-match-data
          (with-silent-modifications
            (with-syntax-table (or syntax-ppss-table (syntax-table))
              (let* ((from (min (point-max) (max (point-min) syntax-propertize--done)))
                     (to (min (point-max) (max pos (+ from syntax-propertize-chunk-size))))
                     (stretch (syntax--extend-stretch (cons from to))))
                (syntax--propertize-stretch (car stretch) (cdr stretch))))))))))

(defun syntax--propertize-ahead (position)
  "Give the character at POSITION its syntax properties, for a scan that has got there."
  (syntax-propertize (1+ position)))

;;;; Rules

(defun syntax--expand-rules (rules)
  "Return RULES with their regexps evaluated and named sets of rules spliced in."
  (mapcan (lambda (rule)
            (if (symbolp rule)
                (syntax--expand-rules (symbol-value rule))
              (list (cons (eval (car rule) t) (cdr rule)))))
          rules))

(defun syntax--mark (start end syntax)
  "Give the text from START to END the entry or descriptor SYNTAX, unless it is nil."
  (when syntax
    (put-text-property start end 'syntax-table
                       (if (stringp syntax) (string-to-syntax syntax) syntax))))

(defun syntax--highlight-form (highlight)
  "Return the code for HIGHLIGHT, which is (GROUP SYNTAX) in a rule."
  (let ((group (car highlight))
        (syntax (cadr highlight)))
    `(when (match-beginning ,group)
       ,(if (eq (car-safe syntax) 'prog1)
            `(progn (syntax--mark (match-beginning ,group) (match-end ,group) ,(cadr syntax))
                    ,@(cddr syntax))
          `(syntax--mark (match-beginning ,group) (match-end ,group) ,syntax)))))

(defun syntax--next-match (regexp end)
  "Return where REGEXP next matches before END, or END if it does not."
  (save-excursion
    (if (re-search-forward regexp end t) (match-beginning 0) end)))

(defun syntax--apply-rules (start end rules)
  "Run RULES, a list of (REGEXP . ACTION), on their matches from START to END.
The match that starts first wins, and among those the first rule."
  (goto-char start)
  (let ((upcoming (mapcar (lambda (rule) (cons 0 rule)) rules)))
    (while (< (point) end)
      (let ((first (list end)))
        (dolist (entry upcoming)
          (when (< (car entry) (point))
            (setcar entry (syntax--next-match (cadr entry) end)))
          (when (< (car entry) (car first))
            (setq first entry)))
        (goto-char (car first))
        (when (cdr first)
          (when (re-search-forward (cadr first) end t)
            (funcall (cddr first)))
          (goto-char (max (point) (1+ (car first)))))))))

(defmacro syntax-propertize-rules (&rest rules)
  "Return a function for `syntax-propertize-function' that follows RULES.
A rule is (REGEXP (GROUP SYNTAX)...), or a variable that holds the value
of `syntax-propertize-precompile-rules'.  REGEXP is evaluated when the
macro is expanded.  Where it matches, each GROUP that took part gets
SYNTAX: a descriptor, or a form that gives an entry or nil.  The form
runs with point after the match, sees the variables `start' and `end',
and may move on.  In (prog1 SYNTAX FORMS...), the property is in place
before FORMS run."
  (declare (debug (&rest &or symbolp (form &rest (numberp form)))))
  `(lambda (start end)
     (syntax--apply-rules
      start end
      (list ,@(mapcar (lambda (rule)
                        `(cons ,(car rule)
                               (lambda () nil ,@(mapcar #'syntax--highlight-form (cdr rule)))))
                      (syntax--expand-rules rules))))))

(defmacro syntax-propertize-precompile-rules (&rest rules)
  "Return RULES as a value that `syntax-propertize-rules' can include by name."
  `',(syntax--expand-rules rules))
