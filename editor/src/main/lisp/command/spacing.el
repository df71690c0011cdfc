;;; spacing.el --- Join lines, and tidy blanks and blank lines  -*- lexical-binding: t -*-

(defcustom delete-trailing-lines t
  "Non-nil makes `delete-trailing-whitespace' drop empty lines at the end."
  :type 'boolean :group 'editing-basics)

(defvar spacing--original nil
  "(BEFORE . AFTER), the blanks around point when `cycle-spacing' began.")

(defun spacing--blank-line-p ()
  "Return non-nil if this line holds only blanks."
  (save-excursion (forward-line 0) (looking-at-p "[ \t]*$")))

(defun spacing--run-around (characters)
  "Return (START . END) for the run of CHARACTERS that point is in or beside."
  (cons (constrain-to-field (save-excursion (skip-chars-backward characters) (point)) (point))
        (constrain-to-field (save-excursion (skip-chars-forward characters) (point)) (point) t)))

(defun delete-horizontal-space (&optional backward-only)
  "Delete the spaces and tabs around point, or with BACKWARD-ONLY those before it."
  (interactive "*P")
  (let ((run (spacing--run-around " \t")))
    (delete-region (car run) (if backward-only (point) (cdr run)))))

(defun just-one-space (&optional count)
  "Replace the blanks around point with COUNT spaces, by default one.
If COUNT is negative, replace newlines too."
  (interactive "*p")
  (let* ((count (or count 1))
         (run (spacing--run-around (if (< count 0) " \t\r\n" " \t")))
         (kept (progn (goto-char (car run))
                      (skip-chars-forward " " (min (cdr run) (+ (point) (abs count)))))))
    (delete-region (point) (cdr run))
    (insert-char ?\s (- (abs count) kept))))

(defun spacing--trim-line-end ()
  "Delete the white space before point on this line, but not a form feed or what precedes it."
  (let ((end (point)))
    (skip-syntax-backward " " (line-beginning-position))
    (save-match-data (while (search-forward "\f" end t)))
    (delete-region (point) end)))

(defun delete-trailing-whitespace (&optional start end)
  "Delete the white space, except form feeds, at the ends of lines from START to END.
These default to the limits of the accessible text, or interactively to
an active region.  Without END, see also `delete-trailing-lines'."
  (interactive (and (use-region-p) (list (region-beginning) (region-end))))
  (save-excursion
    (let ((limit (copy-marker (or end (point-max)))))
      (goto-char (or start (point-min)))
      (while (< (point) limit)
        (end-of-line)
        (when (<= (point) limit)
          (spacing--trim-line-end))
        (forward-line 1))
      (set-marker limit nil))
    (when (and delete-trailing-lines (not end) (not (buffer-narrowed-p)))
      (goto-char (point-max))
      (when (< (skip-chars-backward "\n") -1)
        (delete-region (1+ (point)) (point-max)))))
  nil)

(defun delete-blank-lines ()
  "Delete the blank lines after this line, or all but one of those around it.
On a lone blank line, delete that."
  (interactive "*")
  (let* ((blank (spacing--blank-line-p))
         (from (line-beginning-position (if blank 1 2)))
         (start (save-excursion
                  (goto-char from)
                  (skip-chars-backward " \t\n")
                  (if (bobp) (point) (line-beginning-position 2))))
         (end (save-excursion
                (goto-char from)
                (skip-chars-forward " \t\n")
                (if (eobp) (point) (line-beginning-position)))))
    (if (or (not blank) (= end (point-max)) (< (count-lines start end) 2))
        (delete-region start end)
      (delete-region (line-beginning-position 2) end)
      (forward-line 0)
      (delete-region start (point)))))

(defun fixup-whitespace ()
  "Leave one space at point, or none at a line's edge or inside a parenthesis."
  (interactive "*")
  (delete-horizontal-space)
  (unless (or (bolp) (eolp) (looking-at-p "\\s)") (looking-back "\\s(\\|\\s'" (1- (point))))
    (save-excursion (insert " "))))

(defun spacing--join-to-previous ()
  "Join this line to the one above, without its `fill-prefix'."
  (forward-line 0)
  (unless (bobp)
    (delete-char -1)
    (when (and fill-prefix (looking-at (regexp-quote fill-prefix)))
      (delete-region (point) (match-end 0)))
    (fixup-whitespace)))

(defun delete-indentation (&optional following start end)
  "Join this line to the previous one, or with FOLLOWING to the next.
Otherwise, given START and END, as with an active region, join their lines."
  (interactive (progn (barf-if-buffer-read-only)
                      (cons current-prefix-arg
                            (and (use-region-p) (list (region-beginning) (region-end))))))
  (let ((lines 1))
    (cond (following (forward-line 1))
          ((and start end)
           (goto-char (max start end))
           (setq lines (max 1 (1- (count-lines start end))))
           (when (and (bolp) (> (count-lines start end) 1))
             (setq lines (1+ lines)))))
    (dotimes (_ lines)
      (spacing--join-to-previous))))

(defalias 'join-line 'delete-indentation)

(defun cycle-spacing (&optional count keep-newlines mode)
  "Leave COUNT spaces at point; when repeated, none, and then what was there.
A negative COUNT takes newlines too, except those before point if
KEEP-NEWLINES.  MODE `single-shot' always does the first step, and `fast'
skips that step if it would change nothing."
  (interactive "*p")
  (let* ((count (or count 1))
         (blanks (if (< count 0) " \t\r\n" " \t"))
         (start (car (spacing--run-around (if keep-newlines " \t" blanks))))
         (end (cdr (spacing--run-around blanks))))
    (cond ((or (eq mode 'single-shot) (not spacing--original) (not (eq last-command this-command)))
           (setq spacing--original (and (< start end) (cons (buffer-substring start (point))
                                                            (buffer-substring (point) end))))
           (delete-region start end)
           (unless (and (eq mode 'fast) (= (- end start) (abs count)))
             (insert-char ?\s (abs count))))
          ((< start end) (delete-region start end))
          (t (insert (car spacing--original))
             (save-excursion (insert (cdr spacing--original)))
             (setq spacing--original nil)))))

(define-keymap :keymap global-map
  "C-x C-o" #'delete-blank-lines
  "M-\\" #'delete-horizontal-space
  "M-SPC" #'just-one-space
  "M-^" #'delete-indentation)
