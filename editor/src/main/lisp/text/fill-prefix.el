;;; fill-prefix.el --- Set or guess the text that begins each filled line  -*- lexical-binding: t -*-

(defcustom fill-prefix nil
  "The string that filling puts at the start of each line after the first, or nil."
  :type '(choice string (const nil)) :group 'fill)
(make-variable-buffer-local 'fill-prefix)
(put 'fill-prefix 'safe-local-variable #'string-or-null-p)

(defcustom adaptive-fill-mode t
  "Non-nil to guess a prefix from each paragraph when `fill-prefix' is nil."
  :type 'boolean :group 'fill)

(defcustom adaptive-fill-regexp "[-–!|#%;>*·•‣⁃◦ \t]*"
  "A regexp for the start of a line that may be a prefix rather than its text."
  :type 'regexp :group 'fill)

(defcustom adaptive-fill-first-line-regexp "\\`[ \t]*\\'"
  "A regexp for prefixes of a one-line paragraph that new lines are to repeat.
Any other prefix is continued as spaces of the same width."
  :type 'regexp :group 'fill)

(defcustom adaptive-fill-function nil
  "A function that returns the prefix of the line at point, or nil.
It is asked before `adaptive-fill-regexp' is tried."
  :type '(choice function (const nil)) :group 'fill)

(defun set-fill-prefix (&optional clear)
  "Make the text before point on this line the `fill-prefix'.
At the start of a line, or with CLEAR, have no prefix."
  (interactive "P")
  (setq fill-prefix (and (not clear) (not (bolp)) (buffer-substring (line-beginning-position) (point))))
  (message (if fill-prefix "fill-prefix: \"%s\"" "fill-prefix cancelled") fill-prefix))

(defun fill-match-adaptive-prefix ()
  "Return the text at point that may be a prefix, or nil if none leaves room for text."
  (let ((prefix (or (and adaptive-fill-function (save-excursion (funcall adaptive-fill-function)))
                    (and adaptive-fill-regexp (looking-at adaptive-fill-regexp)
                         (match-string-no-properties 0)))))
    (and (< (length prefix) fill-column) prefix)))

(defun fill--shared-prefix (first second)
  "Return the prefix for a paragraph whose first lines have the prefixes FIRST and SECOND."
  (if (string-match-p (mapconcat #'regexp-quote (split-string second) ".*") first)
      second
    (let ((common (try-completion "" (list first second))))
      (and (stringp common) (> (length common) 0) common))))

(defun fill--continued-prefix (prefix repeatable)
  "Return what follows a lone line with PREFIX: itself if it matches the regexp REPEATABLE."
  (let* ((comments (bound-and-true-p comment-start-skip))
         (continued (if (or (string-match-p repeatable prefix)
                            (and comments (string-match-p comments prefix)))
                        prefix
                      (make-string (string-width prefix) ?\s))))
    ;; New lines must not look like the starts of paragraphs.
    (and (not (eql 0 (string-match-p paragraph-start (concat continued "a")))) continued)))

(defun fill-context-prefix (from to &optional first-line-regexp)
  "Return the prefix that the paragraph between FROM and TO appears to have, or nil.
FIRST-LINE-REGEXP replaces `adaptive-fill-first-line-regexp'."
  (save-excursion
    (goto-char from)
    (forward-line (if (eolp) 1 0))
    (let ((first (fill-match-adaptive-prefix)))
      (forward-line 1)
      (cond ((< (point) to)
             (let ((second (and (not (looking-at-p paragraph-start)) (fill-match-adaptive-prefix))))
               (and second (fill--shared-prefix (or first "") second))))
            (first
             (fill--continued-prefix first (or first-line-regexp adaptive-fill-first-line-regexp)))))))

(defun fill--prefix-regexp (prefix)
  "Return a regexp for PREFIX with any amount of white space around its parts."
  (concat "[ \t]*" (mapconcat #'regexp-quote (split-string (or prefix "")) "[ \t]*") "[ \t]*"))

(define-key ctl-x-map "." #'set-fill-prefix)
