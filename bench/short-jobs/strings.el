;;; strings.el --- Splitting, joining and changing the case of strings  -*- lexical-binding: t -*-

(defun workload ()
  (let ((total 0))
    (dotimes (i 120000)
      (let* ((text (format "alpha beta %d gamma delta" i))
             (words (split-string text " ")))
        (setq total (+ total
                       (length (mapconcat #'upcase (nreverse words) "-"))
                       (length (substring text 3 9))))))
    total))
