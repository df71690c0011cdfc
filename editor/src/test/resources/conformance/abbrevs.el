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
