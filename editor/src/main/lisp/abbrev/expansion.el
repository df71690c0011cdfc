;;; expansion.el --- Expand abbrevs  -*- lexical-binding: t -*-

(defvar-local abbrev--last nil
  "(START ABBREV EXPANSION) for the latest expansion, or nil.")

(defun abbrev--enabled-p (predicate)
  "Return non-nil if PREDICATE is nil, or holds."
  (or (null predicate) (funcall predicate)))

(defun abbrev--find (name table)
  "Return the symbol of the abbrev NAME in TABLE or its parents, or nil."
  (when (abbrev--enabled-p (abbrev-table-get table :enable-function))
    (let* ((exact (intern-soft name table))
           (symbol (or exact (intern-soft (downcase name) table))))
      (if (and symbol (boundp symbol) (symbol-value symbol)
               (or exact (not (or (get symbol :case-fixed) (abbrev-table-get table :case-fixed))))
               (abbrev--enabled-p (get symbol :enable-function)))
          symbol
        (seq-some (lambda (parent) (abbrev--find name parent)) (abbrev-table-get table :parents))))))

(defun abbrev-symbol (abbrev &optional table)
  "Return the symbol that holds the expansion of ABBREV, or nil.
Search TABLE, which may be a list, or else the local and global tables."
  (seq-some (lambda (one) (abbrev--find abbrev one))
            (if table
                (ensure-list table)
              (append (ensure-list local-abbrev-table) (list global-abbrev-table)))))

(defun abbrev-expansion (abbrev &optional table)
  "Return the text that ABBREV stands for, or nil.  TABLE is as for `abbrev-symbol'."
  (symbol-value (abbrev-symbol abbrev table)))

(defun abbrev--in-case-of (typed symbol)
  "Return the expansion of SYMBOL with the capitals that TYPED asks for."
  (let ((text (symbol-value symbol)))
    (cond ((or (equal typed (symbol-name symbol)) (equal text "")) text)
          ((not (equal typed (upcase typed)))
           (concat (upcase (substring text 0 1)) (substring text 1)))
          ((string-match-p "\\w\\W+\\w" text) (upcase-initials text))
          (t (upcase text)))))

(defun abbrev--swap (start old new)
  "Replace the text OLD at START by NEW, keeping point after it if it was."
  (let ((here (copy-marker (point) t)))
    (goto-char start)
    (insert new)
    (delete-char (length old))
    (goto-char here)
    (set-marker here nil)))

(defun expand-abbrev ()
  "Expand the word before point if it is an abbrev, and return its symbol or nil."
  (interactive "*")
  (let* ((end (save-excursion (skip-syntax-backward "^w") (point)))
         (start (save-excursion (goto-char end) (skip-syntax-backward "w") (point)))
         (typed (buffer-substring-no-properties start end))
         (symbol (abbrev-symbol typed)))
    (when symbol
      (setq abbrev--last (list start typed (abbrev--in-case-of typed symbol)))
      (apply #'abbrev--swap abbrev--last)
      (when (symbol-function symbol)
        (funcall (symbol-function symbol)))
      symbol)))

(defun unexpand-abbrev ()
  "Put back the abbrev that was expanded last, if its expansion is still there."
  (interactive "*")
  (pcase abbrev--last
    (`(,start ,typed ,text)
     (when (and (<= (point-min) start (- (point-max) (length text)))
                (equal text (buffer-substring start (+ start (length text)))))
       (abbrev--swap start text typed))))
  (setq abbrev--last nil))

(define-key ctl-x-map "'" #'expand-abbrev)

(provide 'abbrev)

;;; expansion.el ends here
