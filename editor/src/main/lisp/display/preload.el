;;; preload.el --- Load the display files in order  -*- lexical-binding: t -*-

(wick--preload "display/redisplay")
(wick--preload "display/bell")
(wick--preload "display/long-lines")
(wick--preload "display/screen-colors")
(wick--preload "display/faces")
(wick--preload "display/face-specs")
(wick--preload "display/color")
(wick--preload "display/standard-faces")
(wick--preload "display/echo-area")
(wick--preload "display/mode-line")
(wick--preload "display/screen-rows")
(wick--preload "display/scrolling")
(wick--preload "display/sideways")
(wick--preload "display/width")
(wick--preload "display/glyphs")
(wick--preload "display/indicators")
(wick--preload "display/line-numbers")
(wick--preload "display/trailing-whitespace")
(wick--preload "display/face-remap")
(wick--preload "display/fontification")

;;; preload.el ends here
