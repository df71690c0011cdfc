;;; preload.el --- Load the conversions that work on a buffer's text  -*- lexical-binding: t -*-

(wick--preload "conversion/base64")
(wick--preload "conversion/digests")
(wick--preload "conversion/json-text")
