;;; numbers.el --- Settings, constants and other names for arithmetic  -*- lexical-binding: t -*-

(defvar integer-width 65536
  "How many bits an integer may need before arithmetic signals `overflow-error'.
Up to 128 are always allowed.")

(defvar wick-float-contagion nil
  "Whether `max' and `min' give a float when any argument is one.
If nil, they return the winning argument as it is.")

(defconst float-pi 3.141592653589793
  "The ratio of a circle's circumference to its diameter.")

(defconst float-e 2.718281828459045
  "The base of natural logarithms.")

(defconst degrees-to-radians (/ float-pi 180)
  "One degree, in radians.")

(defconst radians-to-degrees (/ 180 float-pi)
  "One radian, in degrees.")

(defun degrees-to-radians (angle)
  "Convert ANGLE to radians from degrees."
  (* degrees-to-radians angle))

(defun radians-to-degrees (angle)
  "Convert ANGLE to degrees from radians."
  (* radians-to-degrees angle))

(defalias 'wholenump #'natnump)
(defalias 'int-to-string #'number-to-string)

;; XEmacs has a type for characters.  Here they are integers.
(defalias 'integer-char-or-marker-p #'integer-or-marker-p)
(defalias 'number-char-or-marker-p #'number-or-marker-p)
