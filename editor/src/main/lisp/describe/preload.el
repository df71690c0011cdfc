;;; preload.el --- Load the commands that explain the editor  -*- lexical-binding: t -*-

(wick--preload "describe/button")
(wick--preload "describe/pages")
(wick--preload "describe/source")
(wick--preload "describe/symbols")
(wick--preload "describe/signatures")
(wick--preload "describe/bindings")
(wick--preload "describe/apropos")
(wick--preload "describe/tutorial")
(wick--preload "describe/key-summary")
(wick--preload "describe/keys")
