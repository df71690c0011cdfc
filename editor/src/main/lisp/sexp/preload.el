;;; preload.el --- Load what parses and edits balanced expressions  -*- lexical-binding: t -*-

(wick--preload "sexp/state")
(wick--preload "sexp/propertize")
(wick--preload "sexp/motion")

;;; preload.el ends here
