;;; url-vars.el --- The variables that describe a request for a URL  -*- lexical-binding: t -*-

;; Packages require this so that their `let' of these names is dynamic.  Wick has no client that
;; makes requests.  This file is not preloaded, so that one on `load-path' can bring its own.

(defvar url-request-method nil
  "The HTTP method for a URL client to use, or nil for GET.  Wick has no such client.")

(defvar url-request-data nil
  "The body for a URL client to send, or nil.  Wick has no such client.")

(defvar url-request-extra-headers nil
  "An alist of headers for a URL client to add.  Wick has no such client.")

(provide 'url-vars)
