;;; engine.el --- Load the Lisp that every interpreter starts with  -*- lexical-binding: t -*-

(wick--preload "core/preload")
(wick--preload "match/preload")
