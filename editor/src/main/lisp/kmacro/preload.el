;;; preload.el --- Load the commands for keyboard macros  -*- lexical-binding: t -*-

(wick--preload "kmacro/counter")
(wick--preload "kmacro/ring")
(wick--preload "kmacro/commands")
