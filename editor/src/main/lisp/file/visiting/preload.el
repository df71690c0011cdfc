;;; preload.el --- Load what ties buffers to files  -*- lexical-binding: t -*-

(wick--preload "file/visiting/visited")
(wick--preload "file/visiting/lock")
(wick--preload "file/visiting/lock-files")
(wick--preload "file/visiting/supersession")
(wick--preload "file/visiting/uniquify")
(wick--preload "file/visiting/visit")
(wick--preload "file/visiting/find-file")
(wick--preload "file/visiting/revert")
(wick--preload "file/visiting/auto-revert")
