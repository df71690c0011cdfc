;;; characters.el --- Look up and set the properties of characters  -*- lexical-binding: t -*-

(defvar char--property-tables nil
  "Alist from a property to a char-table of the values that Lisp has set.
Each value is wrapped in a list, so that nil can be one.")

(defun get-char-code-property (character property)
  "Return the value of PROPERTY for CHARACTER, or nil if it has none.
Unicode supplies `name', `general-category', `bidi-class', `mirrored',
`decimal-digit-value', `digit-value', `numeric-value', `decomposition',
`uppercase', `lowercase', `titlecase' and their `special-' forms.
A decomposition that is not canonical always has the tag `compat'.
See also `put-char-code-property'."
  (let* ((table (alist-get property char--property-tables))
         (stored (and table (aref table character))))
    (if stored
        (car stored)
      (char--unicode-property character property))))

(defun put-char-code-property (character property value)
  "Make `get-char-code-property' give VALUE for CHARACTER and PROPERTY."
  (unless (assq property char--property-tables)
    (push (cons property (make-char-table 'char-code-property-table))
          char--property-tables))
  (aset (alist-get property char--property-tables) character (list value))
  value)

(defun char-resolve-modifiers (char)
  "Return CHAR with shift and control folded into its code where ASCII allows."
  (let* ((shift (ash 1 25))
         (control (ash 1 26))
         (code (logand char (max-char)))
         (modifiers (- char code))
         (letter (or (<= ?a code ?z) (<= ?A code ?Z))))
    (when (and (/= 0 (logand modifiers shift)) (or letter (<= code ?\s)))
      (setq code (if letter (logand code (lognot 32)) code)
            modifiers (- modifiers shift)))
    (when (and (/= 0 (logand modifiers control)) (or letter (<= ?? code ?_) (= code ?\s)))
      (setq code (if (= code ??) 127 (logand code 31))
            modifiers (- modifiers control)))
    (+ code modifiers)))
