;;; preload.el --- Load saved settings and themes in order  -*- lexical-binding: t -*-

(wick--preload "custom/options")
(wick--preload "custom/settings")
(wick--preload "custom/saving")
(wick--preload "custom/themes")
(wick--preload "custom/theme-files")
(wick--preload "custom/palette")
