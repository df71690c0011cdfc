;;; makefile.el --- The major mode for makefiles  -*- lexical-binding: t -*-

(defface makefile-targets '((t :inherit font-lock-function-name-face))
  "The targets of a rule in a makefile.")

(defface makefile-space '((t :inherit trailing-whitespace))
  "Spaces in a makefile that hide the tab of a recipe or undo a line's backslash.")

(defconst makefile--rule-regexp "^\\([^\t\n#:=][^\n#:=]*\\)::?\\(?:[^:=]\\|\\'\\)"
  "A regexp for the start of a rule, with its targets as group 1.")

(defvar makefile-mode-syntax-table (code--syntax-table "\"$%&*+<=>|" "." "#" "<" "\n" ">")
  "The syntax of makefiles, in which quotes mean nothing.")

(defvar makefile-font-lock-keywords
  `((,(concat "^ *" (regexp-opt '("define" "else" "endef" "endif" "export" "ifdef" "ifeq" "ifndef"
                                  "ifneq" "include" "-include" "override" "sinclude" "undefine"
                                  "unexport" "vpath")
                                'symbols))
     (1 'font-lock-keyword-face))
    ("^ *\\(?:\\(?:export\\|override\\) +\\)*\\([^ \t\n#:=+?!]+\\)[ \t]*\\(?::*\\|[+?!]\\)="
     (1 'font-lock-variable-name-face))
    (,makefile--rule-regexp (1 'makefile-targets))
    ("\\$\\$\\|\\$[({]\\([[:alnum:]_.-]+\\)[:)}]" (1 'font-lock-variable-name-face keep t))
    ("\\$\\$\\|\\$[({]\\([a-z-]+\\)[ \t]" (1 'font-lock-builtin-face nil t))
    ("\\$\\$\\|\\(\\$[@<^?*+%|]\\)" (1 'font-lock-constant-face nil t))
    ("^\\( +\\)\t" (1 'makefile-space t))
    ("\\\\\\([ \t]+\\)$" (1 'makefile-space t)))
  "What Makefile mode highlights besides comments.")

(defun makefile--mark-shell-hashes (start end)
  "Keep a # inside a word of a recipe, between START and END, from starting a comment."
  (goto-char start)
  (while (re-search-forward "[^ \t\n]#+" end t)
    (when (eq (char-after (line-beginning-position)) ?\t)
      (syntax--mark (1+ (match-beginning 0)) (point) "."))))

(defun makefile--indent-line ()
  "Start an empty line with a tab if it follows a rule, a recipe or a backslash.
Other lines stay as they are, as their indentation decides what they mean."
  (when (and (bolp) (eolp)
             (save-excursion
               (and (zerop (forward-line -1))
                    (or (looking-at-p makefile--rule-regexp) (looking-at-p "\t.\\|.*\\\\$")))))
    (insert "\t")))

(defun makefile--insert-tab (count)
  "Insert COUNT tabs, whatever `indent-tabs-mode' says."
  (interactive "*p")
  (insert-char ?\t count))

(defun makefile-next-dependency ()
  "Move to the start of the next rule; return nil if there is none."
  (interactive "^")
  (when-let ((start (save-excursion
                      (end-of-line)
                      (and (re-search-forward makefile--rule-regexp nil t) (match-beginning 0)))))
    (goto-char start)))

(defun makefile-previous-dependency ()
  "Move to the start of the rule before this line; return nil if there is none."
  (interactive "^")
  (when-let ((start (save-excursion
                      (forward-line 0)
                      (re-search-backward makefile--rule-regexp nil t))))
    (goto-char start)))

(defvar-keymap makefile-mode-map
  :doc "The keys of `makefile-mode'."
  "TAB" #'makefile--insert-tab
  "M-n" #'makefile-next-dependency
  "M-p" #'makefile-previous-dependency
  "C-c C-c" #'comment-region)

(define-derived-mode makefile-mode prog-mode "Makefile"
  "Switch to the major mode for makefiles, in which tabs stay tabs."
  (setq-local comment-start "#"
              comment-start-skip "#+[ \t]*"
              parse-sexp-lookup-properties t
              syntax-propertize-function #'makefile--mark-shell-hashes
              font-lock-defaults '(makefile-font-lock-keywords)
              indent-tabs-mode t
              indent-line-function #'makefile--indent-line
              electric-indent-inhibit t
              fill-paragraph-function #'code--fill-comment-only))

(define-derived-mode makefile-gmake-mode makefile-mode "GNUmakefile"
  "Switch to `makefile-mode' under the name that GNU makefiles ask for.")

(add-to-list 'auto-mode-alist
             '("\\(?:[Mm]akefile\\(?:\\.\\(?:am\\|in\\)\\)?\\|\\.ma?k\\|\\.make\\)\\'" . makefile-gmake-mode))
(add-to-list 'interpreter-mode-alist '("g?make" . makefile-gmake-mode))

(provide 'make-mode)
