;;; yank.el --- Take text from the buffer or the kill ring into a search  -*- lexical-binding: t -*-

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

(defun isearch-yank-pop-only (&optional choose)
  "Exchange the kill that was just added for an older one, or add the latest.
With the prefix CHOOSE, ask which kill to add."
  (interactive "P")
  (cond (choose (isearch-yank-string (isearch--read-aside #'yanking--choose)))
        ((memq last-command '(isearch-yank-kill isearch-yank-pop-only isearch-yank-pop))
         (isearch-pop-state)
         (isearch-yank-string (current-kill 1)))
        (t (isearch-yank-kill))))

(defalias 'isearch-yank-pop #'isearch-yank-pop-only)

(defun isearch-xterm-paste (event)
  "Add the text of the paste EVENT to the search."
  (interactive "e")
  (isearch-yank-string (nth 1 event)))
