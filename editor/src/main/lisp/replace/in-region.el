;;; in-region.el --- Replace text in a region, for programs  -*- lexical-binding: t -*-

(defun replace--in-region (regexp replacement literal start end)
  "Replace REGEXP with REPLACEMENT, as it is if LITERAL, from START to END.
Return the number of replacements, or nil for none."
  (when (and start (< start (point-min)))
    (error "Start before start of buffer"))
  (when (and end (> end (point-max)))
    (error "End after end of buffer"))
  (save-excursion
    (save-restriction
      (narrow-to-region (or start (point)) (or end (point-max)))
      (goto-char (point-min))
      (let ((case-fold-search nil)
            (count 0)
            (more t))
        (while (and more (re-search-forward regexp nil t))
          (let ((empty (= (match-beginning 0) (match-end 0))))
            (replace-match replacement t literal)
            (setq count (1+ count))
            (cond ((eobp) (setq more nil))
                  (empty (forward-char)))))
        (and (> count 0) count)))))

(defun replace-string-in-region (string replacement &optional start end)
  "Replace STRING with REPLACEMENT from START, or point, to END, or the end.
Case counts and point stays.  Return the number of replacements, or nil for none."
  (replace--in-region (regexp-quote string) replacement t start end))

(defun replace-regexp-in-region (regexp replacement &optional start end)
  "Replace REGEXP with REPLACEMENT from START, or point, to END, or the end.
REPLACEMENT is as for `replace-match'.  Case counts and point stays.
Return the number of replacements, or nil for none."
  (replace--in-region regexp replacement nil start end))

(defun replace-region--with-string (text max-secs max-costs)
  "Call `replace-buffer-contents' on a buffer of TEXT, with MAX-SECS and MAX-COSTS."
  (let ((source (generate-new-buffer " *replacement*" t)))
    (unwind-protect
        (progn (with-current-buffer source (insert text))
               (replace-buffer-contents source max-secs max-costs))
      (kill-buffer source))))

(defun replace-region-contents (start end function &optional max-secs max-costs)
  "Replace the text from START to END with the string or buffer that FUNCTION returns.
FUNCTION runs with the buffer narrowed to that text and point at its
start.  MAX-SECS and MAX-COSTS are as for `replace-buffer-contents'."
  (save-excursion
    (save-restriction
      (narrow-to-region start end)
      (goto-char (point-min))
      (let ((new (save-current-buffer (funcall function))))
        (funcall (if (bufferp new) #'replace-buffer-contents #'replace-region--with-string)
                 new max-secs max-costs)))))
