;;; code.el --- What the major modes for code and settings share  -*- lexical-binding: t -*-

(defun code--state (position)
  "Return the parser's state at POSITION, keeping point and the match data."
  (save-excursion (save-match-data (syntax-ppss position))))

(defun code--literal-p (position)
  "Return non-nil if POSITION is inside a string or a comment."
  (ppss-comment-or-string-start (code--state position)))

(defun code--indentation-at (position)
  "Return the indentation of the line that holds POSITION."
  (save-excursion (goto-char position) (current-indentation)))

(defun code--column-at (position)
  "Return the column of POSITION."
  (save-excursion (goto-char position) (current-column)))

(defun code--first-item-column (bracket)
  "Return the column of the code that follows BRACKET on its line, or nil.
Comments are written as in C."
  (save-excursion
    (goto-char (1+ bracket))
    (skip-chars-forward " \t")
    (and (not (looking-at-p "$\\|//\\|/\\*.*\\*/[ \t]*$")) (current-column))))

(defun code--indent-to (column)
  "Indent this line to COLUMN, keeping point with its text."
  (if (indent--in-indentation-p)
      (indent-line-to column)
    (save-excursion (indent-line-to column))))

(defun code--indent-line (find-column)
  "Indent this line to the column that FIND-COLUMN returns at the start of its text.
If that is nil, leave the line alone and return `noindent'."
  (let ((column (save-excursion
                  (back-to-indentation)
                  (let ((case-fold-search nil))
                    (funcall find-column)))))
    (if column (code--indent-to (max column 0)) 'noindent)))

(defun code--extend-to-string-start (start end)
  "Return START and END as a cons, with START moved to where its string opens.
Only the opening of a here-document or a raw string tells how it ends."
  (when (> start (point-min))
    (let ((state (code--state start)))
      (and (ppss-string-terminator state)
           (cons (ppss-comment-or-string-start state) end)))))

(defun code--fill-comment-only (justify)
  "Fill and JUSTIFY the comment at point, and nothing else, as line breaks have meaning."
  (or (fill-comment-paragraph justify) t))

(defun code--find (regexp limit accept)
  "Find the next match for REGEXP before LIMIT whose start satisfies ACCEPT."
  (let ((found nil))
    (while (and (not found) (re-search-forward regexp limit t))
      (setq found (funcall accept (match-beginning 0))))
    found))

(defun code--words (words)
  "Return a regexp for any of WORDS, a string of symbols with blanks between them."
  (regexp-opt (split-string words) 'symbols))

(defun code--syntax-table (&rest entries)
  "Return a syntax table made of ENTRIES: strings of characters, each with a descriptor."
  (let ((table (make-syntax-table)))
    (while entries
      (let ((characters (pop entries))
            (descriptor (pop entries)))
        (dolist (character (string-to-list characters))
          (modify-syntax-entry character descriptor table))))
    table))
