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

(defun abbrev--active-tables ()
  "Return the abbrev tables of this buffer, and then the global one."
  (append (ensure-list local-abbrev-table) (list global-abbrev-table)))

(defun abbrev-symbol (abbrev &optional table)
  "Return the symbol that holds the expansion of ABBREV, or nil.
Search TABLE, which may be a list, or else the local and global tables."
  (seq-some (lambda (one) (abbrev--find abbrev one))
            (if table (ensure-list table) (abbrev--active-tables))))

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

(defun abbrev--name-before-point (table)
  "Return (START . END) for the text before point that TABLE would look up, or nil.
That is the last word, or the first group of the table's :regexp."
  (save-excursion
    (save-match-data
      (if-let ((regexp (abbrev-table-get table :regexp)))
          (and (looking-back regexp (line-beginning-position))
               (match-beginning 1)
               (cons (match-beginning 1) (match-end 1)))
        (skip-syntax-backward "^w")
        (let ((end (point)))
          (skip-syntax-backward "w")
          (cons (point) end))))))

(defun abbrev--before-point (table)
  "Return (SYMBOL START NAME) for an abbrev of TABLE or its parents before point, or nil."
  (when (abbrev--enabled-p (abbrev-table-get table :enable-function))
    (or (when-let* ((bounds (abbrev--name-before-point table))
                    (name (buffer-substring-no-properties (car bounds) (cdr bounds)))
                    (symbol (abbrev--find name table)))
          (list symbol (car bounds) name))
        (seq-some #'abbrev--before-point (abbrev-table-get table :parents)))))

(defun abbrev--takes-key-p (symbol)
  "Return non-nil if the hook of the abbrev SYMBOL has the property `no-self-insert'."
  (let ((hook (symbol-function symbol)))
    (and (symbolp hook) (get hook 'no-self-insert))))

(defun expand-abbrev ()
  "Expand the abbrev before point, if there is one, and return its symbol or nil.
Its hook runs at the end of the expansion.  If that has the property
`no-self-insert' and returns nil, so does this function."
  (interactive "*")
  (pcase (seq-some #'abbrev--before-point (abbrev--active-tables))
    (`(,symbol ,start ,name)
     (let ((gap (- (point) start (length name)))
           (hook (symbol-function symbol)))
       (backward-char gap)
       (setq abbrev--last (list start name (abbrev--in-case-of name symbol)))
       (apply #'abbrev--swap abbrev--last)
       (abbrev-put symbol :count (1+ (or (abbrev-get symbol :count) 0)))
       (prog1 (and (or (and hook (funcall hook)) (not (abbrev--takes-key-p symbol))) symbol)
         (goto-char (+ (point) gap)))))))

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
