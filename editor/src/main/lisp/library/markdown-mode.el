;;; markdown-mode.el --- The major mode for Markdown  -*- lexical-binding: t -*-

(defface markdown-header-face '((t :inherit font-lock-function-name-face :weight bold))
  "A heading in Markdown.")

(defface markdown-bold-face '((t :inherit bold)) "Strong emphasis in Markdown.")

(defface markdown-italic-face '((t :inherit italic)) "Emphasis in Markdown.")

(defface markdown-pre-face '((t :inherit font-lock-constant-face)) "A block of code in Markdown.")

(defface markdown-inline-code-face '((t :inherit markdown-pre-face))
  "Code within a line of Markdown.")

(defface markdown-link-face '((t :inherit link)) "The text of a link in Markdown.")

(defface markdown-url-face '((t :inherit font-lock-string-face)) "The target of a link in Markdown.")

(defface markdown-list-face '((t :inherit font-lock-keyword-face))
  "The bullet or number of an item in Markdown.")

(defface markdown-blockquote-face '((t :inherit font-lock-doc-face)) "A quotation in Markdown.")

(defconst markdown--bullet "\\(?:[-+*]\\|[0-9]+[.)]\\)[ \t]+"
  "A regexp for what opens an item of a list.")

(defconst markdown--item (concat "\\([ \t>]*\\)\\(" markdown--bullet "\\)")
  "A regexp for the start of an item's line, with its margin and bullet as groups.")

(defconst markdown--fence "[ \t]*\\(?:\\(?1:```+\\)[^`\n]*\\|\\(?1:~~~+\\).*\\)$"
  "A regexp for the line that opens a block of code, with its fence as group 1.")

(defconst markdown--underline "\\(?:=+\\|-+\\)[ \t]*$"
  "A regexp for the line that makes a heading of the one above.")

(defconst markdown--block-line
  (concat "[ \t>]*\\(?:$\\|#+\\(?:[ \t]\\|$\\)\\||\\|```\\|~~~\\|<[/!]?[-[:alpha:]]+[ >\n]\\|\\[[^]\n]+\\]:"
          "\\|[-=*_][-=*_ \t]*$\\)")
  "A regexp for a line that is no part of a paragraph.")

;;; Code and comments

(defun markdown--delimit (position descriptor)
  "Give the character at POSITION the syntax DESCRIPTOR."
  (put-text-property position (1+ position) 'syntax-table (string-to-syntax descriptor)))

(defun markdown--close (opening end)
  "Move past the end of the code or comment that starts at OPENING and mark it, or move to END."
  (let ((fence (save-excursion
                 (goto-char opening)
                 (and (looking-at "`+\\|~+") (match-string-no-properties 0)))))
    (when (re-search-forward (if fence (concat "^[ \t]*" fence "+[ \t]*$") "-->") end 'move)
      (markdown--delimit (1- (point)) (if fence "|" "!")))))

(defun markdown--mark-blocks (start end)
  "Make strings of fenced code, and comments of HTML comments, between START and END."
  (when-let ((opening (nth 8 (syntax-ppss start))))
    (markdown--close opening end))
  (while (re-search-forward (concat "^" markdown--fence "\\|\\(?2:<!--\\)\\|`[^`\n]+`") end t)
    (when-let ((opening (or (match-beginning 1) (match-beginning 2))))
      (markdown--delimit opening (if (match-beginning 1) "|" "!"))
      (markdown--close opening end))))

(defun markdown--syntactic-face (state)
  "Return the face for the code or comment that the parser STATE is in."
  (if (nth 3 state) 'markdown-pre-face 'font-lock-comment-face))

(defun markdown--indented-code-p ()
  "Return non-nil if this line is code by its indentation, and not the rest of an item."
  (and (>= (current-indentation) 4)
       (save-excursion
         (forward-line 0)
         (or (not (re-search-backward "^ \\{0,3\\}[^ \t\n]" nil t))
             (and (zerop (current-indentation))
                  (not (looking-at-p markdown--item))
                  (looking-at-p "#\\|.*\n[ \t]*$"))))))

(defun markdown--code-line-p ()
  "Return non-nil if this line is in a block of code."
  (save-match-data
    (or (nth 3 (save-excursion (syntax-ppss (line-beginning-position))))
        (markdown--indented-code-p))))

;;; Highlighting

(defun markdown--unless-code (face)
  "Return FACE unless the text just matched starts or ends in code."
  (and (not (seq-some (lambda (position)
                        (seq-intersection '(markdown-inline-code-face markdown-pre-face)
                                          (ensure-list (get-text-property position 'face))))
                      (list (match-beginning 1) (1- (match-end 1)))))
       face))

(defun markdown--heading-face ()
  "Return the face of a heading if the next line underlines this one."
  (and (save-excursion (and (zerop (forward-line 1)) (looking-at-p markdown--underline)))
       'markdown-header-face))

(defvar markdown-mode-font-lock-keywords
  `(("^\\(?:    \\|\t\\).*" (0 (and (markdown--code-line-p) 'markdown-pre-face)))
    ("^ \\{0,3\\}#\\{1,6\\}\\(?:[ \t].*\\)?$" (0 'markdown-header-face))
    ("^[[:alnum:]].*" (0 (markdown--heading-face)))
    (,(concat "^" markdown--underline) (0 'markdown-header-face))
    ("\\(`+\\)[^`\n].*?\\1" (0 'markdown-inline-code-face))
    (,(concat "^" markdown--item) (2 'markdown-list-face))
    ("\\(!?\\[[^][\n]*\\]\\)\\(([^)\n]*)\\|\\[[^]\n]*\\]\\|: .*\\)"
     (1 'markdown-link-face keep) (2 'markdown-url-face))
    ("\\<https?://[^ \t\n<>)]+" (0 'markdown-url-face))
    ("\\(?:^\\|[^\\]\\)\\(\\*\\*[^ \n]\\(?:.*?[^ \n]\\)??\\*\\*\\|\\B__[^ \n]\\(?:.*?[^ \n]\\)??__\\B\\)"
     (1 (markdown--unless-code 'markdown-bold-face) append))
    (,(concat "\\(?:^\\|[^\\*]\\)\\(?1:\\*[^* \n]\\(?:[^*\n]*[^* \n]\\)?\\*\\)"
              "\\|\\(?:^\\|[^\\_[:alnum:]]\\)\\(?1:_[^_ \n]\\(?:[^_\n]*[^_ \n]\\)?_\\)\\(?:$\\|[^[:alnum:]]\\)")
     (1 (markdown--unless-code 'markdown-italic-face) append))
    ("^ \\{0,3\\}>.*" (0 'markdown-blockquote-face keep)))
  "What Markdown mode highlights besides fenced code and comments.")

;;; Filling

(defun markdown--prose-line-p ()
  "Return non-nil if the line that starts at point belongs to a paragraph."
  (not (or (looking-at-p markdown--block-line)
           (looking-at-p (concat ".*\n\\(?:" markdown--underline "\\|[-:| ]*-[-: ]*|[-:| ]*$\\)"))
           (markdown--code-line-p))))

(defun markdown--continues-p ()
  "Return non-nil if the line that starts at point goes on with the paragraph above."
  (and (markdown--prose-line-p)
       (not (looking-at-p markdown--item))
       (let ((quoted (looking-at-p "[ \t]*>")))
         (save-excursion
           (and (zerop (forward-line -1))
                (markdown--prose-line-p)
                (eq quoted (looking-at-p "[ \t]*>"))
                (not (looking-at-p ".*\\(?:  \\|\\\\\\)$")))))))

(defun markdown--pass-prose ()
  "Move to the end of the text of this paragraph or the next, before any hard line break."
  (forward-line (if (looking-at-p "[ \t]*$") 1 0))
  (while (not (or (eobp) (markdown--prose-line-p)))
    (forward-line 1))
  (unless (eobp)
    (while (progn (forward-line 1) (and (not (eobp)) (markdown--continues-p))))
    (skip-chars-backward " \t\n")))

(defun markdown--back-over-prose ()
  "Move to the start of the paragraph that this line is in, if it is in one."
  (when (save-excursion (forward-line 0) (markdown--prose-line-p))
    (forward-line 0)
    (while (markdown--continues-p)
      (forward-line -1))))

(defun markdown--forward-prose (count)
  "Move over COUNT stretches of text that can be filled, backward if it is negative."
  (dotimes (_ (abs count))
    (if (> count 0) (markdown--pass-prose) (markdown--back-over-prose))))

(defun markdown--margin ()
  "Return the text that lines up a further line with the line at point."
  (if (looking-at markdown--item)
      (concat (match-string-no-properties 1) (make-string (string-width (match-string 2)) ?\s))
    (looking-at "[ \t>]*")
    (match-string-no-properties 0)))

(defun markdown--fill (justify)
  "Fill and JUSTIFY the paragraph at point, unless this line is code, a heading or the like."
  (when (save-excursion (forward-line 0) (or (markdown--prose-line-p) (looking-at-p "[ \t]*$")))
    (unless (markdown--code-line-p)
      (forward-line 0)
      (markdown--pass-prose)
      (let ((end (point)))
        (markdown--back-over-prose)
        (let ((fill-prefix (or fill-prefix (markdown--margin))))
          (fill-region-as-paragraph (point) end justify)))))
  t)

(defun markdown--auto-fill ()
  "Break this line if it is too long and belongs to a paragraph."
  (when-let ((margin (save-excursion (forward-line 0) (and (markdown--prose-line-p) (markdown--margin)))))
    (let ((fill-prefix (or fill-prefix margin)))
      (do-auto-fill))))

(defun markdown--would-open-block-p ()
  "Return non-nil if the text at point would be markup at the start of a line."
  (looking-at-p (concat markdown--bullet "\\|#+[ \t]\\|[>|]\\|```\\|~~~\\|[-=]+$")))

;;; Indenting

(defun markdown--columns ()
  "Return the columns that suit this line: those of the text above, then the margin."
  (save-excursion
    (forward-line 0)
    (skip-chars-backward " \t\n")
    (forward-line 0)
    (delete-dups (list (current-indentation)
                       (if (looking-at markdown--item)
                           (string-width (match-string 0))
                         (+ (current-indentation) 4))
                       0))))

(defun markdown-indent-line ()
  "Indent a new line like the one above; with TAB, try the next column that suits."
  (let* ((columns (markdown--columns))
         (column (cond ((eq this-command 'indent-for-tab-command)
                        (or (cadr (memq (current-indentation) columns)) (car columns)))
                       ((and (bolp) (eolp)) (car columns))
                       (t (current-indentation)))))
    (if (<= (current-column) (current-indentation))
        (indent-line-to column)
      (save-excursion (indent-line-to column)))))

(define-derived-mode markdown-mode text-mode "Markdown"
  "Switch to the major mode for Markdown.
Filling keeps items, quotations and hard line breaks, and spares code."
  (setq-local comment-start "<!-- "
              comment-end " -->"
              comment-start-skip "<!--[ \t]*"
              comment-end-skip "[ \t]*-->"
              comment-use-syntax t
              parse-sexp-lookup-properties t
              syntax-propertize-function #'markdown--mark-blocks
              font-lock-defaults '(markdown-mode-font-lock-keywords
                                   nil nil nil nil
                                   (font-lock-syntactic-face-function . markdown--syntactic-face))
              jit-lock-contextually t
              indent-tabs-mode nil
              indent-line-function #'markdown-indent-line
              indent-region-function #'ignore
              electric-indent-inhibit t
              paragraph-start (concat "[ \t\f]*$\\|" markdown--item)
              adaptive-fill-function #'markdown--margin
              adaptive-fill-first-line-regexp "\\`[ \t>]*\\'"
              fill-nobreak-predicate (list #'markdown--would-open-block-p)
              fill-paragraph-function #'markdown--fill
              fill-forward-paragraph-function #'markdown--forward-prose
              normal-auto-fill-function #'markdown--auto-fill))

(define-derived-mode gfm-mode markdown-mode "GFM"
  "Switch to `markdown-mode' under the name used for GitHub's Markdown.")

(provide 'markdown-mode)
