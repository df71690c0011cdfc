;;; prompts.el --- Read regexps and replacements in the minibuffer  -*- lexical-binding: t -*-

(defvar regexp-history nil "The regexps that were read in the minibuffer.")
(defvar query-replace-history nil "The texts that replacing commands have read.")
(defvar query-replace-defaults nil "The earlier replacements as (FROM . TO), latest first.")

(defcustom query-replace-from-history-variable 'query-replace-history
  "The variable with the history of texts to replace."
  :type 'symbol
  :group 'matching)

(defcustom query-replace-to-history-variable 'query-replace-history
  "The variable with the history of texts to replace with."
  :type 'symbol
  :group 'matching)

(defcustom read-regexp-defaults-function nil
  "The function that gives `read-regexp' its defaults when its caller passes a symbol."
  :type '(choice function (const nil))
  :group 'matching)

(defun query-replace-descr (string)
  "Return STRING as a prompt shows it, with control characters spelt out."
  (mapconcat (lambda (char) (if (< char ?\s) (string ?^ (+ char ?@)) (string char))) string ""))

(defun replace--suggestions (regexp-flag)
  "Return the symbol at point and the latest searches, as regexps if REGEXP-FLAG."
  (let ((texts (delq nil (list (thing-at-point 'symbol t) (car search-ring)))))
    (if regexp-flag
        (append (mapcar #'regexp-quote texts) (take 1 regexp-search-ring))
      texts)))

(defun read-regexp (prompt &optional defaults history)
  "Read a regexp with PROMPT and return it, or the first of DEFAULTS for no input.
DEFAULTS is a string, a list of them, a function that returns either, or
`regexp-history-last'.  HISTORY replaces the variable `regexp-history'."
  (let* ((history (or history 'regexp-history))
         (source (if (and defaults (symbolp defaults)) (or read-regexp-defaults-function defaults) defaults))
         (choices (ensure-list (cond ((eq source 'regexp-history-last) (car (history--elements history)))
                                     ((functionp source) (funcall source))
                                     ((not (symbolp source)) source))))
         (default (car choices))
         (input (let ((history-add-new-input nil))
                  (read-from-minibuffer
                   (if (string-match-p ":[ \t]*\\'" prompt)
                       prompt
                     (format-prompt "%s" (and default (query-replace-descr default)) prompt))
                   nil nil nil history (delete-dups (append choices (replace--suggestions t))))))
         (regexp (if (equal input "") (or default "") input)))
    (add-to-history history regexp)
    regexp))

(defconst replace--arrow " → "
  "What stands between the two texts of an earlier replacement in the history.")

(defun replace--pair-text (pair)
  "Return the replacement PAIR as one line of the history."
  (concat (car pair) replace--arrow (cdr pair)))

(defvar replace--from-history nil
  "The earlier replacements and then the earlier texts, while FROM is read.")

(defun query-replace-read-from (prompt regexp-flag)
  "Read the text to replace with PROMPT, as a regexp if REGEXP-FLAG.
Return it, or (FROM . TO) if the user chose an earlier replacement."
  (let* ((pairs (mapcar #'replace--pair-text query-replace-defaults))
         (replace--from-history (append pairs (history--elements query-replace-from-history-variable)))
         (history-add-new-input nil)
         (input (save-excursion
                  (read-from-minibuffer
                   (format-prompt "%s" (and pairs (query-replace-descr (car pairs))) prompt)
                   nil nil nil 'replace--from-history (replace--suggestions regexp-flag))))
         (pair (if (equal input "") (car query-replace-defaults) (replace--pair-in input))))
    (add-to-history query-replace-from-history-variable (if pair (car pair) input))
    (if pair
        (cons (car pair) (replace--remember (car pair) (cdr pair) regexp-flag))
      input)))

(defun replace--pair-in (input)
  "Return (FROM . TO) if INPUT is an earlier replacement, perhaps with one side edited."
  (let* ((arrow (string-search replace--arrow input))
         (from (and arrow (substring input 0 arrow)))
         (to (and arrow (substring input (+ arrow (length replace--arrow))))))
    (or (seq-find (lambda (pair) (equal (replace--pair-text pair) input)) query-replace-defaults)
        (and (or (assoc from query-replace-defaults) (rassoc to query-replace-defaults))
             (cons from to)))))

(defun replace--remember (from to regexp-flag)
  "Make FROM and TO the default, and return TO compiled as REGEXP-FLAG says."
  (add-to-history query-replace-to-history-variable to)
  (add-to-history 'query-replace-defaults (cons from to))
  (query-replace-compile-replacement to regexp-flag))

(defun query-replace-read-to (from prompt regexp-flag)
  "Read the replacement for FROM after PROMPT.  REGEXP-FLAG says that FROM is a regexp."
  (let ((history-add-new-input nil))
    (replace--remember from
                       (save-excursion
                         (read-from-minibuffer (format "%s %s with: " prompt (query-replace-descr from))
                                               nil nil nil query-replace-to-history-variable from))
                       regexp-flag)))

(defun query-replace-read-args (prompt regexp-flag &optional noerror)
  "Read a replacement with PROMPT, and return (FROM TO DELIMITED BACKWARD).
REGEXP-FLAG says that FROM is a regexp.  Unless NOERROR, refuse a read-only buffer."
  (unless noerror
    (barf-if-buffer-read-only))
  (let* ((prefix current-prefix-arg)
         (backward (< (prefix-numeric-value prefix) 0))
         (from (query-replace-read-from prompt regexp-flag))
         (pair (if (consp from) from (cons from (query-replace-read-to from prompt regexp-flag)))))
    (list (car pair) (cdr pair) (and prefix (not backward)) backward)))
