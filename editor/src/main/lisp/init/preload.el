;;; preload.el --- Load what init files commonly call  -*- lexical-binding: t -*-

(wick--preload "init/inert")
(wick--preload "init/libraries")
(wick--preload "init/bind-key")
(wick--preload "init/use-package")
(wick--preload "init/display-time")
(wick--preload "init/winner")
(wick--preload "init/hippie-expand")
(wick--preload "init/align")
(wick--preload "init/subword")
(wick--preload "init/favourites")

;;; preload.el ends here
