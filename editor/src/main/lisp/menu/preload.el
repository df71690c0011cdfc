;;; preload.el --- Load menus and the index of definitions  -*- lexical-binding: t -*-

(wick--preload "menu/easymenu")
(wick--preload "menu/choosing")
(wick--preload "menu/imenu")
