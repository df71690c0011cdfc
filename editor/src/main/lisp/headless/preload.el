;;; preload.el --- Load the Lisp that drives other editors  -*- lexical-binding: t -*-

(wick--preload "headless/headless")
(wick--preload "headless/script")
