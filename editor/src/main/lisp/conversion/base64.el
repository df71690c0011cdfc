;;; base64.el --- Base64 in a buffer's text  -*- lexical-binding: t -*-

(defun base64--convert-region (start end converter option)
  "Replace the text from START to END by what CONVERTER makes of it and OPTION.
Return the length of the new text."
  (let* ((text (funcall converter (buffer-substring-no-properties start end) option))
         (from (min start end))
         (to (max start end))
         (place (if (>= (point) to)
                    (+ (point) (length text) (- from to))
                  (min (point) from))))
    (goto-char from)
    (insert text)
    (delete-region (point) (+ to (length text)))
    (goto-char place)
    (length text)))

(defun base64-encode-region (start end &optional no-line-break)
  "Replace the bytes from START to END by their base64, and return its length.
Lines are broken after 76 characters unless NO-LINE-BREAK is non-nil."
  (interactive "*r")
  (base64--convert-region start end #'base64-encode-string no-line-break))

(defun base64url-encode-region (start end &optional no-pad)
  "Replace the bytes from START to END by base64 for URLs, and return its length.
Non-nil NO-PAD leaves out the padding."
  (interactive "*r")
  (base64--convert-region start end #'base64url-encode-string no-pad))

(defun base64-decode-region (start end &optional url)
  "Replace the base64 from START to END by its bytes, and return their number.
Non-nil URL selects the alphabet for URLs.  Invalid text is left as it is."
  (interactive "*r")
  (base64--convert-region start end #'base64-decode-string url))
