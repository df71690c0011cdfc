;;; preload.el --- Load what asks about files and changes them whole  -*- lexical-binding: t -*-

(wick--preload "file/operations/status")
(wick--preload "file/operations/modes")
(wick--preload "file/operations/access")
(wick--preload "file/operations/file-system")
(wick--preload "file/operations/changes")
(wick--preload "file/operations/directories")
(wick--preload "file/operations/listing")
(wick--preload "file/operations/temporary")
(wick--preload "file/operations/state-folder")
(wick--preload "file/operations/trash")
