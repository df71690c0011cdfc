;;; conversion.el --- Encode and decode strings and regions  -*- lexical-binding: t -*-

(defun coding--obey-line-end-setting (coding)
  "Return CODING, with plain newlines if `inhibit-eol-conversion' says so."
  (if inhibit-eol-conversion (coding-system-change-eol-conversion coding 'unix) coding))

(defun coding--deliver (text buffer)
  "Return TEXT, or if BUFFER is one, insert it after point there and return its length."
  (if (not (bufferp buffer))
      text
    (with-current-buffer buffer (save-excursion (insert text)))
    (length text)))

(defun encode-coding-string (string coding-system &optional _nocopy buffer)
  "Return the bytes that CODING-SYSTEM makes of STRING, as a unibyte string.
A character that it lacks becomes a space or a question mark; see
`unencodable-char-position'.
With BUFFER, insert them after point there and return how many there are."
  (file--check-string string)
  (coding--deliver (if coding-system (coding--encode string coding-system) (copy-sequence string))
                   buffer))

(defun coding--decode-string (string coding)
  "Return STRING decoded with CODING, as a unibyte string if that gives only bytes."
  (let ((text (coding--decode string (coding--obey-line-end-setting coding))))
    (if (memq (coding-system-base coding) '(no-conversion raw-text))
        (string-as-unibyte text)
      text)))

(defun decode-coding-string (string coding-system &optional _nocopy buffer)
  "Return the text that the bytes of STRING stand for in CODING-SYSTEM.
With BUFFER, insert it after point there and return its length."
  (file--check-string string)
  (coding--deliver (if coding-system
                       (coding--decode-string string coding-system)
                     (copy-sequence string))
                   buffer))

(defun coding--convert-region (converter start end coding destination)
  "Apply CONVERTER with CODING to the text from START to END.
DESTINATION is as for `encode-coding-region'."
  (let ((text (funcall converter (buffer-substring-no-properties start end) coding)))
    (if destination
        (coding--deliver text destination)
      (save-excursion
        (goto-char (min start end))
        (delete-region start end)
        (insert text))
      (length text))))

(defun encode-coding-region (start end coding-system &optional destination)
  "Replace the text from START to END with its bytes in CODING-SYSTEM.
Return how many there are.  If DESTINATION is t, return the bytes
instead; if it is a buffer, insert them after point there."
  (coding--convert-region #'encode-coding-string start end coding-system destination))

(defun decode-coding-region (start end coding-system &optional destination)
  "Replace the bytes from START to END with the text they are in CODING-SYSTEM.
Return its length.  DESTINATION is as for `encode-coding-region'."
  (coding--convert-region #'decode-coding-string start end coding-system destination))
