;;; preload.el --- Load the mouse and the clipboard  -*- lexical-binding: t -*-

(wick--preload "terminal/positions")
(wick--preload "terminal/mouse")
(wick--preload "terminal/clipboard")

;;; preload.el ends here
