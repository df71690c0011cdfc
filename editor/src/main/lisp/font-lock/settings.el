;;; settings.el --- What a major mode and the user say should be highlighted  -*- lexical-binding: t -*-

(defvar-local font-lock-defaults nil
  "How the major mode is highlighted: (KEYWORDS ONLY FOLD SYNTAX VARIABLES...).
KEYWORDS is a value for `font-lock-keywords', a variable or function that
gives one, or a list of such symbols, from the plainest to the richest.
ONLY and FOLD set `font-lock-keywords-only' and
`font-lock-keywords-case-fold-search'.  SYNTAX is an alist of characters,
or strings of them, and the descriptors that they have while highlighting.
Each of VARIABLES is a (VARIABLE . VALUE) to set in the buffer.")
(put 'font-lock-defaults 'risky-local-variable t)

(defvar-local font-lock-keywords nil
  "The rules that give faces to text, applied in order.  A rule is one of:
  MATCHER                  its matches get `font-lock-keyword-face'
  (MATCHER . GROUP)        only that group does
  (MATCHER . FACE)         its matches get FACE
  (MATCHER . HIGHLIGHT) or (MATCHER HIGHLIGHT...)
  (eval . FORM)            FORM gives the rule, when it is first needed
MATCHER is a regexp, or a function that searches up to its argument and
sets the match data.  FACE is an expression for a face or for a list
\(face FACE PROPERTY VALUE...).  HIGHLIGHT is (GROUP FACE OVERRIDE LAX).
Text is skipped if any of it has a face, unless OVERRIDE is t, `keep',
`prepend' or `append'.  LAX allows GROUP not to have matched.
HIGHLIGHT may also be (MATCHER BEFORE AFTER HIGHLIGHT...), which searches
the rest of the line between evaluating the forms BEFORE and AFTER.  If
BEFORE gives a position after point, the search goes up to there.")
(put 'font-lock-keywords 'risky-local-variable t)

(defvar-local font-lock-keywords-only nil
  "Non-nil means that strings and comments get no faces from the syntax table.")

(defvar-local font-lock-keywords-case-fold-search nil
  "Non-nil means that the regexps of `font-lock-keywords' ignore case.")

(defvar-local font-lock-syntax-table nil
  "The syntax table to use while highlighting, or nil for the buffer's.")

(defcustom font-lock-maximum-decoration t
  "Which level to take from a major mode that offers several sets of keywords.
It is t for the richest, nil for the mode's default, a number counted
from 1, or an alist of these by major mode, with t for any mode."
  :type 'sexp)

(defvar font-lock-keywords-alist nil
  "Alist of (MODE (KEYWORDS . HOW)...), as given to `font-lock-add-keywords'.")

(defvar font-lock-removed-keywords-alist nil
  "Alist of (MODE . KEYWORDS), as given to `font-lock-remove-keywords'.")

(defvar-local font-lock-set-defaults nil
  "Non-nil once `font-lock-defaults' has been applied in this buffer.")

(defvar-local font-lock-major-mode nil
  "The major mode for which `font-lock-defaults' was applied.")

(defvar-local font-lock--applied-defaults nil
  "The value of `font-lock-defaults' that was applied.")

(defvar-local font-lock--local-edits nil
  "This buffer's changes to its keywords, as (KEYWORDS . HOW), newest first.")

(defun font-lock-value-in-major-mode (values)
  "Return what the alist VALUES has for the major mode, or for t.
If VALUES is not a list, return it."
  (if (consp values)
      (cdr (or (assq major-mode values) (assq t values)))
    values))

(defun font-lock-choose-keywords (keywords level)
  "Return the element of KEYWORDS for LEVEL, if it is a list of symbols.
Otherwise return KEYWORDS.  See `font-lock-maximum-decoration' for LEVEL."
  (cond ((not (and (consp keywords) (symbolp (car keywords)))) keywords)
        ((not level) (car keywords))
        ((and (natnump level) (nth level keywords)))
        (t (car (last keywords)))))

(defun font-lock-eval-keywords (keywords)
  "Return the list that KEYWORDS stands for: itself, or a function's or variable's."
  (while (not (listp keywords))
    (setq keywords (if (functionp keywords) (funcall keywords) (symbol-value keywords))))
  keywords)

(defun font-lock--rules (keywords)
  "Return the rules in KEYWORDS, which may come from `font-lock-compile-keywords'."
  (if (eq (car keywords) t) (cadr keywords) keywords))

(defun font-lock--edit-keywords (keywords how)
  "Change `font-lock-keywords' by KEYWORDS.
HOW is as for `font-lock-add-keywords', or `font-lock--remove'."
  (let ((others (seq-remove (lambda (rule) (member rule keywords))
                            (font-lock--rules font-lock-keywords))))
    (setq font-lock-keywords
          (cond ((eq how 'set) keywords)
                ((eq how 'font-lock--remove) others)
                (how (append others keywords))
                (t (append keywords others))))))

(defun font-lock--make-syntax-table (entries)
  "Return the buffer's syntax table with the changes in the alist ENTRIES."
  (let ((table (copy-syntax-table (syntax-table))))
    (dolist (entry entries table)
      (dolist (char (if (stringp (car entry)) (string-to-list (car entry)) (list (car entry))))
        (modify-syntax-entry char (cdr entry) table)))))

(defun font-lock--apply-defaults (defaults)
  "Set this buffer's highlighting variables from DEFAULTS."
  (setq font-lock-keywords-only (nth 1 defaults)
        font-lock-keywords-case-fold-search (nth 2 defaults)
        font-lock-syntax-table (and (nth 3 defaults)
                                    (font-lock--make-syntax-table (nth 3 defaults))))
  (dolist (setting (nthcdr 4 defaults))
    ;; Older modes have a function here, for finding a place to parse from.
    (when (and (consp setting) (not (functionp setting)))
      (set (make-local-variable (car setting)) (cdr setting))))
  (setq font-lock-keywords
        (font-lock-eval-keywords
         (font-lock-choose-keywords
          (car defaults) (font-lock-value-in-major-mode font-lock-maximum-decoration)))))

(defun font-lock-set-defaults ()
  "Set up this buffer's highlighting from `font-lock-defaults', unless that is done."
  (unless (and font-lock-set-defaults
               (eq font-lock-major-mode major-mode)
               (eq font-lock--applied-defaults font-lock-defaults))
    (setq font-lock-set-defaults t
          font-lock-major-mode major-mode
          font-lock--applied-defaults font-lock-defaults)
    (when font-lock-defaults
      (font-lock--apply-defaults font-lock-defaults))
    (dolist (edit (append (alist-get major-mode font-lock-keywords-alist)
                          `((,(alist-get major-mode font-lock-removed-keywords-alist)
                             . font-lock--remove))
                          (reverse font-lock--local-edits)))
      (when (or (car edit) (eq (cdr edit) 'set))
        (font-lock--edit-keywords (car edit) (cdr edit))))))

(defun font-lock--edit-here (keywords how)
  "Change this buffer's rules by KEYWORDS and HOW, and show the result."
  (font-lock-set-defaults)
  (font-lock--edit-keywords keywords how)
  (setq font-lock--local-edits
        (cons (cons keywords how)
              (seq-remove (lambda (edit)
                            (and (equal (car edit) keywords) (not (eq (cdr edit) 'set))))
                          font-lock--local-edits)))
  (when font-lock-mode
    (funcall font-lock-function t)))

(defun font-lock-add-keywords (mode keywords &optional how)
  "Add the rules KEYWORDS for the major MODE, or for this buffer if it is nil.
They go first if HOW is nil, replace all others if it is `set', and go
last otherwise.  Rules for MODE apply from the next time that it is
entered, and not in modes derived from it.  See `font-lock-keywords'."
  (unless (listp keywords)
    (signal 'wrong-type-argument (list 'listp keywords)))
  (if (not mode)
      (font-lock--edit-here keywords how)
    (let ((addition (cons keywords how)))
      (setf (alist-get mode font-lock-keywords-alist)
            (append (remove addition (alist-get mode font-lock-keywords-alist)) (list addition))))
    (setf (alist-get mode font-lock-removed-keywords-alist nil t)
          (seq-difference (alist-get mode font-lock-removed-keywords-alist) keywords)))
  nil)

(defun font-lock-remove-keywords (mode keywords)
  "Remove the rules KEYWORDS for the major MODE, or from this buffer if it is nil."
  (if mode
      (setf (alist-get mode font-lock-removed-keywords-alist)
            (seq-union (alist-get mode font-lock-removed-keywords-alist) keywords))
    (font-lock--edit-here keywords 'font-lock--remove))
  nil)
