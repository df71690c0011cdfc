;;; line-motion.el --- Move up and down, keeping to a column  -*- lexical-binding: t -*-

(defcustom line-move-visual t
  "Non-nil makes `next-line' and `previous-line' move by screen lines.
They move by lines of text if `goal-column' is set, and in batch."
  :type 'boolean :group 'editing-basics)

(defcustom goal-column nil
  "The column that vertical motion goes to, or nil to keep the present one."
  :type '(choice (const nil) integer) :group 'editing-basics)
(make-variable-buffer-local 'goal-column)

(defcustom track-eol nil
  "Non-nil makes motion by lines of text from a line's end keep to line ends."
  :type 'boolean :group 'editing-basics)

(defcustom next-line-add-newlines nil
  "Non-nil makes `next-line' on the last line add a line."
  :type 'boolean :group 'editing-basics)

(defvar temporary-goal-column 0
  "The column where the present run of vertical motion began.")

(defun line-move--to-start ()
  "Move to the start of this line, passing over invisible newlines."
  (forward-line 0)
  (while (and (not (bobp)) (invisible-p (1- (point))))
    (forward-line -1)))

(defun line-move--to-end ()
  "Move to the end of this line, passing over invisible newlines."
  (let ((inhibit-field-text-motion t))
    (end-of-line)
    (while (and (not (eobp)) (invisible-p (point)))
      (end-of-line 2))))

(defun line-move--over-lines (count)
  "Move to the start of the line COUNT visible lines down, or up if negative.
Stop at the edge of the buffer, and return the part of COUNT that is left."
  (line-move--to-start)
  (while (and (> count 0) (progn (line-move--to-end) (not (eobp))))
    (forward-char)
    (setq count (1- count)))
  (while (and (< count 0) (not (bobp)))
    (backward-char)
    (line-move--to-start)
    (setq count (1+ count)))
  count)

(defun line-move--continuing-p ()
  "Return non-nil if the last command moved vertically too."
  (memq last-command '(next-line previous-line next-logical-line previous-logical-line)))

(defun line-move--by-text (count)
  "Move COUNT lines of text down, and return t if there were that many."
  (unless (line-move--continuing-p)
    (setq temporary-goal-column
          (if (and track-eol (eolp) (or (not (bolp)) (eq last-command 'move-end-of-line)))
              most-positive-fixnum
            (current-column))))
  (when (zerop (line-move--over-lines count))
    (let ((column (or goal-column temporary-goal-column)))
      (if (= column most-positive-fixnum) (end-of-line) (move-to-column column)))
    t))

(defun line-move--by-screen (count)
  "Move COUNT screen lines down, and return t if there were that many."
  (unless (and (line-move--continuing-p) (< temporary-goal-column most-positive-fixnum))
    (setq temporary-goal-column (display--column)))
  (or (= count (vertical-motion (cons temporary-goal-column count)))
      (ignore (goto-char (if (< count 0) (point-min) (point-max))))))

(defun line-move (count &optional noerror _to-end _try-vscroll)
  "Move COUNT lines down, or up if it is negative, keeping to the goal column.
Return t if there were that many.  Otherwise stop at the edge of the
buffer and signal an error, or return nil if NOERROR."
  (let* ((origin (point))
         (arrived (if (and line-move-visual (not goal-column) (not noninteractive))
                      (line-move--by-screen count)
                    (line-move--by-text count))))
    (when (and (minibufferp) (>= origin (minibuffer-prompt-end)))
      (goto-char (max (point) (minibuffer-prompt-end))))
    (unless (or arrived noerror)
      (signal (if (< count 0) 'beginning-of-buffer 'end-of-buffer) nil))
    arrived))

(defun next-line (&optional count _try-vscroll)
  "Move COUNT lines down, by default one, keeping to the same column.
See `line-move-visual', `goal-column' and `next-line-add-newlines'."
  (interactive "^p")
  (let ((may-add (and next-line-add-newlines (memq count '(nil 1)))))
    (unless (line-move (or count 1) may-add)
      (insert "\n"))))

(defun previous-line (&optional count _try-vscroll)
  "Move COUNT lines up, by default one, keeping to the same column.
See `line-move-visual' and `goal-column'."
  (interactive "^p")
  (line-move (- (or count 1)))
  nil)

(defun next-logical-line (&optional count _try-vscroll)
  "Move COUNT lines of text down, however they wrap on the screen."
  (interactive "^p")
  (let ((line-move-visual nil))
    (next-line count)))

(defun previous-logical-line (&optional count _try-vscroll)
  "Move COUNT lines of text up, however they wrap on the screen."
  (interactive "^p")
  (let ((line-move-visual nil))
    (previous-line count)))

(defun set-goal-column (clear)
  "Make vertical motion in this buffer go to the present column.
With a prefix argument CLEAR, let it keep its column again."
  (interactive "P")
  (setq goal-column (and (not clear) (current-column)))
  (if clear (message "No goal column") (message "Goal column %d" goal-column))
  nil)

(define-keymap :keymap global-map
  "C-n" #'next-line
  "C-p" #'previous-line
  "<down>" #'next-line
  "<up>" #'previous-line
  "C-x C-n" #'set-goal-column)
