;;; insertion.el --- Inserting characters, bytes and plain text  -*- lexical-binding: t -*-

(defun insert-char (character &optional count inherit)
  "Insert COUNT copies of CHARACTER, by default one.
With INHERIT, give them the sticky properties of their neighbours.
Interactively, read the character by its name or its code."
  (interactive (list (read-char-by-name "Insert character (Unicode name or hex): ")
                     (prefix-numeric-value current-prefix-arg)
                     t))
  (buffer--insert-char character (or count 1) inherit))

(defun insert-byte (byte count &optional inherit)
  "Insert COUNT copies of BYTE, as a raw byte if it is above 127.
INHERIT is as in `insert-char'."
  (unless (<= 0 byte 255)
    (signal 'args-out-of-range (list byte 0 255)))
  (buffer--insert-char (if (< byte 128) byte (+ byte #x3fff00)) count inherit))

(defun insert-buffer-substring-no-properties (buffer &optional start end)
  "Insert the text of BUFFER from START to END, without its properties.
START and END default to the limits of its accessible portion."
  (insert (with-current-buffer buffer
            (buffer-substring-no-properties (or start (point-min)) (or end (point-max))))))
