;;; preload.el --- Load the functions that match regexps against strings  -*- lexical-binding: t -*-

(wick--preload "match/data")
(wick--preload "match/replace")
(wick--preload "match/trim")
(wick--preload "match/split")
