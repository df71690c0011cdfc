;;; substitution.el --- Changing characters where they stand  -*- lexical-binding: t -*-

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
