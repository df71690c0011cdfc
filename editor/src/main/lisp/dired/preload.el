;;; preload.el --- Load Dired, the folder editor  -*- lexical-binding: t -*-

(wick--preload "dired/lines")
(wick--preload "dired/columns")
(wick--preload "dired/listing")
(wick--preload "dired/keys")
(wick--preload "dired/mode")
(wick--preload "dired/visiting")
(wick--preload "dired/marks")
(wick--preload "dired/operations")
(wick--preload "dired/transfer")
(wick--preload "dired/compress")

(provide 'dired)
(provide 'dired-aux)
(provide 'dired-x)
