;;; preload.el --- Load the commands for rectangles  -*- lexical-binding: t -*-

(wick--preload "rectangle/text")
(wick--preload "rectangle/commands")
(wick--preload "rectangle/region")

(provide 'rect)
