;;; diff.el --- The major mode for patches  -*- lexical-binding: t -*-

(defface diff-header '((t :weight bold)) "The lines of a patch that introduce a file.")

(defface diff-file-header '((t :inherit diff-header)) "The lines of a patch that name a file.")

(defface diff-hunk-header '((t :foreground "cyan")) "The line that starts a hunk of a patch.")

(defface diff-function '((t :inherit font-lock-function-name-face))
  "The name of the definition that a hunk of a patch is in.")

(defface diff-added '((t :foreground "green")) "A line that a patch adds.")

(defface diff-removed '((t :foreground "red")) "A line that a patch removes.")

(defface diff-changed '((t :foreground "yellow")) "A line that a context diff changes.")

(defconst diff--unified-regexp "^@@ -\\([0-9]+\\)\\(?:,[0-9]+\\)? \\+\\([0-9]+\\)\\(?:,[0-9]+\\)? @@"
  "A regexp for the start of a unified hunk, with the old and new line numbers as groups.")

(defconst diff--hunk-regexp "^\\(?:@@+ .* @@+\\|\\*\\{15\\}\\|[0-9][0-9,]*[acd][0-9][0-9,]*$\\)"
  "A regexp for the start of a unified, context or plain hunk.")

(defconst diff--file-regexp "^\\(?:--- \\(.+\\)\n\\+\\+\\+\\|\\*\\*\\* \\(?1:.+\\)\n---\\) \\(?2:.*[^-\n]\\)$"
  "A regexp for the two lines that name the old and the new file, as groups 1 and 2.")

(defun diff--file-line-face ()
  "Return `diff-file-header' if this line names a file, and nil if it only looks so."
  (save-excursion
    (forward-line 0)
    (and (or (looking-at-p diff--file-regexp)
             (and (zerop (forward-line -1)) (looking-at-p diff--file-regexp)))
         'diff-file-header)))

(defvar diff-font-lock-keywords
  `(("^\\(?:---\\|\\+\\+\\+\\|\\*\\*\\*\\) .*" (0 (diff--file-line-face)))
    ("^\\(@@+ [-+0-9, ]+ @@+\\)\\(.*\\)" (1 'diff-hunk-header) (2 'diff-function))
    (,diff--hunk-regexp (0 'diff-hunk-header))
    ("^\\(?:\\*\\*\\* [0-9,]+ \\*+\\|--- [0-9,]+ -+\\|---\\)$" (0 'diff-hunk-header))
    (,(concat "^" (regexp-opt '("diff " "index " "Index: " "Only in " "Binary files " "new file "
                                "deleted file " "old mode " "new mode " "rename " "similarity "))
              ".*")
     (0 'diff-header))
    ("^[+>].*" (0 'diff-added))
    ("^[-<].*" (0 'diff-removed))
    ("^!.*" (0 'diff-changed))
    ("^[#\\].*" (0 'font-lock-comment-face)))
  "What Diff mode highlights.")

;;; Motion

(defun diff--move (regexp count what)
  "Move to the start of the COUNTth match of REGEXP from here, or say that WHAT is missing."
  (let ((count (or count 1)))
    (unless (zerop count)
      (goto-char (save-excursion
                   (when (> count 0)
                     (end-of-line))
                   (unless (re-search-forward regexp nil t count)
                     (user-error "No %s %s" (if (> count 0) "next" "previous") what))
                   (match-beginning 0))))))

(defun diff-hunk-next (&optional count)
  "Move to the start of the COUNTth next hunk, or back if COUNT is negative."
  (interactive "^p")
  (diff--move diff--hunk-regexp count "hunk"))

(defun diff-hunk-prev (&optional count)
  "Move back over COUNT starts of hunks, or forward if COUNT is negative."
  (interactive "^p")
  (diff-hunk-next (- (or count 1))))

(defun diff-file-next (&optional count)
  "Move to the names of the COUNTth next file, or back if COUNT is negative."
  (interactive "^p")
  (diff--move diff--file-regexp count "file"))

(defun diff-file-prev (&optional count)
  "Move back over the names of COUNT files, or forward if COUNT is negative."
  (interactive "^p")
  (diff-file-next (- (or count 1))))

;;; The source

(defun diff--header-name (header)
  "Return the file name in HEADER, without its date and without Git's quoting."
  (if (string-match "\\`\"\\(?:[^\"\\]\\|\\\\.\\)*\"" header)
      (decode-coding-string (car (read-from-string header)) 'utf-8)
    (car (split-string header "[\t\r]"))))

(defun diff--find-file (name)
  "Return the file that a patch means by NAME, or nil.
Leading folders are dropped one by one.  What is left is looked for in this
folder, then in those above it."
  (let ((names (list name)))
    (while (string-match "/+" (car names))
      (push (substring (car names) (match-end 0)) names))
    (seq-some (lambda (tail)
                (when-let ((folder (locate-dominating-file
                                    default-directory
                                    (lambda (each) (file-regular-p (expand-file-name tail each))))))
                  (expand-file-name tail folder)))
              (and (not (equal name "/dev/null")) (nreverse names)))))

(defun diff--source-file (old)
  "Return the file that the hunk at point changes, preferring its OLD name if non-nil."
  (save-excursion
    (unless (re-search-backward diff--file-regexp nil t)
      (user-error "This hunk names no file"))
    (let ((names (mapcar #'diff--header-name
                         (list (match-string-no-properties (if old 1 2))
                               (match-string-no-properties (if old 2 1))))))
      (or (seq-some #'diff--find-file names)
          (user-error "Cannot find %s" (or (car (remove "/dev/null" names)) "the file"))))))

(defun diff--to-hunk ()
  "Move to the start of the hunk that this line is in, or that its file header leads to."
  (forward-line 0)
  (let ((here (point)))
    (unless (and (not (diff--file-line-face))
                 (progn (while (and (not (looking-at-p diff--hunk-regexp))
                                    (looking-at-p "[-+ !<>*\\\n]\\|\\'")
                                    (zerop (forward-line -1))))
                        (looking-at-p diff--hunk-regexp)))
      (goto-char here)
      (diff-hunk-next))))

(defun diff--source-line (here old)
  "Return the source line for position HERE in the hunk at point, in the OLD file if non-nil.
In a hunk that is not unified, return its first line."
  (save-excursion
    (cond ((looking-at diff--unified-regexp)
           (+ (string-to-number (match-string (if old 1 2)))
              (progn (forward-line 1)
                     (how-many (if old "^[- \n]" "^[+ \n]") (point) (max (point) here)))))
          ((re-search-forward (if old "^\\(?:\\*\\*\\* \\)?\\([0-9]+\\)" "^\\(?:--- \\|[0-9,]+[acd]\\)\\([0-9]+\\)")
                              nil t)
           (string-to-number (match-string 1)))
          (t (user-error "This hunk has no line numbers that Diff mode can read")))))

(defun diff-goto-source (&optional other-file event)
  "Visit the line that this line of the patch stands for, in another window.
With the prefix OTHER-FILE, go by the old name and line number.
If EVENT is a click, start from its line."
  (interactive (list current-prefix-arg last-nonmenu-event))
  (mouse--follow event)
  (let ((here (line-beginning-position))
        (column (max 0 (- (point) (line-beginning-position) 1)))
        file line)
    (save-excursion
      (diff--to-hunk)
      (unless (and (< (point) here) (looking-at-p diff--unified-regexp))
        (setq column 0))
      (setq file (diff--source-file other-file)
            line (diff--source-line here other-file)))
    (find-file-other-window file)
    (widen)
    (goto-char (point-min))
    (forward-line (1- line))
    (goto-char (min (+ (point) column) (line-end-position)))))

;;; The mode

(defvar-keymap diff-mode-shared-map
  :doc "The keys of `diff-mode' in a read-only buffer."
  "n" #'diff-hunk-next
  "p" #'diff-hunk-prev
  "N" #'diff-file-next
  "P" #'diff-file-prev
  "o" #'diff-goto-source
  "RET" #'diff-goto-source
  "q" #'quit-window)

(defvar-keymap diff-mode-map
  :doc "The keys of `diff-mode'."
  "M-n" #'diff-hunk-next
  "M-p" #'diff-hunk-prev
  "M-}" #'diff-file-next
  "M-{" #'diff-file-prev
  "M-o" #'diff-goto-source
  "M-RET" #'diff-goto-source
  "C-c C-c" #'diff-goto-source)

(define-derived-mode diff-mode nil "Diff"
  "Switch to the major mode for patches.
In a read-only buffer, the keys of `diff-mode-shared-map' work too."
  (setq-local font-lock-defaults '(diff-font-lock-keywords t)
              comment-start "#"
              comment-start-skip "^#+[ \t]*"
              ;; A blank at the start or end of a line is part of the patch.
              electric-indent-mode nil)
  (push (cons 'buffer-read-only diff-mode-shared-map) minor-mode-overriding-map-alist))

(add-to-list 'auto-mode-alist '("\\.\\(?:diffs?\\|patch\\|rej\\)\\'" . diff-mode))

(provide 'diff-mode)
