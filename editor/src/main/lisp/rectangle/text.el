;;; text.el --- Read, delete and insert rectangles of text  -*- lexical-binding: t -*-

(defvar-local rectangle--corners nil
  "An alist of (CORNER POSITION . COLUMN), where CORNER is `point' or `mark'.
It lets a corner lie past the end of a line or inside a tab.")

(defun rectangle--column (corner position)
  "Return the column of CORNER, `point' or `mark', which is at POSITION."
  (let ((known (alist-get corner rectangle--corners)))
    (if (eql (car known) position)
        (cdr known)
      (save-excursion (goto-char position) (current-column)))))

(defun rectangle--columns (start end)
  "Return (LEFT . RIGHT) for the rectangle with corners at START and END."
  (let* ((point-first (= start (point)))
         (one (rectangle--column (if point-first 'point 'mark) (+ start)))
         (other (rectangle--column (if point-first 'mark 'point) (+ end))))
    (cons (min one other) (max one other))))

(defun apply-on-rectangle (function start end &rest arguments)
  "Call FUNCTION at the start of each line of the rectangle from START to END.
It gets the left and right columns, then ARGUMENTS.  Return the position
where the last call left point."
  (let ((columns (rectangle--columns start end))
        (reached nil))
    (save-excursion
      (goto-char (min start end))
      (dotimes (_ (rectangle--height start end))
        (when reached
          (forward-line 1))
        (forward-line 0)
        (apply function (car columns) (cdr columns) arguments)
        (setq reached (point))))
    reached))

(defun rectangle--height (start end)
  "Return the number of lines that the text from START to END touches."
  (save-excursion
    (goto-char (max start end))
    (+ (count-lines start end) (if (or (bolp) (= start end)) 1 0))))

(defun rectangle--line-bounds (left right)
  "Return (START . END) for this line's text between the columns LEFT and RIGHT."
  (move-to-column left)
  (cons (point) (progn (move-to-column right) (point))))

(defun rectangle--line-text (left right)
  "Return this line's text from column LEFT to RIGHT, padded to that width.
Tabs become spaces, as their width would change elsewhere."
  (let* ((column (move-to-column left))
         (pieces (list (make-string (max 0 (- (min column right) left)) ?\s))))
    (while (and (< column right) (not (eolp)))
      (let* ((char (buffer-substring (point) (1+ (point))))
             (next (progn (forward-char) (current-column))))
        (push (if (or (equal char "\t") (> next right))
                  (make-string (- (min next right) column) ?\s)
                char)
              pieces)
        (setq column next)))
    ;; Combining characters belong to the last character taken.
    (when (= column right)
      (push (buffer-substring (point) (if (< left right) (rectangle--after-marks) (point))) pieces))
    (push (make-string (max 0 (- right (max column left))) ?\s) pieces)
    (apply #'concat (nreverse pieces))))

(defun rectangle--after-marks ()
  "Move over characters that take no column, and return point."
  (while (and (not (eolp)) (zerop (char-width (char-after))))
    (forward-char))
  (point))

(defun rectangle--reach (column fill)
  "Move to COLUMN, splitting a tab there, and return non-nil if the line gets so far.
With FILL, lengthen a line that is too short."
  (>= (move-to-column column (or fill (> (progn (end-of-line) (current-column)) column)))
      column))

(defun rectangle--delete-line (left right &optional fill)
  "Delete this line's text from column LEFT to RIGHT, and stay where it was.
With FILL, lengthen a short line to LEFT."
  (when (rectangle--reach left (and fill t))
    (let ((start (point)))
      (rectangle--reach right nil)
      ;; A wide character that straddles the edge is not in the extracted text.
      (when (and (> (current-column) right) (> (point) start))
        (backward-char))
      (delete-region start (point)))))

(defun rectangle--collect (function start end)
  "Return what FUNCTION gives for each line of the rectangle from START to END."
  (let ((results nil))
    (apply-on-rectangle (lambda (left right) (push (funcall function left right) results))
                        start end)
    (nreverse results)))

(defun extract-rectangle (start end)
  "Return the rectangle from START to END as a list of strings, one for each line."
  (rectangle--collect #'rectangle--line-text start end))

(defun extract-rectangle-bounds (start end)
  "Return a (FROM . TO) for each line of the rectangle from START to END."
  (rectangle--collect #'rectangle--line-bounds start end))

(defun delete-extract-rectangle (start end &optional fill)
  "Delete the rectangle from START to END and return it as a list of strings.
With FILL, lengthen short lines to its left edge."
  (prog1 (extract-rectangle start end)
    (apply-on-rectangle #'rectangle--delete-line start end fill)))

(defun insert-rectangle (rectangle)
  "Insert RECTANGLE, a list of strings, with its top left corner at point.
Leave the mark there and point at the opposite corner."
  (let ((column (current-column)))
    (push-mark)
    (while rectangle
      (insert-for-yank (pop rectangle))
      (when rectangle
        (end-of-line)
        (if (eobp) (insert "\n") (forward-char))
        (move-to-column column t)))))

(defun rectangle-dimensions (start end)
  "Return (WIDTH . HEIGHT) for the rectangle from START to END."
  (let ((columns (rectangle--columns start end)))
    (cons (- (cdr columns) (car columns)) (rectangle--height start end))))
