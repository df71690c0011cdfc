;;; digests.el --- Digests of buffers, and of text in a coding system  -*- lexical-binding: t -*-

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
