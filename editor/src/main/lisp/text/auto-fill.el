;;; auto-fill.el --- Break long lines as they are typed  -*- lexical-binding: t -*-

(defcustom comment-auto-fill-only-comments nil
  "Non-nil if Auto Fill mode breaks only comments, in modes that have them."
  :type 'boolean :group 'comment)

(defcustom auto-fill-inhibit-regexp nil
  "A regexp for the beginning of lines that Auto Fill mode leaves alone, or nil."
  :type '(choice regexp (const nil)) :group 'fill)

(defvar normal-auto-fill-function #'do-auto-fill
  "The function that `auto-fill-mode' puts in `auto-fill-function'.")

(defvar comment-line-break-function #'comment-indent-new-line
  "The function that breaks a line in a major mode with comments.")

(defun default-indent-new-line (&optional soft _force)
  "Break the line at point, continuing a comment or `fill-prefix'.
SOFT is passed to `comment-line-break-function'."
  (interactive "*")
  (funcall (if comment-start comment-line-break-function #'comment-indent-new-line) soft))

(defun auto-fill--comment-start ()
  "Return the start of the comment that point is in, or nil."
  (comment-normalize-vars t)
  (and comment-start (save-excursion (comment-beginning))))

(defun auto-fill--prefix ()
  "Return the prefix for a new line of this paragraph, or nil to indent it."
  (cond (fill-prefix)
        ((and adaptive-fill-mode (not (auto-fill--comment-start))
              (or (indent--relative-p) (not comment-start)))
         (let ((guess (fill-context-prefix (save-excursion (backward-paragraph) (point))
                                           (save-excursion (forward-paragraph) (point)))))
           (and (> (length guess) 0) guess)))))

(defun auto-fill--break ()
  "Return where the line before point should break, or nil."
  (save-excursion
    (let ((end (point))
          (comment (auto-fill--comment-start)))
      (back-to-indentation)
      (cond ((and comment (>= comment (point))) (comment--enter comment))
            ((and fill-prefix (looking-at (fill--prefix-regexp fill-prefix))) (goto-char (match-end 0))))
      (and (< (point) end)
           (or (fill--find-break (point) end)
               (progn (goto-char end)
                      (and (< (skip-chars-backward " \t") 0) (> (current-column) fill-column)
                           (not (eq (char-before) ?.))
                           end)))))))

(defun do-auto-fill ()
  "Break the line before point until it fits `fill-column'.  Return nil if it did already."
  (when (and fill-column (> (current-column) fill-column)
             (not (and auto-fill-inhibit-regexp
                       (save-excursion (forward-line 0) (looking-at-p auto-fill-inhibit-regexp))))
             (or (not comment-auto-fill-only-comments) (not comment-start) (auto-fill--comment-start)))
    (let ((fill-prefix (auto-fill--prefix))
          (typing (copy-marker (point) t))
          (column most-positive-fixnum)
          (break nil))
      (while (and (< fill-column (current-column) column) (setq break (auto-fill--break)))
        (setq column (current-column))
        (goto-char break)
        (default-indent-new-line t)
        (goto-char (if (= break typing) (point) (max typing (point)))))
      (set-marker typing nil))
    t))

(define-minor-mode auto-fill-mode
  "Break the line when a space or newline is typed beyond `fill-column'."
  :variable (auto-fill-function . (lambda (on) (setq auto-fill-function (and on normal-auto-fill-function)))))

(add-minor-mode 'auto-fill-function " Fill" nil nil 'auto-fill-mode)

(defun turn-on-auto-fill ()
  "Turn on Auto Fill mode."
  (auto-fill-mode 1))

(defun turn-off-auto-fill ()
  "Turn off Auto Fill mode."
  (auto-fill-mode -1))

(define-keymap :keymap global-map
  "M-j" #'default-indent-new-line
  "C-M-j" #'default-indent-new-line)
