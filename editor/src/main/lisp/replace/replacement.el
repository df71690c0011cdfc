;;; replacement.el --- Replacement texts that count or compute  -*- lexical-binding: t -*-

(defvar replace-count 0
  "How many replacements came before the one that is being computed.")

(defun replace-quote (string)
  "Return STRING with its backslashes doubled, to be a literal replacement."
  (string-replace "\\" "\\\\" string))

(defun replace--expand-references (form)
  "Return FORM with code in place of the symbols that stand for parts of the match."
  (let ((name (and (symbolp form) (symbol-name form))))
    (cond ((consp form)
           (cons (replace--expand-references (car form)) (replace--expand-references (cdr form))))
          ((equal name "#") 'replace-count)
          ((and name (string-match "\\`\\(#\\)?\\(&\\|[0-9]+\\)\\'" name))
           (let ((text `(match-string ,(string-to-number (match-string 2 name)))))
             (if (match-beginning 1) `(string-to-number ,text) text)))
          (t form))))

(defun replace--read-escape (text start)
  "Read the Lisp at START in TEXT, and return (FORM . END).
One space after a symbol only ends it, and so belongs to it."
  (pcase-let ((`(,form . ,end) (read-from-string text start)))
    (cons (replace--expand-references form)
          (if (and (or (symbolp form) (eq (car-safe form) 'quote)) (eql (string-search " " text end) end))
              (1+ end)
            end))))

(defun replace--value-text (value)
  "Return the literal replacement text for the Lisp VALUE."
  (if value (replace-quote (format "%s" value)) ""))

(defun query-replace-compile-replacement (to regexp-flag)
  "Return TO as `perform-replace' takes it.
With REGEXP-FLAG, \\=\\# in TO counts replacements and \\=\\, precedes Lisp to evaluate."
  (let ((parts nil)
        (taken 0)
        (position 0))
    (save-match-data
      (while (and regexp-flag (string-match "\\\\." to position))
        (let ((start (match-beginning 0))
              (escape (pcase (aref to (1- (setq position (match-end 0))))
                        (?# (cons 'replace-count position))
                        (?, (replace--read-escape to position)))))
          (when escape
            (push (substring to taken start) parts)
            (push `(replace--value-text (save-match-data ,(car escape))) parts)
            (setq position (cdr escape)
                  taken position)))))
    (if parts
        `(replace-eval-replacement concat ,@(nreverse parts) ,(substring to taken))
      to)))

(defun replace-eval-replacement (expression count)
  "Return the text that EXPRESSION computes, with `replace-count' bound to COUNT."
  (let* ((replace-count count)
         (value (condition-case failure
                    (eval expression t)
                  (error (error "Error evaluating replacement expression: %S" failure)))))
    (if (stringp value) value (prin1-to-string value t))))

(defun replace--fill-in (text)
  "Let the user edit the replacement TEXT at each \\=\\? in it, and return it."
  (let ((position 0))
    (while (setq position (string-search "\\" text position))
      (if (not (eql (string-search "\\?" text position) position))
          (setq position (min (length text) (+ position 2)))
        (setq text (save-match-data
                     (read-string "Edit replacement string: "
                                  (cons (concat (substring text 0 position) (substring text (+ position 2)))
                                        (1+ position))))
              position 0)))
    text))
