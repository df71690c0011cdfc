;;; preload.el --- Load syntax highlighting  -*- lexical-binding: t -*-

(wick--preload "font-lock/faces")
(wick--preload "font-lock/jit-lock")
(wick--preload "font-lock/settings")
(wick--preload "font-lock/painting")
(wick--preload "font-lock/keywords")
(wick--preload "font-lock/syntactic")
(wick--preload "font-lock/horizon")
(wick--preload "font-lock/regions")
(wick--preload "font-lock/mode")
