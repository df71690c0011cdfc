;;; preload.el --- Load abbrevs, of which each major mode has a table  -*- lexical-binding: t -*-

(wick--preload "abbrev/tables")
(wick--preload "abbrev/expansion")
(wick--preload "abbrev/saving")
(wick--preload "abbrev/commands")
