;;; preload.el --- Load the functions that work on any kind of map  -*- lexical-binding: t -*-

(wick--preload "map/basics")
(wick--preload "map/traversal")
(wick--preload "map/conversion")
(wick--preload "map/patterns")
(provide 'map)
