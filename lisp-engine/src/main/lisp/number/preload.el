;;; preload.el --- What arithmetic needs from Lisp  -*- lexical-binding: t -*-

(wick--preload "number/limits")
(wick--preload "number/numbers")
(wick--preload "number/sizes")
