;;; c.el --- Major modes for C and C++, and the base of Java's  -*- lexical-binding: t -*-

(defcustom c-mode-common-hook nil
  "Hook run by the modes for C, C++ and Java, before the mode's own hook."
  :type 'hook :group 'languages)

(defvar-keymap c-mode-base-map
  :doc "The keys that the modes for C, C++ and Java share."
  :parent prog-mode-map
  "C-c C-c" #'comment-region)

(defvar-keymap c-mode-map :doc "The keys of `c-mode'." :parent c-mode-base-map)

(defvar-keymap c++-mode-map :doc "The keys of `c++-mode'." :parent c-mode-base-map)

(defvar c-mode-syntax-table
  (code--syntax-table "+-=%<>&|#" "." "_$" "_" "'" "\"" "/" ". 124b" "*" ". 23" "\n" "> b")
  "The syntax of C.")

(defvar c++-mode-syntax-table (make-syntax-table c-mode-syntax-table)
  "The syntax of C++.")

;;;; Highlighting

(defconst c--name "[[:alpha:]_$][[:alnum:]_$]*"
  "Regexp for an identifier.")

(defconst c--keywords
  "alignas alignof asm auto break case const constexpr continue default do else enum extern for
   goto if inline register restrict return sizeof static static_assert struct switch
   thread_local typedef typeof union volatile while _Alignas _Alignof _Atomic _Generic
   _Noreturn _Static_assert _Thread_local"
  "The keywords of C, which C++ shares.")

(defconst c--types "bool char double float int long short signed unsigned void FILE _Bool _Complex"
  "The basic types of C and C++.")

(defun c--highlights (keywords types constants)
  "Return rules for `font-lock-keywords' that suit any language of the C family.
KEYWORDS, TYPES and CONSTANTS are strings of words."
  `((,(code--words keywords) . font-lock-keyword-face)
    (,(code--words types) . font-lock-type-face)
    (,(code--words constants) . font-lock-constant-face)
    (,(concat "\\_<\\(?:class\\|enum\\|interface\\|namespace\\|struct\\|union\\)[ \t]+\\("
              c--name "\\)")
     1 font-lock-type-face)
    (c--match-declared-name
     (1 font-lock-function-name-face nil t)
     (2 font-lock-variable-name-face nil t))))

(defconst c--declared-name-regexp
  (concat "\\(?:[[:alnum:]_]\\|[^-> \t\n]>+\\|\\[\\]\\)\\(?:[ \t]+[*&]*\\|[*&]+[ \t]+\\)"
          "\\(?:\\(" c--name "\\)[ \t]*(\\|\\(" c--name "\\)[ \t]*[=;,)[]\\)")
  "Regexp for the end of a type and then a function, group 1, or a variable, group 2.")

(defconst c--operand-keyword-regexp
  (code--words "assert case delete do else goto instanceof new return sizeof throw throws yield")
  "Regexp for a keyword that a name follows without being declared.")

(defun c--type-end-p (position)
  "Return non-nil unless the character at POSITION ends a keyword that takes an operand."
  (save-excursion
    (goto-char (1+ position))
    (skip-syntax-backward "w_")
    (not (looking-at-p c--operand-keyword-regexp))))

(defun c--match-declared-name (limit)
  "Find the next name before LIMIT that follows a type."
  (code--find c--declared-name-regexp limit #'c--type-end-p))

(defun c--c-highlights (keywords)
  "Return the rules for C, or for C++ given its further KEYWORDS."
  `(("^[ \t]*#[ \t]*include[ \t]*\\(<[^>\n]*>\\)" 1 font-lock-string-face)
    (,(concat "^[ \t]*#[ \t]*define[ \t]+\\(?:\\(" c--name "\\)(\\|\\(" c--name "\\)\\)")
     (1 font-lock-function-name-face nil t)
     (2 font-lock-variable-name-face nil t))
    ("^[ \t]*\\(#[ \t]*[a-z]+\\)" 1 font-lock-preprocessor-face)
    ("\\_<[[:alnum:]_]+_t\\_>" . font-lock-type-face)
    ,@(c--highlights (concat c--keywords " " keywords) c--types "NULL false nullptr true")
    (,(concat "^\\(" c--name "\\)[ \t]*(") 1 font-lock-function-name-face)))

(defvar c-font-lock-keywords (c--c-highlights "")
  "What `c-mode' highlights.")

(defvar c++-font-lock-keywords
  (c--c-highlights
   "catch class co_await co_return co_yield concept const_cast consteval constinit decltype
    delete dynamic_cast explicit export final friend mutable namespace new noexcept operator
    override private protected public reinterpret_cast requires static_cast template this
    throw try typeid typename using virtual")
  "What `c++-mode' highlights.")

(defun c--literal-face (state)
  "Return the face of the string or comment that the parser's STATE is in."
  (cond ((ppss-string-terminator state) 'font-lock-string-face)
        ((save-excursion
           (goto-char (ppss-comment-or-string-start state))
           (looking-at-p "/\\*\\*[^*/]"))
         'font-lock-doc-face)
        (t 'font-lock-comment-face)))

;;;; Syntax

(defun c--mark-raw-string (quote tag)
  "Fence the raw string that opens at QUOTE with TAG, and move past it."
  (syntax--mark quote (1+ quote) "|")
  (when (search-forward (concat ")" tag "\"") nil 'move)
    (syntax--mark (1- (point)) (point) "|")))

(defun c--propertize (start end)
  "Mark the raw strings and the separators of digits from START to END."
  (goto-char start)
  (let ((case-fold-search nil))
    (while (and (< (point) end)
                (re-search-forward
                 "\\_<\\(?:u8\\|[uUL]\\)?R\\(\"\\)\\([^ ()\\\n]*\\)(\\|\\_<[0-9][[:alnum:].]*\\(?:'[[:alnum:].]+\\)+"
                 end t))
      (cond ((code--literal-p (match-beginning 0)) (goto-char (1+ (match-beginning 0))))
            ((match-beginning 1) (c--mark-raw-string (match-beginning 1) (match-string 2)))
            (t (syntax--mark (match-beginning 0) (match-end 0) "w"))))))

;;;; The modes

(defun c--set-up (highlights containers)
  "Make the settings of the C family, and arrange for `c-mode-common-hook' to run.
HIGHLIGHTS names the font-lock rules.  CONTAINERS is a regexp for the
words that open a block of definitions."
  (setq-local font-lock-defaults
              `(,highlights nil nil nil (font-lock-syntactic-face-function . c--literal-face))
              c--container-regexp containers
              comment-start "// "
              comment-end ""
              comment-start-skip "\\(?://+\\|/\\*+\\)[ \t]*"
              comment-end-skip "[ \t]*\\(?:\\*+/\\|\n\\)"
              comment-line-break-function #'c--break-comment-line
              uncomment-region-function #'c--uncomment-region
              fill-paragraph-function #'c-fill-paragraph
              syntax-propertize-function #'c--propertize
              indent-line-function #'c-indent-line
              electric-indent-chars (append "{}):#]" electric-indent-chars)
              beginning-of-defun-function #'c-beginning-of-defun
              end-of-defun-function #'c--pass-definition
              imenu-extract-index-name-function #'c--definition-name)
  (add-hook 'syntax-propertize-extend-region-functions #'code--extend-to-string-start nil t)
  ;; Init files set this with `setq' in one language's hook.
  (make-local-variable 'c-basic-offset)
  (run-mode-hooks 'c-mode-common-hook))

(define-derived-mode c-mode prog-mode "C"
  "Switch to the major mode for C.
It indents by `c-basic-offset', and runs `c-mode-common-hook' first."
  (c--set-up 'c-font-lock-keywords "\\_<extern[ \t]*\"")
  (setq-local comment-start "/* " comment-end " */"))

(define-derived-mode c++-mode prog-mode "C++"
  "Switch to the major mode for C++.
It indents by `c-basic-offset', and runs `c-mode-common-hook' first."
  (c--set-up 'c++-font-lock-keywords
             "\\_<\\(?:extern[ \t]*\"\\|namespace\\_>\\|\\(?:class\\|struct\\)\\_>[^(){>=]*\\(?:<.*>[ \t\n]*\\)?{\\)"))

(add-to-list 'auto-mode-alist '("\\.[ch]\\'" . c-mode))
(add-to-list 'auto-mode-alist '("\\.\\(?:cc\\|hh\\|[ch]\\(?:pp\\|xx\\|\\+\\+\\)\\|[CH]\\)\\'" . c++-mode))

(provide 'cc-mode)
