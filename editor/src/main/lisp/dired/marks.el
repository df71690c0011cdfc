;;; marks.el --- Mark and flag the files of a listing  -*- lexical-binding: t -*-

(defvar dired-marker-char ?*
  "The character that marks a file for the next operation.")

(defvar dired-del-marker ?D
  "The character that flags a file for deletion.")

(defun dired--set-mark (mark)
  "Give this line's file the character MARK, and the face that goes with it."
  (save-excursion
    (beginning-of-line)
    (unless (eq (following-char) mark)
      (let* ((inhibit-read-only t)
             (line (point))
             (start (dired--name-start))
             (face (cond ((eq mark ?\s) (get-text-property start 'dired--face))
                         ((eq mark dired-del-marker) 'dired-flagged)
                         (t 'dired-marked))))
        (subst-char-in-region line (1+ line) (following-char) mark)
        (put-text-property line (1+ line) 'font-lock-face (and (/= mark ?\s) 'dired-mark))
        (put-text-property start (dired-move-to-end-of-filename) 'font-lock-face face)))))

(defun dired--over-lines (count function)
  "Call FUNCTION with the name on each of COUNT lines, moving over them.
A negative COUNT takes the lines above."
  (catch 'edge
    (dotimes (_ (abs count))
      (when (if (< count 0) (/= (forward-line -1) 0) (eobp))
        (throw 'edge nil))
      (let ((name (dired--name)))
        (when name (funcall function name)))
      (when (> count 0) (forward-line))))
  (dired-move-to-filename))

(defun dired--mark-lines (mark arg interactive)
  "Put MARK on the next ARG files or, if INTERACTIVE, on those of an active region."
  (let ((apply-mark (lambda (name)
                      (when (or (eq mark ?\s) (not (dired--dots-p name)))
                        (dired--set-mark mark)))))
    (cond ((and interactive (use-region-p))
           (let ((start (save-excursion (goto-char (region-beginning)) (line-beginning-position)))
                 (end (region-end)))
             (dired--each-line (lambda (name)
                                 (when (and (>= (point) start) (< (dired--name-start) end))
                                   (funcall apply-mark name))))))
          ((= (line-beginning-position) 1) (dired--each-line apply-mark))
          (t (dired--over-lines (prefix-numeric-value arg) apply-mark)))))

(defun dired-mark (arg &optional interactive)
  "Mark the next ARG files, or all of them from the heading line.
If INTERACTIVE is non-nil and the region is active, mark the files in it."
  (interactive (list current-prefix-arg t))
  (dired--mark-lines dired-marker-char arg interactive))

(defun dired-unmark (arg &optional interactive)
  "Remove marks and flags from the files that `dired-mark' takes for ARG and INTERACTIVE."
  (interactive (list current-prefix-arg t))
  (dired--mark-lines ?\s arg interactive))

(defun dired-flag-file-deletion (arg &optional interactive)
  "Flag for deletion the files that `dired-mark' takes for ARG and INTERACTIVE."
  (interactive (list current-prefix-arg t))
  (dired--mark-lines dired-del-marker arg interactive))

(defun dired-unmark-backward (arg)
  "Move up ARG lines, removing their marks and flags."
  (interactive "p")
  (dired--over-lines (- arg) (lambda (_) (dired--set-mark ?\s))))

(defun dired-unmark-all-marks ()
  "Remove every mark and flag."
  (interactive)
  (dired--each-line (lambda (_) (dired--set-mark ?\s))))

(defun dired-toggle-marks ()
  "Mark the unmarked files and unmark the marked ones.  Flags stay as they are."
  (interactive)
  (dired--each-line (lambda (name)
                      (cond ((eq (following-char) dired-marker-char) (dired--set-mark ?\s))
                            ((and (eq (following-char) ?\s) (not (dired--dots-p name)))
                             (dired--set-mark dired-marker-char))))))

(defun dired--mark-if (predicate mark)
  "Put MARK on each file whose listed name satisfies PREDICATE, and say how many."
  (let ((count 0))
    (dired--each-line (lambda (name)
                        (when (and (not (dired--dots-p name)) (funcall predicate name))
                          (setq count (1+ count))
                          (dired--set-mark mark))))
    (message "%s %s" (dired--count count)
             (cond ((eq mark ?\s) "unmarked") ((eq mark dired-del-marker) "flagged") (t "marked")))
    (and (> count 0) count)))

(defun dired--count (count)
  "Return the words for COUNT files."
  (format "%d file%s" count (if (= count 1) "" "s")))

(defun dired-mark-files-regexp (regexp &optional marker-char)
  "Mark the files whose names match REGEXP, with MARKER-CHAR if it is non-nil.
With a prefix argument, unmark them."
  (interactive (list (read-regexp (if current-prefix-arg
                                      "Unmark files (regexp): "
                                    "Mark files (regexp): "))
                     (and current-prefix-arg ?\s)))
  (let ((case-fold-search nil))
    (dired--mark-if (lambda (name) (string-match-p regexp name))
                    (or marker-char dired-marker-char))))

(defun dired-flag-files-regexp (regexp)
  "Flag for deletion the files whose names match REGEXP."
  (interactive (list (read-regexp "Flag for deletion (regexp): ")))
  (dired-mark-files-regexp regexp dired-del-marker))

(defun dired-flag-backup-files (&optional unflag-p)
  "Flag the backups for deletion, or unflag them if UNFLAG-P, the prefix, is non-nil."
  (interactive "P")
  (dired--mark-if (lambda (name)
                    (and (backup-file-name-p name) (not (file-directory-p (dired--absolute name)))))
                  (if unflag-p ?\s dired-del-marker)))

(defun dired-clean-directory (keep)
  "Flag the surplus numbered backups for deletion.
Each file keeps its `kept-old-versions' oldest and `dired-kept-versions'
newest.  A positive KEEP, the prefix argument, replaces the latter, and a
negative one the former."
  (interactive "P")
  (let* ((number (if keep (prefix-numeric-value keep) dired-kept-versions))
         (oldest (if (< number 0) (- number) kept-old-versions))
         (newest (if (> number 0) number dired-kept-versions))
         (surplus (make-hash-table :test #'equal)))
    (dired--mark-if
     (lambda (name)
       (when (string-match "\\.~\\([1-9][0-9]*\\)~\\'" name)
         (let ((version (string-to-number (match-string 1 name)))
               (stem (dired--absolute (substring name 0 (match-beginning 0)))))
           (memql version
                  (or (gethash stem surplus)
                      (puthash stem (butlast (nthcdr oldest (backup--versions stem)) newest)
                               surplus))))))
     dired-del-marker)))

(defun dired--files-marked (mark localp)
  "Return the files that bear MARK, named as by `dired-get-filename' for LOCALP."
  (let ((files nil))
    (dired--each-line (lambda (_)
                        (when (eq (following-char) mark)
                          (push (dired-get-filename localp) files))))
    (nreverse files)))

(defun dired--next-files (count localp)
  "Return the files on COUNT lines from here, top first, named according to LOCALP."
  (let ((files nil))
    (save-excursion
      (dired--over-lines count (lambda (_) (push (dired-get-filename localp) files))))
    (if (< count 0) files (nreverse files))))

(defun dired-get-marked-files (&optional localp arg filter distinguish-one-marked error)
  "Return the marked files or, if there are none, a list of this line's file.
LOCALP is as for `dired-get-filename'.  An integer ARG takes the next ARG
files instead, and any other non-nil ARG this line's.  Only the names that
satisfy FILTER are kept.  With DISTINGUISH-ONE-MARKED and no FILTER, a
single marked file gives (t NAME).  With non-nil ERROR, finding no file is
an error, and a string is its message."
  (let* ((marked (and (not arg) (dired--files-marked dired-marker-char localp)))
         (found (or marked (dired--next-files (if (integerp arg) arg 1) localp)))
         (files (if filter (seq-filter filter found) found)))
    (cond ((and error (not files))
           (user-error "%s" (if (stringp error) error "No files specified")))
          ((and distinguish-one-marked (not filter) (= (length marked) 1)) (cons t files))
          (t files))))

(defun dired--chosen (arg &optional localp)
  "Return the files that a command with the prefix ARG acts on, named for LOCALP."
  (dired-get-marked-files localp (and arg (prefix-numeric-value arg)) nil nil t))

(defun dired-copy-filename-as-kill (&optional arg)
  "Put the names of the marked files, or of the next ARG, in the kill ring.
With ARG zero, take the absolute names of the marked files."
  (interactive "P")
  (let ((names (string-join (cond ((eql arg 0) (dired--chosen nil))
                                  ((consp arg) (dired--chosen nil t))
                                  (t (dired--chosen arg 'no-dir)))
                            " ")))
    (kill-new names)
    (message "%s" names)))
