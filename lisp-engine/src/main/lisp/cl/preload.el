;;; preload.el --- Common Lisp's functions and macros  -*- lexical-binding: t -*-

(wick--preload "cl/lists")

(mapc #'provide '(cl-lib cl-macs cl-seq cl-extra cl-generic))
