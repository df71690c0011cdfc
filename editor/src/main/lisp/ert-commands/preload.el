;;; preload.el --- Load the commands that run tests  -*- lexical-binding: t -*-

(wick--preload "ert-commands/commands")
(wick--preload "ert-commands/junit")
