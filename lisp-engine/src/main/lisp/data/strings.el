;;; strings.el --- Compare, convert and change strings  -*- lexical-binding: t -*-

(defalias 'string= #'string-equal)
(defalias 'string< #'string-lessp)
(defalias 'string> #'string-greaterp)

(defun string-greaterp (first second)
  "Tell whether FIRST sorts after SECOND by character codes.
Each is a string or a symbol."
  (string-lessp second first))

(defun string-equal-ignore-case (first second)
  "Tell whether the strings FIRST and SECOND differ in nothing but case."
  (not (integerp (compare-strings first nil nil second nil nil t))))

(defun string-empty-p (string)
  "Tell whether STRING has no characters."
  (string-equal "" string))

(defun string-join (strings &optional separator)
  "Return the list STRINGS as one string, with SEPARATOR between each two."
  (mapconcat #'identity strings separator))

(defun string-lines (string &optional omit-empty)
  "Return the lines of STRING as a list, without their newlines.
With OMIT-EMPTY non-nil, leave out the empty ones."
  (split-string string "\n" omit-empty))

(defun string-to-list (string)
  "Return the characters of STRING as a list."
  (append string ()))

(defun string-to-vector (string)
  "Return the characters of STRING as a vector."
  (vconcat string))

(defun subst-char-in-string (old new string &optional in-place)
  "Return STRING with the character NEW wherever it has the character OLD.
The result is a copy, unless IN-PLACE is non-nil."
  (let ((result (if in-place string (copy-sequence string))))
    (dotimes (index (length result))
      (when (eq (aref result index) old)
        (aset result index new)))
    result))

(defun store-substring (string index text)
  "Overwrite STRING from INDEX on with TEXT, a string or a character.
Return STRING, whose length does not change."
  (let ((characters (if (integerp text) (vector text) text)))
    (dotimes (offset (length characters))
      (aset string (+ index offset) (aref characters offset))))
  string)
