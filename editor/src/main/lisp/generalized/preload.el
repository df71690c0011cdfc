;;; preload.el --- Teach `setf' and `cl-loop' about the editor's objects  -*- lexical-binding: t -*-

(wick--preload "generalized/places")
(wick--preload "generalized/loop-paths")
