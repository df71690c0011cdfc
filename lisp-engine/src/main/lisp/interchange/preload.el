;;; preload.el --- Load the formats that other programs read and write  -*- lexical-binding: t -*-

(wick--preload "interchange/json")
(wick--preload "interchange/digests")
(wick--preload "interchange/url")
(wick--preload "interchange/shell-words")
