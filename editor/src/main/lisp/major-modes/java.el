;;; java.el --- Major mode for Java  -*- lexical-binding: t -*-

(defvar-keymap java-mode-map :doc "The keys of `java-mode'." :parent c-mode-base-map)

(defvar java-mode-syntax-table (make-syntax-table c-mode-syntax-table)
  "The syntax of Java.")

(defvar java-font-lock-keywords
  `(("@[[:alpha:]][[:alnum:]_.]*" . font-lock-preprocessor-face)
    ;; These are keywords only where a name follows.
    ("\\_<\\(non-sealed\\|permits\\|record\\|sealed\\|var\\|yield\\)[ \t]+[[:alnum:]_\"]"
     1 font-lock-keyword-face)
    ,@(c--highlights
       "abstract assert break case catch class continue default do else enum extends final
        finally for if implements import instanceof interface native new package private
        protected public return static strictfp super switch synchronized this throw throws
        transient try volatile while"
       "boolean byte char double float int long short void"
       "false null true")
    ("\\_<[[:upper:]][[:upper:][:digit:]_]+\\_>" . font-lock-constant-face)
    ("\\_<[[:upper:]][[:alnum:]_]*" . font-lock-type-face))
  "What `java-mode' highlights.")

(defun java--propertize (start end)
  "Make one string of each text block from START to END."
  (goto-char start)
  (while (search-forward "\"\"\"" end t)
    (let* ((quotes (match-beginning 0))
           (state (code--state quotes)))
      (cond ((not (ppss-comment-or-string-start state)) (syntax--mark quotes (1+ quotes) "|"))
            ((and (eq (ppss-string-terminator state) t) (not (ppss-quoted-p state)))
             (syntax--mark (1- (point)) (point) "|"))
            (t (goto-char (1+ quotes)))))))

(define-derived-mode java-mode prog-mode "Java"
  "Switch to the major mode for Java.
It indents by `c-basic-offset', and runs `c-mode-common-hook' first."
  (c--set-up 'java-font-lock-keywords
             "\\_<\\(?:class\\|enum\\|interface\\|record\\)[ \t\n]+[[:alpha:]_$]")
  (setq-local syntax-propertize-function #'java--propertize
              c--continuation-levels 2
              c--case-levels 1))

(add-to-list 'auto-mode-alist '("\\.java\\'" . java-mode))
(add-to-list 'interpreter-mode-alist '("java" . java-mode))
