;;; prompts.el --- Ask for a string, a number or a form  -*- lexical-binding: t -*-

(defcustom minibuffer-default-prompt-format " (default %s)"
  "How `format-prompt' mentions the default, as a format string."
  :type 'string
  :group 'minibuffer)

(defvar read-number-history nil
  "The earlier answers to `read-number'.")

(defun format-prompt (prompt default &rest arguments)
  "Return PROMPT, filled in with ARGUMENTS, then a note of DEFAULT and a colon.
Of a list of defaults the first is named.  A nil or empty one is not."
  (let ((first (if (consp default) (car default) default)))
    (concat (if arguments (apply #'format prompt arguments) prompt)
            (and first (not (equal first "")) (format minibuffer-default-prompt-format first))
            ": ")))

(defun read-string (prompt &optional initial history default inherit-input-method)
  "Ask for a string with PROMPT.  An empty answer gives DEFAULT, or the first of a list.
INITIAL, HISTORY and INHERIT-INPUT-METHOD are as in `read-from-minibuffer'."
  (let ((answer (read-from-minibuffer prompt initial nil nil history default inherit-input-method)))
    (cond ((not (and default (equal answer ""))) answer)
          ((consp default) (car default))
          (t default))))

(defvar-keymap minibuffer-local-ns-map
  :doc "The keys for reading text that has no blanks."
  :parent minibuffer-local-map
  "SPC" #'exit-minibuffer
  "TAB" #'exit-minibuffer)

(defun read-no-blanks-input (prompt &optional initial inherit-input-method)
  "Ask for a word with PROMPT; SPC and TAB end it as RET does.
INITIAL and INHERIT-INPUT-METHOD are as in `read-from-minibuffer'."
  (read-from-minibuffer prompt initial minibuffer-local-ns-map nil nil nil inherit-input-method))

(defun read-minibuffer (prompt &optional initial)
  "Ask for a Lisp object with PROMPT, starting from the text INITIAL."
  (read-from-minibuffer prompt initial nil t))

(defun eval-minibuffer (prompt &optional initial)
  "Ask for a form with PROMPT, starting from the text INITIAL, and return its value."
  (eval (read-minibuffer prompt initial) t))

(defun prompt--complain (text)
  "Show TEXT for a moment, before a question is asked again."
  (message "%s" text)
  (unless noninteractive
    (sit-for 1)))

(defun read-number (prompt &optional default history)
  "Ask for a number with PROMPT until one is given.
An empty answer gives DEFAULT, or the first of a list.  HISTORY replaces
`read-number-history'."
  (let ((defaults (mapcar #'number-to-string (remq nil (ensure-list default))))
        (number nil))
    (when defaults
      (setq prompt (format-prompt (string-trim-right prompt "[: \t]+") defaults)))
    (while (not (numberp number))
      (let ((text (read-string prompt nil (or history 'read-number-history) defaults)))
        (setq number (condition-case nil (read text) (error nil))))
      (unless (numberp number)
        (prompt--complain "Please enter a number.")))
    number))
