;;; engine.el --- Load the Lisp that every interpreter starts with  -*- lexical-binding: t -*-

(wick--preload "core/preload")
(wick--preload "match/preload")
(wick--preload "data/preload")
(wick--preload "advice/preload")
(wick--preload "help/preload")
(wick--preload "rx/preload")
(wick--preload "print/preload")
(wick--preload "number/preload")
(wick--preload "time/preload")
(wick--preload "cl/preload")
(wick--preload "interchange/preload")
(wick--preload "ert/preload")
