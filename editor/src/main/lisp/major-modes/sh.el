;;; sh.el --- Major mode for shell scripts  -*- lexical-binding: t -*-

(defcustom sh-basic-offset 4
  "The columns of one level of indentation in shell scripts."
  :type 'integer :safe #'integerp :group 'languages)

(defvaralias 'sh-indentation 'sh-basic-offset)

(defun sh--command-position-p (position)
  "Return non-nil if the word at POSITION is the first of a command."
  (save-excursion
    (save-match-data
      (goto-char position)
      (skip-chars-backward " \t")
      (if (bolp)
          (not (and (eq (char-before (1- (point))) ?\\)
                    (progn (backward-char 2) (not (sh--command-position-p (point))))))
        (or (memq (char-before) '(?\; ?& ?| ?\( ?\) ?{ ?} ?!))
            (and (< (skip-syntax-backward "w_") 0)
                 (looking-at-p "\\(?:do\\|elif\\|else\\|if\\|then\\|time\\|until\\|while\\)\\_>")
                 (sh--command-position-p (point))))))))

;;;; Indentation

(defconst sh--nesting-regexp
  (concat (code--words "case done esac fi for if select until while") "\\|;;\\|;&\\|[(){}]")
  "Regexp for what may open or close a level.")

(defun sh--levels-opened (position)
  "Return how many levels the token at POSITION opens; negative if it closes them."
  (save-excursion
    (goto-char position)
    (let ((state (code--state position))
          (punctuation (get-text-property position 'syntax-table)))
      (cond ((or (ppss-comment-or-string-start state) (ppss-quoted-p state)) 0)
            ((looking-at-p "[({]") (if punctuation 0 1))
            ((looking-at-p "[)}]") (if punctuation 1 -1))
            ;; The head of an arithmetic loop may hold two semicolons too.
            ((looking-at-p ";") (if (looking-at-p ";;[^\n()]*))") 0 -1))
            ((or (looking-at-p "[a-z]+[=]\\|[a-z]+[|)]\\(?:.*;;\\|[ \t]*$\\)")
                 (not (sh--command-position-p position)))
             (if (looking-at-p "\\(?:done\\|fi\\)[|)]") (if (sh--after-clause-p) 0 -1) 0))
            ((looking-at-p "esac") (if (sh--after-clause-p) -1 -2))
            ((sh--after-clause-p) 0)
            ((looking-at-p "done\\|fi") -1)
            (t 1)))))

(defun sh--levels-outdented ()
  "Return by how many levels the word at point pulls its own line to the left."
  (cond ((looking-at-p "\\(?:do\\|elif\\|else\\|then\\)\\(?:[ \t]\\|$\\)") 1)
        ((looking-at-p "\\(?:done\\|esac\\|fi\\)\\_>\\|[)}]")
         (max 0 (- (sh--levels-opened (point)))))
        (t 0)))

(defun sh--levels-until (end)
  "Return how much deeper than the line at point the code after END is."
  (let ((levels (sh--levels-outdented)))
    (while (re-search-forward sh--nesting-regexp end t)
      (setq levels (+ levels (sh--levels-opened (match-beginning 0)))))
    levels))

(defun sh--continued-p ()
  "Return non-nil if this line goes on with the command above it."
  (save-excursion
    (forward-line 0)
    (or (and (eq (char-before (1- (point))) ?\\) (not (code--literal-p (1- (point)))))
        (progn (forward-comment (- (point-max)))
               (looking-back "&&\\||" (- (point) 2))))))

(defun sh--to-previous-command ()
  "Move to the first word of the command that the code above this line belongs to."
  (while (progn (forward-line 0)
                (forward-comment (- (point-max)))
                (unless (bobp)
                  (backward-char))
                (forward-line 0)
                (while-let ((string (code--literal-p (point))))
                  (goto-char string)
                  (forward-line 0))
                (sh--continued-p)))
  (back-to-indentation))

(defun sh--column ()
  "Return the column for the line whose text starts at point, or nil to leave it."
  (syntax-propertize (line-end-position))
  (cond ((code--literal-p (point)) nil)
        ((save-excursion (forward-comment (- (point-max))) (bobp)) 0)
        (t (let ((end (point))
                 (outdent (sh--levels-outdented))
                 (continued (sh--continued-p)))
             (sh--to-previous-command)
             (let* ((base (current-column))
                    (levels (- (sh--levels-until end) outdent)))
               (+ base (* sh-basic-offset (if continued (max 1 levels) levels))))))))

(defun sh--indent-line ()
  "Indent this line of a script, unless it is in a string or a here-document."
  (code--indent-line #'sh--column))

;;;; Highlighting

(defconst sh--function-regexp
  (concat "^[ \t]*\\(?:function[ \t]+\\(?1:[-[:alnum:]_:.]+\\)\\(?:[ \t]*()\\)?"
          "\\|\\(?1:[-[:alnum:]_:.]+\\)[ \t]*()\\)[ \t\n]*")
  "Regexp for the head of a function; group 1 is its name.")

(defconst sh--keyword-regexp
  (code--words "break case continue do done elif else esac exec exit fi for function if return
                select then time trap until while")
  "Regexp for the words that steer a script.")

(defconst sh--builtin-regexp
  (code--words "alias cd command declare echo eval export getopts kill local printf pwd read
                readonly set shift source test type typeset ulimit umask unset wait")
  "Regexp for the commands that are built into the shell.")

(defun sh--match-keyword (limit)
  "Find the next keyword before LIMIT."
  (code--find sh--keyword-regexp limit #'sh--command-position-p))

(defun sh--match-builtin (limit)
  "Find the next built-in command before LIMIT."
  (code--find sh--builtin-regexp limit #'sh--command-position-p))

(defun sh--expands-p (position)
  "Return non-nil if a dollar sign at POSITION is in code or in double quotes."
  (let ((state (code--state position)))
    (not (or (ppss-comment-depth state)
             (ppss-quoted-p state)
             (memq (ppss-string-terminator state) '(?' t))))))

(defun sh--match-variable (limit)
  "Find the next use of a variable before LIMIT; group 1 is its name."
  (code--find "\\$\\(?:{[#!]?\\)?\\([[:alpha:]_][[:alnum:]_]*\\|[0-9#?@*!$]\\)"
              limit #'sh--expands-p))

(defconst sh--font-lock-rules
  `(("\\_<\\([[:alpha:]_][[:alnum:]_]*\\)\\(?:\\[[^]\n]*\\]\\)?\\+?=" 1 font-lock-variable-name-face)
    (,sh--function-regexp 1 font-lock-function-name-face)
    (sh--match-keyword . font-lock-keyword-face)
    ("\\_<\\(?:case\\|for\\|select\\)[ \t]+[^ \t\n]+[ \t]+\\(in\\)\\_>" 1 font-lock-keyword-face)
    (sh--match-builtin . font-lock-builtin-face)
    (sh--match-variable 1 font-lock-variable-name-face t))
  "What `sh-mode' highlights.")

(defun sh-font-lock-keywords ()
  "Return the rules for assignments, variables and definitions, for a mode that embeds shell code."
  (seq-remove (lambda (rule) (memq (car rule) '(sh--match-keyword sh--match-builtin)))
              sh--font-lock-rules))

(defun sh-font-lock-keywords-1 ()
  "Return the rule for the shell's reserved words."
  (list (assq 'sh--match-keyword sh--font-lock-rules)))

(defun sh-font-lock-keywords-2 ()
  "Return the rule for the shell's built-in commands."
  (list (assq 'sh--match-builtin sh--font-lock-rules)))

;;;; The mode

(defvar sh-mode-syntax-table
  (code--syntax-table "$%&*+<=>|" "." "-./:_" "_" "'`" "\"" "#" "<" "\n" ">")
  "The syntax of shell scripts.")

(define-derived-mode sh-mode prog-mode "Shell-script"
  "Switch to the major mode for shell scripts, which indents by `sh-basic-offset'."
  (setq-local font-lock-defaults '(sh--font-lock-rules)
              comment-start "# "
              comment-end ""
              comment-start-skip "#+[ \t]*"
              syntax-propertize-function #'sh--propertize
              indent-line-function #'sh--indent-line
              electric-indent-chars (append ")}" electric-indent-chars)
              defun-prompt-regexp sh--function-regexp
              open-paren-in-column-0-is-defun-start nil)
  (add-hook 'syntax-propertize-extend-region-functions #'code--extend-to-string-start nil t)
  (add-hook 'syntax-propertize-extend-region-functions #'sh--extend-to-command nil t))

(defalias 'shell-script-mode #'sh-mode)

(add-to-list 'auto-mode-alist '("\\.\\(?:ba\\|[kz]\\)?sh\\'" . sh-mode))
(add-to-list 'auto-mode-alist
             '("/\\.\\(?:z?profile\\|bash_\\(?:profile\\|login\\|logout\\|aliases\\)\\|\\(?:ba\\|[kz]\\)?shrc\\|zshenv\\)\\'"
               . sh-mode))
(add-to-list 'interpreter-mode-alist '("\\(?:[bd]?a\\|m?k\\|z\\)?sh[0-9.]*" . sh-mode))

(provide 'sh-script)
