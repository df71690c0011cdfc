;;; preload.el --- Load the files that start and end a session  -*- lexical-binding: t -*-

(wick--preload "startup/environment")
(wick--preload "startup/identity")
(wick--preload "startup/exit")
(wick--preload "startup/init-file")
(wick--preload "startup/check-init")
(wick--preload "startup/command-line")
(wick--preload "startup/startup")

;;; preload.el ends here
