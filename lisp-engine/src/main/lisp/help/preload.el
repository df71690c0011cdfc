;;; preload.el --- Load what tells about definitions, and what reports on programs  -*- lexical-binding: t -*-

(wick--preload "help/documentation")
(wick--preload "help/substitution")
(wick--preload "help/benchmark")
