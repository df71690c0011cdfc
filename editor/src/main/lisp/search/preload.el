;;; preload.el --- Load syntax tables and buffer searches  -*- lexical-binding: t -*-

(wick--preload "search/syntax")
(wick--preload "search/search")
(wick--preload "search/matching-lines")

;;; preload.el ends here
