;;; c-indent.el --- Indent C, C++ and Java  -*- lexical-binding: t -*-

(defcustom c-basic-offset 4
  "The columns of one level of indentation in C, C++ and Java."
  :type 'integer :safe #'integerp :group 'languages)

(defvar-local c--continuation-levels 1
  "By how many levels the later lines of a statement are indented.")

(defvar-local c--case-levels 0
  "By how many levels the labels of a switch are indented from its head.")

(defun c--deeper (position levels)
  "Return the indentation of the line at POSITION, plus LEVELS levels."
  (+ (code--indentation-at position) (* levels c-basic-offset)))

(defun c--block-anchor (brace)
  "Return a position on the line from which the block at BRACE is indented."
  (save-excursion
    (goto-char brace)
    (cond ((indent--in-indentation-p) brace)
          ((c--control-head))
          ;; A block inside an expression hangs from the line that introduces it.
          ((c--header-matches-p brace "->\\|=\\|\\_<\\(?:new\\|return\\|switch\\)\\_>")
           (skip-chars-backward "-> \t")
           (when (eq (char-before) ?\))
             (c--back-over-list))
           (point))
          (t (c--statement-start)))))

(defun c--list-column (bracket)
  "Return the column for this line, inside the round or square BRACKET."
  (let ((aligned (code--first-item-column bracket)))
    (cond ((looking-at-p "[])]")
           (if aligned (code--column-at bracket) (c--deeper bracket 0)))
          (aligned)
          (t (let ((start (c--statement-start)))
               (c--deeper (if (< start (point)) start bracket) c--continuation-levels))))))

(defun c--open-if ()
  "Return the start of the `if' without braces that the `else' at point belongs to."
  (save-excursion
    (c--back-to-code)
    (when (eq (char-before) ?\;)
      (backward-char)
      (goto-char (c--statement-start))
      (catch 'found
        (while-let ((head (c--control-head)))
          (goto-char head)
          (when (looking-at-p "if\\_>")
            (throw 'found head)))))))

(defun c--declarator-p ()
  "Return non-nil if this line goes on with a declaration whose type stands above it."
  (and (not (derived-mode-p 'java-mode))
       (looking-at-p "[[:alpha:]_]")
       (save-excursion
         (c--back-to-code)
         (and (not (looking-back "\\_<return\\| [*>]" (- (point) 6)))
              (looking-back "[[:alnum:]_>)]\\|\\*" (1- (point)))))))

(defun c--statement-column (brace)
  "Return the column of a statement that starts here, in the block at BRACE."
  (let ((anchor (c--block-anchor brace)))
    (cond ((save-excursion (goto-char brace) (c--head-before "switch"))
           (c--deeper anchor (if (save-excursion
                                   (forward-comment (point-max))
                                   (looking-at-p c--case-regexp))
                                 c--case-levels
                               (1+ c--case-levels))))
          ((and (looking-at-p c--label-regexp) (not (derived-mode-p 'java-mode)))
           (c--deeper anchor 0))
          ((code--first-item-column brace))
          (t (c--deeper anchor 1)))))

(defun c--block-column (brace)
  "Return the column for this line in the block at BRACE, or at top level if nil."
  (let ((head (c--control-head))
        (start (c--statement-start))
        (opens (eq (char-after) ?{)))
    (cond ((eq (char-after) ?}) (if brace (c--deeper (c--block-anchor brace) 0) 0))
          (head (c--deeper head (if opens 0 1)))
          ((< start (point))
           (c--deeper start (if (or opens (c--declarator-p)) 0 c--continuation-levels)))
          ((when-let ((condition (and (looking-at-p "else\\_>") (c--open-if))))
             (c--deeper condition 0)))
          (brace (c--statement-column brace))
          (t 0))))

(defun c--column ()
  "Return the column for the line whose text starts at point, or nil to leave it."
  (let* ((state (code--state (point)))
         (bracket (ppss-innermost-start state)))
    (cond ((ppss-string-terminator state) nil)
          ((ppss-comment-depth state)
           (and (looking-at-p "\\*\\|$")
                (1+ (code--column-at (ppss-comment-or-string-start state)))))
          ((eq (char-after) ?#) 0)
          ;; The body of a macro need not be whole statements, so its layout is kept.
          ((c--directive-start) (if (bolp) c-basic-offset (current-column)))
          ((and bracket (not (eq (char-after bracket) ?{))) (c--list-column bracket))
          (t (c--block-column bracket)))))

(defun c-indent-line ()
  "Indent this line of C, C++ or Java by `c-basic-offset' for each level.
A line inside a string stays as it is."
  (interactive "*")
  (code--indent-line #'c--column))
