;;; lisp.el --- The major modes for Lisp  -*- lexical-binding: t -*-

(defvar lisp-data-mode-syntax-table
  (let ((table (make-syntax-table)))
    (dotimes (char 128)
      (unless (or (<= ?0 char ?9) (<= ?a (downcase char) ?z))
        (modify-syntax-entry char "_" table)))
    (dolist (class '((" " . " \t\f\u00a0") ("'" . "#',`") ("_ p" . "@")
                     ("<" . ";") (">" . "\n") ("\"" . "\"") ("\\" . "\\")
                     ("()" . "(") (")(" . ")") ("(]" . "[") (")[" . "]")))
      (mapc (lambda (char) (modify-syntax-entry char (car class) table)) (cdr class)))
    table)
  "The syntax of Lisp data, where most punctuation is part of a symbol.")

(defvar emacs-lisp-mode-syntax-table (make-syntax-table lisp-data-mode-syntax-table)
  "The syntax of Emacs Lisp.")

(defvar lisp-imenu-generic-expression
  '((nil "^(\\(?:cl-\\)?def\\(?:un\\|macro\\|subst\\|generic\\|method\\|ine-[a-z-]+\\) +\\([^ \t\n()]+\\)" 1)
    ("Variables" "^(def\\(?:var\\|var-local\\|const\\|custom\\) +\\([^ \t\n()]+\\)" 1)
    ("Types" "^(\\(?:cl-\\)?def\\(?:face\\|group\\|struct\\|theme\\|type\\) +(?\\([^ \t\n()]+\\)" 1))
  "How `imenu' finds the definitions in Lisp.")

(define-derived-mode lisp-data-mode prog-mode "Lisp-Data"
  "Switch to the major mode for data in Lisp's notation."
  (setq-local indent-line-function #'lisp-indent-line)
  (setq-local fill-paragraph-function #'lisp-fill-paragraph)
  (setq-local imenu-generic-expression lisp-imenu-generic-expression)
  (lisp--use-keywords 'lisp--data-keywords)
  (setq-local comment-start ";")
  (setq-local comment-add 1 comment-column 40)
  (setq-local comment-start-skip ";+ *"))

(define-derived-mode emacs-lisp-mode lisp-data-mode '("ELisp" (lexical-binding "/l" "/d"))
  "Switch to the major mode for Emacs Lisp programs."
  (lisp--use-keywords 'lisp-el-font-lock-keywords)
  (add-hook 'eldoc-documentation-functions #'signature--at-point nil t)
  (add-hook 'completion-at-point-functions #'elisp-completion-at-point nil t))

(define-derived-mode lisp-mode lisp-data-mode "Lisp"
  "Switch to the major mode for programs in other Lisps, indented like Emacs Lisp."
  (lisp--use-keywords 'lisp-el-font-lock-keywords))

(define-derived-mode lisp-interaction-mode emacs-lisp-mode "Lisp Interaction"
  "Switch to the major mode for trying out Emacs Lisp, with lexical binding."
  (setq lexical-binding t))

(define-key lisp-data-mode-map "\d" #'backward-delete-char-untabify)

(dolist (entry '(("\\.el\\'" . emacs-lisp-mode)
                 ("/[._]emacs\\'" . emacs-lisp-mode)
                 ("\\.eld\\'" . lisp-data-mode)
                 ("/\\.dir-locals\\(?:-2\\)?\\.el\\'" . lisp-data-mode)))
  (add-to-list 'auto-mode-alist entry))
(add-to-list 'interpreter-mode-alist '("wick\\|emacs" . emacs-lisp-mode))
