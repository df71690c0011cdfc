;;; contents.el --- Read files into buffers and write them out  -*- lexical-binding: t -*-

(defvar write-region-inhibit-fsync t
  "Non-nil means that `write-region' does not wait for the disk.
It starts as t in batch and as nil otherwise.  Saving always waits.")

(defvar file--writer nil
  "Nil, or (NAME . FUNCTION) to change how `write-region' replaces the file NAME.
FUNCTION gets the text, as a string or (START . END), and the coding system.")

(defvar file--compressed nil
  "Nil, or the name of a file to unpack on reading and to pack on writing.")

(defvar after-insert-file-functions nil
  "Functions that `insert-file-contents' calls with point before the new text.
Each gets the length of that text, may change it, and returns its new
length or nil.  They run after the decoding of `format-alist'.")

(defun file--show-progress (activity file state)
  "Show how far ACTIVITY, such as \"Reading\", has come with FILE.
STATE is a percentage, t while waiting for another program, or nil at the end."
  (unless noninteractive
    (let ((message-log-max nil))
      ;; Trouble with the echo area must not leave a file half written.
      (ignore-errors
        (message (and state "%s %s...%s") activity (file-name-nondirectory file)
                 (if (numberp state) (format "%d%%" state) " (C-g stops waiting)"))))))

(defun file--loadable-p (file)
  "Return non-nil if FILE is a regular file, or a handler can read it."
  (if (file--handler 'file-exists-p file)
      (and (file-readable-p file) (not (file-directory-p file)))
    (file-regular-p file)))

(defun file--load-handler (file)
  "Return the handler that loads FILE, if there are both."
  (let ((handler (file--handler 'load file)))
    (and handler (file--loadable-p file) handler)))

(defun file--read-source (file)
  "Return the text of FILE for `load', or nil if it is not a regular file."
  (when (file--loadable-p file)
    (if (file--handler 'insert-file-contents file)
        (with-temp-buffer
          (insert-file-contents file)
          (buffer-string))
      (let ((last-coding-system-used nil))
        (file--read file (coding--for-reading file nil 'load))))))

(defun file--start ()
  "Make `load' find and decode files as visiting does, and decide about syncing."
  (setq load--expand-function #'expand-file-name
        load--read-function #'file--read-source
        load--handler-function #'file--load-handler
        write-region-inhibit-fsync noninteractive))

(add-hook 'wick--startup-functions #'file--start)

(defun file--offset (offset)
  "Return OFFSET, a place in a file or nil, as an integer or nil."
  (cond ((or (null offset) (natnump offset)) offset)
        ((and (floatp offset) (<= 0 offset most-positive-fixnum) (= offset (ffloor offset)))
         (floor offset))
        (t (signal 'wrong-type-argument (list 'file-offset offset)))))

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

(defun file--insert-decoded (file beg end replace)
  "Do the reading for `insert-file-contents' of FILE with BEG, END and REPLACE."
  (let ((count (file--insert file (coding--for-reading file) beg end replace)))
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
                        (file--insert file (coding--for-reading file) nil nil t)
                      (let ((buffer-undo-list t))
                        (file--insert file (coding--for-reading file) nil nil nil))))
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

;;; contents.el ends here
