;;; substitution.el --- Put keys and quotation marks into docstrings  -*- lexical-binding: t -*-

(defvar help--key-markup-function nil
  "The function that gives the text for markup about keys, or nil where there are none.
It gets the markup's opening bracket, its symbol, and the chosen keymap or nil.")

(defun help--key-markup (bracket symbol keymap)
  "Return the text for the markup that names SYMBOL after BRACKET, given KEYMAP."
  (cond ((and help--key-markup-function (funcall help--key-markup-function bracket symbol keymap)))
        ((eq bracket ?\[) (format "M-x %s" symbol))
        (t (format-message "\nUses keymap `%s', which is not currently defined.\n" symbol))))

(defun substitute-command-keys (string &optional _no-face)
  "Return STRING with its markup for keys and its quotation marks replaced.
\\=\\[COMMAND] becomes a key that runs COMMAND, and \\=\\{MAP} a table of the
keymap in the variable MAP.  \\=\\<MAP> has later keys looked up in MAP.
Quotation marks follow `text-quoting-style'.  \\=\\= protects the next character.
No faces are added, with or without NO-FACE."
  (when string
    (let ((markup "\\\\=\\(?:.\\|\n\\)\\|\\\\\\[[^]]*]\\|\\\\{[^}]*}\\|\\\\<[^>]*>\\|[`']")
          (keymap nil)
          (done 0)
          (pieces nil))
      (save-match-data
        (while (string-match markup string done)
          (let* ((found (match-string 0 string))
                 (kind (and (> (length found) 1) (aref found 1))))
            (push (substring string done (match-beginning 0)) pieces)
            (setq done (match-end 0))
            (push (pcase kind
                    ('nil (format-message found))
                    (?= (substring found 2))
                    (_ (let ((symbol (intern (substring found 2 -1))))
                         (when (eq kind ?<)
                           (setq keymap (and (boundp symbol) (symbol-value symbol))))
                         (save-match-data (help--key-markup kind symbol keymap)))))
                  pieces))))
      (apply #'concat (nreverse (cons (substring string done) pieces))))))
