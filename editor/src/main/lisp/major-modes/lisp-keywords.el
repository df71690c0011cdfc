;;; lisp-keywords.el --- Highlighting for the Lisp modes  -*- lexical-binding: t -*-

(defconst lisp--name-regexp "\\(?:\\sw\\|\\s_\\|\\\\.\\)+"
  "Regexp for the name of a symbol.")

(defconst lisp--definers
  '((font-lock-function-name-face
     "defun" "defmacro" "defsubst" "defalias" "defadvice" "define-advice" "defgeneric" "defmethod"
     "cl-defun" "cl-defmacro" "cl-defsubst" "cl-defgeneric" "cl-defmethod" "define-derived-mode"
     "define-minor-mode" "define-globalized-minor-mode" "ert-deftest")
    (font-lock-variable-name-face
     "defvar" "defvar-local" "defvar-keymap" "defvaralias" "defconst" "defcustom" "defface"
     "defconstant" "defparameter")
    (font-lock-type-face
     "defgroup" "deftheme" "defstruct" "deftype" "defclass" "cl-defstruct" "cl-deftype"))
  "Alist of faces and the forms that define a name with that face.")

(defun lisp--defined-name-face ()
  "Return the face of a name defined by the form that group 1 of the match names."
  (let ((definer (match-string-no-properties 1)))
    (car (seq-find (lambda (entry) (member definer (cdr entry))) lisp--definers))))

(defun lisp--head-at (open)
  "Return the symbol that starts the list at OPEN, or nil."
  (save-excursion
    (goto-char (1+ open))
    (and (looking-at lisp--name-regexp) (intern-soft (match-string-no-properties 0)))))

(defun lisp--element-at-p (open index position)
  "Return non-nil if element INDEX of the list at OPEN starts at POSITION."
  (save-excursion
    (when-let ((before (condition-case nil (scan-sexps (1+ open) index) (scan-error nil))))
      (goto-char before)
      (forward-comment position)
      (= (point) position))))

(defun lisp--names-variables-p (open parent)
  "Return non-nil if the list at OPEN, inside that at PARENT, holds parameters or bindings."
  (pcase (lisp--head-at parent)
    ((or 'let 'let* 'lambda 'dolist 'dotimes) (lisp--element-at-p parent 1 open))
    ((or 'defun 'defmacro 'defsubst 'cl-defun) (lisp--element-at-p parent 2 open))))

(defun lisp--call-p (open)
  "Return non-nil unless the list at OPEN is plainly data or names variables."
  (save-match-data
    (let ((parents (reverse (nth 9 (save-excursion (syntax-ppss open))))))
      (not (or (and (eq (char-before open) ?') (not (eq (char-before (1- open)) ?#)))
               (and parents (lisp--names-variables-p open (car parents)))
               (and (cdr parents)
                    (memq (lisp--head-at (cadr parents)) '(let let*))
                    (lisp--names-variables-p (car parents) (cadr parents))))))))

(defun lisp--match-special-call (limit)
  "Find before LIMIT a call of a macro or special form, with its name as group 1."
  (let ((regexp (concat "(\\(" lisp--name-regexp "\\)"))
        (found nil))
    (while (and (not found) (re-search-forward regexp limit t))
      (let ((head (intern-soft (match-string-no-properties 1))))
        (setq found (and head
                         (not (get-text-property (match-beginning 1) 'face))
                         (or (special-form-p head) (macrop head))
                         (not (get head 'no-font-lock-keyword))
                         (lisp--call-p (match-beginning 0))))))
    found))

(defun lisp-font-lock-syntactic-face-function (state)
  "Return the face for the string or comment of STATE, telling docstrings apart."
  (if (not (nth 3 state))
      font-lock-comment-face
    (let* ((open (nth 1 state))
           (head (and open (lisp--head-at open)))
           (index (and head (or (function-get head 'doc-string-elt)
                                (pcase head ('lambda 2) ((or 'defvar 'defconst 'defun) 3))))))
      (if (and (integerp index) (lisp--element-at-p open index (nth 8 state)))
          font-lock-doc-face
        font-lock-string-face))))

(defvar lisp--data-keywords
  `((,(concat "\\_<:" lisp--name-regexp) . font-lock-builtin-face)
    (,(concat "\\_<&" lisp--name-regexp) . font-lock-type-face)
    (,(concat "`\\(" lisp--name-regexp "\\)'") 1 font-lock-constant-face prepend))
  "The rules that suit anything in Lisp's notation.")

(defvar lisp-el-font-lock-keywords
  `((,(concat "(\\(\\(?:cl-\\|ert-\\)?def" lisp--name-regexp "\\)[ \t]*['(]?\\("
              lisp--name-regexp "\\)?")
     (1 (and (lisp--defined-name-face) font-lock-keyword-face))
     (2 (symbol-value (lisp--defined-name-face)) nil t))
    ("(\\(\\(?:user-\\)?error\\|signal\\|warn\\|cl-assert\\)\\_>" 1 font-lock-warning-face)
    (,(concat "(\\(catch\\|throw\\|provide\\|require\\|featurep\\)\\_>[ \t']*\\("
              lisp--name-regexp "\\)?")
     (1 font-lock-keyword-face) (2 font-lock-constant-face nil t))
    (lisp--match-special-call 1 font-lock-keyword-face)
    ("^;;;###\\([-a-z]*autoload\\)" 1 font-lock-warning-face prepend)
    ,@lisp--data-keywords
    ("\\(\\\\\\\\\\)\\((\\(?:\\?[0-9]*:\\)?\\|[|)]\\)"
     (1 (and (nth 3 (save-excursion (syntax-ppss))) 'font-lock-regexp-grouping-backslash) prepend)
     (2 (and (nth 3 (save-excursion (syntax-ppss))) 'font-lock-regexp-grouping-construct) prepend)))
  "The rules that highlight Lisp programs.")

(defun lisp--use-keywords (keywords)
  "Have this buffer highlighted as Lisp, by the rules in the variable KEYWORDS."
  (setq font-lock-defaults
        `(,keywords nil nil nil
                    (font-lock-syntactic-face-function . lisp-font-lock-syntactic-face-function))))
