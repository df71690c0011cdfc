;;; preload.el --- Load what defines and chooses modes, and the modes that others derive from  -*- lexical-binding: t -*-

(wick--preload "mode-machinery/definition-parts")
(wick--preload "mode-machinery/define-minor")
(wick--preload "mode-machinery/define-globalized")
(wick--preload "mode-machinery/define-major")
(wick--preload "mode-machinery/unloading")
(wick--preload "mode-machinery/base-modes")
(wick--preload "mode-machinery/file-settings")
(wick--preload "mode-machinery/local-variables")
(wick--preload "mode-machinery/dir-locals")
(wick--preload "mode-machinery/auto-mode")
