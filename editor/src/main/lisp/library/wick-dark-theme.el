;;; wick-dark-theme.el --- Warm, pale text on charcoal  -*- lexical-binding: t -*-

(deftheme wick-dark "Warm, pale text on charcoal.")

(theme--set-palette
 'wick-dark
 '((page "#1d1c1b" "black")
   (text "#e6dfd2" "brightwhite")
   (faint "#a09a8f" "white")
   (tint "#2d2b29" "black")
   (bar "#403d39" "brightblack")
   (chosen "#27496b" "blue")
   (found "#5c4a1a" "magenta")
   (red "#f58a80" "brightred")
   (amber "#eebb62" "brightyellow")
   (green "#a3cf87" "brightgreen")
   (teal "#72cdc2" "cyan")
   (blue "#8ab8ee" "brightcyan")
   (purple "#d3a2e8" "brightmagenta")))

(provide-theme 'wick-dark)
