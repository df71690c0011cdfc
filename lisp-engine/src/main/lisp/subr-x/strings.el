;;; strings.el --- Pad, cut and tidy strings  -*- lexical-binding: t -*-

(declare-function encode-coding-string nil)

(defun string--check-length (length)
  "Signal an error unless LENGTH can be the length of a string."
  (unless (natnump length)
    (signal 'wrong-type-argument (list 'natnump length))))

(defun string-blank-p (string)
  "Return non-nil if STRING has only spaces, tabs, newlines and carriage returns."
  (string-match-p "\\`[\t\n\r ]*\\'" string))

(defun string-remove-prefix (prefix string)
  "Return what follows PREFIX in STRING, or all of STRING if it starts otherwise."
  (if (string-prefix-p prefix string) (substring string (length prefix)) string))

(defun string-remove-suffix (suffix string)
  "Return what precedes SUFFIX in STRING, or all of STRING if it ends otherwise."
  (if (string-suffix-p suffix string)
      (substring string 0 (- (length string) (length suffix)))
    string))

(defun string-chop-newline (string)
  "Return STRING less one final newline, if it has one."
  (string-remove-suffix "\n" string))

(defun string-clean-whitespace (string)
  "Return the words of STRING with one space between them and none around them."
  (string-join (split-string string "[\n\r[:blank:]]+" t) " "))

(defun string-pad (string length &optional padding start)
  "Return STRING, lengthened to LENGTH with the character PADDING or with spaces.
The padding goes at the end, or with START at the beginning."
  (string--check-length length)
  (let ((filler (make-string (max 0 (- length (length string))) (or padding ?\s))))
    (cond ((string-empty-p filler) string)
          (start (concat filler string))
          (t (concat string filler)))))

(defun string-truncate-left (string length)
  "Return STRING, or if it is longer than LENGTH, three dots and its end.
The end is LENGTH less two characters long, and at least one."
  (if (> (length string) length)
      (concat "..." (substring string (- (max 1 (- length 2)))))
    string))

(defun string--encode-character (character coding-system)
  "Return the bytes of CHARACTER in CODING-SYSTEM, without any byte order mark."
  (let* ((once (encode-coding-string (string character) coding-system))
         (twice (encode-coding-string (string character character) coding-system)))
    (substring twice (length once))))

(defun string--limit-bytes (string length end coding-system)
  "Encode as many characters of STRING in CODING-SYSTEM as fit in LENGTH bytes.
They are the first ones, or with END the last."
  (let ((characters (string-to-list (if end (reverse string) string)))
        (pieces nil))
    (while characters
      (let ((bytes (string--encode-character (pop characters) coding-system)))
        (setq length (- length (length bytes)))
        (if (< length 0)
            (setq characters nil)
          (push bytes pieces))))
    (apply #'concat (if end pieces (nreverse pieces)))))

(defun string-limit (string length &optional end coding-system)
  "Return at most the first LENGTH characters of STRING, or with END the last.
With CODING-SYSTEM, return encoded text of at most LENGTH bytes that
holds only whole characters."
  (string--check-length length)
  (cond (coding-system (string--limit-bytes string length end coding-system))
        ((>= length (length string)) string)
        (t (let ((from (if end (- (length string) length) 0)))
             (substring string from (+ from length))))))

(define-obsolete-function-alias 'string-reverse #'reverse "25.1")
