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
;;; preload.el --- Load the major modes for languages  -*- lexical-binding: t -*-

(wick--preload "language/python-indent")
(wick--preload "language/python")
(wick--preload "language/markdown")
(wick--preload "language/makefile")
(wick--preload "language/conf")
(wick--preload "language/diff")
(wick--preload "language/git-commit")
