;;; editor.el --- Load the Lisp that every editor starts with  -*- lexical-binding: t -*-

(wick--preload "generalized/preload")
(wick--preload "buffer/preload")
(wick--preload "search/preload")
(wick--preload "mode/preload")
(wick--preload "window/preload")
(wick--preload "display/preload")
(wick--preload "startup/preload")
(wick--preload "loop/preload")
(wick--preload "terminal/preload")
(wick--preload "file/preload")
(wick--preload "coding/preload")
(wick--preload "conversion/preload")
(wick--preload "process/preload")
(wick--preload "command/preload")
(wick--preload "ert-commands/preload")
(wick--preload "completion/preload")
(wick--preload "sexp/preload")
(wick--preload "text/preload")
(wick--preload "isearch/preload")
(wick--preload "lisp/preload")

;;; editor.el ends here
