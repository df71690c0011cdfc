;;; preload.el --- Load the language's own macros and functions  -*- lexical-binding: t -*-

;; Until control.el has loaded, each file may use only what came before it.
(wick--preload "core/bootstrap")
(wick--preload "core/definitions")
(wick--preload "core/control")
(wick--preload "core/variables")
(wick--preload "core/macroexp")
(wick--preload "core/errors")
(wick--preload "core/functions")
(wick--preload "core/obsolete")
(wick--preload "core/gv")
(wick--preload "core/places")
(wick--preload "core/pcase")
(wick--preload "core/binding-macros")
(wick--preload "core/hooks")
(wick--preload "core/custom")
(wick--preload "core/load")
(wick--preload "core/features")
