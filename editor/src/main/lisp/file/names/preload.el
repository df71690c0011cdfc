;;; preload.el --- Load what works on the names of files  -*- lexical-binding: t -*-

(wick--preload "file/names/parts")
(wick--preload "file/names/expansion")
(wick--preload "file/names/substitution")
(wick--preload "file/names/links")
(wick--preload "file/names/default-directory")
(wick--preload "file/names/wildcards")
(wick--preload "file/names/completion")
(wick--preload "file/names/locate")
