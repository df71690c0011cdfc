;;; preload.el --- Load the optional minor modes  -*- lexical-binding: t -*-

(wick--preload "minor-modes/electric-pair")
(wick--preload "minor-modes/abbrev")
(wick--preload "minor-modes/subword")
(wick--preload "minor-modes/hl-line")
(wick--preload "minor-modes/eldoc")
(wick--preload "minor-modes/visual-line")
(wick--preload "minor-modes/whitespace")
(wick--preload "minor-modes/whitespace-cleanup")
(wick--preload "minor-modes/linum")
(wick--preload "minor-modes/display-time")
(wick--preload "minor-modes/winner")
(wick--preload "minor-modes/minibuffer-depth")
(wick--preload "minor-modes/repeat")
(wick--preload "minor-modes/view")
(wick--preload "minor-modes/fido")
(wick--preload "minor-modes/store")
(wick--preload "minor-modes/save-place")
(wick--preload "minor-modes/savehist")
(wick--preload "minor-modes/recentf")

;;; preload.el ends here
