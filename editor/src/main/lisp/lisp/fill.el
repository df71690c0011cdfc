;;; fill.el --- Fill the comments, strings and argument lists of Lisp  -*- lexical-binding: t -*-

(defcustom emacs-lisp-docstring-fill-column 65
  "The column to which strings are filled in Emacs Lisp, or t for `fill-column'."
  :type '(choice integer (const t)) :safe (lambda (value) (or (eq value t) (integerp value))))

(defconst lisp-fill--fresh-line (rx (* blank) (or (seq (opt (or "`" "#'")) "(") (any ";:\"")))
  "Regexp for a line that is never joined to the one above.
It starts with a list, a comment, a keyword or a string.")

(defun lisp-fill--after-summary (start)
  "Return where the string at START goes on after its first sentence, if that is one line.
Otherwise return START."
  (save-excursion
    (goto-char start)
    (end-of-line)
    (if (memq (char-before) '(?. ?,)) (line-beginning-position 2) start)))

(defun lisp-fill--string (start justify)
  "Fill and JUSTIFY the paragraph at point of the string that opens at START."
  (save-restriction
    (narrow-to-region start (or (ignore-error scan-error (scan-sexps start 1)) (point-max)))
    (narrow-to-region (lisp-fill--after-summary start) (point-max))
    (let ((adaptive-fill-mode nil))
      (fill--around-point justify))))

(defun lisp-fill--code (justify)
  "Fill and JUSTIFY the lines around point that go on with one list.
Leave them alone if they hold a comment or a string, whose lines have a meaning."
  (unless (save-excursion
            (let ((end (progn (forward-paragraph 1) (point))))
              (forward-paragraph -1)
              (or (nth 8 (syntax-ppss)) (re-search-forward "[;\"]" end t))))
    (fill--around-point justify)))

(defun lisp-fill-paragraph (&optional justify)
  "Fill the comment, the paragraph of a string or the list at point, and return t.
JUSTIFY is as for `fill-paragraph'.  See `emacs-lisp-docstring-fill-column'."
  (interactive "*P")
  (let ((state (syntax-ppss)))
    (unless (and (not (nth 3 state)) (fill-comment-paragraph justify))
      (let ((fill-column (if (and (integerp emacs-lisp-docstring-fill-column)
                                  (derived-mode-p 'emacs-lisp-mode))
                             emacs-lisp-docstring-fill-column
                           fill-column))
            (paragraph-start (concat paragraph-start "\\|" lisp-fill--fresh-line))
            (string (cond ((nth 3 state) (nth 8 state))
                          ((looking-at "[ \t]*\"") (1- (match-end 0))))))
        (save-excursion
          (if string (lisp-fill--string string justify) (lisp-fill--code justify))))))
  t)
