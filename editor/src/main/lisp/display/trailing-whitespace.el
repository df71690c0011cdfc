;;; trailing-whitespace.el --- Showing blanks at the ends of lines  -*- lexical-binding: t -*-

(defvar-local show-trailing-whitespace nil
  "Non-nil means show blanks at the ends of lines in the face `trailing-whitespace'.
Those just before point are spared, as more is likely to be typed there.")

(defface trailing-whitespace '((((class color)) :background "red") (t :inverse-video t))
  "Blanks at the end of a line; see `show-trailing-whitespace'.")
