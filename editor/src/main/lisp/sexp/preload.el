;;; preload.el --- Load what parses and edits balanced expressions  -*- lexical-binding: t -*-

(wick--preload "sexp/state")
(wick--preload "sexp/propertize")
(wick--preload "sexp/motion")
(wick--preload "sexp/defuns")
(wick--preload "sexp/editing")
(wick--preload "sexp/matching")
(wick--preload "sexp/show-paren")
