;;; json.el --- Major mode for JSON  -*- lexical-binding: t -*-

(defcustom js-indent-level 4
  "The columns of one level of indentation in JSON."
  :type 'integer :safe #'integerp :group 'languages)

(defvar js-json-mode-syntax-table
  (code--syntax-table "+-." "_" "/" ". 124b" "*" ". 23" "\n" "> b")
  "The syntax of JSON, with the comments that settings files allow.")

(defvar js-json--highlights
  `((,(code--words "false null true") . font-lock-keyword-face)
    ("\\_<-?[0-9]+\\(?:\\.[0-9]+\\)?\\(?:[eE][-+]?[0-9]+\\)?\\_>" . font-lock-constant-face))
  "What `js-json-mode' highlights outside strings.")

(defun js-json--literal-face (state)
  "Return the face of the key, string or comment that the parser's STATE is in."
  (cond ((ppss-comment-depth state) 'font-lock-comment-face)
        ((save-excursion
           (goto-char (ppss-comment-or-string-start state))
           (looking-at-p "\"\\(?:[^\"\\\n]\\|\\\\.\\)*\"[ \t]*:"))
         'font-lock-variable-name-face)
        (t 'font-lock-string-face)))

(defun js-json--column ()
  "Return the column for the line whose text starts at point, or nil to leave it."
  (let* ((state (code--state (point)))
         (bracket (ppss-innermost-start state)))
    (cond ((ppss-comment-or-string-start state) nil)
          ((not bracket) 0)
          ((looking-at-p "[]}]") (code--indentation-at bracket))
          ((code--first-item-column bracket))
          (t (+ (code--indentation-at bracket) js-indent-level)))))

(defun js-json--indent-line ()
  "Indent this line of JSON."
  (code--indent-line #'js-json--column))

(define-derived-mode js-json-mode prog-mode "JSON"
  "Switch to the major mode for JSON, which indents by `js-indent-level'."
  (setq-local font-lock-defaults
              '(js-json--highlights nil nil nil
                                    (font-lock-syntactic-face-function . js-json--literal-face))
              comment-start "// "
              comment-end ""
              comment-start-skip "\\(?://+\\|/\\*+\\)[ \t]*"
              open-paren-in-column-0-is-defun-start nil
              indent-line-function #'js-json--indent-line
              fill-paragraph-function #'code--fill-comment-only
              electric-indent-chars (append "]}" electric-indent-chars))
  ;; A package's own `json-mode' runs this hook itself.
  (when (or (autoloadp (symbol-function 'json-mode)) (symbolp (symbol-function 'json-mode)))
    (run-mode-hooks 'json-mode-hook)))

(defcustom json-mode-hook nil
  "Hook run by `js-json-mode', before `js-json-mode-hook'."
  :type 'hook :group 'languages)

(add-to-list 'auto-mode-alist '("\\.json[cl]?\\'" . js-json-mode))
