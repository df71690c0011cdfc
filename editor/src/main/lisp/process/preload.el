;;; preload.el --- Load the support for subprocesses  -*- lexical-binding: t -*-

(wick--preload "process/programs")
(wick--preload "process/coding")
(wick--preload "process/signal-names")
(wick--preload "process/synchronous")
(wick--preload "process/objects")
(wick--preload "process/output")
(wick--preload "process/asynchronous")
(wick--preload "process/control")
(wick--preload "process/shell-command")
(wick--preload "process/shell-background")
(wick--preload "process/compile-places")
(wick--preload "process/compile-faces")
(wick--preload "process/compile")
(wick--preload "process/ansi-color")
(wick--preload "process/grep")
(wick--preload "process/diff")

;;; preload.el ends here
