;;; preload.el --- Load what reads and checks the init file, and what exists for its sake  -*- lexical-binding: t -*-

(wick--preload "init/init-file")
(wick--preload "init/check-init")
(wick--preload "init/inert")
(wick--preload "init/libraries")
(wick--preload "init/load-path")
(wick--preload "init/bind-key")
(wick--preload "init/use-package")
