;;; keymaps.el --- Load key notation and keymaps  -*- lexical-binding: t -*-

(wick--preload "keymap/events")
(wick--preload "keymap/notation")
(wick--preload "keymap/construction")
(wick--preload "keymap/scanning")
(wick--preload "keymap/where-is")
(wick--preload "keymap/by-name")
(wick--preload "keymap/standard-maps")
