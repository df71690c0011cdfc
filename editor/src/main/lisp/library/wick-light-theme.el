;;; wick-light-theme.el --- Dark ink on warm paper  -*- lexical-binding: t -*-

(deftheme wick-light "Dark ink on warm paper.")

(theme--set-palette
 'wick-light
 '((page "#fcf9f2" "brightwhite")
   (text "#2a2723" "black")
   (faint "#69635a" "brightblack")
   (tint "#efeadd" "brightwhite")
   (bar "#dcd5c6" "white")
   (chosen "#c3dbf5" "brightcyan")
   (found "#f6e19a" "brightyellow")
   (red "#b0271f" "red")
   (amber "#875200" "red")
   (green "#2c6a1c" "green")
   (teal "#09676b" "blue")
   (blue "#1d55a6" "blue")
   (purple "#7d32a0" "magenta")))

(provide-theme 'wick-light)
