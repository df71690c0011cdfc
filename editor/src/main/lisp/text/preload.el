;;; preload.el --- Load the commands for prose and other plain text  -*- lexical-binding: t -*-

(wick--preload "text/paragraphs")
(wick--preload "text/fill-prefix")
(wick--preload "text/fill")
(wick--preload "text/justify")
(wick--preload "text/sentences")
(wick--preload "text/pages")
(wick--preload "text/things")
(wick--preload "text/thing-kinds")
(wick--preload "text/sort")
(wick--preload "text/align")
(wick--preload "text/auto-fill")
