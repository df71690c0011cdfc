;;; newlines.el --- Break lines, and indent the new ones  -*- lexical-binding: t -*-

(defvar electric-indent-chars '(?\n)
  "The characters that indent their line when typed in Electric Indent mode.")

(defvar-local electric-indent-inhibit nil
  "Non-nil if Electric Indent mode must indent only new lines, never old ones.")

(defvar electric-indent-functions-without-reindent
  '(coffee-indent-line haskell-indentation-indent-line py-indent-line yaml-indent-line)
  "Values of `indent-line-function' that count as `electric-indent-inhibit'.
They cycle through several indentations, so a second call would spoil a line.")

(define-minor-mode electric-indent-mode
  "Indent as RET or another of `electric-indent-chars' is typed."
  :global t :init-value t :group 'indent)

(define-minor-mode electric-indent-local-mode
  "Switch `electric-indent-mode' for this buffer alone."
  :variable (electric-indent-mode . (lambda (on) (setq-local electric-indent-mode on))))

(defun electric-indent--after-typing ()
  "Indent around the character just typed, if Electric Indent mode asks for it."
  (when (and electric-indent-mode
             (memq last-command-event electric-indent-chars)
             (eq (char-before) last-command-event)
             (not (minibufferp)))
    (let ((reindent (not (or electric-indent-inhibit
                             (indent--relative-p)
                             (memq indent-line-function
                                   electric-indent-functions-without-reindent)))))
      (when (bolp)
        (save-excursion
          (backward-char)
          (when reindent
            (save-excursion (indent-according-to-mode)))
          (end-of-line)
          (delete-horizontal-space t)))
      (when (or reindent (bolp))
        (indent-according-to-mode)))))

(add-hook 'post-self-insert-hook #'electric-indent--after-typing 60)

(defun newline (&optional arg interactive)
  "Insert a newline, or as many as the prefix ARG says.
If INTERACTIVE is non-nil, run `post-self-insert-hook', which indents the
new line in Electric Indent mode.  Without ARG, `auto-fill-function' runs."
  (interactive "*P\np")
  (let ((auto-fill-function (and (not arg) auto-fill-function))
        (post-self-insert-hook (and interactive post-self-insert-hook)))
    (self-insert-command (prefix-numeric-value arg) ?\n))
  (when (and (bolp) (> (current-left-margin) 0))
    (move-to-left-margin nil t))
  nil)

(defun newline-and-indent (&optional count)
  "Start a new line and indent it, COUNT times, dropping blanks before point."
  (interactive "*p")
  (dotimes (_ (or count 1))
    (delete-horizontal-space t)
    (let ((electric-indent-mode nil))
      (newline nil t))
    (indent-according-to-mode)))

(defun reindent-then-newline-and-indent ()
  "Indent this line, break it at point and indent the new line."
  (interactive "*")
  (newline)
  (save-excursion
    (end-of-line 0)
    (indent-according-to-mode)
    (end-of-line)
    (delete-horizontal-space t))
  (indent-according-to-mode))

(defun electric-newline-and-maybe-indent ()
  "Insert a newline, and indent only if RET does not."
  (interactive "*")
  (if electric-indent-mode
      (let ((electric-indent-mode nil))
        (newline nil t))
    (newline-and-indent)))

(defun open-line (count)
  "Insert COUNT newlines after point.
At the start of a line, the new lines get the left margin and `fill-prefix'."
  (interactive "*p")
  (when (< count 0)
    (error "Repetition argument has to be non-negative"))
  (let ((start (point))
        (fresh (bolp)))
    (dotimes (_ count)
      (when fresh
        (indent-to (current-left-margin))
        (insert-and-inherit (or fill-prefix "")))
      (insert-and-inherit "\n"))
    (goto-char start)
    (when (> count 0)
      (end-of-line))))

(defun split-line (&optional prefix)
  "Move the rest of this line straight down to a new line.
If this line starts with `fill-prefix', so does the new one.  PREFIX may
be a string to use in its place, or else non-nil for none."
  (interactive "*P")
  (skip-chars-forward " \t")
  (let* ((column (current-column))
         (prefix (if prefix (and (stringp prefix) prefix) fill-prefix))
         (repeated (and prefix (string-prefix-p prefix (buffer-substring (line-beginning-position)
                                                                        (line-end-position))))))
    (save-excursion
      (insert "\n" (if repeated prefix ""))
      (indent-to column))))

(define-keymap :keymap global-map
  "RET" #'newline
  "C-j" #'electric-newline-and-maybe-indent
  "C-o" #'open-line
  "C-M-o" #'split-line)
