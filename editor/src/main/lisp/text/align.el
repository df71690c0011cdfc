;;; align.el --- Line up text at a pattern  -*- lexical-binding: t -*-

(defcustom align-to-tab-stop 'indent-tabs-mode
  "Non-nil lines text up at a tab stop.  It is t, nil or a variable that decides."
  :type 'symbol)

(defun align--gap (regexp group)
  "Return the bounds of GROUP in the next match for REGEXP on this line, or nil."
  (and (re-search-forward regexp (line-end-position) t)
       (match-beginning group)
       (list (copy-marker (match-beginning group)) (copy-marker (match-end group) t)
             (copy-marker (match-end 0) t))))

(defun align--column (position)
  "Return the column of POSITION."
  (goto-char position)
  (current-column))

(defun align--settle (column)
  "Return COLUMN, or the first tab stop from there on if `align-to-tab-stop' asks for one."
  (if (and (> column 0) (symbol-value align-to-tab-stop))
      (indent-next-tab-stop (1- column))
    column))

(defun align--pass (starts regexp group spacing)
  "Line up one match of REGEXP after each of STARTS, and return where to go on.
GROUP and SPACING are as for `align-regexp'."
  (let* ((gaps (delq nil (mapcar (lambda (start) (goto-char start) (align--gap regexp (abs group)))
                                 starts)))
         (width (lambda (gap)
                  (if (> group 0)
                      0
                    (string-width (string-trim-left (buffer-substring (car gap) (cadr gap)))))))
         (column (if (< spacing 0)
                     (- spacing)
                   (align--settle
                    (apply #'max 0 (mapcar (lambda (gap)
                                             (+ (align--column (car gap)) spacing (funcall width gap)))
                                           gaps))))))
    (dolist (gap gaps)
      (let ((target (- column (funcall width gap))))
        (goto-char (car gap))
        (skip-chars-forward " \t" (cadr gap))
        (delete-region (car gap) (point))
        (indent-to target)))
    (mapcar (lambda (gap) (nth 2 gap)) gaps)))

(defun align-regexp (start end regexp &optional group spacing repeat)
  "Line up the lines from START to END at the first match for REGEXP in each.
GROUP, by default 1, is the part of REGEXP that matches the blanks to
adjust; if negative, the text in that part is pushed right.  SPACING is
the least number of blanks, by default 1, or if negative a column.
REPEAT lines up later matches too.  Interactively, type only what follows
the blanks, or give a prefix argument to be asked for everything."
  (interactive
   (append (list (region-beginning) (region-end))
           (if current-prefix-arg
               (list (read-string "Align at the full regexp: " "\\(\\s-*\\)")
                     (read-number "Group to adjust: " 1)
                     (read-number "Blanks: " 1)
                     (y-or-n-p "Align later matches too? "))
             (list (concat "\\(\\s-*\\)" (read-string "Align at regexp: "))))))
  (save-excursion
    (let ((starts nil))
      (goto-char (min start end))
      (while (< (point) (min (max start end) (point-max)))
        (push (point-marker) starts)
        (forward-line))
      (while starts
        (let ((next (align--pass starts regexp (or group 1) (or spacing 1))))
          ;; An empty match makes no headway.
          (setq starts (and repeat (seq-difference next starts #'=))))))))

(provide 'align)
