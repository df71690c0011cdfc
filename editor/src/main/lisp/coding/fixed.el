;;; fixed.el --- The uses for which the coding system is always UTF-8  -*- lexical-binding: t -*-

(defun coding--require-utf-8 (coding purpose)
  "Signal an error unless CODING is nil or UTF-8.  PURPOSE says what it was meant for."
  (unless (or (not coding) (memq (coding-system-type coding) '(utf-8 undecided)))
    (error "Wick always uses UTF-8 for %s, not %s" purpose coding)))

(defun terminal-coding-system (&optional _terminal)
  "Return the coding system of what is sent to the terminal, which is always UTF-8."
  'utf-8-unix)

(defun keyboard-coding-system (&optional _terminal)
  "Return the coding system of what the terminal sends, which is always UTF-8."
  'utf-8-unix)

(defun set-terminal-coding-system (coding-system &optional _terminal)
  "Confirm that the screen uses CODING-SYSTEM.  Any but UTF-8 is an error."
  (coding--require-utf-8 coding-system "the terminal"))

(defun set-keyboard-coding-system (coding-system &optional _terminal)
  "Confirm that the keyboard uses CODING-SYSTEM.  Any but UTF-8 is an error."
  (coding--require-utf-8 coding-system "the keyboard"))

(defun set-selection-coding-system (coding-system)
  "Confirm that pasted text is in CODING-SYSTEM.  Any but UTF-8 is an error."
  (coding--require-utf-8 coding-system "pasted text"))

(defun set-file-name-coding-system (coding-system)
  "Confirm that file names are in CODING-SYSTEM.  Any but UTF-8 is an error."
  (coding--require-utf-8 coding-system "file names"))
