;;; preload.el --- Load the ways of changing a function from outside  -*- lexical-binding: t -*-

(wick--preload "advice/layers")
(wick--preload "advice/named")
(wick--preload "advice/defadvice")
(wick--preload "advice/defadvice-assembly")
