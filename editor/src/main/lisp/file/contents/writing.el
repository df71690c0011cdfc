;;; writing.el --- Write text to files  -*- lexical-binding: t -*-

(defvar write-region-inhibit-fsync t
  "Non-nil means that `write-region' does not wait for the disk.
It starts as t in batch and as nil otherwise.  Saving always waits.")

(defun file--decide-about-syncing ()
  "Give `write-region-inhibit-fsync' its first value."
  (setq write-region-inhibit-fsync noninteractive))

(add-hook 'wick--startup-functions #'file--decide-about-syncing)

(defvar file--writer nil
  "Nil, or (NAME . FUNCTION) to change how `write-region' replaces the file NAME.
FUNCTION gets the text, as a string or (START . END), and the coding system.")

(file--defun write-region (start end filename &optional append visit lockname mustbenew)
  "Write the text from START to END into FILENAME, in place.
START may be a string to write instead, or nil for the whole buffer.
Non-nil APPEND adds to the file; a number is the byte offset to write at.

If VISIT is t, the buffer then visits the file and is unmodified.  A
string does the same with that name.  Any other non-nil value only
leaves out the message.  LOCKNAME is the file to lock meanwhile, by
default the one that is written or visited.

If MUSTBENEW is `excl', an existing file is an error; any other non-nil
value asks before writing over one.

Text from the buffer passes through `write-region-annotate-functions'
and the formats in `buffer-file-format'."
  :interactive ((list (region-beginning) (region-end)
                      (read-file-name "Write region to file: ") nil nil nil t))
  :expand (filename)
  :consult (visit)
  :pass (list start end filename append visit
              (or lockname (if (stringp visit) (expand-file-name visit) filename)) mustbenew)
  :handled (when (or (eq visit t) (stringp visit))
             (setq buffer-file-name (if (stringp visit) (expand-file-name visit) filename))
             (set-buffer-modified-p nil))
  (when (numberp append)
    (setq append (file--offset append)))
  (when (and mustbenew (not (eq mustbenew 'excl)) (file--status filename t)
             (not (y-or-n-p (format "File %s already exists; overwrite anyway? " filename))))
    (signal 'file-already-exists (list "File already exists" filename)))
  (lock--while-writing
   filename visit lockname
   (lambda ()
     (annotation--call-with-text
      start end
      (lambda (source) (file--write-encoded source filename append (eq mustbenew 'excl))))))
  (let ((shown (if (stringp visit) (expand-file-name visit) filename))
        (visiting (or (eq visit t) (stringp visit))))
    (when visiting
      (visited--record shown (visited--stamp-of filename)))
    (when (and (not noninteractive) (or visiting (not visit)))
      (message "%s %s" (cond ((integerp append) "Updated") (append "Added to") (t "Wrote")) shown))
    nil))

(defun file--write-encoded (source file append exclusive)
  "Write SOURCE to FILE, at APPEND if non-nil, and to a new file if EXCLUSIVE."
  (let ((coding (coding--for-writing source file)))
    (if (equal file file--compressed)
        (file--put (compression--pack source file coding (and append (compression--begun-p file)))
                   file 'no-conversion append exclusive)
      (file--put source file coding append exclusive))
    (setq last-coding-system-used coding)))

(defun file--put (source file coding append exclusive)
  "Write SOURCE to FILE in CODING, with APPEND and EXCLUSIVE as for `file--write'."
  (if (and (equal file (car file--writer)) (not append) (not exclusive))
      (funcall (cdr file--writer) source coding)
    (file--write source file coding append exclusive (not write-region-inhibit-fsync))))

(defun append-to-file (start end filename)
  "Add the text from START to END to the end of FILENAME.
START may be a string, or nil for the whole buffer."
  (interactive "r\nFAppend to file: ")
  (write-region start end filename t))

(defmacro with-temp-file (file &rest body)
  "Evaluate BODY in a new buffer, write that to FILE, and return BODY's value.
Nothing is written if BODY exits early."
  (declare (indent 1))
  (let ((name (make-symbol "name")))
    `(let ((,name ,file))
       (with-temp-buffer
         (prog1 (save-current-buffer ,@body)
           (write-region nil nil ,name nil 'silent))))))
