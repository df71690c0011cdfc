;; Abbrevs
(let ((abbrev-file-name (expand-file-name "defs")) (abbrevs-changed nil))
  (define-abbrev-table 'kept-abbrev-table '(("cf" "café")))
  (write-abbrev-file)
  (define-abbrev kept-abbrev-table "cf" nil)
  (list (abbrev-expansion "cf" kept-abbrev-table)
        (progn (read-abbrev-file nil t) (abbrev-expansion "cf" kept-abbrev-table))))
;=> (nil "café")
