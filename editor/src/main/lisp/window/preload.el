;;; preload.el --- Load the window files in order  -*- lexical-binding: t -*-

(wick--preload "window/tree")
(wick--preload "window/geometry")
(wick--preload "window/parameters")
(wick--preload "window/selection")
(wick--preload "window/splitting")
(wick--preload "window/resizing")
(wick--preload "window/history")
(wick--preload "window/display-buffer")
(wick--preload "window/switching")
(wick--preload "window/frame")
(wick--preload "window/windmove")
(wick--preload "window/cycling")
(wick--preload "window/hooks")
(wick--preload "window/temporary")
(wick--preload "window/tabulated-list")
(wick--preload "window/buffer-menu")

;;; preload.el ends here
