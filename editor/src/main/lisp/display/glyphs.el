;;; glyphs.el --- Display tables, which show characters as other glyphs  -*- lexical-binding: t -*-

(defconst glyphs--slots '(truncation wrap escape control selective-display vertical-border)
  "The names of the slots of a display table, in order.")

(put 'display-table 'char-table-extra-slots (length glyphs--slots))

(defvar standard-display-table nil
  "The display table of the buffers that have none of their own, or nil.")

(defvar-local buffer-display-table nil
  "The display table of this buffer, or nil for `standard-display-table'.")

(defun make-display-table ()
  "Return a new char-table in which a character's entry is a vector of glyphs to show for it.
A newline stays one, and its glyphs come before it."
  (make-char-table 'display-table))

(defun glyphs--slot-number (slot)
  "Return the number of SLOT, which is a number or a name."
  (cond ((natnump slot) slot)
        ((seq-position glyphs--slots slot))
        (t (error "Invalid display-table slot name: %s" slot))))

(defun display-table-slot (table slot)
  "Return what the display TABLE has in SLOT.  See `set-display-table-slot'."
  (char-table-extra-slot table (glyphs--slot-number slot)))

(defun set-display-table-slot (table slot value)
  "Put VALUE in SLOT of the display TABLE, and return it.
The slots `truncation', `wrap' and `vertical-border' take the character to
draw at a window's edge.  `selective-display' takes a vector of glyphs for
invisible text.  Wick draws nothing from `escape' and `control'.  A nil
TABLE stands for `standard-display-table', which is made if need be."
  (set-char-table-extra-slot (or table
                                 standard-display-table
                                 (setq standard-display-table (make-display-table)))
                             (glyphs--slot-number slot) value))

(defun make-glyph-code (char &optional face)
  "Return the glyph that shows CHAR, in FACE if that is non-nil."
  (if face (cons char face) char))

(defun glyph-char (glyph)
  "Return the character that GLYPH shows."
  (if (consp glyph) (car glyph) glyph))

(defun glyph-face (glyph)
  "Return the face of GLYPH, or nil if it takes that of the text."
  (cdr-safe glyph))

(provide 'disp-table)
