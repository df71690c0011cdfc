;;; preload.el --- Load the commands for comments  -*- lexical-binding: t -*-

(wick--preload "comment/syntax")
(wick--preload "comment/region")
(wick--preload "comment/lines")
(wick--preload "comment/filling")
