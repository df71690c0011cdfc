;;; git-commit.el --- The major mode for Git's commit messages  -*- lexical-binding: t -*-

(defface git-commit-summary '((t :weight bold)) "The first line of a commit message.")

(defface git-commit-overlong-summary '((t :inherit warning))
  "The part of a commit's summary beyond `git-commit-summary-max-length'.")

(defface git-commit-nonempty-second-line '((t :inherit error))
  "Text on the line that should part a commit's summary from its body.")

(defconst git-commit--trailer-regexp "\\(?:[[:alpha:]-]+-\\(?:[Bb]y\\|[Tt]o\\|Id\\)\\|Cc\\|Fixes\\|Link\\): "
  "A regexp for the label of a line such as Signed-off-by.")

(defun git-commit--summary-start ()
  "Return the start of the first line that is neither blank nor a comment."
  (save-excursion
    (save-restriction
      (widen)
      (goto-char (point-min))
      (while (and (looking-at-p "#\\|[ \t]*$") (not (eobp)))
        (forward-line 1))
      (point))))

(defun git-commit--message-end ()
  "Return where the message ends: at the cut line above a diff, or at the end of the text."
  (save-excursion
    (save-restriction
      (widen)
      (goto-char (point-min))
      (if (re-search-forward "^# -+ >8 -+$" nil t) (match-beginning 0) (point-max)))))

(defun git-commit--match-head (limit)
  "Match the summary, its excess and the second line as three groups, if before LIMIT."
  (let ((start (git-commit--summary-start)))
    (when (and (<= (point-min) start)
               (< start (min limit (git-commit--message-end)))
               (<= (point) (buffer--next-line-start start)))
      (goto-char start)
      (let* ((end (line-end-position))
             (edge (min end (+ start git-commit-summary-max-length)))
             (second (progn (forward-line 1) (point)))
             (last (if (eq (char-after) ?#) second (line-end-position))))
        (goto-char limit)
        (set-match-data (list start last start edge edge end second last))
        t))))

(defun git-commit--match-diff (limit)
  "Match the next line before LIMIT that is below the cut line and marks a change."
  (goto-char (max (point) (min limit (git-commit--message-end))))
  (re-search-forward "^\\(?:\\(\\(?:diff\\|index\\|---\\|\\+\\+\\+\\) .*\\)\\|\\(@@.*\\)\\|\\(\\+.*\\)\\|\\(-.*\\)\\)"
                     limit t))

(defvar git-commit-font-lock-keywords
  `(("^#.*" (0 'font-lock-comment-face))
    (git-commit--match-head
     (1 'git-commit-summary t) (2 'git-commit-overlong-summary t) (3 'git-commit-nonempty-second-line t))
    (,(concat "^" git-commit--trailer-regexp) (0 'font-lock-keyword-face))
    (git-commit--match-diff
     (1 'diff-header nil t) (2 'diff-hunk-header nil t) (3 'diff-added nil t) (4 'diff-removed nil t)))
  "What Git Commit mode highlights.")

(defun git-commit--in-body-p ()
  "Return non-nil if this line is below the summary and above any diff."
  (< (git-commit--summary-start) (line-beginning-position) (1+ (git-commit--message-end))))

(defun git-commit--auto-fill ()
  "Break a long line of the body.  The summary and trailers must stay on one line."
  (and (git-commit--in-body-p)
       (not (save-excursion (forward-line 0) (looking-at-p git-commit--trailer-regexp)))
       (do-auto-fill)))

(defun git-commit--fill (justify)
  "Fill and JUSTIFY the paragraph at point if it is part of the body."
  (when (git-commit--in-body-p)
    (save-restriction
      (narrow-to-region (save-excursion (goto-char (git-commit--summary-start)) (line-beginning-position 2))
                        (git-commit--message-end))
      (fill-paragraph justify)))
  t)

(define-derived-mode git-commit-mode text-mode "Git Commit"
  "Switch to the major mode for the messages of Git's commits, merges and tags.
A long summary is marked, and the body is filled to 72 columns as you type."
  (setq-local comment-start "#"
              comment-start-skip "^#+[ \t]*"
              comment-use-syntax nil
              font-lock-defaults '(git-commit-font-lock-keywords t)
              jit-lock-contextually t
              fill-column 72
              paragraph-separate (concat "[ \t]*$\\|#\\|" git-commit--trailer-regexp)
              paragraph-start (concat paragraph-separate "\\|[ \t]*[-*] ")
              ;; Git would drop a line that came to start with #.
              fill-nobreak-predicate (list (lambda () (eq (char-after) ?#)))
              fill-paragraph-function #'git-commit--fill
              normal-auto-fill-function #'git-commit--auto-fill)
  (auto-fill-mode 1))

(provide 'git-commit)
