;;; preload.el --- Load coding systems  -*- lexical-binding: t -*-

(wick--preload "coding/systems")
(wick--preload "coding/preferences")
(wick--preload "coding/languages")
(wick--preload "coding/fixed")
(wick--preload "coding/conversion")
(wick--preload "coding/detection")
(wick--preload "coding/declarations")
(wick--preload "coding/choice")
(wick--preload "coding/commands")
