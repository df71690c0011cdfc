;;; preload.el --- Load auto-saving, journals and recovery  -*- lexical-binding: t -*-

(wick--preload "file/recovery/auto-save-names")
(wick--preload "file/recovery/auto-save")
(wick--preload "file/recovery/auto-save-write")
(wick--preload "file/recovery/auto-save-list")
(wick--preload "file/recovery/recover-sources")
(wick--preload "file/recovery/journal")
(wick--preload "file/recovery/recover-journal")
(wick--preload "file/recovery/recover")
