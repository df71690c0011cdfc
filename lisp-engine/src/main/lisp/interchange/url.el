;;; url.el --- Percent-encoding for URLs  -*- lexical-binding: t -*-

(defconst url-unreserved-chars
  (append (number-sequence ?a ?z) (number-sequence ?A ?Z) (number-sequence ?0 ?9) "-_.~" nil)
  "The characters that a URL may hold anywhere without encoding.")

(defun url-hexify-string (string &optional allowed-chars)
  "Return STRING in UTF-8, with bytes written as %XX unless they are allowed.
ALLOWED-CHARS is a list of characters or a vector of flags indexed by
byte, and defaults to `url-unreserved-chars'."
  (let ((allowed (or allowed-chars url-unreserved-chars)))
    (mapconcat (lambda (byte)
                 (if (if (listp allowed) (memq byte allowed) (aref allowed byte))
                     (string byte)
                   (format "%%%02X" byte)))
               (string-as-unibyte (or string ""))
               "")))

(defun url-unhex-string (string &optional allow-newlines)
  "Return STRING with each %XX replaced by the byte that it names.
Encoded line ends become spaces unless ALLOW-NEWLINES is non-nil."
  (replace-regexp-in-string
   "%[[:xdigit:]]\\{2\\}"
   (lambda (escape)
     (let ((byte (string-to-number (substring escape 1) 16)))
       (if (or allow-newlines (not (memq byte '(?\n ?\r)))) (unibyte-string byte) " ")))
   (or string "") t t))

(provide 'url-util)
