;;; prompts.el --- Ask for a string, a number, a form or a choice  -*- lexical-binding: t -*-

(defcustom minibuffer-default-prompt-format " (default %s)"
  "How `format-prompt' mentions the default, as a format string."
  :type 'string
  :group 'minibuffer)

(defcustom use-short-answers nil
  "Non-nil means that `yes-or-no-p' takes a single y or n."
  :type 'boolean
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
  (let ((defaults (mapcar #'number-to-string (delq nil (if (consp default) (append default nil) (list default)))))
        (number nil))
    (when defaults
      (setq prompt (format-prompt (string-trim-right prompt "[: \t]+") defaults)))
    (while (not (numberp number))
      (let ((text (read-string prompt nil (or history 'read-number-history) defaults)))
        (setq number (condition-case nil (read text) (error nil))))
      (unless (numberp number)
        (prompt--complain "Please enter a number.")))
    number))

(defun prompt--choose (prompt choices complaint)
  "Ask PROMPT until one of the characters CHOICES is typed, and return it.
After any other key, put COMPLAINT before the question."
  (let ((cursor-in-echo-area t)
        (question (propertize prompt 'face 'minibuffer-prompt))
        (event--command-keys nil)
        (key nil))
    (while (not (memq (setq key (read-key (concat (and key complaint) question))) choices))
      (when (and (memq key '(?\C-g ?\C-\])) (not inhibit-quit))
        (signal 'quit nil)))
    (event--show-prompt (concat prompt (single-key-description key)))
    key))

(defun read-char-choice (prompt choices &optional ignore-quit)
  "Ask PROMPT until one of the characters CHOICES is typed, and return it.
With IGNORE-QUIT, C-g is a wrong answer like any other."
  (let ((inhibit-quit ignore-quit))
    (prompt--choose prompt choices
                    (format "Please type %s.  " (mapconcat #'single-key-description choices ", ")))))

(defun prompt--with-hint (prompt hint)
  "Return PROMPT followed by HINT, with a space between them if it lacks one."
  (concat prompt (unless (or (equal prompt "") (string-suffix-p " " prompt)) " ") hint))

(defun y-or-n-p (prompt)
  "Ask PROMPT, and return t for the key y or SPC and nil for n or DEL.
In batch the answer is a line."
  (let ((question (prompt--with-hint prompt "(y or n) "))
        (complaint "Please answer y or n.  "))
    (if (not noninteractive)
        (and (memq (prompt--choose question '(?y ?Y ?\s ?n ?N ?\d) complaint) '(?y ?Y ?\s)) t)
      (let ((answer nil))
        (while (not (member answer '("y" "n")))
          (setq answer (downcase (read-string (concat (and answer complaint) question) nil t))))
        (equal answer "y")))))

(defun yes-or-no-p (prompt)
  "Ask PROMPT until the answer is yes or no in full, and return t for yes."
  (if use-short-answers
      (y-or-n-p prompt)
    (let ((answer nil))
      (while (not (member answer '("yes" "no")))
        (when answer
          (prompt--complain "Please answer yes or no."))
        (setq answer (downcase (read-from-minibuffer (concat prompt "(yes or no) ") nil nil nil t))))
      (equal answer "yes"))))

;;; prompts.el ends here
