;;; width.el --- Fitting strings to a number of columns  -*- lexical-binding: t -*-

(defvar truncate-string-ellipsis nil
  "What marks a string as shortened when the ELLIPSIS argument is t, or nil for …")

(defun width--advance (string place goal overshoot)
  "Move on in STRING from PLACE, an (INDEX . COLUMN), to column GOAL.
Return the new place.  A character that straddles GOAL is passed only if
OVERSHOOT is non-nil."
  (let ((index (car place))
        (column (cdr place)))
    (while (and (< index (length string))
                (if overshoot
                    (< column goal)
                  (<= (+ column (char-width (aref string index))) goal)))
      (setq column (+ column (char-width (aref string index)))
            index (1+ index)))
    (cons index column)))

(defun truncate-string-to-width (string end-column &optional start-column padding ellipsis
                                        keep-text)
  "Return the part of STRING that shows from START-COLUMN up to END-COLUMN.
START-COLUMN defaults to 0.  The character PADDING, if given, fills columns
for which STRING has no whole character.  If text is cut off at the end
and ELLIPSIS is non-nil, the result ends with it: a string, or t for
`truncate-string-ellipsis'.  With KEEP-TEXT, the end stays in the result
and a `display' property shows the ellipsis in its place."
  (let* ((start-column (or start-column 0))
         (mark (if (stringp ellipsis) ellipsis (and ellipsis (or truncate-string-ellipsis "…"))))
         (width (string-width string))
         (marked (and mark (> width end-column) (> width (string-width mark))))
         (goal (if marked (- end-column (string-width mark)) end-column))
         (from (width--advance string '(0 . 0) start-column t))
         (to (width--advance string from goal nil))
         (fill (lambda (columns) (and padding (make-string (max columns 0) padding)))))
    (if (< (cdr from) start-column)
        (concat (funcall fill end-column))
      (concat (funcall fill (- (cdr from) start-column))
              (substring string (car from) (car to))
              (funcall fill (- goal (cdr to)))
              (cond ((not marked) nil)
                    (keep-text (propertize (substring string (car to)) 'display mark))
                    (t mark))))))

(provide 'mule-util)
