;;; preload.el --- Load the macros that define modes, and the basic modes  -*- lexical-binding: t -*-

(wick--preload "mode/minor")
(wick--preload "mode/major")
(wick--preload "mode/basic")
