;;; reading.el --- Read files into buffers  -*- lexical-binding: t -*-

(defvar after-insert-file-functions nil
  "Functions that `insert-file-contents' calls with point before the new text.
Each gets the length of that text, may change it, and returns its new
length or nil.  They run after the decoding of `format-alist'.")

(defun file--special-p (file)
  "Return non-nil if FILE leads to a pipe, a device or a socket."
  (let ((file-name-handler-alist nil))
    (and (not (file-regular-p file)) (file-exists-p file) (not (file-directory-p file)))))

(file--defun insert-file-contents (filename &optional visit beg end replace)
  "Insert the text of FILENAME after point, and return (ABSOLUTE-NAME LENGTH).
With non-nil VISIT the buffer then visits the file and is unmodified,
even if the file is missing.  BEG and END are byte offsets of the part
to read.  With non-nil REPLACE the text replaces the accessible portion,
and only what differs changes, so that markers keep their places.
A pipe or a device allows none of these four.

The text is decoded as `format-alist' says, and then given to
`after-insert-file-functions'."
  :expand (filename)
  :handled (when visit (set-buffer-modified-p nil))
  (when (and visit (or beg end))
    (error "Attempt to visit less than an entire file"))
  (when (and visit (not replace) (> (buffer-size) 0))
    (error "Cannot do file visiting in a non-empty buffer"))
  (barf-if-buffer-read-only)
  (setq beg (file--offset beg)
        end (file--offset end))
  (when (and (or visit beg end replace) (file--special-p filename))
    (signal 'file-error (list "not a regular file" filename)))
  (list filename (if visit
                     (file--insert-visiting filename replace)
                   (file--insert-decoded filename beg end replace))))

(defun file--convert-inserted (count visit replace)
  "Convert the COUNT characters just read after point, and return their new number.
VISIT and REPLACE are as for `insert-file-contents'."
  (let ((last-coding-system-used last-coding-system-used))
    (cond ((zerop count) count)
          (replace (save-excursion
                     (goto-char (point-min))
                     (file--convert-inserted (- (point-max) (point)) visit nil))
                   count)
          (t (setq count (format-decode nil count visit))
             (run-hook-wrapped 'after-insert-file-functions
                               (lambda (function)
                                 (setq count (or (funcall function count) count))
                                 (unless (integerp count)
                                   (signal 'wrong-type-argument (list 'inserted-chars count)))))
             count))))

(defun file--insert-text (file beg end replace)
  "Do as `file--insert' with FILE, BEG, END and REPLACE, choosing the coding system."
  (file--insert file
                (if (or beg end)
                    ;; A declaration may lie outside the part.
                    (coding--for-reading file (and (not coding-system-for-read) (file--edges file)))
                  (lambda (edges) (coding--for-reading file edges)))
                beg end replace))

(defun file--insert-decoded (file beg end replace)
  "Do the reading for `insert-file-contents' of FILE with BEG, END and REPLACE."
  (let ((count (file--insert-text file beg end replace)))
    (unless (local-variable-p 'buffer-file-coding-system)
      (coding--adopt last-coding-system-used))
    (file--convert-inserted count nil replace)))

(defun file--insert-visiting (file replace)
  "Read all of FILE, with REPLACE as for `insert-file-contents', and visit it."
  ;; The stamp comes first, so that a change during the reading is noticed later.
  (let ((stamp (visited--stamp-of file))
        (lock--reading (current-buffer))
        (count nil))
    (condition-case failure
        (setq count (if replace
                        (file--insert-text file nil nil t)
                      (let ((buffer-undo-list t))
                        (file--insert-text file nil nil nil))))
      (file-missing (visited--record file stamp)
                    (signal (car failure) (cdr failure))))
    (coding--adopt last-coding-system-used)
    (let ((buffer-file-name file))
      (setq count (file--convert-inserted count t replace)))
    (unless (or replace (eq buffer-undo-list t))
      (setq buffer-undo-list nil))
    (visited--record file stamp)
    count))

(defun insert-file-contents-literally (filename &optional visit beg end replace)
  "Insert the bytes of FILENAME after point, with no conversion of any kind.
VISIT, BEG, END and REPLACE are as for `insert-file-contents'."
  (let ((coding-system-for-read 'no-conversion)
        (format-alist nil)
        (after-insert-file-functions nil))
    (file--pass-on 'jka-compr-handler 'insert-file-contents filename visit beg end replace)))
