;;; sh-syntax.el --- Quotes, comments, patterns and here-documents of the shell  -*- lexical-binding: t -*-

(defconst sh--here-document-regexp
  "<<\\(-\\)?[ \t]*\\(\\(?:'[^'\n]+'\\|\"[^\"\n]+\"\\|[^][ \t\n;&|<>()'\"`]\\)+\\)"
  "Regexp for the operator of a here-document: group 1 is its dash, group 2 its word.")

(defconst sh--clause-end-regexp ";;&?\\|;&\\|\\_<case[ \t].*[ \t]in\\_>"
  "Regexp for what comes before a pattern of a case statement.")

(defconst sh--longest-substitution 4000
  "How far to look for the end of a command substitution inside double quotes.")

(defun sh--after-clause-p ()
  "Return non-nil if a pattern of a case statement may start at point."
  (save-excursion
    (forward-comment (- (point-max)))
    (and (memq (char-before) '(?\; ?& ?n))
         (looking-back sh--clause-end-regexp (line-beginning-position)))))

(defun sh--mark-pattern (close open)
  "Make punctuation of the parenthesis at CLOSE if it ends a pattern.
OPEN is the position of the innermost open bracket, or nil."
  (save-excursion
    (goto-char close)
    (re-search-backward (concat sh--clause-end-regexp "\\|^"))
    (goto-char (match-end 0))
    (skip-chars-forward " \t")
    (when (and (or (not open) (<= open (point)))
               (not (looking-at-p "esac\\_>"))
               (sh--after-clause-p))
      (when (eql open (point))
        (syntax--mark open (1+ open) "."))
      (syntax--mark close (1+ close) "."))))

(defun sh--mark-substitution (open)
  "Keep quotes in the substitution whose bracket is at OPEN from ending the string around it."
  (goto-char (1+ open))
  (let ((limit (min (point-max) (+ open sh--longest-substitution)))
        (depth 1)
        (quotes nil))
    (while (and (> depth 0) (re-search-forward "\\\\.\\|'[^'\"\n]*'\\|[()\"]" limit t))
      (pcase (char-after (match-beginning 0))
        (?\( (setq depth (1+ depth)))
        (?\) (setq depth (1- depth)))
        (?\" (push (1- (point)) quotes))))
    (if (or (> depth 0) (= (% (length quotes) 2) 1))
        (goto-char (1+ open))
      (dolist (position quotes)
        (syntax--mark position (1+ position) ".")))))

(defun sh--here-document-end (position state)
  "Return a regexp for the last line of the here-document announced at POSITION, or nil.
STATE is the parser's state there."
  (save-excursion
    (goto-char position)
    (and (not (eq (char-before) ?<))
         ;; Between double parentheses the operator shifts a number.
         (not (seq-some (lambda (open) (and (eq (char-after open) ?\() (eq (char-before open) ?\()))
                        (ppss-open-parens state)))
         (looking-at sh--here-document-regexp)
         (concat (if (match-beginning 1) "^\t*" "^")
                 (regexp-quote (replace-regexp-in-string "['\"\\]" "" (match-string 2)))
                 "$"))))

(defun sh--mark-here-documents (endings)
  "Make one string of the here-documents that follow the newline at point.
ENDINGS holds a regexp for the last line of each.  Move past them."
  ;; The newline opens the string, so a comment has to end one character sooner.
  (when (ppss-comment-depth (code--state (point)))
    (syntax--mark (1- (point)) (point) ">"))
  (syntax--mark (point) (1+ (point)) "|")
  (when (and (seq-every-p (lambda (ending)
                            (forward-line)
                            (re-search-forward ending nil 'move))
                          endings)
             (not (eobp)))
    (syntax--mark (point) (1+ (point)) "|")
    (forward-char)))

(defun sh--mark-token (position)
  "Mark the special character at POSITION as its context demands.
If it announces a here-document, return a regexp for the end of that."
  (let* ((state (code--state position))
         (string (ppss-string-terminator state))
         (code (not (ppss-comment-or-string-start state))))
    (pcase (and (not (ppss-quoted-p state)) (char-after position))
      (?# (when (and code (not (memq (char-before position) '(nil ?\s ?\t ?\n ?\; ?& ?| ?\())))
            (syntax--mark position (1+ position) "."))
          nil)
      (?\\ (when (and (eq string ?')
                      (not (eq (char-before (ppss-comment-or-string-start state)) ?$)))
             (syntax--mark position (1+ position) "."))
           nil)
      (?\) (when code (sh--mark-pattern position (ppss-innermost-start state))) nil)
      (?$ (when (eq string ?\") (sh--mark-substitution (1+ position))) nil)
      (?< (and code (sh--here-document-end position state))))))

(defun sh--propertize (start end)
  "Mark the syntax from START to END that a table cannot express."
  (goto-char start)
  (let ((case-fold-search nil)
        (endings nil))
    (while (and (or endings (< (point) end))
                (re-search-forward (if endings "[#\\)\n]\\|<<\\|\\$(" "[#\\)]\\|<<\\|\\$(")
                                   (and (not endings) end) t))
      (cond ((not (eq (char-before) ?\n))
             (when-let ((ending (sh--mark-token (match-beginning 0))))
               (push ending endings)))
            ((not (eq (char-before (1- (point))) ?\\))
             (backward-char)
             (sh--mark-here-documents (nreverse endings))
             (setq endings nil))))))

(defun sh--extend-to-command (start end)
  "Return START and END as a cons, with START moved up over continued lines."
  (save-excursion
    (goto-char start)
    (while (and (bolp) (eq (char-before (1- (point))) ?\\))
      (forward-line -1))
    (cons (point) end)))
