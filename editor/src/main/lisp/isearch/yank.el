;;; yank.el --- Take text into a search, switch its options, and hand it on  -*- lexical-binding: t -*-

(defun isearch-yank-string (string)
  "Add STRING to the search string, so that it matches literally."
  (let ((text (substring-no-properties string)))
    (when (and (eq search-upper-case 'not-yanks) (isearch--folds-case-p))
      (setq text (downcase text)))
    (unless isearch-forward
      (setq isearch-barrier
            (max isearch-barrier (min (point-max) (+ (isearch--match-end) (length text))))))
    (isearch-process-search-string (if isearch-regexp (regexp-quote text) text))))

(defun isearch--yank-over (motion)
  "Add the text that the function MOTION passes, from the end of the match."
  (isearch-yank-string
   (save-excursion
     (goto-char (isearch--match-end))
     (buffer-substring (point) (progn (funcall motion) (point))))))

(defun isearch--yank-runs (syntax count)
  "Add COUNT pieces of text: runs of the classes SYNTAX, or single other characters."
  (isearch--yank-over
   (lambda ()
     (dotimes (_ (or count 1))
       (let ((next (min (point-max) (1+ (point)))))
         (when (zerop (skip-syntax-forward syntax))
           (goto-char next)
           (skip-syntax-forward syntax)))))))

(defun isearch-yank-word-or-char (&optional count)
  "Add the next word or character in the buffer to the search, COUNT times."
  (interactive "p")
  (isearch--yank-runs "w" count))

(defun isearch-yank-symbol-or-char (&optional count)
  "Add the next symbol or character in the buffer to the search, COUNT times."
  (interactive "p")
  (isearch--yank-runs "w_" count))

(defun isearch-yank-word (&optional count)
  "Add the next word in the buffer to the search, or COUNT words."
  (interactive "p")
  (isearch--yank-over (lambda () (forward-word count))))

(defun isearch-yank-char (&optional count)
  "Add the next character in the buffer to the search, or COUNT of them."
  (interactive "p")
  (isearch--yank-over (lambda () (goto-char (+ (point) (or count 1))))))

(defun isearch-yank-line (&optional count)
  "Add the rest of the line to the search, or COUNT lines."
  (interactive "p")
  (isearch--yank-over (lambda () (end-of-line (+ (or count 1) (if (eolp) 1 0))))))

(defun isearch-yank-until-char (char &optional count)
  "Add the text before the next CHAR, or the COUNTth, to the search."
  (interactive "cYank until character: \np")
  (isearch--yank-over
   (lambda ()
     (when (search-forward (string char) nil t count)
       (backward-char)))))

(defun isearch-yank-kill ()
  "Add the latest kill to the search."
  (interactive)
  (isearch-yank-string (current-kill 0)))

(defun isearch-yank-pop-only ()
  "Exchange the kill that was just added for an older one, or add the latest."
  (interactive)
  (if (not (memq last-command '(isearch-yank-kill isearch-yank-pop-only isearch-yank-pop)))
      (isearch-yank-kill)
    (isearch-pop-state)
    (isearch-yank-string (current-kill 1))))

(defalias 'isearch-yank-pop #'isearch-yank-pop-only)

(defun isearch-xterm-paste (event)
  "Add the text of the paste EVENT to the search."
  (interactive "e")
  (isearch-yank-string (nth 1 event)))

(defun isearch--option-changed (note)
  "Let the search go on from here under the options as they are now, and show NOTE."
  (setq isearch-success t
        isearch-error nil)
  (isearch-update)
  (unless executing-kbd-macro
    (isearch--show-prompt note)))

(defun isearch-toggle-case-fold ()
  "Switch whether this search ignores case."
  (interactive)
  (setq isearch-case-fold-search (if (isearch--folds-case-p) nil 'yes))
  (isearch--option-changed (if isearch-case-fold-search "case insensitive" "case sensitive")))

(defun isearch-toggle-regexp ()
  "Switch whether the search string is a regexp."
  (interactive)
  (setq isearch-regexp (not isearch-regexp)
        isearch-regexp-function nil)
  (isearch--option-changed nil))

(defun isearch--toggle-kind (function)
  "Switch between a plain search and one whose regexp FUNCTION makes."
  (setq isearch-regexp-function (and (not (eq isearch-regexp-function function)) function)
        isearch-regexp nil
        isearch--unfinished nil)
  (isearch--option-changed nil))

(defun isearch-toggle-word ()
  "Switch whether the search is for whole words."
  (interactive)
  (isearch--toggle-kind #'word-search-regexp))

(defun isearch-toggle-symbol ()
  "Switch whether the search is for whole symbols."
  (interactive)
  (isearch--toggle-kind #'isearch-symbol-regexp))

(defun isearch-toggle-lax-whitespace ()
  "Switch whether a space matches any run of whitespace."
  (interactive)
  (let ((option (if isearch-regexp 'isearch-regexp-lax-whitespace 'isearch-lax-whitespace)))
    (isearch--option-changed
     (if (set option (not (symbol-value option))) "match spaces loosely" "match spaces literally"))))

(defvar replace-lax-whitespace)
(defvar replace-regexp-lax-whitespace)
(defvar replace--regexp-function)

(defun isearch-query-replace (&optional argument regexp-flag)
  "End the search and ask about replacing its matches, from the current one.
ARGUMENT is as the prefix of `query-replace'.  REGEXP-FLAG makes the string a regexp."
  (interactive "P")
  (barf-if-buffer-read-only)
  (let* ((from isearch-string)
         (regexp (or regexp-flag isearch-regexp))
         (backward (< (prefix-numeric-value argument) 0))
         (case-fold-search (isearch--folds-case-p))
         (search-upper-case nil)
         (replace-lax-whitespace isearch-lax-whitespace)
         (replace-regexp-lax-whitespace isearch-regexp-lax-whitespace)
         (replace--regexp-function isearch-regexp-function)
         (region (and (use-region-p) (list (region-beginning) (region-end)))))
    (isearch-done nil t)
    (goto-char (if backward (isearch--match-end) (isearch--match-start)))
    (when (equal from "")
      (setq from (read-string "Query replace: " nil query-replace-from-history-variable)))
    (add-to-history query-replace-from-history-variable from)
    (perform-replace from (query-replace-read-to from (replace--prompt "Query replace" regexp) regexp)
                     t regexp (and argument (not backward)) nil nil (car region) (cadr region) backward))
  (when isearch--recursive
    (exit-recursive-edit)))

(defun isearch-query-replace-regexp (&optional argument)
  "Like `isearch-query-replace' with ARGUMENT, taking the string as a regexp."
  (interactive "P")
  (isearch-query-replace argument t))

(defun isearch-occur (regexp &optional nlines)
  "List the lines that match REGEXP, by default as this search does.
NLINES is as for `occur'."
  (interactive (list (let ((isearch--unfinished nil))
                       (isearch--regexp isearch-string))
                     (and current-prefix-arg (prefix-numeric-value current-prefix-arg))))
  (let ((case-fold-search (isearch--folds-case-p))
        (search-upper-case nil)
        (spaces (isearch--spaces)))
    (occur (if (and spaces (not isearch-regexp))
               (replace-regexp-in-string " +" (concat "\\(?:" spaces "\\)") regexp t t)
             regexp)
           nlines)))

;;; yank.el ends here
