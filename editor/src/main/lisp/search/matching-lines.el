;;; matching-lines.el --- Counting matches and filtering lines  -*- lexical-binding: t -*-

(defun search--read-arguments (prompt)
  "Read a regexp with PROMPT, and return the arguments of an interactive call."
  (list (read-regexp prompt) nil nil t))

(defun search--call-on-range (function regexp start end interactive)
  "Call FUNCTION at the start of a range, with a marker at its end.
The range lies between START and END.  Without START it is the active
region if INTERACTIVE, or else begins at point; without END it goes on to
the end.  Case is folded as suits REGEXP.  Point ends at the start."
  (let* ((range (cond (start (list start (or end (point-max))))
                      ((and interactive (use-region-p)) (list (region-beginning) (region-end)))
                      (t (list (point) (point-max)))))
         (limit (copy-marker (apply #'max range)))
         (case-fold-search (search--folds-case-p regexp)))
    (goto-char (apply #'min range))
    (save-excursion
      (prog1 (funcall function limit)
        (set-marker limit nil)))))

(defun search--next-match (regexp limit)
  "Move past the next match for REGEXP, unless point has reached LIMIT."
  (and (< (point) limit) (re-search-forward regexp limit t)))

(defun search--start-of-match-line ()
  "Return the start of the line on which the last match begins."
  (save-excursion
    (goto-char (match-beginning 0))
    (forward-line 0)
    (point)))

(defun search--report (count singular plural)
  "Show COUNT with the format SINGULAR or PLURAL, whichever fits."
  (message (if (= count 1) singular plural) count))

(defun how-many (regexp &optional rstart rend interactive)
  "Return the number of matches for REGEXP after point, or between RSTART and REND.
Matches do not overlap, and a capital in REGEXP makes case count.
With INTERACTIVE, use the region if it is active and show the number."
  (interactive (search--read-arguments "How many matches for regexp: "))
  (let ((count 0))
    (save-excursion
      (search--call-on-range
       (lambda (limit)
         (while (search--next-match regexp limit)
           (setq count (1+ count))
           (when (and (= (match-beginning 0) (point)) (not (eobp)))
             (forward-char))))
       regexp rstart rend interactive))
    (when interactive
      (search--report count "%d occurrence" "%d occurrences"))
    count))

(defalias 'count-matches #'how-many)

(defun flush-lines (regexp &optional rstart rend interactive)
  "Delete each line that a match for REGEXP touches, and return how often it did.
Look after point, or between RSTART and REND.  A capital in REGEXP makes
case count.  With INTERACTIVE, use the region if it is active and report."
  (interactive (progn (barf-if-buffer-read-only)
                      (search--read-arguments "Flush lines containing match for regexp: ")))
  (let ((count 0))
    (search--call-on-range
     (lambda (limit)
       (while (search--next-match regexp limit)
         (let ((start (search--start-of-match-line)))
           (forward-line)
           (delete-region start (point)))
         (setq count (1+ count))))
     regexp rstart rend interactive)
    (when interactive
      (search--report count "Deleted %d matching line" "Deleted %d matching lines"))
    count))

(defalias 'delete-matching-lines #'flush-lines)

(defun search--keep-matching-lines (regexp limit)
  "Delete the whole lines between point and LIMIT that no match for REGEXP touches."
  (unless (bolp)
    (forward-line))
  (while (< (point) limit)
    (let ((doomed (point)))
      (if (not (re-search-forward regexp limit 'move))
          (delete-region doomed limit)
        (delete-region doomed (search--start-of-match-line))
        (forward-line)))))

(defun keep-lines (regexp &optional rstart rend interactive)
  "Delete each whole line after point that no match for REGEXP touches.
With RSTART and REND, consider the whole lines between them instead.
A capital in REGEXP makes case count.  With INTERACTIVE, use the region
if it is active."
  (interactive (progn (barf-if-buffer-read-only)
                      (search--read-arguments "Keep lines containing match for regexp: ")))
  (search--call-on-range
   (lambda (limit)
     (save-excursion
       (goto-char limit)
       (unless (eobp)
         (forward-line 0)
         (set-marker limit (point))))
     (search--keep-matching-lines regexp limit))
   regexp rstart rend interactive)
  nil)

(defalias 'delete-non-matching-lines #'keep-lines)
