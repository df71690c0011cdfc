;;; python-indent.el --- Indent Python by its statements and blocks  -*- lexical-binding: t -*-

(defcustom python-indent-offset 4
  "The number of columns by which Python mode indents a block."
  :type 'integer :safe #'integerp :group 'python)

(defcustom python-indent-guess-indent-offset t
  "Non-nil makes Python mode take `python-indent-offset' from the first block of a file."
  :type 'boolean :safe #'booleanp :group 'python)

(defcustom python-indent-guess-indent-offset-verbose t
  "Non-nil makes Python mode say so when a file overrides `python-indent-offset'."
  :type 'boolean :safe #'booleanp :group 'python)

(defconst python--clause-partners
  '(("else" "if" "elif" "for" "while" "except")
    ("elif" "if" "elif")
    ("except" "try" "except")
    ("finally" "try" "except" "else"))
  "Each keyword that continues a compound statement, with those that it may follow.")

;;; Statements

(defun python--continuation-p ()
  "Return non-nil if this line carries on a statement from the line above."
  (save-excursion
    (let ((state (syntax-ppss (line-beginning-position))))
      (or (nth 1 state) (nth 3 state)
          (and (eq (char-before (1- (point))) ?\\)
               (not (nth 4 (syntax-ppss (1- (point))))))))))

(defun python--to-statement-start ()
  "Move to the first character of the statement that this line is part of."
  (while (python--continuation-p)
    (let ((state (syntax-ppss (line-beginning-position))))
      (goto-char (or (car (nth 9 state)) (nth 8 state) (1- (point))))))
  (back-to-indentation))

(defun python--to-code-above ()
  "Move to the end of the last code before this line; return nil if there is none."
  (forward-line 0)
  (forward-comment (- (point)))
  (not (bobp)))

(defun python--to-statement-above ()
  "Move to the start of the statement before this line; return nil if there is none."
  (when (python--to-code-above)
    (python--to-statement-start)
    t))

(defun python--first-in-block-p ()
  "Return non-nil if the code before this line ends in a colon."
  (save-excursion (and (python--to-code-above) (eq (char-before) ?:))))

(defun python--keyword ()
  "Return the word that this line starts with, passing over `async', or nil."
  (save-excursion
    (back-to-indentation)
    (and (looking-at "\\(?:async[ \t]+\\)?\\([a-z]+\\)\\_>") (match-string-no-properties 1))))

;;; Columns

(defun python--clause-columns ()
  "Return the columns of the statements that this line's clause may belong to, deepest first."
  (when-let ((partners (cdr (assoc (python--keyword) python--clause-partners))))
    (save-excursion
      (let ((limit most-positive-fixnum)
            (columns nil))
        (while (and (> limit 0) (python--to-statement-above))
          (when (< (current-column) limit)
            (setq limit (current-column))
            (when (member (python--keyword) partners)
              (push limit columns))))
        (nreverse columns)))))

(defun python--bracket-column (bracket)
  "Return the column for this line, which is inside the BRACKET at that position."
  (save-excursion
    (let ((closing (progn (back-to-indentation) (looking-at-p "\\s)"))))
      (goto-char (1+ bracket))
      (skip-chars-forward " \t")
      (cond ((not (looking-at-p "#\\|$")) (current-column))
            (closing (current-indentation))
            ;; Twice as deep, so that a header stands apart from its body.
            ((member (python--keyword) '("def" "class" "if" "elif" "while" "for" "with"))
             (+ (current-indentation) (* 2 python-indent-offset)))
            (t (+ (current-indentation) python-indent-offset))))))

(defun python--statement-column ()
  "Return the deepest column at which a statement can start on this line."
  (let ((first (python--first-in-block-p)))
    (save-excursion
      (cond ((not (python--to-statement-above)) 0)
            (first (+ (current-column) python-indent-offset))
            ((member (python--keyword) '("return" "pass" "break" "continue" "raise"))
             (max 0 (- (current-column) python-indent-offset)))
            (t (current-column))))))

(defun python--column-above ()
  "Return the indentation of the nearest line above that is not blank."
  (save-excursion
    (forward-line 0)
    (skip-chars-backward " \t\n")
    (current-indentation)))

(defun python--column ()
  "Return the likeliest column for this line."
  (let ((state (save-excursion (syntax-ppss (line-beginning-position)))))
    (cond ((nth 3 state)
           (if (save-excursion (back-to-indentation) (eolp))
               (python--column-above)
             (current-indentation)))
          ((nth 1 state) (python--bracket-column (nth 1 state)))
          ((python--continuation-p)
           (if (save-excursion (forward-line -1) (python--continuation-p))
               (python--column-above)
             (+ (python--column-above) python-indent-offset)))
          ((car (python--clause-columns)))
          (t (python--statement-column)))))

(defun python--level-before (column)
  "Return the nearest level of indentation to the left of COLUMN, or 0."
  (let ((step (max 1 python-indent-offset)))
    (* step (/ (max 0 (1- column)) step))))

(defun python--next-column ()
  "Return the column that this line has after its present one, as TAB is repeated."
  (let ((now (current-indentation))
        (clauses (and (not (python--continuation-p)) (python--clause-columns))))
    (cond (clauses (or (cadr (memq now clauses)) (car clauses)))
          ((zerop now) (python--column))
          (t (python--level-before now)))))

;;; Commands

(defun python-indent-line (&optional previous)
  "Indent this line as deep as it can go, or with PREVIOUS one level less than it is.
From the margin, PREVIOUS starts again at the deepest level."
  (code--indent-to (if previous (python--next-column) (python--column))))

(defun python-indent-line-function ()
  "Indent this line, trying the next level each time that TAB is repeated."
  (python-indent-line (and (eq this-command 'indent-for-tab-command) (eq last-command this-command))))

(defun python--reindent-statement (blocks)
  "Indent the statement or comment on this line, and return the new BLOCKS.
BLOCKS holds (OLD . NEW) columns for each open block, innermost first."
  (let ((old (current-indentation))
        (first (python--first-in-block-p)))
    (while (and blocks (< old (caar blocks)))
      (pop blocks))
    (let ((new (cond (first (python--statement-column))
                     (blocks (cdar blocks))
                     ((save-excursion (python--to-code-above)) old)
                     (t 0))))
      (indent-line-to new)
      (if (and blocks (= old (caar blocks))) blocks (cons (cons old new) blocks)))))

(defun python-indent-region (start end)
  "Indent the lines from START to END, keeping each statement in its block."
  (save-excursion
    (let ((end (copy-marker end))
          (blocks nil))
      (goto-char start)
      (forward-line 0)
      (while (< (point) end)
        (cond ((or (looking-at-p "[ \t]*$") (nth 3 (syntax-ppss))))
              ((python--continuation-p) (indent-line-to (python--column)))
              ((looking-at-p "[ \t]*#") (python--reindent-statement blocks))
              (t (setq blocks (python--reindent-statement blocks))))
        (forward-line 1))
      (set-marker end nil))))

(defun python-indent-dedent-line ()
  "Take one level off this line if point is at the end of its indentation.
Return non-nil if it was."
  (interactive "*")
  (when (and (not (bolp)) (= (current-column) (current-indentation)))
    (indent-line-to (python--level-before (current-column)))
    t))

(defun python-indent-dedent-line-backspace (count)
  "Delete COUNT characters backward, or one level at the end of the indentation.
An active region goes instead, if `delete-active-region' says so."
  (interactive "*p")
  (unless (and (= count 1) (not (use-region-p)) (python-indent-dedent-line))
    (if (and (= count 1) delete-active-region (use-region-p))
        (delete-active-region (eq delete-active-region 'kill))
      (backward-delete-char-untabify count))))
(put 'python-indent-dedent-line-backspace 'delete-selection 'supersede)

(defun python--lines-to-shift ()
  "Return the arguments of a shifting command: the region or this line, and the prefix."
  (if (use-region-p)
      (list (region-beginning) (region-end) current-prefix-arg)
    (list (line-beginning-position) (line-end-position) current-prefix-arg)))

(defun python--shift (start end columns)
  "Move the lines from START to END right by COLUMNS, if all have the room."
  (let ((deactivate-mark nil))
    (save-excursion
      (goto-char start)
      (setq start (line-beginning-position))
      (goto-char start)
      (while (< (point) (min end (point-max)))
        (when (and (< (+ (current-indentation) columns) 0) (not (looking-at-p "[ \t]*$")))
          (user-error "Line %d is too near the margin to shift left" (line-number-at-pos)))
        (forward-line 1)))
    (indent-rigidly start end columns)))

(defun python-indent-shift-right (start end &optional count)
  "Move the lines from START to END right by COUNT columns, by default one level.
Interactively, move the active region or else this line."
  (interactive (python--lines-to-shift))
  (python--shift start end (prefix-numeric-value (or count python-indent-offset))))

(defun python-indent-shift-left (start end &optional count)
  "Move the lines from START to END left by COUNT columns, by default one level.
Interactively, move the active region or else this line."
  (interactive (python--lines-to-shift))
  (python--shift start end (- (prefix-numeric-value (or count python-indent-offset)))))

(defun python--align-clause ()
  "Line up a clause such as `else' with its statement once its colon is typed."
  (when (and electric-indent-mode (eq last-command-event ?:) (eolp)
             (not (nth 8 (syntax-ppss))) (zerop (car (syntax-ppss))) (not (python--continuation-p)))
    (let ((now (current-indentation)))
      (when-let ((column (seq-find (lambda (each) (<= each now)) (python--clause-columns))))
        (code--indent-to column)))))

(defun python--to-first-block ()
  "Move to the first statement of the first block that starts after point, or return nil."
  (catch 'found
    (while (re-search-forward ":[ \t]*\\(?:#.*\\)?\n\\(?:[ \t]*\\(?:#.*\\)?\n\\)*[ \t]+" nil t)
      (when (and (not (python--continuation-p)) (python--first-in-block-p))
        (throw 'found t)))))

(defun python-indent-guess-indent-offset ()
  "Indent this buffer as its first block is: by the same width, and by tabs if it is."
  (interactive)
  (save-excursion
    (goto-char (point-min))
    (when (python--to-first-block)
      (when (eq (char-before) ?\t)
        (setq indent-tabs-mode t))
      (let ((offset (- (current-column) (progn (python--to-statement-above) (current-column)))))
        (when (and (> offset 0) (/= offset python-indent-offset))
          (setq-local python-indent-offset offset)
          (when python-indent-guess-indent-offset-verbose
            (message "This file indents by %d columns" offset)))))))
