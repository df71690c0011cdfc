;;; preload.el --- Load saving and backups  -*- lexical-binding: t -*-

(wick--preload "file/saving/backup")
(wick--preload "file/saving/safe-write")
(wick--preload "file/saving/save")
(wick--preload "file/saving/save-as")
(wick--preload "file/saving/save-some")
(wick--preload "file/saving/auto-save-visited")
(wick--preload "file/saving/leave")
