;;; abbrev.el --- Expand abbrevs while typing  -*- lexical-binding: t -*-

(define-minor-mode abbrev-mode
  "Expand an abbrev when a character that is not part of a word is typed after it."
  :lighter " Abbrev")

(defun abbrev--before-typing (char)
  "Expand the abbrev before point if typing CHAR ends it.
Return non-nil if its hook asks that CHAR not be inserted."
  (when (and (not (bobp)) (eq (char-syntax (char-before)) ?w) (not (eq (char-syntax char) ?w)))
    (when-let ((symbol (expand-abbrev)))
      (abbrev--takes-key-p symbol))))
