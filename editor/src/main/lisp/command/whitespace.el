;;; whitespace.el --- Join lines, and tidy blank lines, spaces and tabs  -*- lexical-binding: t -*-

(defcustom backward-delete-char-untabify-method 'untabify
  "How `backward-delete-char-untabify' treats white space.
`untabify' takes one column of a tab, `hungry' all the blanks, `all'
newlines too, and nil a single character."
  :type '(choice (const untabify) (const hungry) (const all) (const nil)) :group 'killing)

(defvar tabify-regexp " [ \t]+"
  "A regexp for the blanks that `tabify' rewrites.")

(defvar spacing--original nil
  "(BEFORE . AFTER), the blanks around point when `cycle-spacing' began.")

(defun spacing--blank-line-p ()
  "Return non-nil if this line holds only blanks."
  (save-excursion (forward-line 0) (looking-at-p "[ \t]*$")))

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
         (start (car (deleting--run-around (if keep-newlines " \t" blanks))))
         (end (cdr (deleting--run-around blanks))))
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

(defun backward-delete-char-untabify (count &optional kill)
  "Delete COUNT characters before point, treating a tab as its spaces.
With KILL, keep them in the kill ring.  See also
`backward-delete-char-untabify-method'."
  (interactive "*p\nP")
  (let ((method backward-delete-char-untabify-method))
    (when (eq method 'untabify)
      (save-excursion
        (dotimes (_ (min count (- (point) (point-min))))
          (when (eq (char-before) ?\t)
            (insert-char ?\s (- (current-column) (progn (backward-char) (current-column))))
            (delete-char 1))
          (backward-char))))
    (let ((run (save-excursion
                 (- (skip-chars-backward (pcase method ('hungry " \t") ('all " \t\r\n") (_ "")))))))
      (delete-backward-char (+ count (max 0 (1- run))) kill))))

(defun spacing--retype (start end regexp)
  "Make each match of REGEXP from START to END afresh with `indent-to'."
  (let ((limit (copy-marker (max start end)))
        (origin (point-marker))
        (column (current-column)))
    (goto-char (min start end))
    (while (and (< (point) limit) (re-search-forward regexp limit t))
      (let ((target (current-column)))
        (delete-region (match-beginning 0) (point))
        (indent-to target)))
    (goto-char origin)
    (move-to-column column)
    (set-marker limit nil)
    (set-marker origin nil)
    nil))

(defun spacing--region-or-buffer ()
  "Return the limits of the region, or with a prefix argument those of the buffer."
  (if current-prefix-arg (list (point-min) (point-max)) (list (region-beginning) (region-end))))

(defun untabify (start end &optional _prefix)
  "Turn the tabs from START to END into spaces, keeping every column.
Interactively, work on the region, or with a prefix on the whole buffer."
  (interactive (spacing--region-or-buffer))
  (let ((indent-tabs-mode nil))
    (spacing--retype start end "\t+")))

(defun tabify (start end &optional _prefix)
  "Turn runs of spaces from START to END into tabs, keeping every column.
Interactively, work on the region, or with a prefix on the whole buffer."
  (interactive (spacing--region-or-buffer))
  (let ((indent-tabs-mode t))
    (spacing--retype start end tabify-regexp)))

(define-keymap :keymap global-map
  "C-x C-o" #'delete-blank-lines
  "M-^" #'delete-indentation)
