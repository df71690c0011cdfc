;;; fill.el --- Break paragraphs into lines that fit `fill-column'  -*- lexical-binding: t -*-

(defcustom colon-double-space nil
  "Non-nil if filling treats a colon like the end of a sentence."
  :type 'boolean :group 'fill)

(defcustom fill-nobreak-predicate nil
  "Functions that return non-nil if a line must not be broken at point."
  :type 'hook :group 'fill)

(defvar fill-paragraph-function nil
  "A function that `fill-paragraph' tries first, with its argument JUSTIFY.
If it returns nil, the paragraph is filled in the ordinary way.")

(defvar fill-forward-paragraph-function #'forward-paragraph
  "The function with which filling moves over a number of paragraphs.")

(defvar fill-paragraph-handle-comment t
  "Non-nil if `fill-paragraph' keeps comment lines apart from the code around them.")

(defun set-fill-column (column)
  "Set `fill-column' to COLUMN.
Interactively, ask for it, or take it from the prefix argument; a bare
\\[universal-argument] means the column of point."
  (interactive (list (or current-prefix-arg (read-number "Set fill-column to: " (current-column)))))
  (when (consp column)
    (setq column (current-column)))
  (unless (integerp column)
    (error "set-fill-column requires an explicit argument"))
  (message "Fill column set to %d (was %d)" column fill-column)
  (setq fill-column column))

;;; Spaces

(defun fill--after-sentence-p ()
  "Return non-nil if the text before point could be the end of a sentence."
  (save-excursion
    (skip-chars-backward "]\"'”’)}»›")
    (or (memq (char-before) '(?. ?? ?! ?… ?‽)) (and colon-double-space (eq (char-before) ?:)))))

(defun canonically-space-region (start end)
  "Leave one space between words from START to END, and up to two after sentences."
  (interactive "*r")
  (save-excursion
    (let ((end (copy-marker end)))
      (goto-char start)
      (while (and (< (point) end) (re-search-forward "[ \t]\\{2,\\}\\|\t" end t))
        (let* ((from (match-beginning 0))
               (to (point))
               (keep (progn (goto-char from)
                            (if (and sentence-end-double-space (fill--after-sentence-p)) 2 1))))
          (subst-char-in-region from to ?\t ?\s)
          (goto-char (min to (+ from keep)))
          (delete-region (point) to)))
      (set-marker end nil))))

(defun fill--unspaced-p (char)
  "Return non-nil if CHAR is of a script that breaks lines without spaces."
  (and char (or (<= #x3000 char #x30ff) (<= #x3400 char #x9fff) (<= #xff01 char #xff9f))))

(defun fill--join-lines (start end prefix)
  "Make one line of the text from START to the marker END, dropping PREFIX from its lines."
  (let ((margin (fill--prefix-regexp prefix)))
    (goto-char start)
    (while (and (< (point) end) (search-forward "\n" end t))
      (when (and (> (length prefix) 0) (or (looking-at margin) (looking-at "[ \t]+")))
        (delete-region (point) (min end (match-end 0))))
      (backward-char)
      (if (and (fill--unspaced-p (char-before)) (fill--unspaced-p (char-after (1+ (point)))))
          (delete-char 1)
        (when (and sentence-end-double-space (fill--after-sentence-p))
          (insert-and-inherit " "))
        (subst-char-in-region (point) (1+ (point)) ?\n ?\s)))))

;;; Breaking

(defun fill-nobreak-p ()
  "Return non-nil if filling must not start a new line with the text at point."
  (or (and sentence-end-double-space
           (save-excursion (skip-chars-backward " ")
                           (and (eq (char-before) ?.) (looking-at-p " [^ ]"))))
      (and (not fill-prefix) (not (eolp)) (looking-at-p paragraph-start))
      (run-hook-with-args-until-success 'fill-nobreak-predicate)))

(defun fill--breakable-p ()
  "Return non-nil if a new line may start at point."
  (let ((before (char-before))
        (after (char-after)))
    (and (not (memq after '(?\s ?\t)))
         (or (memq before '(?\s ?\t))
             (and (or (fill--unspaced-p before) (fill--unspaced-p after))
                  (not (string-search (string after) "、。，．！？：；）」』】ー,.!?:;)"))
                  (not (string-search (string before) "（「『【("))))
         (not (fill-nobreak-p)))))

(defun fill--find-break (start end)
  "Return where the line whose text runs from START to END should break, or nil."
  (move-to-column fill-column)
  (when (> (current-column) fill-column)
    (backward-char))
  (goto-char (max start (min end (point))))
  (skip-chars-forward " \t" end)
  (when (< (point) end)
    (let ((edge (point)))
      (while (and (> (point) start) (not (fill--breakable-p)))
        (backward-char))
      (when (= (point) start)
        (goto-char (max edge (1+ start)))
        (while (and (< (point) end) (not (fill--breakable-p)))
          (forward-char)))
      (and (< (point) end) (point)))))

(defun fill--break-lines (start end justify)
  "Break the line whose text runs from START to the marker END, and JUSTIFY the parts."
  (goto-char start)
  (let ((break nil))
    (while (setq break (fill--find-break (point) end))
      (goto-char break)
      (skip-chars-backward " \t")
      ;; Markers that were before the next word stay with it, and the others on this line.
      (let ((gap (- break (point))))
        (insert-and-inherit "\n")
        (delete-char gap))
      (when justify
        (save-excursion (backward-char) (justify-current-line justify nil t)))
      (insert-before-markers-and-inherit (or fill-prefix (make-string (current-left-margin) ?\s)))))
  (when justify
    (goto-char end)
    (justify-current-line justify t t)))

;;; Commands

(defun fill--paragraph-text (start end justify nosqueeze squeeze-after)
  "Fill from START to the marker END; see `fill-region-as-paragraph' for the rest."
  (let ((fill-prefix (cond ((> (length fill-prefix) 0) fill-prefix)
                           (adaptive-fill-mode
                            (let ((guess (fill-context-prefix start end)))
                              (and (> (length guess) 0) guess))))))
    (goto-char start)
    (when (and (bolp) (< (current-indentation) (current-left-margin)))
      (indent-line-to (current-left-margin))
      (goto-char start))
    (when (or (and fill-prefix (looking-at (fill--prefix-regexp fill-prefix))) (looking-at "[ \t]*"))
      (setq start (min end (match-end 0))))
    (fill--join-lines start end fill-prefix)
    (when (or (not nosqueeze) (memq justify '(t full)))
      (canonically-space-region (max start (or squeeze-after start)) end)
      (goto-char end)
      (when (eolp)
        (skip-chars-backward " \t" start)
        (delete-region (point) end)))
    (fill--break-lines start end justify)
    fill-prefix))

(defun fill-region-as-paragraph (from to &optional justify nosqueeze squeeze-after)
  "Fill the text between FROM and TO as a single paragraph, and return the prefix used.
JUSTIFY is as HOW in `justify-current-line'; interactively, a prefix means
`full'.  Runs of spaces are shortened unless NOSQUEEZE, and then only
after SQUEEZE-AFTER if that is a position.  Point ends after the text."
  (interactive (progn (barf-if-buffer-read-only)
                      (list (region-beginning) (region-end) (and current-prefix-arg 'full))))
  (let ((start (min from to))
        (after (copy-marker (max from to) t))
        (end (make-marker)))
    (set-marker-insertion-type end t)
    (goto-char start)
    (skip-chars-forward " \t\n" after)
    (setq start (max start (line-beginning-position)))
    (goto-char after)
    (skip-chars-backward "\n" start)
    (set-marker end (point))
    (prog1 (and (< start end)
                (save-match-data (fill--paragraph-text start end justify nosqueeze squeeze-after)))
      (goto-char after)
      (set-marker end nil)
      (set-marker after nil))))

(defun fill-region (from to &optional justify nosqueeze to-eop)
  "Fill each paragraph between FROM and TO, and return the last prefix used.
JUSTIFY and NOSQUEEZE are as for `fill-region-as-paragraph'.  With TO-EOP,
go on to the end of the paragraph that TO is in."
  (interactive (progn (barf-if-buffer-read-only)
                      (list (region-beginning) (region-end) (and current-prefix-arg 'full))))
  (goto-char (max from to))
  (when to-eop
    (skip-chars-backward "\n")
    (funcall fill-forward-paragraph-function 1))
  (let ((limit (copy-marker (point) t))
        (prefix nil))
    (goto-char (min from to))
    (while (< (point) limit)
      (let* ((done (point))
             (end (progn (funcall fill-forward-paragraph-function 1)
                         (if (> (point) done) (min limit (point)) (marker-position limit))))
             (start (progn (funcall fill-forward-paragraph-function -1) (max done (point)))))
        (if (< start end)
            (setq prefix (fill-region-as-paragraph start end justify nosqueeze))
          (goto-char end))))
    (set-marker limit nil)
    prefix))

(defun fill--around-point (justify)
  "Fill and JUSTIFY the paragraph at or after point, and return its prefix."
  (let* ((here (point))
         (end (progn (funcall fill-forward-paragraph-function 1) (point)))
         (start (progn (funcall fill-forward-paragraph-function -1) (point))))
    (goto-char here)
    (or (and (< start end) (fill-region-as-paragraph start end justify)) "")))

(defun fill-paragraph (&optional justify region)
  "Fill the paragraph at or after point, leaving point with its text.
JUSTIFY is as HOW in `justify-current-line'; interactively, a prefix means
`full'.  With REGION, as interactively, fill an active region instead."
  (interactive (progn (barf-if-buffer-read-only) (list (and current-prefix-arg 'full) t)))
  (save-excursion
    (cond ((and region (use-region-p)) (or (fill-region (region-beginning) (region-end) justify) t))
          ((and (functionp fill-paragraph-function)
                (let ((function fill-paragraph-function)
                      (fill-paragraph-function nil))
                  (funcall function justify))))
          ((and fill-paragraph-handle-comment (fill-comment-paragraph justify)))
          (t (fill--around-point justify)))))

(defun string-fill (string width)
  "Return STRING with its paragraphs filled to lines of at most WIDTH columns.
A word that is wider than that gets a line of its own."
  (with-temp-buffer
    (setq-local fill-column width
                adaptive-fill-mode nil)
    (insert string)
    (fill-region 1 (point))
    (buffer-string)))

(define-key esc-map "q" #'fill-paragraph)
(define-key ctl-x-map "f" #'set-fill-column)

(provide 'fill)
