;;; preload.el --- Load what tells about definitions  -*- lexical-binding: t -*-

(wick--preload "help/documentation")
(wick--preload "help/parameters")
(wick--preload "help/substitution")

(provide 'help)
