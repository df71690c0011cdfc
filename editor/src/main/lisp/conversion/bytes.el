;;; bytes.el --- Base64 and digests of a buffer's text  -*- lexical-binding: t -*-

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

(defun digest--encode (text coding noerror)
  "Return TEXT encoded with CODING, or as it is for an unknown one if NOERROR."
  (let ((last-coding-system-used nil))
    (cond ((not (coding-system-p coding))
           (if noerror text (signal 'coding-system-error (list coding))))
          ((and coding (multibyte-string-p text)) (encode-coding-string text coding))
          (t text))))

(defun digest--text-bytes (object start end coding noerror)
  "Return the bytes that `md5' digests for OBJECT, START, END, CODING and NOERROR."
  (cond ((bufferp object)
         (with-current-buffer object
           (string-as-unibyte
            (digest--encode
             (buffer-substring-no-properties (or start (point-min)) (or end (point-max)))
             (or coding coding-system-for-write buffer-file-coding-system)
             noerror))))
        ((stringp object) (digest--string-bytes (digest--encode object coding noerror) start end))
        (t (digest--string-bytes object start end))))

(setq digest--bytes-function #'digest--text-bytes)

(defun buffer-hash (&optional buffer-or-name)
  "Return a digest of all the text of BUFFER-OR-NAME, by default the current buffer.
It does not depend on narrowing, text properties or the coding system."
  (with-current-buffer (or buffer-or-name (current-buffer))
    (save-restriction
      (widen)
      (sha1 (buffer-substring-no-properties (point-min) (point-max))))))
