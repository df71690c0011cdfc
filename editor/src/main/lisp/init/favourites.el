;;; favourites.el --- Small commands that have no key until an init file gives one  -*- lexical-binding: t -*-

(defun favourites--change-case (on-region on-words count)
  "Call ON-REGION on the region if it is active, and else ON-WORDS with COUNT."
  (if (use-region-p)
      (funcall on-region (region-beginning) (region-end))
    (funcall on-words count)))

(defun upcase-dwim (count)
  "Put the active region, or else the next COUNT words, in upper case."
  (interactive "*p")
  (favourites--change-case #'upcase-region #'upcase-word count))

(defun downcase-dwim (count)
  "Put the active region, or else the next COUNT words, in lower case."
  (interactive "*p")
  (favourites--change-case #'downcase-region #'downcase-word count))

(defun capitalize-dwim (count)
  "Capitalize the active region, or else the next COUNT words."
  (interactive "*p")
  (favourites--change-case #'capitalize-region #'capitalize-word count))

(defun duplicate-line (&optional count)
  "Insert COUNT copies of this line, by default one, below it."
  (interactive "*p")
  (let ((line (buffer-substring (line-beginning-position) (line-end-position))))
    (save-excursion
      (end-of-line)
      (dotimes (_ (or count 1))
        (insert "\n" line)))))

(defun mode-line-other-buffer ()
  "Show the most recent other buffer in this window."
  (interactive)
  (switch-to-buffer (other-buffer)))

(defun ibuffer ()
  "Show the ordinary list of buffers in this window, as `buffer-menu' does."
  (interactive)
  (buffer-menu))

;;; favourites.el ends here
