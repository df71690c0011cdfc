;;; commands.el --- Editing words with commands, under undo  -*- lexical-binding: t -*-

(defun workload ()
  (with-temp-buffer
    (buffer-enable-undo)
    (dotimes (i 10000)
      (insert (format "alpha beta %d gamma delta\n" i)))
    (dotimes (_ 3)
      (goto-char (point-min))
      (while (not (eobp))
        (upcase-word 1)
        (transpose-words 1)
        (let ((tail (delete-and-extract-region (point) (line-end-position))))
          (beginning-of-line)
          (insert tail " "))
        (undo-boundary)
        (forward-line 1)))
    (md5 (current-buffer))))
