;;; preload.el --- Common Lisp's functions and macros  -*- lexical-binding: t -*-

(wick--preload "cl/blocks")
(wick--preload "cl/tail-calls")
(wick--preload "cl/local-definitions")
(wick--preload "cl/modify")
(wick--preload "cl/values")
(wick--preload "cl/declarations")

(wick--preload "cl/lambda-lists")
(wick--preload "cl/types")
(wick--preload "cl/struct-classes")
(wick--preload "cl/specializers")
(wick--preload "cl/defstruct")
(wick--preload "cl/dispatch")
(wick--preload "cl/generic")

(wick--preload "cl/lists")
(wick--preload "cl/matching")
(wick--preload "cl/searching")
(wick--preload "cl/sequences")
(wick--preload "cl/mapping")
(wick--preload "cl/sets")
(wick--preload "cl/trees")
(wick--preload "cl/symbols")
(wick--preload "cl/numbers")
(wick--preload "cl/random")

(mapc #'provide '(cl-lib cl-macs cl-seq cl-extra cl-generic))
