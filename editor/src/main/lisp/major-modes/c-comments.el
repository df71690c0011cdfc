;;; c-comments.el --- Fill, break and remove both kinds of C comment  -*- lexical-binding: t -*-

(defconst c--comment-margin "[ \t]*\\(?:/\\*+\\|//+\\|\\*+\\)?[ \t]*"
  "Regexp for what comes before the text on a line of a comment.")

(defun c--comment-start ()
  "Return the start of the comment around point or beside it on this line, or nil."
  (save-excursion
    (skip-chars-forward " \t")
    (seq-some (lambda (position)
                (let ((state (code--state (min position (line-end-position)))))
                  (and (ppss-comment-depth state) (ppss-comment-or-string-start state))))
              (list (point) (1+ (point)) (+ (point) 2)
                    (progn (skip-chars-backward " \t")
                           (max (line-beginning-position) (1- (point))))))))

(defun c--block-comment-p (start)
  "Return non-nil if START is the position of a comment with two delimiters."
  (and start (eq (char-after (1+ start)) ?*)))

(defun c--comment-prefix (start)
  "Return the text that begins a further line of the block comment at START."
  (save-excursion
    (forward-line 0)
    (if (<= (point) start)
        (concat (make-string (code--column-at start) ?\s) " * ")
      (looking-at c--comment-margin)
      (replace-regexp-in-string "\\*\\'" "* " (match-string-no-properties 0)))))

(defun c--comment-line-p (regexp)
  "Return non-nil if the text of this comment line, after its margin, matches REGEXP."
  (save-excursion
    (forward-line 0)
    (looking-at c--comment-margin)
    (goto-char (match-end 0))
    (looking-at-p regexp)))

(defun c--fill-block-comment (start justify)
  "Fill the paragraph at point in the block comment at START, as JUSTIFY says.
A line without text ends a paragraph, and a tag such as @param starts one."
  (let ((end (save-excursion (goto-char start) (forward-comment 1) (point)))
        (empty "/?[ \t]*$")
        (tag "[@\\][a-z]\\|<\\(?:p\\|li\\)>\\|- "))
    (unless (c--comment-line-p empty)
      (while (and (> (line-beginning-position) start)
                  (not (c--comment-line-p tag))
                  (save-excursion (forward-line -1) (not (c--comment-line-p empty))))
        (forward-line -1))
      (let ((from (line-beginning-position))
            (paragraph-ignore-fill-prefix t))
        (while (and (< (line-end-position) end)
                    (save-excursion
                      (forward-line)
                      (not (or (c--comment-line-p empty) (c--comment-line-p tag)))))
          (forward-line))
        (let ((fill-prefix (c--comment-prefix start))
              (fill-nobreak-predicate (cons (lambda () (or (<= (point) start) (looking-at-p " *\\*/")))
                                            fill-nobreak-predicate)))
          (fill-region-as-paragraph from (min end (line-end-position)) justify nil
                                    (max from start)))))))

(defun c-fill-paragraph (&optional justify)
  "Fill the paragraph of the comment at point, and return t.  Code stays as it is.
JUSTIFY is as in `fill-paragraph'."
  (interactive "*P")
  (save-excursion
    (let ((start (c--comment-start)))
      (cond ((c--block-comment-p start) (c--fill-block-comment start justify))
            (start (let ((comment-start "// ") (comment-end ""))
                     (fill-comment-paragraph justify))))))
  t)

(defun c--break-comment-line (&optional soft)
  "Break the line at point, and go on with the kind of comment that it is in.
SOFT is as in `comment-indent-new-line'."
  (let* ((state (code--state (point)))
         (start (and (ppss-comment-depth state) (ppss-comment-or-string-start state))))
    (if (c--block-comment-p start)
        (let ((prefix (c--comment-prefix start)))
          (delete-horizontal-space)
          (insert "\n" prefix))
      (let ((comment-start "// ") (comment-end ""))
        (comment-indent-new-line soft)))))

(defun c--comments-between (start end)
  "Return the comments from START to END as a list of (FROM . TO), the last first."
  (goto-char start)
  (let ((comments nil))
    (while (and (< (point) end) (re-search-forward "/[/*]" end t))
      (let ((from (match-beginning 0)))
        (unless (code--literal-p from)
          (goto-char from)
          (forward-comment 1)
          (push (cons from (min (point) end)) comments)
          (goto-char (max (point) (+ from 2))))))
    comments))

(defun c--uncomment-region (start end &optional count)
  "Uncomment from START to END as `uncomment-region' does with COUNT.
Each comment loses the delimiters of its own kind."
  (pcase-dolist (`(,from . ,to) (c--comments-between start end))
    (let* ((block (c--block-comment-p from))
           (comment-start (if block "/* " "// "))
           (comment-end (if block " */" "")))
      (uncomment-region-default from to count))))
