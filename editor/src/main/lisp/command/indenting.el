;;; indenting.el --- TAB, and indenting as the major mode says  -*- lexical-binding: t -*-

(defvar indent-line-function #'indent-relative
  "The function that indents the current line.
It returns `noindent' if it cannot tell how.")

(defvar indent-region-function nil
  "A function of START and END that indents a region, or nil to go line by line.")

(defcustom tab-always-indent t
  "Non-nil makes TAB always indent; nil makes it insert a tab within text.
With `complete', TAB completes at point if the line is indented already."
  :type '(choice boolean (const complete)) :group 'indent)

(defcustom tab-stop-list nil
  "The columns of the tab stops, or nil for one every `tab-width' columns.
The last distance repeats."
  :type '(repeat integer) :group 'indent)

(defcustom standard-indent 4
  "The columns in one step of indentation, for packages' modes that have no step of their own."
  :type 'integer :safe #'integerp)

(define-minor-mode indent-tabs-mode
  "Let indentation use tabs in this buffer, and not only spaces."
  :variable indent-tabs-mode)

(defun indent--in-indentation-p ()
  "Return non-nil if only blanks come before point on this line."
  (<= (current-column) (current-indentation)))

(defun indent-line-to (column)
  "Give this line an indentation of COLUMN, and move to the end of that."
  (back-to-indentation)
  (unless (= (current-column) column)
    (delete-region (line-beginning-position) (point))
    (indent-to column)))

(defalias 'indent-to-column #'indent-to)

(defun indent-next-tab-stop (column &optional previous)
  "Return the first tab stop after COLUMN, or the last before it if PREVIOUS."
  (let* ((stops tab-stop-list)
         (step (if (cdr stops) (- (apply #'- (last stops 2))) tab-width))
         (before 0)
         (stop 0))
    (while (if previous (< stop column) (<= stop column))
      (setq before stop
            stop (or (pop stops) (+ stop step))))
    (if previous before stop)))

(defun tab-to-tab-stop ()
  "Insert blanks up to the next tab stop."
  (interactive "*")
  (let ((stop (indent-next-tab-stop (current-column))))
    (delete-horizontal-space t)
    (indent-to stop)))

(defun insert-tab (&optional count)
  "Insert COUNT tabs, by default one, or as many spaces without `indent-tabs-mode'."
  (let ((count (prefix-numeric-value count)))
    (if indent-tabs-mode
        (insert-char ?\t count)
      (indent-to (* tab-width (+ count (/ (current-column) tab-width)))))))

(defun indent--to-text-above ()
  "Move to the start of the nearest earlier line that is not empty.
Return nil if there is none."
  (forward-line 0)
  (skip-chars-backward "\n")
  (and (not (bobp)) (forward-line 0)))

(defun indent--next-word-above (column first-only)
  "Return the column of the next word after COLUMN in the text above, or nil.
If FIRST-ONLY, only the first word of that line counts."
  (save-excursion
    (when (and (indent--to-text-above)
               (or (not first-only) (< column (current-indentation))))
      (when (> (move-to-column column) column)
        (backward-char))
      (skip-chars-forward "^ \t\n")
      (skip-chars-forward " \t")
      (and (not (eolp)) (current-column)))))

(defun indent-relative (&optional first-only unindented-ok)
  "Insert blanks up to the start of the next word in the line above.
With FIRST-ONLY, only that line's first word counts.  If there is no such
word, go to the next tab stop, or do nothing if UNINDENTED-OK."
  (interactive "*P")
  (let ((column (indent--next-word-above (current-column) first-only)))
    (cond (column (delete-horizontal-space t) (indent-to column))
          ((not unindented-ok) (tab-to-tab-stop)))))

(defun indent-relative-first-indent-point ()
  "Indent as far as the text of the line above, unless point is further right."
  (interactive "*")
  (indent-relative t))

(defalias 'indent-relative-maybe #'indent-relative-first-indent-point)

(defun indent--relative-p ()
  "Return non-nil if the major mode has no indentation rules of its own."
  (eq indent-line-function #'indent-relative))

(defun indent-according-to-mode ()
  "Indent this line as the major mode says, or like the one above if it has no rules."
  (interactive "*")
  (if (not (indent--relative-p))
      (funcall indent-line-function)
    (let ((column (save-excursion
                    (if (and (zerop (forward-line -1)) (not (looking-at-p "[ \t]*$")))
                        (current-indentation)
                      0))))
      (if (indent--in-indentation-p)
          (indent-line-to column)
        (save-excursion (indent-line-to column))))))

(defun indent-region (start end &optional column)
  "Indent each line that is not empty from START to END, as the major mode says.
With COLUMN, the numeric prefix argument, indent them all to that column.
Otherwise, if there is a `fill-prefix', put it on the lines that lack it."
  (interactive "*r\nP")
  (if (and indent-region-function (not column) (not fill-prefix))
      (funcall indent-region-function start end)
    (let ((limit (copy-marker end)))
      (save-excursion
        (goto-char start)
        (while (< (point) limit)
          (cond ((and (bolp) (eolp)))
                (column (indent-line-to (prefix-numeric-value column)))
                ((not fill-prefix) (indent-according-to-mode))
                ((not (looking-at-p (regexp-quote fill-prefix))) (insert fill-prefix)))
          (forward-line 1)))
      (set-marker limit nil)))
  (setq deactivate-mark t)
  nil)

(defun indent--shift-expression (columns)
  "Shift by COLUMNS the later lines of the expression that starts this line."
  (save-excursion
    (let ((start (line-beginning-position 2)))
      (back-to-indentation)
      (forward-sexp)
      (when (> (point) start)
        (indent-rigidly start (point) columns)))))

(defun indent-for-tab-command (&optional arg)
  "Indent the active region or this line, or insert a tab.
See `indent-line-function' and `tab-always-indent'.  With a prefix ARG,
the rest of the expression that starts the line moves along with it.
Where tabs are inserted, ARG is their number."
  (interactive "*P")
  (cond ((use-region-p) (indent-region (region-beginning) (region-end)))
        ((and (not tab-always-indent)
              (or (not (indent--in-indentation-p)) (eq last-command this-command)))
         (insert-tab arg))
        (t (let ((before (list (point) (buffer-chars-modified-tick)))
                 (indentation (current-indentation)))
             (when (eq (funcall indent-line-function) 'noindent)
               (indent-relative))
             (cond ((and (eq tab-always-indent 'complete)
                         (equal before (list (point) (buffer-chars-modified-tick))))
                    (completion-at-point))
                   ((and arg (/= indentation (current-indentation)))
                    (indent--shift-expression (- (current-indentation) indentation))))))))

(define-keymap :keymap global-map
  "TAB" #'indent-for-tab-command
  "M-i" #'tab-to-tab-stop
  "C-M-\\" #'indent-region)
