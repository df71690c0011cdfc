;;; digests.el --- MD5 and SHA digests  -*- lexical-binding: t -*-

(defvar digest--bytes-function #'digest--string-bytes
  "The function that gives the bytes to digest.
It takes the arguments of `md5'.  A host with buffers or coding systems sets it.")

(defun digest--string-bytes (object start end &rest _coding)
  "Return the bytes from START to END of the string OBJECT in UTF-8."
  (unless (stringp object)
    (signal 'error (list "Invalid object argument" (or object "nil"))))
  (substring (string-as-unibyte object) start end))

(defun secure-hash-algorithms ()
  "Return the algorithms that `secure-hash' knows."
  (list 'md5 'sha1 'sha224 'sha256 'sha384 'sha512))

(defun secure-hash (algorithm object &optional start end binary)
  "Return ALGORITHM's digest of the string or buffer OBJECT, from START to END.
The result is in hexadecimal, or a string of bytes if BINARY is non-nil."
  (digest--compute algorithm (funcall digest--bytes-function object start end nil nil) binary))

(defun sha1 (object &optional start end binary)
  "Return the SHA-1 digest of OBJECT; see `secure-hash' for START, END and BINARY."
  (secure-hash 'sha1 object start end binary))

(defun md5 (object &optional start end coding-system noerror)
  "Return the MD5 digest of the string or buffer OBJECT, from START to END.
Text is encoded with CODING-SYSTEM, by default UTF-8 or the buffer's own.
An unknown one is an error, unless NOERROR is non-nil."
  (digest--compute 'md5 (funcall digest--bytes-function object start end coding-system noerror) nil))

(mapc #'provide '(md5 sha1 base64))
