;;; python.el --- The major mode for Python  -*- lexical-binding: t -*-

(defvar python-mode-syntax-table (code--syntax-table "$%&*+-/<=>|" "." "'" "\"" "#" "<" "\n" ">")
  "The syntax of Python.")

(defun python--mark-triple-quotes (start end)
  "Make the outermost quotes of long strings between START and END their delimiters."
  (goto-char start)
  (while (re-search-forward "\"\"\"\\|'''" end t)
    (let* ((first (match-beginning 0))
           (state (save-excursion (syntax-ppss first)))
           (fence (cond ((nth 5 state) nil)
                        ((not (nth 8 state)) first)
                        ((and (eq (nth 3 state) t) (eq (char-after first) (char-after (nth 8 state))))
                         (+ first 2)))))
      (if fence
          (syntax--mark fence (1+ fence) "|")
        (goto-char (1+ first))))))

(defun python--syntactic-face (state)
  "Return the face for the string, docstring or comment that the parser STATE is in."
  (cond ((not (nth 3 state)) 'font-lock-comment-face)
        ((and (eq (nth 3 state) t) (not (nth 1 state))
              (save-excursion
                (goto-char (nth 8 state))
                (skip-chars-backward "rRuU")
                (and (indent--in-indentation-p) (not (python--continuation-p)))))
         'font-lock-doc-face)
        (t 'font-lock-string-face)))

(defvar python-font-lock-keywords
  `((,(regexp-opt '("and" "as" "assert" "async" "await" "break" "class" "continue" "def" "del"
                    "elif" "else" "except" "finally" "for" "from" "global" "if" "import" "in" "is"
                    "lambda" "nonlocal" "not" "or" "pass" "raise" "return" "self" "try" "while"
                    "with" "yield")
                  'symbols)
     (0 'font-lock-keyword-face))
    ("^[ \t]*\\(match\\|case\\)[ \t]+[^=: \t\n].*:[ \t]*\\(?:#.*\\)?$" (1 'font-lock-keyword-face))
    ("\\_<def[ \t]+\\([[:alnum:]_]+\\)" (1 'font-lock-function-name-face))
    ("\\_<class[ \t]+\\([[:alnum:]_]+\\)" (1 'font-lock-type-face))
    ("^[ \t]*\\(@[[:alnum:]_.]+\\)" (1 'font-lock-type-face))
    (,(regexp-opt '("True" "False" "None" "Ellipsis" "NotImplemented") 'symbols)
     (0 'font-lock-constant-face))
    ("\\_<\\(?:[A-Z][[:alnum:]]*\\)?\\(?:Error\\|Exception\\|Warning\\)\\_>" (0 'font-lock-type-face))
    ("^[ \t]*\\([[:alpha:]_][[:alnum:]_]*\\)[ \t]*\\(?::[^=\n]+\\|[-+*/%&|^]*\\)=[^=]"
     (1 (and (not (save-match-data (python--continuation-p))) 'font-lock-variable-name-face)))
    (,(concat "\\(?:^\\|[^.]\\)"
              (regexp-opt '("abs" "all" "any" "bin" "bool" "bytearray" "bytes" "callable" "chr"
                            "classmethod" "dict" "dir" "divmod" "enumerate" "eval" "exec" "filter"
                            "float" "format" "frozenset" "getattr" "hasattr" "hash" "hex" "id"
                            "input" "int" "isinstance" "issubclass" "iter" "len" "list" "map" "max"
                            "min" "next" "object" "open" "ord" "pow" "print" "property" "range"
                            "repr" "reversed" "round" "set" "setattr" "slice" "sorted"
                            "staticmethod" "str" "sum" "super" "tuple" "type" "vars" "zip"
                            "__file__" "__name__")
                          'symbols))
     (1 'font-lock-builtin-face)))
  "What Python mode highlights besides strings and comments.")

(defun python--search-definition (direction)
  "Move to the line of the next `def' or `class', backward if DIRECTION is 1, forward if -1."
  (catch 'found
    (while (re-search-backward "^[ \t]*\\(?:async[ \t]+\\)?\\(?:def\\|class\\)[ \t]" nil 'move direction)
      (unless (python--continuation-p)
        (forward-line 0)
        (throw 'found t)))))

(defun python-nav-beginning-of-defun (&optional count)
  "Move back over COUNT starts of functions or classes, or forward if it is negative.
Return non-nil unless the edge of the text came first."
  (interactive "^p")
  (let ((count (or count 1))
        (found nil))
    (dotimes (_ (abs count))
      (when (or (< count 0) (> (current-column) (current-indentation)))
        (end-of-line))
      (setq found (python--search-definition (cl-signum count))))
    found))

(defun python--pass-definition ()
  "Move from the first line of a function or class to the line after its body."
  (let ((depth (current-indentation))
        (end (line-beginning-position 2)))
    (while (and (zerop (forward-line 1)) (not (eobp))
                (cond ((looking-at-p "[ \t]*\\(?:#\\|$\\)"))
                      ((or (> (current-indentation) depth) (python--continuation-p))
                       (setq end (line-beginning-position 2))))))
    (goto-char end)))

(defun python--fill-paragraph (justify)
  "Fill and JUSTIFY the paragraph at point in a long string, sparing the code around it.
Elsewhere fill only a comment, as line breaks in code have meaning."
  (let ((state (syntax-ppss)))
    (if (not (eq (nth 3 state) t))
        (code--fill-comment-only justify)
      (let ((start (save-excursion (goto-char (nth 8 state)) (line-beginning-position)))
            (end (save-excursion (parse-partial-sexp (point) (point-max) nil nil state 'syntax-table)
                                 (point)))
            (paragraph-separate "[ \t]*\\(?:\"\"\"\\|'''\\)?[ \t]*$")
            (paragraph-start "[ \t]*\\(?:\"\"\"\\|'''\\)?[ \t]*$")
            (fill-paragraph-handle-comment nil))
        (save-restriction
          (narrow-to-region start end)
          (fill-paragraph justify))))))

(defvar-keymap python-mode-map
  :doc "The keys of `python-mode'."
  "DEL" #'python-indent-dedent-line-backspace
  "<backtab>" #'python-indent-dedent-line
  "C-c <" #'python-indent-shift-left
  "C-c >" #'python-indent-shift-right)

(define-derived-mode python-mode prog-mode "Python"
  "Switch to the major mode for Python.
Repeating TAB tries each level of indentation, and DEL takes one off."
  (setq-local comment-start "# "
              comment-start-skip "#+[ \t]*"
              parse-sexp-lookup-properties t
              syntax-propertize-function #'python--mark-triple-quotes
              font-lock-defaults '(python-font-lock-keywords
                                   nil nil nil nil
                                   (font-lock-syntactic-face-function . python--syntactic-face))
              indent-tabs-mode nil
              indent-line-function #'python-indent-line-function
              indent-region-function #'python-indent-region
              electric-indent-inhibit t
              fill-paragraph-function #'python--fill-paragraph
              beginning-of-defun-function #'python-nav-beginning-of-defun
              end-of-defun-function #'python--pass-definition
              imenu-generic-expression
              '((nil "^[ \t]*\\(?:class\\|def\\|async[ \t]+def\\)[ \t]+\\([[:alnum:]_]+\\)" 1)))
  (add-hook 'post-self-insert-hook #'python--align-clause nil t)
  (when python-indent-guess-indent-offset
    (python-indent-guess-indent-offset)))

(add-to-list 'auto-mode-alist '("\\.py[iw]?\\'" . python-mode))
(add-to-list 'interpreter-mode-alist '("python[0-9.]*" . python-mode))

(provide 'python)
