;;; replacing.el --- Replacing matches in a buffer  -*- lexical-binding: t -*-

(defun workload ()
  (with-temp-buffer
    (dotimes (i 20000)
      (insert (format "line %d: the Quick brown fox, (déjà \"vu\" %d) jumps_over\n"
                      i (% (* i 7919) 1000))))
    (dotimes (_ 4)
      (goto-char (point-min))
      (while (search-forward "fox" nil t)
        (replace-match "wolf"))
      (goto-char (point-min))
      (while (re-search-forward "\\(w\\)olf" nil t)
        (replace-match "fox" t))
      (goto-char (point-min))
      (while (re-search-forward "[0-9]+" nil t)
        (replace-match (number-to-string (1+ (string-to-number (match-string 0)))))))
    (buffer-size)))
