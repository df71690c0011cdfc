;;; preload.el --- Load dates, durations and the timing of code  -*- lexical-binding: t -*-

(wick--preload "time/durations")
(wick--preload "time/benchmark")
(wick--preload "time/dates")
(wick--preload "time/parse-time")
(wick--preload "time/iso8601")

(provide 'time-date)
