;; Abbrevs
(let ((abbrev-file-name (expand-file-name "defs")) (abbrevs-changed nil))
  (define-abbrev-table 'kept-abbrev-table '(("cf" "café")))
  (write-abbrev-file)
  (define-abbrev kept-abbrev-table "cf" nil)
  (list (abbrev-expansion "cf" kept-abbrev-table)
        (progn (read-abbrev-file nil t) (abbrev-expansion "cf" kept-abbrev-table))))
;=> (nil "café")

;; A mode's abbrevs leave the user's alone, and only a change needs saving
(let ((table (make-abbrev-table))) (define-abbrev table "a" "mine") (mapcar (lambda (system) (define-abbrev table "a" "theirs" nil :system system) (abbrev-expansion "a" table)) '(t force)))
;=> ("mine" "theirs")
(let ((table (make-abbrev-table))) (define-abbrev table "a" "one") (mapcar (lambda (text) (let ((abbrevs-changed nil)) (define-abbrev table "a" text) abbrevs-changed)) '("one" "two")))
;=> (nil t)

;; Properties, counts of uses, and the table of buffers without a mode
(let ((table (make-abbrev-table))) (define-abbrev table "a" "x") (define-abbrev table "b" "x" nil 4 t) (define-abbrev table "c" "x" nil :count 7) (with-temp-buffer (setq local-abbrev-table table) (dolist (name '("a" "a" "b")) (insert " " name) (expand-abbrev))) (mapcar (lambda (name) (abbrev-get (abbrev-symbol name table) :count)) '("a" "b" "c")))
;=> (2 5 7)
(let ((table (make-abbrev-table))) (define-abbrev table "a" "x") (list (abbrev-expansion "A" table) (abbrev-put (abbrev-symbol "a" table) :case-fixed t) (abbrev-expansion "A" table)))
;=> ("x" t nil)
(progn (define-abbrev-table 'counted-abbrev-table '(("a" "x" nil :count 3))) (write-abbrev-file "counted") (define-abbrev counted-abbrev-table "a" "y") (read-abbrev-file (expand-file-name "counted") t) (abbrev-get (abbrev-symbol "a" counted-abbrev-table) :count))
;=> 3
(progn (define-abbrev fundamental-mode-abbrev-table "zz" "y") (mapcar (lambda (mode) (with-temp-buffer (funcall mode) (abbrev-expansion "zz"))) '(ignore fundamental-mode text-mode special-mode emacs-lisp-mode)))
;=> ("y" "y" nil nil nil)
(let ((table (make-abbrev-table '(:case-fixed t)))) (define-abbrev table "a" "x") (setq abbrevs-changed nil) (list (clear-abbrev-table table) (abbrev-expansion "a" table) (abbrev-table-get table :case-fixed) abbrevs-changed))
;=> (nil nil t t)
