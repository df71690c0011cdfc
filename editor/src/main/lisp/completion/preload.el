;;; preload.el --- Load completion and the prompts that use it  -*- lexical-binding: t -*-

(wick--preload "completion/tables")
(wick--preload "completion/styles")
(wick--preload "completion/list")
(wick--preload "completion/file-names")
(wick--preload "completion/minibuffer")
(wick--preload "completion/names")
(wick--preload "completion/extended-command")
(wick--preload "completion/combining")
(wick--preload "completion/multiple")
(wick--preload "completion/at-point")
(wick--preload "completion/dabbrev")
(wick--preload "completion/hippie-expand")
