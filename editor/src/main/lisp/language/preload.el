;;; preload.el --- Load the major modes for languages and file formats  -*- lexical-binding: t -*-

(wick--preload "language/code")
(wick--preload "language/c-statements")
(wick--preload "language/c-indent")
(wick--preload "language/c-comments")
(wick--preload "language/c")
(wick--preload "language/java")
(wick--preload "language/json")
(wick--preload "language/sh-syntax")
(wick--preload "language/sh")
