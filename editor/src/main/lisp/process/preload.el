;;; preload.el --- Load the support for subprocesses  -*- lexical-binding: t -*-

(wick--preload "process/programs")
(wick--preload "process/coding")
(wick--preload "process/signal-names")
(wick--preload "process/synchronous")

;;; preload.el ends here
