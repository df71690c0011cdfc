;;; indicators.el --- Switches for what the mode line says about point  -*- lexical-binding: t -*-

(define-minor-mode line-number-mode
  "Show the number of point's line in the mode line."
  :global t
  :init-value t)

(define-minor-mode column-number-mode
  "Show point's column in the mode line."
  :global t)

(define-minor-mode size-indication-mode
  "Show the size of the buffer in the mode line."
  :global t)
