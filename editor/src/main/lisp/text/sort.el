;;; sort.el --- Sort, reverse and thin out lines and other records  -*- lexical-binding: t -*-

(defcustom sort-fold-case nil
  "Non-nil if sorting text ignores case."
  :type 'boolean :group 'sort)
(put 'sort-fold-case 'safe-local-variable #'booleanp)

(defcustom sort-numeric-base 10
  "The base in which `sort-numeric-fields' reads numbers that do not state one."
  :type 'integer :group 'sort)

(defun sort--records (next-record end-record start-key end-key)
  "Return a list of (KEY START . END) from point on; the arguments are `sort-subr's."
  (let ((records nil))
    (while (not (eobp))
      (let* ((start (point))
             (key (catch 'key
                    (or (and start-key (funcall start-key))
                        (let ((from (point)))
                          (funcall (or end-key end-record))
                          (cons from (point))))))
             (ended (and (consp key) (not start-key) (not end-key))))
        (unless ended
          (funcall (or end-record next-record)))
        (when key
          (push (cons key (cons start (point))) records))
        (when (and end-record next-record)
          (funcall next-record))
        (when (= (point) start)
          (error "Sorting is stuck at position %d, where no record ends" start))))
    (nreverse records)))

(defun sort--key-less-p (one other)
  "Return non-nil if the key ONE comes before OTHER: numbers, strings or spans."
  (cond ((numberp one) (< one other))
        ((stringp one) (string< one other))
        (t (let ((case-fold-search sort-fold-case))
             (< (compare-buffer-substrings nil (car one) (cdr one) nil (car other) (cdr other)) 0)))))

(defun sort--rearrange (places records)
  "Put the text of RECORDS into PLACES, one for one.  Both hold (KEY START . END)."
  (let* ((start (cadar places))
         (done start)
         (pieces nil))
    (dolist (place places)
      (let ((record (cdr (pop records))))
        (push (buffer-substring done (cadr place)) pieces)
        (push (buffer-substring (car record) (cdr record)) pieces)
        (setq done (cddr place))))
    (goto-char start)
    (atomic-change-group
      (insert (mapconcat #'identity (nreverse pieces) ""))
      (delete-char (- done start)))))

(defun sort-subr (reverse next-record end-record &optional start-key end-key predicate)
  "Sort the records from point on, in descending order if REVERSE.
Records with equal keys keep their order.  END-RECORD moves from inside a
record to its end, and NEXT-RECORD from there to the next one.  START-KEY
moves to the key or returns it; END-KEY moves to the key's end.  By default
the key is the record.  PREDICATE compares two keys, which are (START . END)
unless START-KEY returned them."
  (save-excursion
    (let* ((places (sort--records next-record end-record start-key end-key))
           (less (or predicate #'sort--key-less-p))
           (sorted (sort (copy-sequence places)
                         (lambda (a b)
                           (if reverse (funcall less (car b) (car a)) (funcall less (car a) (car b)))))))
      (unless (equal sorted places)
        (sort--rearrange places sorted))))
  nil)

(defun sort--region (start end &rest arguments)
  "Call `sort-subr' with ARGUMENTS on the text from START to END."
  (let ((origin (point))
        (inhibit-field-text-motion t))
    (unwind-protect
        (save-restriction
          (narrow-to-region start end)
          (goto-char (point-min))
          (apply #'sort-subr arguments))
      (goto-char (if (< (min start end) origin (max start end)) (min start end) origin)))))

(defun sort-lines (reverse start end)
  "Sort the lines from START to END, in descending order if REVERSE."
  (interactive "P\nr")
  (sort--region start end reverse #'forward-line #'end-of-line))

(defun sort-paragraphs (reverse start end)
  "Sort the paragraphs from START to END, in descending order if REVERSE."
  (interactive "P\nr")
  (sort--region start end reverse
                (lambda ()
                  (while (and (not (eobp)) (paragraph--separator-p))
                    (forward-line 1)))
                (lambda ()
                  (forward-paragraph)
                  (unless (bolp)
                    (insert "\n")))))

(defun sort-pages (reverse start end)
  "Sort the pages from START to END, in descending order if REVERSE."
  (interactive "P\nr")
  (sort--region start end reverse (lambda () (skip-chars-forward "\n")) #'forward-page))

(defun sort-skip-fields (field)
  "Move to the start of FIELD on this line, counting from 1, or from -1 at its end."
  (let ((starts nil))
    (forward-line 0)
    (while (re-search-forward "[^ \t\n]+" (line-end-position) t)
      (push (match-beginning 0) starts))
    (goto-char (or (if (< field 0) (nth (- -1 field) starts) (nth (1- field) (nreverse starts)))
                   (error "Line has too few fields: %s"
                          (buffer-substring (line-beginning-position) (line-end-position))))))
  nil)

(defvar sort-fields-syntax-table
  (let ((table (make-syntax-table)))
    (modify-syntax-entry (cons 0 (max-char)) "w" table)
    (dolist (blank '(?\s ?\t ?\n) table)
      (modify-syntax-entry blank " " table)))
  "The syntax table whose whitespace ends the field that `sort-fields' compares.")

(defun sort-fields (field start end)
  "Sort the lines from START to END by the text of FIELD; see `sort-skip-fields'."
  (interactive "p\nr")
  (sort--region start end nil #'forward-line #'end-of-line
                (lambda () (sort-skip-fields field))
                (lambda () (with-syntax-table sort-fields-syntax-table (skip-syntax-forward "^ ")))))

(defun sort--number-in-field (field)
  "Return the number in FIELD of this line."
  (sort-skip-fields field)
  (let ((case-fold-search t))
    (cond ((looking-at "0x\\([[:xdigit:]]+\\)") (string-to-number (match-string 1) 16))
          ((looking-at "0[0-7]+") (string-to-number (match-string 0) 8))
          (t (string-to-number (buffer-substring (point) (line-end-position)) sort-numeric-base)))))

(defun sort-numeric-fields (field start end)
  "Sort the lines from START to END by the number in FIELD.
A leading 0x makes a number hexadecimal, and a leading 0 octal."
  (interactive "p\nr")
  (sort--region start end nil #'forward-line #'end-of-line (lambda () (sort--number-in-field field))))

(defun sort--regexp-key (key)
  "Return the span of KEY in the record just matched, or nil; see `sort-regexp-fields'."
  (save-excursion
    (let ((group (cond ((member key '("" "\\&")) 0)
                       ((string-match-p "\\`\\\\[1-9]\\'" key) (- (aref key 1) ?0))
                       (t (goto-char (match-beginning 0))
                          (and (re-search-forward key (match-end 0) t) 0)))))
      (and group (match-beginning group) (cons (match-beginning group) (match-end group))))))

(defun sort-regexp-fields (reverse record key start end)
  "Sort the matches of the regexp RECORD from START to END, descending if REVERSE.
KEY is \\\\& for the whole record, \\\\1 to \\\\9 for a group of it, or a regexp
to find in it.  Records without a key stay where they are."
  (interactive "P\nsRegexp for a record: \nsRegexp for its key: \nr")
  (let* ((record-end nil)
         (record-key nil)
         (next (lambda ()
                 (setq record-key nil)
                 (while (and (not record-key) (not (eobp)) (re-search-forward record nil 'move))
                   (let ((from (match-beginning 0)))
                     (setq record-end (point)
                           record-key (and (< from record-end) (sort--regexp-key key)))
                     (cond (record-key (goto-char from))
                           ((and (= from record-end) (not (eobp))) (forward-char))))))))
    (save-excursion
      (save-restriction
        (narrow-to-region start end)
        (goto-char (point-min))
        (funcall next)
        (sort-subr reverse next (lambda () (goto-char record-end)) (lambda () record-key))))))

(defun sort-columns (reverse &optional start end)
  "Sort the lines of START and END, and those between, by the columns that they span.
With REVERSE, sort in descending order."
  (interactive "P\nr")
  (let ((columns (mapcar (lambda (place) (save-excursion (goto-char place) (current-column)))
                         (list start end))))
    (sort--region (save-excursion (goto-char (min start end)) (line-beginning-position))
                  (save-excursion (goto-char (max start end)) (line-end-position))
                  reverse #'forward-line #'end-of-line
                  (lambda () (move-to-column (apply #'min columns)) nil)
                  (lambda () (move-to-column (apply #'max columns))))))

(defun reverse-region (start end)
  "Reverse the order of the whole lines between START and END."
  (interactive "r")
  (let ((from (save-excursion (goto-char (min start end)) (line-beginning-position (if (bolp) 1 2))))
        (to (save-excursion
              (goto-char (max start end))
              (line-end-position (if (and (eolp) (not (bolp))) 1 0)))))
    (when (> from to)
      (user-error "There are no full lines in the region"))
    (sort--region from to t #'forward-line #'end-of-line #'point)))

(defun delete-duplicate-lines (start end &optional reverse adjacent keep-blanks interactive)
  "Delete the lines from START to END that repeat an earlier one; return how many.
With REVERSE (one \\[universal-argument]) keep the last copy.  With ADJACENT (two) compare
only neighbours.  With KEEP-BLANKS (three) spare empty lines.  If
INTERACTIVE, say how many went."
  (interactive (let ((prefix (car-safe current-prefix-arg)))
                 (list (region-beginning) (region-end) (eql prefix 4) (eql prefix 16) (eql prefix 64) t)))
  (let ((seen (make-hash-table :test #'equal))
        (lines nil)
        (repeats nil))
    (save-excursion
      (goto-char start)
      (while (< (point) (min end (point-max)))
        (push (list (buffer-substring-no-properties (point) (line-end-position))
                    (point) (progn (forward-line 1) (point)))
              lines)))
    (pcase-dolist (`(,text . ,span) (if reverse lines (nreverse lines)))
      (when (and (gethash text seen) (not (and keep-blanks (equal text ""))))
        (push span repeats))
      (when adjacent
        (clrhash seen))
      (puthash text t seen))
    (dolist (span (if reverse (reverse repeats) repeats))
      (apply #'delete-region span))
    (when interactive
      (message "Deleted %d duplicate line%s" (length repeats) (if (length= repeats 1) "" "s")))
    (length repeats)))

(provide 'sort)
