;;; symbols.el --- Fresh symbols and obarrays  -*- lexical-binding: t -*-

(defvar gensym-counter 0
  "The number in the name of the next symbol that `gensym' makes.")

(defun gensym (&optional prefix)
  "Return a fresh uninterned symbol named PREFIX, by default \"g\", and a number."
  (setq gensym-counter (1+ gensym-counter))
  (make-symbol (format "%s%d" (or prefix "g") (1- gensym-counter))))

(defun obarray-make (&optional size)
  "Return an empty obarray, which is a vector of SIZE slots."
  (make-vector (or size 59) 0))

(defun obarrayp (object)
  "Return t if OBJECT can serve as an obarray."
  (and (vectorp object) (> (length object) 0)))
