;;; preload.el --- Load what carries text between files and buffers  -*- lexical-binding: t -*-

(wick--preload "file/contents/transfer")
(wick--preload "file/contents/format")
(wick--preload "file/contents/annotations")
(wick--preload "file/contents/reading")
(wick--preload "file/contents/writing")
(wick--preload "file/contents/loading")
(wick--preload "file/contents/compression")
