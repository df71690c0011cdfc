;;; preload.el --- Load the commands that replace text  -*- lexical-binding: t -*-

(wick--preload "replace/prompts")
(wick--preload "replace/replacement")
(wick--preload "replace/perform")
(wick--preload "replace/query")
(wick--preload "replace/commands")
(wick--preload "replace/in-region")
