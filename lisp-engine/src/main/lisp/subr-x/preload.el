;;; preload.el --- Load the small libraries that extend the language  -*- lexical-binding: t -*-

(wick--preload "subr-x/threading")
(wick--preload "subr-x/named-let")
(wick--preload "subr-x/strings")
(wick--preload "subr-x/hash-tables")
(provide 'subr-x)

(wick--preload "subr-x/let-alist")
(wick--preload "subr-x/thunk")
