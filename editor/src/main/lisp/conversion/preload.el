;;; preload.el --- Load the conversions that work on a buffer's text  -*- lexical-binding: t -*-

(wick--preload "conversion/bytes")
(wick--preload "conversion/json-text")
