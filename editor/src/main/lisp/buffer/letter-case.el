;;; letter-case.el --- Converting the case of a region  -*- lexical-binding: t -*-

(defun buffer--expansion-length (char new index)
  "Return how many characters CHAR became in the converted text NEW, at INDEX."
  (let ((length 1))
    (when (> char 127)
      (dolist (convert '(upcase capitalize downcase))
        (let* ((converted (funcall convert (string char)))
               (end (+ index (length converted))))
          (when (eq t (compare-strings converted nil nil new index end))
            (setq length (max length (length converted)))))))
    length))

(defun buffer--overwrite-with-longer (from old new)
  "Make the text OLD at FROM read NEW, in which some of its letters became several.
Each character keeps its properties and the markers around it."
  (let ((index 0)
        (position from)
        (firsts nil)
        (additions nil))
    (dolist (char (append old nil))
      (let ((next (+ index (buffer--expansion-length char new index))))
        (push (aref new index) firsts)
        (setq position (1+ position))
        (when (> next (1+ index))
          (push (cons position (substring new (1+ index) next)) additions))
        (setq index next)))
    (buffer--overwrite from (concat (nreverse firsts)))
    (save-excursion
      (dolist (addition additions)
        (goto-char (car addition))
        (insert-before-markers-and-inherit (cdr addition))))))

(defun buffer--convert-case (start end convert)
  "Change the text from START to END to what CONVERT returns for it."
  (let* ((old (buffer-substring-no-properties start end))
         (new (funcall convert old))
         (from (min start end)))
    (unless (string= old "")
      (barf-if-buffer-read-only from))
    (if (= (length new) (length old))
        (buffer--overwrite from new)
      (buffer--overwrite-with-longer from old new))))

(defun buffer--region-arguments ()
  "Return the start and end of the region, and whether it has several parts."
  (list (region-beginning) (region-end) (region-noncontiguous-p)))

(defun buffer--convert-region (start end pieces convert)
  "Apply CONVERT from START to END, or if PIECES to each part of the region."
  (dolist (piece (if pieces (reverse (region-bounds)) (list (cons start end))))
    (buffer--convert-case (car piece) (cdr piece) convert)))

(defun upcase-region (start end &optional region-noncontiguous-p)
  "Convert the text from START to END to upper case.
With REGION-NONCONTIGUOUS-P, convert the parts in `region-bounds' instead."
  (interactive (buffer--region-arguments))
  (buffer--convert-region start end region-noncontiguous-p #'upcase))

(defun downcase-region (start end &optional region-noncontiguous-p)
  "Convert the text from START to END to lower case.
With REGION-NONCONTIGUOUS-P, convert the parts in `region-bounds' instead."
  (interactive (buffer--region-arguments))
  (buffer--convert-region start end region-noncontiguous-p #'downcase))

(defun capitalize-region (start end &optional region-noncontiguous-p)
  "Give each word from START to END a capital first letter and no other.
With REGION-NONCONTIGUOUS-P, convert the parts in `region-bounds' instead."
  (interactive (buffer--region-arguments))
  (buffer--convert-region start end region-noncontiguous-p #'capitalize))

(defun upcase-initials-region (start end &optional region-noncontiguous-p)
  "Give each word from START to END a capital first letter, leaving the rest.
With REGION-NONCONTIGUOUS-P, convert the parts in `region-bounds' instead."
  (interactive (buffer--region-arguments))
  (buffer--convert-region start end region-noncontiguous-p #'upcase-initials))
