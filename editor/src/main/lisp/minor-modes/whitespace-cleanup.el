;;; whitespace-cleanup.el --- Mend stray blanks  -*- lexical-binding: t -*-

(defun whitespace--retype-indentation ()
  "Retype this line's indentation if it has a fault that `whitespace-style' names."
  (let ((end (save-excursion (skip-chars-forward " \t") (point)))
        (column (current-indentation))
        (indent-tabs-mode (cond ((memq 'indentation::tab whitespace-style) t)
                                ((memq 'indentation::space whitespace-style) nil)
                                (t indent-tabs-mode))))
    (when (seq-some (pcase-lambda (`(,style ,_ ,regexp))
                      (and (not (memq style '(spaces tabs newline trailing)))
                           (memq style whitespace-style)
                           (save-excursion (re-search-forward regexp end t))))
                    (whitespace--rules))
      (delete-region (point) end)
      (indent-to column))))

(defun whitespace-cleanup-region (start end)
  "Mend the indentation and trailing blanks from START to END, as `whitespace-style' says."
  (interactive "*r")
  (save-excursion
    (let ((first (min start end))
          (limit (copy-marker (max start end))))
      (when (memq 'trailing whitespace-style)
        (delete-trailing-whitespace first limit))
      (goto-char first)
      (while (< (point) limit)
        (when (bolp)
          (whitespace--retype-indentation))
        (forward-line 1))
      (set-marker limit nil))))

(defun whitespace-cleanup ()
  "Mend the blanks that `whitespace-style' names, in the active region or the buffer.
For the whole buffer, the style `empty' removes blank lines from its ends."
  (interactive "*")
  (if (use-region-p)
      (whitespace-cleanup-region (region-beginning) (region-end))
    (when (memq 'empty whitespace-style)
      (dolist (which (list #'car #'cadr))
        (let ((span (funcall which (whitespace--empty-ends))))
          (delete-region (car span) (cdr span)))))
    (whitespace-cleanup-region (point-min) (point-max))))
