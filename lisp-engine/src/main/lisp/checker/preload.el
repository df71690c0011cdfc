;;; preload.el --- Load the Lisp checker  -*- lexical-binding: t -*-

(wick--preload "checker/source")
(wick--preload "checker/findings")
(wick--preload "checker/evaluation")
(wick--preload "checker/definitions")
(wick--preload "checker/forms")
(wick--preload "checker/files")
