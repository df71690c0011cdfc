;;; duplicating.el --- Copy text without the kill ring  -*- lexical-binding: t -*-

(defun duplicate-line (&optional count)
  "Insert COUNT copies of this line, by default one, below it."
  (interactive "*p")
  (let ((line (buffer-substring (line-beginning-position) (line-end-position))))
    (save-excursion
      (end-of-line)
      (dotimes (_ (or count 1))
        (insert "\n" line)))))
