;;; commands.el --- Edit the rectangle between point and mark  -*- lexical-binding: t -*-

(defvar killed-rectangle nil
  "The rectangle that `yank-rectangle' inserts, as a list of strings.")

(defvar string-rectangle-history nil
  "The texts that were typed for `string-rectangle'.")

(defun delete-rectangle (start end &optional fill)
  "Delete the rectangle from START to END.
With FILL, the prefix argument, lengthen short lines to its left edge."
  (interactive "*r\nP")
  (apply-on-rectangle #'rectangle--delete-line start end fill))

(defun copy-rectangle-as-kill (start end)
  "Keep the rectangle from START to END for `yank-rectangle'."
  (interactive "r")
  (setq killed-rectangle (extract-rectangle start end)
        deactivate-mark t)
  nil)

(defun kill-rectangle (start end &optional fill)
  "Delete the rectangle from START to END and keep it for `yank-rectangle'.
FILL is as for `delete-rectangle'.  Read-only text is only copied, which
is an error unless `kill-read-only-ok'."
  (interactive "r\nP")
  (copy-rectangle-as-kill start end)
  (condition-case failure
      (delete-rectangle start end fill)
    ((buffer-read-only text-read-only)
     (unless kill-read-only-ok
       (signal (car failure) (cdr failure)))
     (message "Read-only text copied to `killed-rectangle'")))
  killed-rectangle)

(defun yank-rectangle ()
  "Insert the rectangle that was killed last, with its top left corner at point."
  (interactive "*")
  (insert-rectangle killed-rectangle))

(defun open-rectangle (start end &optional fill)
  "Insert blanks in the rectangle from START to END, pushing its text to the right.
With FILL, the prefix argument, do so even where no text would follow."
  (interactive "*r\nP")
  (apply-on-rectangle (lambda (left right)
                        (when (and (rectangle--reach left (and fill t)) (or fill (not (eolp))))
                          (indent-to right)))
                      start end)
  (goto-char start))

(defun clear-rectangle (start end &optional fill)
  "Replace the rectangle from START to END with blanks.
With FILL, the prefix argument, do so even where no text would follow."
  (interactive "*r\nP")
  (apply-on-rectangle (lambda (left right)
                        (rectangle--delete-line left right fill)
                        (when (or fill (not (eolp)))
                          (indent-to right)))
                      start end))

(defun delete-whitespace-rectangle (start end &optional fill)
  "Delete the blanks that follow the left edge of the rectangle from START to END.
FILL is as for `delete-rectangle'."
  (interactive "*r\nP")
  (apply-on-rectangle (lambda (left _right)
                        (when (rectangle--reach left (and fill t))
                          (delete-region (point)
                                         (progn (skip-syntax-forward " " (line-end-position))
                                                (point)))))
                      start end))

(defalias 'close-rectangle 'delete-whitespace-rectangle)

(defun rectangle--read-string (prompt)
  "Return the region's ends and a text that is asked for with PROMPT."
  (barf-if-buffer-read-only)
  (let ((default (car string-rectangle-history)))
    (list (region-beginning) (region-end)
          (read-string (format-prompt prompt default) nil 'string-rectangle-history default))))

(defun string-rectangle (start end string)
  "Replace each line of the rectangle from START to END with STRING."
  (interactive (rectangle--read-string "String rectangle"))
  (goto-char (apply-on-rectangle (lambda (left right)
                                   (rectangle--delete-line left right t)
                                   (insert string))
                                 start end)))

(defalias 'replace-rectangle 'string-rectangle)

(defun rectangle--insert-left (start end text-function)
  "Insert what TEXT-FUNCTION returns before each line of the rectangle from START to END."
  (apply-on-rectangle (lambda (left _right)
                        (move-to-column left t)
                        (insert (funcall text-function)))
                      start end))

(defun string-insert-rectangle (start end string)
  "Insert STRING before each line of the rectangle from START to END."
  (interactive (rectangle--read-string "String insert rectangle"))
  (rectangle--insert-left start end (lambda () string)))

(defun rectangle--number-format (start end first)
  "Return a format wide enough to number the lines from START to END from FIRST."
  (format "%%%dd " (length (number-to-string (+ first (count-lines start end))))))

(defun rectangle-number-lines (start end first &optional format)
  "Number the lines of the rectangle from START to END at its left edge.
Count from FIRST, and write each number with FORMAT.  Interactively, count
from 1, or with a prefix argument ask for both."
  (interactive
   (let* ((start (region-beginning))
          (end (region-end))
          (first (if current-prefix-arg (read-number "Number to count from: " 1) 1)))
     (list start end first
           (and current-prefix-arg
                (read-string "Format string: " (rectangle--number-format start end first))))))
  (let ((format (or format (rectangle--number-format start end first)))
        (number (1- first)))
    (rectangle--insert-left start end (lambda () (format format (setq number (1+ number)))))))

(define-keymap :keymap ctl-x-r-map
  "c" #'clear-rectangle
  "d" #'delete-rectangle
  "k" #'kill-rectangle
  "M-w" #'copy-rectangle-as-kill
  "N" #'rectangle-number-lines
  "o" #'open-rectangle
  "t" #'string-rectangle
  "y" #'yank-rectangle)
