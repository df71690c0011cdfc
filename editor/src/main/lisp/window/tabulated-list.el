;;; tabulated-list.el --- A major mode for tables with a row for each thing  -*- lexical-binding: t -*-

(defvar-local tabulated-list-format nil
  "The columns, as a vector of (NAME WIDTH SORT . PROPERTIES).
SORT is nil, t to sort by text, or a predicate on two entries.
The PROPERTIES are :right-align and :pad-right, the gap that follows.")

(defvar-local tabulated-list-entries nil
  "The rows, as a list of (ID CELLS) or a function that returns one.
CELLS is a vector of strings, or of (STRING . TEXT-PROPERTIES).")

(defvar-local tabulated-list-padding 0
  "How many columns before each row are kept for `tabulated-list-put-tag'.")

(defvar-local tabulated-list-sort-key nil
  "The order of the rows: (COLUMN-NAME . REVERSED), or nil for the order given.")

(defvar-local tabulated-list-use-header-line t
  "Non-nil puts the names of the columns in the header line, nil in the first line.")

(defvar-local tabulated-list-printer #'tabulated-list-print-entry
  "The function that inserts a row, given its ID and its cells.")

(defvar tabulated-list-revert-hook nil
  "Functions to call before reverting prints the table again.")

(dolist (variable '(tabulated-list-format tabulated-list-entries tabulated-list-padding
                    tabulated-list-sort-key))
  (put variable 'permanent-local t))

(defvar-keymap tabulated-list-mode-map
  :doc "The keys of `tabulated-list-mode'."
  :parent special-mode-map
  "n" 'next-line
  "p" 'previous-line
  "S" #'tabulated-list-sort)

(define-derived-mode tabulated-list-mode special-mode "Tabulated"
  "Switch to the major mode that those for tables derive from.
Such a mode sets `tabulated-list-format' and `tabulated-list-entries', then
calls `tabulated-list-init-header' and `tabulated-list-print'."
  (setq truncate-lines t
        buffer-undo-list t)
  (setq-local revert-buffer-function #'tabulated-list-revert))

(defun tabulated-list-get-id (&optional position)
  "Return the ID of the row at POSITION or at point, or nil if there is none."
  (get-text-property (or position (point)) 'tabulated-list-id))

(defun tabulated-list-get-entry (&optional position)
  "Return the cells of the row at POSITION or at point, or nil if there is none."
  (get-text-property (or position (point)) 'tabulated-list-entry))

(defun tabulated-list--label (cell)
  "Return the text of CELL, on one line."
  (let ((text (if (consp cell) (apply #'propertize cell) cell)))
    (if (string-search "\n" text) (string-replace "\n" "^J" text) text)))

(defun tabulated-list--cell (cell index)
  "Return CELL fitted to the column numbered INDEX.  The last column is never cut."
  (pcase-let* ((`(,name ,width ,_ . ,properties) (aref tabulated-list-format index))
               (final (= (1+ index) (length tabulated-list-format)))
               (label (tabulated-list--label cell))
               (text (if final label (truncate-string-to-width label width nil nil (and (> width 3) "..."))))
               (filler (make-string (max 0 (- width (string-width text))) ?\s))
               (right (plist-get properties :right-align)))
    (propertize (concat (and right filler) text
                        (unless (or right final) filler)
                        (unless final (make-string (or (plist-get properties :pad-right) 1) ?\s)))
                'tabulated-list-column-name name)))

(defun tabulated-list--line (cells)
  "Return the text of a row of CELLS."
  (apply #'concat (make-string tabulated-list-padding ?\s)
         (seq-map-indexed #'tabulated-list--cell cells)))

(defun tabulated-list--heading ()
  "Return the line that names the columns."
  (tabulated-list--line (mapcar #'car tabulated-list-format)))

(defun tabulated-list-init-header ()
  "Name the columns of `tabulated-list-format' in the header line, if that is used."
  (setq-local header-line-format (and tabulated-list-use-header-line
                                      (string-replace "%" "%%" (tabulated-list--heading)))))

(defun tabulated-list-print-entry (id cells)
  "Insert at point the row for ID, which has CELLS."
  (let ((inhibit-read-only t))
    (insert (propertize (concat (tabulated-list--line cells) "\n")
                        'tabulated-list-id id 'tabulated-list-entry cells))))

(defun tabulated-list--index (name)
  "Return the number of the column called NAME."
  (or (seq-position (mapcar #'car tabulated-list-format) name)
      (error "No column named %s" name)))

(defun tabulated-list--sorted (entries)
  "Return ENTRIES in the order of `tabulated-list-sort-key'."
  (let* ((index (and (car tabulated-list-sort-key)
                     (tabulated-list--index (car tabulated-list-sort-key))))
         (rule (and index (nth 2 (aref tabulated-list-format index))))
         (sorted (cond ((null rule) entries)
                       ((eq rule t)
                        (seq-sort-by (lambda (entry) (tabulated-list--label (aref (cadr entry) index)))
                                     #'string< entries))
                       (t (seq-sort rule entries)))))
    (if (and rule (cdr tabulated-list-sort-key)) (reverse sorted) sorted)))

(defun tabulated-list-print (&optional remember-position update)
  "Fill the buffer with the rows of `tabulated-list-entries'.
With REMEMBER-POSITION, point stays with its row.  With UPDATE, the rows
that have not changed keep their tags."
  (let ((inhibit-read-only t)
        (id (and remember-position (tabulated-list-get-id)))
        (column (current-column))
        (entries (if (functionp tabulated-list-entries)
                     (funcall tabulated-list-entries)
                   tabulated-list-entries))
        (kept (and update (tabulated-list--printed-rows)))
        (place nil))
    (erase-buffer)
    (unless tabulated-list-use-header-line
      (insert (propertize (tabulated-list--heading) 'face 'bold) "\n"))
    (let ((first (point)))
      (dolist (entry (tabulated-list--sorted entries))
        (when (and id (equal id (car entry)))
          (setq place (point)))
        (if-let* ((row (assoc entry kept)))
            (insert (cdr row))
          (funcall tabulated-list-printer (car entry) (cadr entry))))
      (goto-char (or place first)))
    (when place
      (move-to-column column))
    (set-buffer-modified-p nil)))

(defun tabulated-list--printed-rows ()
  "Return ((ID CELLS) . TEXT) for each row in the buffer."
  (mapcar (lambda (line)
            (cons (list (get-text-property 0 'tabulated-list-id line)
                        (get-text-property 0 'tabulated-list-entry line))
                  (concat line (apply #'propertize "\n" (text-properties-at 0 line)))))
          (split-string (buffer-string) "\n" t)))

(defun tabulated-list-revert (&rest _)
  "Run `tabulated-list-revert-hook' and print the table again."
  (interactive)
  (run-hooks 'tabulated-list-revert-hook)
  (tabulated-list-print t))

(defun tabulated-list-sort (&optional number)
  "Sort by the column at point, or by column NUMBER.  Doing so again reverses the order."
  (interactive "P")
  (let* ((index (if number
                    (prefix-numeric-value number)
                  (tabulated-list--index (or (get-text-property (point) 'tabulated-list-column-name)
                                             (user-error "There is no column here")))))
         (name (car (aref tabulated-list-format index))))
    (unless (nth 2 (aref tabulated-list-format index))
      (user-error "Cannot sort by %s" name))
    (setq tabulated-list-sort-key (cons name (equal tabulated-list-sort-key (list name))))
    (tabulated-list-print t t)))

(defun tabulated-list--row-start ()
  "Return the start of the row at point, which must be in one."
  (unless (tabulated-list-get-entry)
    (user-error "There is no entry on this line"))
  (line-beginning-position))

(defun tabulated-list-put-tag (tag &optional advance)
  "Write the string TAG in the padding of this row.  With ADVANCE, go to the next."
  (unless (> tabulated-list-padding 0)
    (error "This table has no padding to hold a tag"))
  (when (tabulated-list-get-entry)
    (with-silent-modifications
      (save-excursion
        (beginning-of-line)
        (insert (apply #'propertize (truncate-string-to-width tag tabulated-list-padding nil ?\s)
                       (text-properties-at (point))))
        (delete-char tabulated-list-padding))))
  (when advance
    (forward-line)))

(defun tabulated-list-delete-entry ()
  "Remove the row at point from the buffer and return (ID CELLS), or nil if there is none."
  (when-let* ((cells (tabulated-list-get-entry)))
    (prog1 (list (tabulated-list-get-id) cells)
      (with-silent-modifications
        (delete-region (line-beginning-position) (line-beginning-position 2))))))

(defun tabulated-list-set-col (column cell &optional change-entry)
  "Show CELL in COLUMN, a name or a number, of this row.
With CHANGE-ENTRY, store it in the row's entry too."
  (let* ((start (tabulated-list--row-start))
         (offset (current-column))
         (tag (buffer-substring-no-properties start (+ start tabulated-list-padding)))
         (entry (tabulated-list-delete-entry))
         (cells (if change-entry (cadr entry) (copy-sequence (cadr entry)))))
    (aset cells (if (stringp column) (tabulated-list--index column) column) cell)
    (with-silent-modifications
      (funcall tabulated-list-printer (car entry) cells)
      (put-text-property start (point) 'tabulated-list-entry (cadr entry)))
    (goto-char start)
    (unless (equal tag "")
      (tabulated-list-put-tag tag))
    (move-to-column offset)))

(provide 'tabulated-list)
