;;; lines.el --- Add, align, continue and kill comments  -*- lexical-binding: t -*-

(defcustom comment-column 32
  "The column at which a comment after code starts."
  :type 'integer :group 'comment)
(make-variable-buffer-local 'comment-column)
(put 'comment-column 'safe-local-variable #'integerp)

(defcustom comment-fill-column nil
  "The column that `comment-indent' keeps comments within, or nil for `fill-column'."
  :type '(choice integer (const nil)) :group 'comment)

(defcustom comment-inline-offset 1
  "The fewest spaces between code and a comment on its line."
  :type 'integer :group 'comment)

(defcustom comment-multi-line nil
  "Non-nil if breaking a line continues a block comment rather than starting another."
  :type 'boolean :group 'comment)

(defvar comment-indent-function #'comment-indent-default
  "A function that returns the column for the comment that starts at point.
It may return a range (MIN . MAX), or nil to have the line indented as code.")

(defvar comment-insert-comment-function nil
  "A function that inserts a new comment in the major mode's own way, or nil.")

(defun comment-indent-default ()
  "Return the column for the comment at point, or nil if it is to be indented as code."
  (cond ((and (> comment-add 0) (looking-at-p "\\s<\\s<\\s<")) 0)
        ((and (> comment-add 0) (looking-at-p "\\s<\\s<")) nil)
        ((or (> comment-add 0) (not (indent--in-indentation-p))) comment-column)))

(defun comment--neighbour-column (step)
  "Return the column of a comment after code on the line STEP lines away, or nil."
  (save-excursion
    (let ((start (and (zerop (forward-line step)) (bolp)
                      (comment-search-forward (line-end-position) t))))
      (and start (goto-char start) (not (indent--in-indentation-p)) (current-column)))))

(defun comment--column (wanted)
  "Return the column for the comment at point, for which the mode has WANTED."
  (let* ((least (save-excursion (skip-chars-backward " \t")
                                (if (bolp) 0 (+ (current-column) comment-inline-offset))))
         (width (- (save-excursion (end-of-line) (current-column)) (current-column)))
         (most (or (cdr-safe wanted) (- (or comment-fill-column fill-column) width)))
         (least (max least (or (car-safe wanted) 0))))
    (if (and (integerp wanted) (indent--in-indentation-p))
        wanted
      (or (seq-find (lambda (column) (and column (<= least column most)))
                    (list (comment--neighbour-column -1) (comment--neighbour-column 1)))
          (max least (min most (if (integerp wanted) wanted comment-column)))))))

(defun comment--align ()
  "Move the comment that starts at point to its column."
  (let ((wanted (save-excursion (funcall comment-indent-function))))
    (if (not wanted)
        (indent-according-to-mode)
      (let ((column (comment--column wanted)))
        (unless (= column (current-column))
          (delete-horizontal-space t)
          (indent-to column))))))

(defun comment-indent (&optional continue)
  "Align this line's comment, adding one if there is none, and move into it.
With CONTINUE, a new comment starts with `comment-continue' if that is set."
  (interactive "*")
  (comment-normalize-vars)
  (forward-line 0)
  (let ((start (comment-search-forward (line-end-position) t))
        (continued (and continue comment-continue)))
    (if (and (not start) comment-insert-comment-function)
        (funcall comment-insert-comment-function)
      (unless start
        (setq start (point))
        (insert (or continued comment-start))
        (unless continued
          (save-excursion (insert comment-end))))
      (let ((text (point-marker)))
        (goto-char start)
        (comment--align)
        (goto-char text)
        (set-marker text nil)))))

(defalias 'indent-for-comment 'comment-indent)

(defun comment-set-column (arg)
  "Set `comment-column' to the column of point.
With a prefix ARG, take that of the previous comment and align this line's
comment to it.  With a minus sign, kill this line's comment instead."
  (interactive "P")
  (if (eq arg '-)
      (comment-kill nil)
    (save-excursion
      (when arg
        (comment-normalize-vars)
        (forward-line 0)
        (re-search-backward comment-start-skip)
        (forward-line 0)
        (goto-char (comment-search-forward (line-end-position))))
      (setq comment-column (current-column)))
    (message "Comment column set to %d" comment-column)
    (when arg
      (comment-indent))))

(defun comment-kill (arg)
  "Kill the comment on this line, or with a prefix ARG those on that many lines."
  (interactive "P")
  (comment-normalize-vars)
  (dotimes (_ (prefix-numeric-value arg))
    (save-excursion
      (forward-line 0)
      (when-let ((start (comment-search-forward (line-end-position) t)))
        (goto-char start)
        (skip-chars-backward " \t")
        (kill-region (point) (progn (comment--pass-one) (if (bolp) (1- (point)) (point))))
        (goto-char (min start (point)))
        (when (and (bolp) (not (bobp)) (not (eolp)))
          (backward-char))
        (unless (indent--relative-p)
          (indent-according-to-mode))))
    (when arg
      (forward-line 1))))

(defalias 'kill-comment 'comment-kill)

(defun comment-dwim (arg)
  "Comment or uncomment the active region, or else add or align this line's comment.
With a prefix ARG, kill this line's comment.  For a region or a blank
line, ARG is the number of comment characters."
  (interactive "*P")
  (comment-normalize-vars)
  (cond ((use-region-p) (comment-or-uncomment-region (region-beginning) (region-end) arg))
        ((not (spacing--blank-line-p)) (if arg (comment-kill (and (integerp arg) arg)) (comment-indent)))
        (comment-insert-comment-function (funcall comment-insert-comment-function))
        (t (let ((extra (if arg (1- (prefix-numeric-value arg)) (comment--default-extra))))
             (indent-according-to-mode)
             (insert (comment-padright comment-start extra))
             (save-excursion
               (insert (or (comment-padleft comment-end extra) ""))
               (indent-according-to-mode))))))

(defun comment-line (count)
  "Comment or uncomment COUNT lines from this one and move past them.
A negative COUNT goes upward, and so do repeats of the command after it.
With an active region, work on its lines instead."
  (interactive "p")
  (if (use-region-p)
      (comment-or-uncomment-region
       (save-excursion (goto-char (region-beginning)) (line-beginning-position))
       (save-excursion (goto-char (region-end)) (line-end-position)))
    (let* ((count (if (eq last-command 'comment-line-backward) (- count) count))
           (places (list (line-beginning-position) (line-end-position count))))
      (comment-or-uncomment-region (apply #'min places) (apply #'max places))
      (forward-line count)
      (back-to-indentation)
      (when (< count 0)
        (setq this-command 'comment-line-backward)))))

(defun comment--break-inside (start)
  "Break the line at point, inside the comment that opens at START."
  (let* ((opening (buffer-substring start (min (point) (save-excursion (comment--enter start) (point)))))
         (column (save-excursion (goto-char start) (current-column)))
         (first-line (>= start (line-beginning-position)))
         (prefix (if first-line
                     (make-string (+ column (string-width opening)) ?\s)
                   (save-excursion (forward-line 0) (or (fill-match-adaptive-prefix) "")))))
    (delete-horizontal-space)
    (if (and (comment--block-p) (or comment-multi-line (not first-line)))
        (insert-and-inherit "\n" prefix)
      (insert-and-inherit (or (comment-padleft comment-end) "") "\n")
      (indent-to column)
      (insert-and-inherit opening)
      (when (and (comment--block-p) (not (looking-at-p (concat ".*" comment-end-skip))))
        (save-excursion (end-of-line) (insert (comment-padleft comment-end)))))))

(defun comment-indent-new-line (&optional _soft)
  "Break the line at point, continuing the comment or `fill-prefix' if there is one."
  (interactive "*")
  (comment-normalize-vars t)
  (let ((start (and comment-start (not fill-prefix) (save-excursion (comment-beginning)))))
    (if start
        (comment--break-inside start)
      (delete-horizontal-space)
      (insert-and-inherit "\n")
      (if (not fill-prefix)
          (indent-according-to-mode)
        (indent-to-left-margin)
        (insert-and-inherit fill-prefix)))))

(defalias 'indent-new-comment-line 'comment-indent-new-line)

(define-keymap :keymap global-map
  "M-;" #'comment-dwim
  "C-x C-;" #'comment-line
  "C-x ;" #'comment-set-column)

(provide 'newcomment)
