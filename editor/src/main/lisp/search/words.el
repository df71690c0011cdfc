;;; words.el --- Moving over words and searching for them  -*- lexical-binding: t -*-

(defvar words-include-escapes nil
  "Non-nil means that word motion counts escape characters as parts of words.")

(defun forward-word (&optional arg)
  "Move to the end of the next word, ARG times, or back to a start if ARG is negative.
Return t, or nil if the edge of the buffer or of a field came first."
  (interactive "^p")
  (let* ((origin (point))
         (complete (syntax--pass-words (or arg 1)))
         (reached (point)))
    (goto-char (constrain-to-field reached origin))
    (and complete (= (point) reached))))

(defalias 'forward-word-strictly #'forward-word
  "Move as `forward-word' does.  No mode changes what that takes for a word.")

(defun backward-word-strictly (&optional arg)
  "Move back over ARG words, by default one, as `forward-word-strictly' counts them."
  (forward-word-strictly (- (or arg 1))))

(defun word-search-regexp (string &optional lax)
  "Return a regexp for the words of STRING, whatever punctuation lies between.
With LAX, the last word may be the beginning of a longer one."
  (let* ((gap "\\W+")
         (words (split-string string gap t)))
    (if (null words)
        (if (string= string "") "" gap)
      (concat (if (string-match-p "\\`\\w" string) "\\<" gap)
              (mapconcat #'regexp-quote words gap)
              (cond ((string-match-p "\\W\\'" string) gap)
                    ((not lax) "\\>"))))))

(defun word-search-forward (string &optional bound noerror count)
  "Move past the next run of the words in STRING, ignoring punctuation.
BOUND, NOERROR and COUNT are as for `search-forward'."
  (interactive "sWord search: ")
  (re-search-forward (word-search-regexp string) bound noerror count))

(defun word-search-backward (string &optional bound noerror count)
  "Move before the previous run of the words in STRING, ignoring punctuation.
BOUND, NOERROR and COUNT are as for `search-backward'."
  (interactive "sWord search backward: ")
  (word-search-forward string bound noerror (- (or count 1))))

(defun word-search-forward-lax (string &optional bound noerror count)
  "Like `word-search-forward', but the last word of STRING may be incomplete.
BOUND, NOERROR and COUNT are as for `search-forward'."
  (interactive "sWord search: ")
  (re-search-forward (word-search-regexp string t) bound noerror count))

(defun word-search-backward-lax (string &optional bound noerror count)
  "Like `word-search-backward', but the last word of STRING may be incomplete.
BOUND, NOERROR and COUNT are as for `search-backward'."
  (interactive "sWord search backward: ")
  (word-search-forward-lax string bound noerror (- (or count 1))))
