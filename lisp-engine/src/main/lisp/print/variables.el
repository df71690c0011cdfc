;;; variables.el --- Settings of the reader, the printer and messages  -*- lexical-binding: t -*-

(defvar standard-input t
  "The stream that `read' uses when it is given none.")

(defvar standard-output t
  "The stream that `prin1' and its relatives use when they are given none.")

(defvar read-circle t
  "Whether the reader accepts the labels #N= and #N#.")

(defvar print-length nil
  "How many elements of a list or array to print before \"...\", or nil for all.")

(defvar print-level nil
  "How many levels of lists to print before \"...\", or nil for all.")

(defvar print-circle nil
  "Whether to print shared and circular parts with the labels #N= and #N#.")

(defvar print-gensym nil
  "Whether to put #: before the name of an uninterned symbol.")

(defvar print-continuous-numbering nil
  "Non-nil makes the labels of `print-circle' carry over from one printing to the next.")

(defvar print-number-table nil
  "The labels given so far under `print-continuous-numbering'; nil starts afresh.")

(defvar print-quoted t
  "Whether to print `quote', `function' and backquote forms with their prefixes.")

(defvar print-escape-newlines nil
  "Whether `prin1' writes newlines and form feeds in strings as \\n and \\f.")

(defvar print-escape-control-characters nil
  "Whether `prin1' writes control characters in strings in octal.")

(defvar print-escape-nonascii nil
  "Whether to write raw bytes in octal even to a stream that could take them.")

(defvar print-escape-multibyte nil
  "Whether `prin1' writes characters beyond ASCII in strings in hexadecimal.")

(defvar print-integers-as-characters nil
  "Whether to print an integer as a character literal if it has a legible one.")

(defvar float-output-format nil
  "How to print floats: nil for the fewest digits that read back the same.
It may also be a directive of `format' that has only a precision, as in \"%.3f\".")

(defvar text-quoting-style nil
  "How `format-message' shows grave accents and apostrophes.
The value `grave' leaves them alone, `straight' makes both apostrophes,
and `curve' or nil makes them curved quotes.")

(defvar inhibit-message nil
  "Whether `message' keeps its text off the echo area and standard error.")
