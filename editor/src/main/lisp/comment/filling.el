;;; filling.el --- Fill line comments without touching the code around them  -*- lexical-binding: t -*-

(defun fill--line-comment-start ()
  "Return the start of this line's comment if the end of the line closes it."
  (when (and comment-start (not (comment--block-p)))
    (comment-normalize-vars)
    (forward-line 0)
    (comment-search-forward (line-end-position) t)))

(defun fill--comment-edge (step regexp)
  "Return the start of the furthest line in direction STEP over lines that match REGEXP."
  (save-excursion
    (while (save-excursion (and (zerop (forward-line step)) (bolp) (looking-at-p regexp)))
      (forward-line step))
    (line-beginning-position)))

(defun fill-comment-paragraph (&optional justify)
  "Fill and JUSTIFY the paragraph of line comments at point, sparing any code.
Return nil if this line has no such comment, going by `comment-start'."
  (save-excursion
    (when-let ((start (fill--line-comment-start)))
      (let* ((text (point))
             (opening (buffer-substring-no-properties start text))
             (empty (eolp))
             (alone (progn (goto-char start) (indent--in-indentation-p)))
             (fill-prefix (concat (if alone
                                      (buffer-substring (line-beginning-position) start)
                                    (make-string (current-column) ?\s))
                                  opening))
             (with-text (format "[ \t]*%s\\(?:[ \t]+[^ \t\n]\\|[[:alnum:]]\\)"
                                (regexp-quote (string-trim opening))))
             (from (if alone (fill--comment-edge -1 with-text) text)))
        (unless empty
          (goto-char (fill--comment-edge 1 with-text))
          (fill-region-as-paragraph from (line-end-position) justify))
        t))))
