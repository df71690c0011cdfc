;;; indent.el --- Indent Lisp code  -*- lexical-binding: t -*-

(defcustom lisp-indent-function #'lisp-indent-function
  "The function that knows the forms with an indentation of their own.
It is called like the function `lisp-indent-function'."
  :type 'function :group 'lisp)

(defvar calculate-lisp-indent-last-sexp nil
  "The start of the element before the line that is being indented.")

(defun lisp-indent--column (position)
  "Return the column of POSITION."
  (save-excursion (goto-char position) (current-column)))

(defun lisp-indent--same-line-p (earlier later)
  "Return non-nil if the positions EARLIER and LATER are on one line."
  (save-excursion (goto-char earlier) (<= later (line-end-position))))

(defun lisp-indent--elements (open limit most)
  "Return the starts of the first MOST elements of the list at OPEN, before LIMIT."
  (save-excursion
    (goto-char (1+ open))
    (let ((starts nil))
      (while (and (< (length starts) most)
                  (progn (forward-comment (buffer-size)) (< (point) limit)))
        (push (point) starts)
        (goto-char (or (ignore-error scan-error (scan-sexps (point) 1)) limit)))
      (nreverse starts))))

(defun lisp-indent--head (position)
  "Return the name of the symbol at POSITION, after any quote, or nil if there is none."
  (save-excursion
    (goto-char position)
    (skip-syntax-forward "'")
    (and (looking-at "\\(?:\\sw\\|\\s_\\)+") (match-string-no-properties 0))))

(defun lisp-indent--usual (open limit)
  "Return the column for a line at LIMIT in an ordinary list that starts at OPEN."
  (pcase-let ((`(,first ,second) (lisp-indent--elements open limit 2))
              (last calculate-lisp-indent-last-sexp))
    (save-excursion
      (cond ((not (lisp-indent--same-line-p first last))
             (goto-char last)
             (forward-line 0)
             (skip-syntax-forward " )" last))
            ((and second (lisp-indent--head first) (not (memq (char-after (1+ open)) '(?\s ?\t))))
             (goto-char second))
            (t (goto-char first)))
      (current-column))))

(defun lisp-indent-specform (count state position usual)
  "Return the column for the line at POSITION in a form with COUNT special arguments.
STATE is the parser's state there, and USUAL the column in a plain call."
  (let* ((open (nth 1 state))
         (before (1- (length (lisp-indent--elements open position (+ count 2))))))
    (lisp-indent--argument-column count before (lisp-indent--column open) usual)))

(defun lisp-indent-defform (state _position)
  "Return the column for the first line of a definition's body, or nil for a later one.
STATE is the parser's state at the start of the line."
  (and (lisp-indent--same-line-p (nth 1 state) (nth 2 state))
       (+ (lisp-indent--column (nth 1 state)) lisp-body-indent)))

(defun lisp-indent-function (position state)
  "Return the column for the line at POSITION, or nil if its form has no rule.
STATE is the parser's state there.  The rule is the `lisp-indent-function'
property of the form's symbol: the number of arguments before the body,
`defun', or a function that is called like this one.  A name that starts
with def is indented like a definition."
  (let* ((name (lisp-indent--head (car (lisp-indent--elements (nth 1 state) position 1))))
         (rule (and name (lisp-indent--rule name))))
    (cond ((eq rule 'defun) (lisp-indent-defform state position))
          ((integerp rule) (lisp-indent-specform rule state position (current-column)))
          (rule (funcall rule position state)))))

(defun lisp-indent--in-list (state position)
  "Return the column for the line at POSITION, which STATE says is in a list."
  (let* ((open (nth 1 state))
         (calculate-lisp-indent-last-sexp (nth 2 (parse-partial-sexp (1+ open) position))))
    (cond ((integerp lisp-indent-offset) (+ (lisp-indent--column open) lisp-indent-offset))
          ((not calculate-lisp-indent-last-sexp) (1+ (lisp-indent--column open)))
          (t (let ((usual (lisp-indent--usual open position)))
               ;; A rule finds the usual column by looking at point.
               (goto-char calculate-lisp-indent-last-sexp)
               (move-to-column usual)
               (or (and lisp-indent-function
                        (funcall lisp-indent-function position
                                 `(,(car state) ,open ,calculate-lisp-indent-last-sexp
                                   ,@(nthcdr 3 state))))
                   usual))))))

(defun calculate-lisp-indent (&optional start)
  "Return the column that this line of Lisp should start in, or nil within a string.
START is a position outside any list to parse from, or the parser's state
at the start of the line."
  (save-excursion
    (save-match-data
      (let* ((position (line-beginning-position))
             (state (cond ((consp start) start)
                          (start (parse-partial-sexp start position))
                          (t (syntax-ppss position)))))
        (cond ((nth 3 state) nil)
              ((nth 1 state) (lisp-indent--in-list state position))
              (t 0))))))

(defun lisp-indent-line (&optional column)
  "Indent this line as Lisp code, or to COLUMN if that is given.
A comment with one semicolon goes to `comment-column'.  One with three
stays where it is, and so does a line within a string."
  (interactive)
  (let ((column (or column (calculate-lisp-indent)))
        (in-text (not (indent--in-indentation-p))))
    (save-excursion
      (back-to-indentation)
      (cond ((or (not column) (looking-at-p "\\s<\\s<\\s<")))
            ((and (looking-at-p "\\s<") (not (looking-at-p "\\s<\\s<")))
             (indent-line-to comment-column))
            (t (indent-line-to (if (consp column) (car column) column)))))
    (unless in-text
      (back-to-indentation))))

(defun indent-sexp (&optional end)
  "Indent the lines after this one of the expression that follows point.
With END, indent the lines up to that position instead."
  (interactive)
  (let ((end (or end (save-excursion (forward-sexp) (point))))
        (indent-line-function #'lisp-indent-line))
    (when (< (line-end-position) end)
      (indent-region (line-beginning-position 2) end))))

(defun indent-pp-sexp (&optional prettify)
  "Indent the expression that follows point.
With PRETTIFY, the prefix argument, lay it out anew as `pp' does, which
drops its comments."
  (interactive "*P")
  (when prettify
    (save-excursion
      (let* ((start (point))
             (text (string-trim-right (pp-to-string (read (current-buffer))))))
        (delete-region start (point))
        (insert text))))
  (indent-sexp))

(define-key emacs-lisp-mode-map (kbd "C-M-q") #'indent-pp-sexp)
(define-key lisp-data-mode-map (kbd "C-M-q") #'indent-sexp)
