;;; preload.el --- Load the libraries that write regexps  -*- lexical-binding: t -*-

(wick--preload "rx/regexp-opt")
(wick--preload "rx/names")
(wick--preload "rx/sets")
(wick--preload "rx/translate")
(wick--preload "rx/rx")
