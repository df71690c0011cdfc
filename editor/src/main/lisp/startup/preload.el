;;; preload.el --- Load the files that start and end a session  -*- lexical-binding: t -*-

(wick--preload "startup/version")
(wick--preload "startup/environment")
(wick--preload "startup/account")
(wick--preload "startup/exit")
(wick--preload "startup/command-line")
(wick--preload "startup/startup")
