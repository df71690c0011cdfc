;;; preload.el --- Load the mouse, the clipboard and suspending  -*- lexical-binding: t -*-

(wick--preload "terminal/positions")
(wick--preload "terminal/mouse")
(wick--preload "terminal/clipboard")
(wick--preload "terminal/suspend")
