;;; preload.el --- Dates and durations  -*- lexical-binding: t -*-

(wick--preload "time/durations")
(wick--preload "time/dates")
(wick--preload "time/parse-time")
(wick--preload "time/iso8601")

(provide 'time-date)
