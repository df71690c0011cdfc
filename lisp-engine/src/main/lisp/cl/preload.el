;;; preload.el --- Common Lisp's functions and macros  -*- lexical-binding: t -*-

(wick--preload "cl/blocks")
(wick--preload "cl/tail-calls")
(wick--preload "cl/local-definitions")
(wick--preload "cl/modify")
(wick--preload "cl/values")
(wick--preload "cl/declarations")

(wick--preload "cl/lists")

(mapc #'provide '(cl-lib cl-macs cl-seq cl-extra cl-generic))
