;;; preload.el --- Load the functions that work on any sequence  -*- lexical-binding: t -*-

(wick--preload "seq/basics")
(wick--preload "seq/mapping")
(wick--preload "seq/searching")
(wick--preload "seq/slicing")
(wick--preload "seq/sets")
(wick--preload "seq/patterns")
(provide 'seq)
