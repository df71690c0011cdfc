;;; syntax.el --- Describe and find the major mode's comments  -*- lexical-binding: t -*-

(defvar comment-start nil
  "The text that opens a comment, or nil if the major mode has no comments.")

(defvar comment-start-skip nil
  "Regexp for the opening of a comment and the blanks that follow it.")

(defvar comment-end ""
  "The text that closes a comment.  It is empty if the end of the line does.")

(defvar comment-end-skip nil
  "Regexp for the closing of a comment and the blanks before it.")

(defvar comment-use-syntax 'undecided
  "Non-nil if the syntax table finds comments, nil if `comment-start-skip' does.
`comment-normalize-vars' settles the value `undecided'.")

(defvar comment-add 0
  "How many times to repeat a one-character `comment-start' on a line of its own.")

(defvar comment-continue nil
  "The text that begins the later lines of a block comment, or nil to derive it.")

(defcustom comment-padding " "
  "The string, or number of spaces, between a comment's delimiters and its text."
  :type '(choice string integer (const nil)) :group 'comment)

(defun comment--block-p ()
  "Return non-nil if comments need a closing delimiter."
  (> (length comment-end) 0))

(defun comment--syntax-knows-p ()
  "Return t if the syntax table reads `comment-start' and `comment-end' as a comment."
  (let ((table (syntax-table))
        (sample (concat comment-start " a " (if (comment--block-p) comment-end "\n"))))
    (with-temp-buffer
      (set-syntax-table table)
      (save-excursion (insert sample))
      (and (forward-comment 1) (eobp)))))

(defun comment-normalize-vars (&optional noerror)
  "Work out the comment variables that the major mode left unset.
Without `comment-start', ask for it, or do nothing if NOERROR."
  (unless (or comment-start noerror)
    (let ((answer (read-string "No comment syntax is defined.  Use: ")))
      (when (string-blank-p answer)
        (error "No comment syntax defined"))
      (setq-local comment-start answer comment-start-skip nil)))
  (when comment-start
    (when (eq comment-use-syntax 'undecided)
      (setq-local comment-use-syntax (comment--syntax-knows-p)))
    (unless (and comment-start-skip (string-match-p comment-start-skip comment-start))
      (setq-local comment-start-skip
                  (concat "\\(?:\\s<+\\|" (regexp-quote (string-trim comment-start)) "+\\)[ \t]*")))
    (unless (and comment-end-skip
                 (string-match-p comment-end-skip (if (comment--block-p) comment-end "\n")))
      (let ((closer (string-trim (or comment-end ""))))
        (setq-local comment-end-skip
                    (if (equal closer "")
                        "[ \t]*\\(?:\\s>\\|\n\\)"
                      (format "[ \t]*%s+%s" (regexp-quote (substring closer 0 1))
                              (regexp-quote (substring closer 1)))))))))

(defun comment--padding ()
  "Return `comment-padding' as a string."
  (if (integerp comment-padding) (make-string comment-padding ?\s) (or comment-padding "")))

(defun comment-padright (opener &optional extra)
  "Return OPENER with its last character repeated EXTRA times, and padding after it."
  (when (and (stringp opener) (not (string-blank-p opener)))
    (let* ((mark (string-trim-right opener))
           (own (substring opener (length mark)))
           (padding (comment--padding)))
      (concat mark (make-string (max 0 (or extra 0)) (aref mark (1- (length mark))))
              own (substring padding (min (length own) (length padding)))))))

(defun comment-padleft (closer &optional extra)
  "Return CLOSER with its first character repeated EXTRA times, and padding before it."
  (and (stringp closer) (reverse (comment-padright (reverse closer) extra))))

(defun comment--enter (start)
  "Move past the opening of the comment at START, and return START."
  (goto-char start)
  (if (and comment-start-skip (looking-at comment-start-skip))
      (goto-char (match-end 0))
    (skip-syntax-forward "<.")
    (skip-chars-forward " \t"))
  start)

(defun comment--next-by-syntax (limit)
  "Return the start of the first comment to open between point and LIMIT, or nil."
  (let ((state (save-excursion (syntax-ppss))))
    (when (nth 4 state)
      (setq state (parse-partial-sexp (point) limit nil nil state 'syntax-table)))
    (unless (nth 4 state)
      (setq state (parse-partial-sexp (point) limit nil nil state t))
      (and (nth 4 state) (nth 8 state)))))

(defun comment-search-forward (limit &optional noerror)
  "Move past the opening of the next comment before LIMIT, and return its start.
If there is none, move to LIMIT and signal an error, or return nil if NOERROR."
  (let* ((limit (or limit (point-max)))
         (start (if comment-use-syntax
                    (comment--next-by-syntax limit)
                  (and (re-search-forward comment-start-skip limit t)
                       (or (match-end 1) (match-beginning 0))))))
    (cond ((not start) (goto-char limit) (unless noerror (error "No comment")))
          (comment-use-syntax (comment--enter start))
          (t start))))

(defun comment-beginning ()
  "If point is in a comment, move past its opening and return its start."
  (let* ((here (point))
         (start (save-excursion
                  (if comment-use-syntax
                      (let ((state (syntax-ppss)))
                        (and (nth 4 state) (nth 8 state)))
                    (forward-line 0)
                    (let ((found (comment-search-forward here t)))
                      (and found (not (re-search-forward comment-end-skip (max here (point)) t))
                           found))))))
    (and start (comment--enter start))))

(defun comment--pass-one ()
  "Move over white space and then a comment.  Return nil if no comment is there."
  (skip-chars-forward " \t\n\f")
  (cond ((eobp) nil)
        (comment-use-syntax (or (forward-comment 1) (eobp)))
        ((looking-at comment-start-skip)
         (goto-char (match-end 0))
         (re-search-forward comment-end-skip nil 'move)
         t)))

(defun comment-forward (&optional count)
  "Move over COUNT comments, by default one, and return t if there were as many."
  (let ((left (or count 1)))
    (when (< left 0)
      (error "Cannot move back over comments with `comment-forward'"))
    (while (and (> left 0) (comment--pass-one))
      (setq left (1- left)))
    (zerop left)))

(defun comment-only-p (start end)
  "Return non-nil if the text from START to END is all comments and white space."
  (save-excursion
    (goto-char start)
    (while (and (< (point) end) (comment--pass-one)))
    (>= (point) end)))
