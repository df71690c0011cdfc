;;; editing.el --- Inserting and converting text  -*- lexical-binding: t -*-

(defalias 'move-marker #'set-marker)
(defalias 'point-at-bol #'line-beginning-position)
(defalias 'point-at-eol #'line-end-position)

(defun insert-char (character &optional count inherit)
  "Insert COUNT copies of CHARACTER, by default one.
With INHERIT, give them the sticky properties of their neighbours.
Interactively, read the character by its name or its code."
  (interactive (list (read-char-by-name "Insert character (Unicode name or hex): ")
                     (prefix-numeric-value current-prefix-arg)
                     t))
  (buffer--insert-char character (or count 1) inherit))

(defun insert-byte (byte count &optional inherit)
  "Insert COUNT copies of BYTE, as a raw byte if it is above 127.
INHERIT is as in `insert-char'."
  (unless (<= 0 byte 255)
    (signal 'args-out-of-range (list byte 0 255)))
  (buffer--insert-char (if (< byte 128) byte (+ byte #x3fff00)) count inherit))

(defun insert-buffer-substring-no-properties (buffer &optional start end)
  "Insert the text of BUFFER from START to END, without its properties.
START and END default to the limits of its accessible portion."
  (insert (with-current-buffer buffer
            (buffer-substring-no-properties (or start (point-min)) (or end (point-max))))))

(defun buffer-end (direction)
  "Return the last accessible position if DIRECTION is positive, else the first."
  (if (<= direction 0) (point-min) (point-max)))

;;;; Changing characters in place

(defun buffer--map-characters (start end function)
  "Change each character from START to END to what FUNCTION returns for it."
  (buffer--overwrite (min start end)
                     (concat (mapcar function (buffer-substring-no-properties start end)))))

(defun subst-char-in-region (start end fromchar tochar &optional noundo)
  "Change each FROMCHAR from START to END into TOCHAR.
With NOUNDO, do not record that for undo or mark the buffer as modified."
  (if noundo
      (let ((buffer-undo-list t)
            (modified (buffer-modified-p)))
        (subst-char-in-region start end fromchar tochar)
        (set-buffer-modified-p modified))
    (buffer--map-characters start end (lambda (char) (if (eq char fromchar) tochar char)))))

(defun translate-region (start end table)
  "Change each character from START to END to its element in TABLE.
TABLE is a string or a char-table.  A character for which it holds no
character stays.  Return how many were changed."
  (let ((count 0))
    (buffer--map-characters
     start end
     (lambda (char)
       (let ((new (and (or (char-table-p table) (< char (length table))) (aref table char))))
         (if (or (not (characterp new)) (eq new char))
             char
           (setq count (1+ count))
           new))))
    count))

;;;; Case

(defun buffer--convert-case (start end convert)
  "Change the text from START to END to what CONVERT returns for it.
Some letters become several, so the new text may be longer."
  (let* ((old (buffer-substring-no-properties start end))
         (new (funcall convert old))
         (length (length old))
         (from (min start end)))
    (unless (zerop length)
      (barf-if-buffer-read-only from))
    (buffer--overwrite from (substring new 0 length))
    (when (> (length new) length)
      (save-excursion
        (goto-char (+ from length))
        (insert-before-markers-and-inherit (substring new length))))))

(defun buffer--convert-region (start end pieces convert)
  "Apply CONVERT from START to END, or if PIECES to each part of the region."
  (dolist (piece (if pieces (reverse (region-bounds)) (list (cons start end))))
    (buffer--convert-case (car piece) (cdr piece) convert)))

(defun upcase-region (start end &optional region-noncontiguous-p)
  "Convert the text from START to END to upper case.
With REGION-NONCONTIGUOUS-P, convert the parts in `region-bounds' instead."
  (interactive "*r")
  (buffer--convert-region start end region-noncontiguous-p #'upcase))

(defun downcase-region (start end &optional region-noncontiguous-p)
  "Convert the text from START to END to lower case.
With REGION-NONCONTIGUOUS-P, convert the parts in `region-bounds' instead."
  (interactive "*r")
  (buffer--convert-region start end region-noncontiguous-p #'downcase))

(defun capitalize-region (start end &optional region-noncontiguous-p)
  "Give each word from START to END a capital first letter and no other.
With REGION-NONCONTIGUOUS-P, convert the parts in `region-bounds' instead."
  (interactive "*r")
  (buffer--convert-region start end region-noncontiguous-p #'capitalize))

(defun upcase-initials-region (start end &optional region-noncontiguous-p)
  "Give each word from START to END a capital first letter, leaving the rest.
With REGION-NONCONTIGUOUS-P, convert the parts in `region-bounds' instead."
  (interactive "*r")
  (buffer--convert-region start end region-noncontiguous-p #'upcase-initials))

;;; editing.el ends here
