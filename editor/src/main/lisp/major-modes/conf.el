;;; conf.el --- The major modes for files of settings  -*- lexical-binding: t -*-

(defvar conf-mode-syntax-table (code--syntax-table "=\"" "." "\n" ">")
  "The syntax of settings.  Comments and strings depend on their place in the line.")

(defvar-local conf--token-regexp nil
  "A regexp for what opens a comment, as group 1, or for a whole string, as group 2.")

(defconst conf--string-regexp "\\(?2:\"\\(?:[^\"\\\n]\\|\\\\.\\)*\"\\|\\B'[^'\n]*'\\)"
  "A regexp for a string that closes on its line, so that a stray quote does no harm.")

(defun conf--mark-token ()
  "Give the match of `conf--token-regexp' the syntax of a comment or a string."
  (if-let ((comment (match-beginning 1)))
      (progn (syntax--mark comment (1+ comment) "<")
             (end-of-line))
    (syntax--mark (match-beginning 2) (point) ".")
    (dolist (edge (list (match-beginning 2) (1- (point))))
      (syntax--mark edge (1+ edge) "|"))))

(defun conf--mark-tokens (start end)
  "Mark the comments and strings between START and END."
  (goto-char start)
  (while (and (< (point) end) (re-search-forward conf--token-regexp end t))
    (conf--mark-token)))

(defun conf--mark-toml (start end)
  "Mark the comments and strings between START and END, where a string may span lines."
  (let ((state (syntax-ppss start))
        (regexp (concat "\\(?3:\"\"\"\\|'''\\)\\|" conf--token-regexp)))
    (when (nth 3 state)
      (conf--close-long-string (nth 8 state) end))
    (while (and (< (point) end) (re-search-forward regexp end t))
      (if-let ((opening (match-beginning 3)))
          (progn (syntax--mark opening (1+ opening) "|")
                 (conf--close-long-string opening end))
        (conf--mark-token)))))

(defun conf--close-long-string (opening end)
  "Move past the end of the TOML string that starts at OPENING and mark it, or move to END."
  (let ((regexp (if (eq (char-after opening) ?\") "\\\\.\\|\\(\"\\{3,5\\}\\)" "\\('\\{3,5\\}\\)")))
    (if (code--find regexp end (lambda (_) (match-beginning 1)))
        (syntax--mark (1- (point)) (point) "|")
      (goto-char end))))

(defvar conf-font-lock-keywords
  '(("^[ \t]*\\[+\\([^]\n]+\\)\\]+[ \t]*\\(?:[#;].*\\)?$" (1 'font-lock-type-face keep))
    ("^[ \t]*\\([^][ \t\n=:#;][^\n=:#;]*?\\)[ \t]*[=:]" (1 'font-lock-variable-name-face))
    ("^[ \t]*\\([[:alpha:]][[:alnum:]_.-]*\\)\\(?:[ \t]\\|$\\)" (1 'font-lock-variable-name-face))
    ("[=: \t]\\(true\\|false\\|yes\\|no\\|on\\|off\\)[ \t]*\\(?:[#;].*\\)?$"
     (1 'font-lock-keyword-face)))
  "What Conf mode highlights besides strings and comments.")

(defun conf--set-comments (opener regexp)
  "Start new comments with OPENER, and recognise comments by group 1 of REGEXP."
  (setq-local comment-start opener
              conf--token-regexp (concat regexp "\\|" conf--string-regexp)))

(define-derived-mode conf-mode nil "Conf[?]"
  "Switch to the major mode for settings, with sections in brackets.
A comment starts with # or ; at the start of a line, or with # after a blank."
  (conf--set-comments "#" "^[ \t]*\\(?1:[#;]\\)\\|[ \t]\\(?1:#\\)")
  (setq-local comment-start-skip "[#;!]+[ \t]*"
              comment-use-syntax t
              parse-sexp-ignore-comments t
              parse-sexp-lookup-properties t
              syntax-propertize-function #'conf--mark-tokens
              font-lock-defaults '(conf-font-lock-keywords)
              require-final-newline mode-require-final-newline
              fill-paragraph-function #'code--fill-comment-only))

(define-derived-mode conf-unix-mode conf-mode "Conf[Unix]"
  "Switch to the `conf-mode' for files whose comments start with #.")

(define-derived-mode conf-space-mode conf-unix-mode "Conf[Space]"
  "Switch to the `conf-mode' for files with a blank between name and value.")

(define-derived-mode conf-colon-mode conf-unix-mode "Conf[Colon]"
  "Switch to the `conf-mode' for files with a colon between name and value.")

(define-derived-mode conf-windows-mode conf-mode "Conf[WinIni]"
  "Switch to the `conf-mode' for INI files, whose comments start with a semicolon."
  (conf--set-comments ";" "^[ \t]*\\(?1:[#;]\\)\\|[ \t]\\(?1:;\\)"))

(define-derived-mode conf-javaprop-mode conf-mode "Conf[JavaProp]"
  "Switch to the `conf-mode' for Java properties, where comments take whole lines."
  (setq-local conf--token-regexp "^[ \t]*\\(?1:[#!]\\)"))

(define-derived-mode conf-toml-mode conf-mode "Conf[TOML]"
  "Switch to the `conf-mode' for TOML."
  (conf--set-comments "#" "\\(?1:#\\)")
  (setq-local syntax-propertize-function #'conf--mark-toml))

(dolist (entry '(("\\.\\(?:conf\\|cfg\\|cnf\\|desktop\\|service\\|timer\\)\\'" . conf-unix-mode)
                 ("/\\.\\(?:git\\(?:config\\|modules\\|ignore\\|attributes\\)\\|editorconfig\\|env\\)\\'"
                  . conf-unix-mode)
                 ("/\\.?git/config\\'" . conf-unix-mode)
                 ("/\\(?:\\.ssh/\\|sshd?_\\)config\\'" . conf-space-mode)
                 ("\\.ini\\'" . conf-windows-mode)
                 ("\\.properties\\'" . conf-javaprop-mode)
                 ("\\.toml\\'" . conf-toml-mode)))
  (add-to-list 'auto-mode-alist entry))

(provide 'conf-mode)
