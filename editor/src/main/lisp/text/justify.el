;;; justify.el --- Align a line with `fill-column'  -*- lexical-binding: t -*-

(defun justify--spread (start room)
  "Share ROOM more spaces among the gaps between START and the end of the line."
  (let ((gaps nil))
    (goto-char start)
    (while (re-search-forward " +" (line-end-position) t)
      (push (point) gaps))
    (let* ((count (length gaps))
           (owed (/ count 2)))
      (dolist (gap gaps)
        (setq owed (+ owed room))
        (goto-char gap)
        (insert-and-inherit (make-string (/ owed count) ?\s))
        (setq owed (% owed count))))))

(defun justify--indent (start column)
  "Replace the white space before START so that the text there begins at COLUMN."
  (goto-char start)
  (skip-chars-backward " \t")
  (delete-region (point) start)
  (indent-to column))

(defun justify-current-line (&optional how last nosqueeze)
  "Align this line as HOW says: `left', `right', `center', `full' or `none'.
Nil and t mean `full', which widens the gaps, unless the line is the LAST
of its paragraph.  Runs of spaces are shortened first, unless NOSQUEEZE."
  (interactive "*")
  (unless (memq how '(none left))
    (save-excursion
      (end-of-line)
      (delete-horizontal-space t)
      (forward-line 0)
      (when (looking-at (fill--prefix-regexp fill-prefix))
        (goto-char (match-end 0)))
      (skip-chars-forward " \t")
      (let ((start (point))
            (column (current-column)))
        (unless nosqueeze
          (canonically-space-region start (line-end-position)))
        (end-of-line)
        (let ((room (- fill-column (current-column))))
          (pcase how
            ('right (justify--indent start (+ column room)))
            ('center (justify--indent start (/ (+ column room) 2)))
            (_ (when (and (> room 0) (not last))
                 (justify--spread start room))))))))
  nil)

(defun justify--center ()
  "Center this line between `left-margin' and `fill-column'."
  (save-excursion
    (end-of-line)
    (delete-horizontal-space t)
    (forward-line 0)
    (delete-horizontal-space)
    (let ((room (- fill-column left-margin (progn (end-of-line) (current-column)))))
      (when (> room 0)
        (indent-line-to (+ left-margin (/ room 2)))))))

(defun center-line (&optional count)
  "Center this line between `left-margin' and `fill-column'.
With COUNT, center that many lines and move past them, backward if it is negative."
  (interactive "*P")
  (if (not count)
      (justify--center)
    (let ((count (prefix-numeric-value count)))
      (dotimes (_ (abs count))
        (justify--center)
        (forward-line (cl-signum count))))))

(defun center-region (start end)
  "Center each line from START to END that is not blank."
  (interactive "*r")
  (save-excursion
    (save-restriction
      (narrow-to-region start end)
      (goto-char (point-min))
      (while (not (eobp))
        (unless (looking-at-p "[ \t]*$")
          (justify--center))
        (forward-line 1)))))

(defun center-paragraph ()
  "Center each line of the paragraph at or after point."
  (interactive "*")
  (save-excursion
    (forward-paragraph)
    (center-region (save-excursion (backward-paragraph) (point)) (point))))
