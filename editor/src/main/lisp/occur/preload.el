;;; preload.el --- Load the lists of matching lines  -*- lexical-binding: t -*-

(wick--preload "occur/next-error")
(wick--preload "occur/listing")
(wick--preload "occur/commands")
