;;; evaluate-at-point.el --- Evaluate the form before or around point  -*- lexical-binding: t -*-

(defun elisp--preceding-form ()
  "Return the form that ends before point."
  (with-syntax-table emacs-lisp-mode-syntax-table
    (save-excursion
      (save-restriction
        (let ((end (point))
              (parse-sexp-ignore-comments t))
          (backward-sexp)
          (when (looking-back "#s\\|\\?\\\\?" (- (point) 2) t)
            (goto-char (match-beginning 0)))
          ;; An unquoted part of a template is worth evaluating by itself.
          (when (looking-at ",@?")
            (goto-char (match-end 0)))
          (save-excursion
            (forward-sexp)
            (narrow-to-region (point-min) (max end (point))))
          (read (current-buffer)))))))

(defun elisp--environment ()
  "Return the second argument of `eval' for a form at point.
It has the variables that a bare `defvar' earlier in the buffer makes special."
  (when lexical-binding
    (save-excursion
      (save-match-data
        (let ((environment (list t)))
          (while (re-search-backward "^(defvar[ \t]+\\([^ \t\n()]+\\)[ \t]*)" nil t)
            (push (intern (match-string-no-properties 1)) environment))
          environment)))))

(defun elisp--show-value (value insert whole character-limit)
  "Show VALUE and return it.
INSERT, WHOLE and CHARACTER-LIMIT are as for `eval-expression'."
  (eval-expression (list 'quote value) insert whole character-limit))

(defun eval-last-sexp (arg)
  "Evaluate the form before point and show its value.
With the prefix argument ARG, insert the value instead; if it is 0, do
not shorten long lists."
  (interactive "P")
  (pcase-let ((`(,insert ,whole ,limit) (eval-expression-get-print-arguments arg)))
    (elisp--show-value (eval (elisp--preceding-form) (elisp--environment)) insert whole limit)))

(defun eval-print-last-sexp (&optional arg)
  "Evaluate the form before point, and insert its value on a line of its own.
If the prefix argument ARG is 0, do not shorten long lists."
  (interactive "P")
  (let ((standard-output (current-buffer))
        (form (elisp--preceding-form)))
    (insert "\n")
    (elisp--show-value (eval form (elisp--environment)) t (eql arg 0)
                       (and (eql arg 0) eval-expression-print-maximum-character))
    (insert "\n")))

(defun elisp--resetting (form)
  "Return FORM, changed so that its definitions of variables and faces replace old ones."
  (pcase form
    (`(defvar ,(and name (pred default-boundp)) ,value . ,_)
     `(progn ,form (set-default ',name ,value)))
    (`(defvar-local ,(and name (pred default-boundp)) ,value . ,_)
     `(prog1 ,form (set-default ',name ,value)))
    (`(defcustom ,(and name (pred default-boundp)) ,value . ,_)
     `(prog1 ,form (custom--store ',name ,value)))
    (`(defface ,name . ,_)
     `(progn (put ',name 'face-defface-spec nil) ,form))
    (`(progn . ,forms) (cons 'progn (mapcar #'elisp--resetting forms)))
    (_ form)))

(defun elisp--afresh (form)
  "Return `elisp--resetting' of FORM, or of the one definition that it is a macro call for."
  (let* ((resetting (elisp--resetting form))
         (expansion (if (eq resetting form) (macroexpand-1 form) resetting)))
    ;; A macro that defines several things, such as a mode, keeps the state that it has.
    (if (or (eq expansion resetting) (eq (car-safe expansion) 'progn))
        expansion
      (elisp--afresh expansion))))

(defun eval-defun (_instrument)
  "Evaluate the top-level form around or after point, and show its value.
A `defvar' or `defcustom' sets its variable even if that has a value, and
a `defface' replaces the default look of its face.
There is no stepping debugger, so INSTRUMENT changes nothing."
  (interactive "P")
  (let ((form (save-excursion
                (end-of-defun)
                (beginning-of-defun)
                (read (current-buffer)))))
    (elisp--show-value (eval (elisp--afresh form) (elisp--environment))
                       nil nil eval-expression-print-maximum-character)))

(define-key ctl-x-map "\C-e" #'eval-last-sexp)
(define-key emacs-lisp-mode-map (kbd "C-M-x") #'eval-defun)
(define-key lisp-interaction-mode-map "\n" #'eval-print-last-sexp)
