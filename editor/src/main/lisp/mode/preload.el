;;; preload.el --- Load the macros that define modes, and the basic modes  -*- lexical-binding: t -*-

(wick--preload "mode/minor")
(wick--preload "mode/unloading")
(wick--preload "mode/abbrev-tables")
(wick--preload "mode/major")
(wick--preload "mode/basic")
(wick--preload "mode/lisp")
(wick--preload "mode/file-settings")
(wick--preload "mode/local-variables")
(wick--preload "mode/dir-locals")
(wick--preload "mode/auto-mode")
