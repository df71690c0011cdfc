;;; preload.el --- Load what init files commonly call  -*- lexical-binding: t -*-

(wick--preload "init/inert")
(wick--preload "init/libraries")
(wick--preload "init/bind-key")
(wick--preload "init/use-package")
(wick--preload "init/display-time")

;;; preload.el ends here
