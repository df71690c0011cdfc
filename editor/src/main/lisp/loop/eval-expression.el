;;; eval-expression.el --- Evaluate a form typed in the minibuffer  -*- lexical-binding: t -*-

(defcustom eval-expression-print-length 12
  "The value of `print-length' while `eval-expression' shows a result."
  :type '(choice integer (const nil))
  :group 'lisp)

(defcustom eval-expression-print-level 4
  "The value of `print-level' while `eval-expression' shows a result."
  :type '(choice integer (const nil))
  :group 'lisp)

(defcustom eval-expression-print-maximum-character 127
  "The largest integer that `eval-expression' also shows as a character."
  :type 'integer
  :group 'lisp)

(defvar read-expression-history nil
  "The forms that were typed for `eval-expression'.")

(defvar eval-expression-minibuffer-setup-hook nil
  "Functions to call in the minibuffer that reads a form for `eval-expression'.")

(defvar read-expression-map (make-sparse-keymap)
  "The keymap for reading a form in the minibuffer.")

(defun read--whole-string (text)
  "Return the one Lisp object that TEXT holds."
  (let* ((parsed (read-from-string text))
         (rest (substring text (cdr parsed))))
    (unless (or (equal rest "") (string-match-p "\\`[ \t\n]*\\'" rest))
      (error "Trailing garbage following expression: %s" rest))
    (car parsed)))

(defun eval-expression--accept ()
  "Accept the minibuffer if it holds one whole form, and else say what is wrong."
  (interactive)
  (let ((problem (condition-case failure
                     (ignore (read--whole-string (minibuffer-contents)))
                   (error (error-message-string failure)))))
    (if problem (minibuffer-message "%s" problem) (exit-minibuffer))))

(defun read--expression (prompt &optional initial)
  "Ask for a form with PROMPT, starting from the text INITIAL."
  (minibuffer-with-setup-hook (lambda () (run-hooks 'eval-expression-minibuffer-setup-hook))
    (read-from-minibuffer prompt initial read-expression-map t 'read-expression-history)))

(defun eval-expression--character (code)
  "Return the Lisp syntax for the character CODE."
  (cond ((eq code ?\d) "?\\C-?")
        ((< code ?\s) (concat "?\\C-" (downcase (string (+ code ?@)))))
        ((memq code '(?\; ?\( ?\) ?\[ ?\] ?{ ?} ?\" ?' ?\\)) (string ?? ?\\ code))
        (t (string ?? code))))

(defun eval-expression-print-format (value)
  "Return other notations for VALUE if it is an integer, and else nil."
  (when (integerp value)
    (format " (#o%o, #x%x%s)" value value
            (if (and (characterp value) (<= value eval-expression-print-maximum-character))
                (concat ", " (eval-expression--character value))
              ""))))

(defun eval-expression-get-print-arguments (raw)
  "Return the last three arguments of `eval-expression' for the prefix argument RAW."
  (let ((number (prefix-numeric-value raw)))
    (list (not (memq raw '(nil -)))
          (zerop number)
          (cond ((not (memq raw '(nil - 0 -1))) nil)
                ((= number -1) most-positive-fixnum)
                (t eval-expression-print-maximum-character)))))

(defun eval-expression (form &optional insert whole character-limit)
  "Evaluate FORM and show its value, or with INSERT put it in the buffer.
With WHOLE, do not shorten long or deep lists.  If CHARACTER-LIMIT is non-nil,
add an integer's other notations, as a character too if it is no greater.
Interactively a prefix argument means INSERT, and one of 0 also WHOLE."
  (interactive (cons (read--expression "Eval: ")
                     (eval-expression-get-print-arguments current-prefix-arg)))
  (let* ((value (eval form t))
         (text (let ((print-length (and (not whole) eval-expression-print-length))
                     (print-level (and (not whole) eval-expression-print-level))
                     (eval-expression-print-maximum-character character-limit))
                 (concat (prin1-to-string value)
                         (and character-limit (eval-expression-print-format value))))))
    (if insert (insert text) (message "%s" text))
    value))

(set-keymap-parent read-expression-map minibuffer-local-map)
(define-key read-expression-map [?\r] #'eval-expression--accept)
(define-key read-expression-map [?\n] #'eval-expression--accept)
(define-key esc-map ":" #'eval-expression)
