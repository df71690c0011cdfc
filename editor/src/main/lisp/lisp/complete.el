;;; complete.el --- Complete the names of Lisp symbols  -*- lexical-binding: t -*-

(defun elisp--defined-p (symbol)
  "Return non-nil if SYMBOL names anything."
  (or (boundp symbol) (fboundp symbol) (symbol-plist symbol)))

(defun elisp--binding-place-p ()
  "Return non-nil if the list that opens before point holds variables, not a call."
  (save-excursion
    (backward-char)
    (or (looking-back "(\\(?:lambda\\|def\\(?:un\\|macro\\|subst\\) +[^ ]+\\) +"
                      (line-beginning-position))
        (when-let* ((outer (nth 1 (syntax-ppss))))
          (goto-char outer)
          (looking-back "(let\\*?[ \t\n]*" (line-beginning-position 0))))))

(defun elisp--predicate-at (start)
  "Return the test for the symbols that make sense at START."
  (save-excursion
    (goto-char start)
    (cond ((looking-back "#'" (- start 2)) #'fboundp)
          ((looking-back "['`](?" (- start 2)) #'elisp--defined-p)
          ((and (eq (char-before) ?\() (not (elisp--binding-place-p))) #'fboundp)
          (t #'boundp))))

(defun elisp-completion-at-point ()
  "Offer the functions or the variables for the symbol at point, as its place suggests.
See `completion-at-point-functions'."
  (with-syntax-table emacs-lisp-mode-syntax-table
    (let ((start (save-excursion (skip-syntax-backward "w_") (skip-chars-forward "@") (point)))
          (end (save-excursion (skip-syntax-forward "w_") (point))))
      (list start end obarray :predicate (elisp--predicate-at start)))))

(define-key read-expression-map "\t" #'completion-at-point)

(defun elisp--complete-in-minibuffer ()
  "Let the minibuffer complete Lisp symbols."
  (add-hook 'completion-at-point-functions #'elisp-completion-at-point nil t))

(add-hook 'eval-expression-minibuffer-setup-hook #'elisp--complete-in-minibuffer)
