;;; completion.el --- Settings of the completion primitives  -*- lexical-binding: t -*-

(defvar completion-ignore-case nil
  "Non-nil makes completion treat upper and lower case as the same.")

(defvar completion-regexp-list nil
  "Regexps that a name must all match to count as a completion.
Bind this around a call of `all-completions' or its relatives.")
