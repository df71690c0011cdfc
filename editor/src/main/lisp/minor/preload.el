;;; preload.el --- Load the minor modes  -*- lexical-binding: t -*-

(wick--preload "minor/electric-pair")
(wick--preload "minor/hl-line")
(wick--preload "minor/visual-line")
(wick--preload "minor/whitespace")
(wick--preload "minor/whitespace-cleanup")
(wick--preload "minor/linum")
(wick--preload "minor/store")
(wick--preload "minor/save-place")
(wick--preload "minor/savehist")
(wick--preload "minor/recentf")
(wick--preload "minor/fido")
(wick--preload "minor/abbrev-commands")

;;; preload.el ends here
