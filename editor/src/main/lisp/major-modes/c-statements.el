;;; c-statements.el --- Find statements and definitions in C, C++ and Java  -*- lexical-binding: t -*-

(defconst c--case-regexp "case\\_>\\|default[ \t]*\\(?::\\|->\\)"
  "Regexp for the start of a label in a switch.")

(defconst c--label-regexp
  "\\(?:\\(?:public\\|protected\\|private\\) \\)?[[:alpha:]_][[:alnum:]_]*:[ \t]*\\(?:$\\|/[/*]\\)"
  "Regexp for a jump label or an access label that has its line to itself.")

(defvar-local c--container-regexp nil
  "Regexp for a word that marks a block as a holder of definitions.")

(defun c--directive-start ()
  "Return the start of the preprocessor directive that this line is part of, or nil."
  (save-excursion
    (forward-line 0)
    (while (eq (char-before (1- (point))) ?\\)
      (forward-line -1))
    (and (looking-at-p "[ \t]*#") (point))))

(defun c--back-to-code ()
  "Move back over white space, comments and preprocessor directives."
  (while (progn (forward-comment (- (point-max)))
                (when-let ((start (and (not (bobp)) (c--directive-start))))
                  (goto-char start)))))

(defun c--word-before ()
  "Move back over the word before point, and return it; it may be empty."
  (c--back-to-code)
  (buffer-substring-no-properties (point) (progn (skip-syntax-backward "w_") (point))))

(defun c--back-over-list ()
  "Move back over the brackets that end at point, or over a stray closing one."
  (goto-char (or (ppss-innermost-start (code--state (1- (point)))) (1- (point)))))

(defun c--head-before (&rest keywords)
  "Return the start of the head, such as `if (x)', that precedes point, or nil.
Its word must be among KEYWORDS."
  (save-excursion
    (c--back-to-code)
    (when (eq (char-before) ?\))
      (c--back-over-list))
    (and (member (c--word-before) keywords) (point))))

(defun c--control-head ()
  "Return the start of the condition or loop whose body begins at point, or nil."
  (c--head-before "if" "else" "for" "while" "do"))

(defun c--after-annotation-p ()
  "Return non-nil if point is after a line of annotations."
  (and (looking-at-p "[ \t]*\\(?:$\\|/[/*]\\)")
       (save-excursion
         (when (eq (char-before) ?\))
           (c--back-over-list))
         (skip-chars-backward "[:alnum:]_.")
         (eq (char-before) ?@))))

(defun c--after-label-p ()
  "Return non-nil if the colon before point ends a label."
  (save-excursion
    (and (not (memq (char-before (1- (point))) '(?: ?\s)))
         (not (eq (char-after) ?:))
         (progn (back-to-indentation)
                (or (looking-at-p c--case-regexp) (looking-at-p c--label-regexp))))))

(defun c--list-p (bracket)
  "Return non-nil if commas separate the items in the BRACKET at that position."
  (save-excursion
    (goto-char bracket)
    (or (not (eq (char-after) ?{))
        (progn (c--back-to-code) (memq (char-before) '(?= ?, ?\( ?\])))
        (and (eq (char-before) ?{) (c--list-p (1- (point))))
        (let ((end (point)))
          (skip-chars-backward "^;{}()")
          (re-search-forward "^[^/*\n]*\\_<enum\\_>\\|\\=[ \t]*enum\\_>" end t)))))

(defun c--boundary-p ()
  "Return non-nil if a statement or an item of a list ends just before point."
  (pcase (char-before)
    ((or 'nil ?\; ?{ ?\( ?\[) t)
    (?} (not (looking-at-p "[ \t\n]*\\.")))
    (?, (when-let ((bracket (ppss-innermost-start (code--state (point)))))
          (c--list-p bracket)))
    (?: (c--after-label-p))
    (_ (or (c--after-annotation-p) (c--control-head)))))

(defun c--statement-start ()
  "Return the start of the statement that is unfinished at point, or else point."
  (save-excursion
    (let ((start (point)))
      (while (progn (c--back-to-code) (not (c--boundary-p)))
        (cond ((memq (char-before) '(?\) ?\] ?})) (c--back-over-list))
              ((memq (char-before) '(?\" ?'))
               (goto-char (or (code--literal-p (1- (point))) (1- (point)))))
              ((zerop (skip-syntax-backward "w_")) (backward-char)))
        (setq start (point)))
      start)))

(defun c--header-matches-p (brace regexp)
  "Return non-nil if REGEXP matches code before BRACE, at its depth and in its statement."
  (save-excursion
    (goto-char brace)
    (let ((depth (ppss-depth (code--state brace))))
      (goto-char (c--statement-start))
      (catch 'found
        (while (re-search-forward regexp (1+ brace) t)
          (let ((state (code--state (match-beginning 0))))
            (when (and (= (ppss-depth state) depth) (not (ppss-comment-or-string-start state)))
              (throw 'found t))))))))

;;;; Definitions

(defun c--next-body (direction)
  "Move to the next brace in DIRECTION, 1 or -1, that is part of a definition.
Return the position of the brace that opens that definition, or nil."
  (let ((body nil)
        (case-fold-search nil))
    (while (and (not body) (search-forward "{" nil 'move direction))
      (let* ((brace (match-beginning 0))
             (state (code--state brace)))
        (unless (or (ppss-comment-or-string-start state) (c--directive-start))
          (let ((outermost (seq-find (lambda (bracket)
                                       (not (c--header-matches-p bracket c--container-regexp)))
                                     (append (ppss-open-parens state) (list brace)))))
            (setq body (and outermost (eq (char-after outermost) ?{) outermost))))))
    body))

(defun c--definition-start (body)
  "Return the start of the first line of the definition whose brace is at BODY."
  (save-excursion
    (goto-char body)
    (goto-char (c--statement-start))
    (while (save-excursion (c--back-to-code) (c--after-annotation-p))
      (c--back-to-code)
      (when (eq (char-before) ?\))
        (c--back-over-list))
      (search-backward "@"))
    (line-beginning-position)))

(defun c--to-definition (direction)
  "Move to the nearest start of a definition in DIRECTION, 1 or -1.
Without one, move to the edge of the text and return nil."
  (let ((origin (point)))
    ;; Point may be in a header, before the brace that makes it a definition.
    (when (< direction 0)
      (search-forward "{" nil t))
    (catch 'found
      (while-let ((body (c--next-body direction)))
        (let ((start (c--definition-start body)))
          (when (> (* direction (- start origin)) 0)
            (goto-char start)
            (throw 'found t)))))))

(defun c-beginning-of-defun (&optional count)
  "Move back to the start of a function, COUNT times, or forward if COUNT is negative.
Return non-nil unless the edge of the text came first."
  (interactive "^p")
  (let ((count (or count 1))
        (found t))
    (dotimes (_ (abs count))
      (setq found (and found (c--to-definition (- (cl-signum count))))))
    found))

(defun c--pass-definition ()
  "Move from the start of a definition to its end."
  (when-let ((body (c--next-body 1)))
    (goto-char body)
    (forward-sexp)
    (when (looking-at "[ \t[:alnum:]_,*]*;")
      (goto-char (match-end 0)))))

(defun c--definition-name ()
  "Return the name of the definition that starts at point, or nil."
  (when-let ((body (save-excursion (c--next-body 1))))
    (while (progn (forward-comment body) (looking-at "@[[:alnum:]_.]+"))
      (goto-char (match-end 0))
      (when (eq (char-after) ?\()
        (forward-sexp)))
    (and (< (point) body)
         (re-search-forward "\\([[:alnum:]_$:~]+\\)[ \t\n]*[({=[]" (1+ body) t)
         (match-string-no-properties 1))))
