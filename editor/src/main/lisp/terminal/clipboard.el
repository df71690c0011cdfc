;;; clipboard.el --- Copy kills to the system clipboard  -*- lexical-binding: t -*-

(defcustom wick-clipboard-limit 74000
  "The most bytes that `wick-clipboard-copy' sends.  Terminals drop long requests."
  :type 'integer :group 'killing)

(defun wick-clipboard-copy (text)
  "Ask the terminal to put TEXT on the system clipboard, by OSC 52.
This is a value for `interprogram-cut-function'."
  (let ((bytes (encode-coding-string text 'utf-8-unix)))
    (if (> (length bytes) wick-clipboard-limit)
        (message "Not sent to the clipboard: %d bytes exceed `wick-clipboard-limit'" (length bytes))
      (display--copy bytes))))
