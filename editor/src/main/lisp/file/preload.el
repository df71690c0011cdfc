;;; preload.el --- Load files, coding systems and saving  -*- lexical-binding: t -*-

(wick--preload "file/handlers")
(wick--preload "file/names")
(wick--preload "file/expansion")
(wick--preload "file/status")
(wick--preload "file/modes")
(wick--preload "file/changes")
(wick--preload "file/directories")
(wick--preload "file/completion")
(wick--preload "file/locate")
(wick--preload "file/temporary")
(wick--preload "file/coding")
(wick--preload "file/contents")
(wick--preload "file/visited")
(wick--preload "file/auto-mode")
(wick--preload "file/backup")
(wick--preload "file/auto-save")
(wick--preload "file/visit")
(wick--preload "file/safe-write")
(wick--preload "file/save")
(wick--preload "file/save-some")

;;; preload.el ends here
