;;; preload.el --- Load incremental search  -*- lexical-binding: t -*-

(wick--preload "isearch/matches")
(wick--preload "isearch/highlight")
(wick--preload "isearch/state")
(wick--preload "isearch/keys")
(wick--preload "isearch/session")
(wick--preload "isearch/commands")
(wick--preload "isearch/yank")
(wick--preload "isearch/toggles")
