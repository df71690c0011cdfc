;;; preload.el --- Load the buffer library  -*- lexical-binding: t -*-

(wick--preload "buffer/variables")
(wick--preload "buffer/excursions")
(wick--preload "buffer/buffers")
(wick--preload "buffer/locals")
(wick--preload "buffer/changes")
(wick--preload "buffer/properties")
(wick--preload "buffer/overlays")
(wick--preload "buffer/invisible")
(wick--preload "buffer/point-motion")
(wick--preload "buffer/property-search")
(wick--preload "buffer/indirect")
(wick--preload "buffer/copying")
(wick--preload "buffer/positions")
(wick--preload "buffer/bytes")
(wick--preload "buffer/insertion")
(wick--preload "buffer/substitution")
(wick--preload "buffer/letter-case")
(wick--preload "buffer/undo-list")
(wick--preload "buffer/change-groups")

;;; preload.el ends here
