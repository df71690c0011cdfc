;;; preload.el --- Load the commands for prose  -*- lexical-binding: t -*-

(wick--preload "text/abbrev")
(wick--preload "text/paragraphs")
(wick--preload "text/fill-prefix")
(wick--preload "text/fill")
(wick--preload "text/subr-x")
(wick--preload "text/justify")
(wick--preload "text/sentences")
(wick--preload "text/pages")
(wick--preload "text/sort")
