;;; definition-parts.el --- What the macros that define modes share  -*- lexical-binding: t -*-

(defun mode--symbol (mode suffix)
  "Return the symbol whose name is that of MODE followed by SUFFIX."
  (intern (concat (symbol-name mode) suffix)))

(defun mode--split-options (body)
  "Return (OPTIONS . FORMS), where OPTIONS is the plist that starts BODY."
  (let ((options nil))
    (while (keywordp (car body))
      (push (pop body) options)
      (push (pop body) options))
    (cons (nreverse options) body)))

(defun mode--command-p (options)
  "Return non-nil unless the OPTIONS of a mode have :interactive nil."
  (or (not (plist-member options :interactive)) (plist-get options :interactive)))

;; A mode's `defvar-keymap' may bring its menu.
(setq keymap--menu-function (lambda (map menu) (easy-menu-do-define nil map nil menu)))
