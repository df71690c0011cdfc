;;; case.el --- Change the case of words  -*- lexical-binding: t -*-

(defun case--convert-words (convert count)
  "Call CONVERT on the region of the next COUNT words, and move past them.
If COUNT is negative, take the words before point and do not move."
  (let* ((other (save-excursion (forward-word count) (point)))
         ;; A marker, because a letter may become two.
         (end (copy-marker (max (point) other))))
    (funcall convert (min (point) other) (max (point) other))
    (goto-char end)
    (set-marker end nil)
    nil))

(defun upcase-word (count)
  "Convert COUNT words after point to upper case, and move past them.
If COUNT is negative, convert words before point and do not move."
  (interactive "*p")
  (case--convert-words #'upcase-region count))

(defun downcase-word (count)
  "Convert COUNT words after point to lower case, and move past them.
If COUNT is negative, convert words before point and do not move."
  (interactive "*p")
  (case--convert-words #'downcase-region count))

(defun capitalize-word (count)
  "Give COUNT words after point a capital first letter, and move past them.
If COUNT is negative, convert words before point and do not move."
  (interactive "*p")
  (case--convert-words #'capitalize-region count))

(defun case--convert-region-or-words (on-region on-words count)
  "Call ON-REGION on the region if it is active, and else ON-WORDS with COUNT."
  (if (use-region-p)
      (funcall on-region (region-beginning) (region-end))
    (funcall on-words count)))

(defun upcase-dwim (count)
  "Put the active region, or else the next COUNT words, in upper case."
  (interactive "*p")
  (case--convert-region-or-words #'upcase-region #'upcase-word count))

(defun downcase-dwim (count)
  "Put the active region, or else the next COUNT words, in lower case."
  (interactive "*p")
  (case--convert-region-or-words #'downcase-region #'downcase-word count))

(defun capitalize-dwim (count)
  "Capitalize the active region, or else the next COUNT words."
  (interactive "*p")
  (case--convert-region-or-words #'capitalize-region #'capitalize-word count))

(define-keymap :keymap global-map
  "M-u" #'upcase-word
  "M-l" #'downcase-word
  "M-c" #'capitalize-word
  "C-x C-u" #'upcase-region
  "C-x C-l" #'downcase-region)
