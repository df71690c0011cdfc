;;; preload.el --- Load incremental search, replacing and occur  -*- lexical-binding: t -*-

(wick--preload "isearch/matches")
(wick--preload "isearch/highlight")
(wick--preload "isearch/state")
(wick--preload "isearch/keys")
(wick--preload "isearch/session")
(wick--preload "isearch/commands")
(wick--preload "isearch/yank")
(wick--preload "isearch/read-regexp")
(wick--preload "isearch/replacement")
(wick--preload "isearch/replace")
(wick--preload "isearch/query")
(wick--preload "isearch/replace-commands")
(wick--preload "isearch/next-error")
(wick--preload "isearch/occur-listing")
(wick--preload "isearch/occur")

;;; preload.el ends here
