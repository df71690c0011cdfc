;;; preload.el --- Load the Lisp facilities that need buffers or keys  -*- lexical-binding: t -*-

(wick--preload "lisp/evaluate")
(wick--preload "lisp/evaluate-at-point")
(wick--preload "lisp/indent")
(wick--preload "lisp/fill")
(wick--preload "lisp/complete")
(wick--preload "lisp/bytecomp")
(wick--preload "lisp/key-markup")
(wick--preload "lisp/warnings")
