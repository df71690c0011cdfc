;;; preload.el --- Load syntax tables and buffer searches  -*- lexical-binding: t -*-

(wick--preload "search/syntax-tables")
(wick--preload "search/case-folding")
(wick--preload "search/search")
(wick--preload "search/words")
(wick--preload "search/matching-lines")
