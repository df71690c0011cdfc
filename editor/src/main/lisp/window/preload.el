;;; preload.el --- Load the window files in order  -*- lexical-binding: t -*-

(wick--preload "window/tree")
(wick--preload "window/selection")
(wick--preload "window/splitting")
(wick--preload "window/resizing")
(wick--preload "window/history")
(wick--preload "window/display-buffer")
(wick--preload "window/switching")
(wick--preload "window/frame")

;;; preload.el ends here
