;;; bytes.el --- Read text as bytes  -*- lexical-binding: t -*-

(defun get-byte--from-string (index string)
  "Return the character at INDEX in STRING.  A nil INDEX means the first, or 0 if none."
  (unless (stringp string)
    (signal 'wrong-type-argument (list 'stringp string)))
  (cond ((not index) (string-to-char string))
        ((natnump index) (aref string index))
        (t (signal 'wrong-type-argument (list 'wholenump index)))))

(defun get-byte--from-buffer (position)
  "Return the character at POSITION.  A nil POSITION means point, or 0 at the end."
  (cond ((not position) (following-char))
        ((char-after position))
        (t (signal 'args-out-of-range (list position (point-min) (point-max))))))

(defun get-byte (&optional position string)
  "Return the byte at POSITION in the buffer, by default at point.
With STRING, POSITION is an index into that, by default 0.  In multibyte
text, a character that is neither ASCII nor a raw byte is an error."
  (let ((char (if string (get-byte--from-string position string) (get-byte--from-buffer position)))
        (multibyte (if string (multibyte-string-p string) enable-multibyte-characters)))
    (cond ((or (not multibyte) (< char 128)) char)
          ((>= char (unibyte-char-to-multibyte 128)) (multibyte-char-to-unibyte char))
          (t (error "Not an ASCII nor an 8-bit character: %d" char)))))
