;;; preload.el --- Load everything about files  -*- lexical-binding: t -*-

(wick--preload "file/handlers")
(wick--preload "file/names/preload")
(wick--preload "file/operations/preload")
(wick--preload "file/contents/preload")
(wick--preload "file/visiting/preload")
(wick--preload "file/saving/preload")
(wick--preload "file/recovery/preload")
(wick--preload "file/old-names")
(wick--preload "file/keys")
