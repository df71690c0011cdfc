;;; subr-x.el --- The parts of subr-x that need a buffer  -*- lexical-binding: t -*-

(defun string-fill (string width)
  "Return STRING with its paragraphs filled to lines of at most WIDTH columns.
A word that is wider than that gets a line of its own."
  (with-temp-buffer
    (setq-local fill-column width
                adaptive-fill-mode nil)
    (insert string)
    (fill-region 1 (point))
    (buffer-string)))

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
