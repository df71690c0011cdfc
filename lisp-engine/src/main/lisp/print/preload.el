;;; preload.el --- What reading and printing need from Lisp  -*- lexical-binding: t -*-

(wick--preload "print/variables")
(wick--preload "print/format-spec")
(wick--preload "print/indent-rules")
(wick--preload "print/pp")
