;;; preload.el --- Load the test library  -*- lexical-binding: t -*-

(wick--preload "ert/assertions")
(wick--preload "ert/explanations")
(wick--preload "ert/tests")
(wick--preload "ert/batch")
