;;; preload.el --- Load the functions on lists, rings, characters and strings  -*- lexical-binding: t -*-

(wick--preload "data/accessors")
(wick--preload "data/lists")
(wick--preload "data/alists")
(wick--preload "data/list-variables")
(wick--preload "data/ring")
(wick--preload "data/strings")
(wick--preload "data/characters")
(wick--preload "data/versions")
(wick--preload "data/completion")
