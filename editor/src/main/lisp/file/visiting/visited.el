;;; visited.el --- The tie between a buffer and its file  -*- lexical-binding: t -*-

(defvar-local visited--stamp nil
  "(TIME . SIZE) of the visited file when it was last read or written.
It is `absent' if there was no file, and nil if nothing is known.
SIZE is nil if only the time is known.")
(put 'visited--stamp 'permanent-local t)

(defvar-local buffer-file-number nil
  "(INODE DEVICE) of the visited file, or nil if there is none.")
(put 'buffer-file-number 'permanent-local t)

(defun buffer-file-name (&optional buffer)
  "Return the absolute name of the file that BUFFER visits, or nil.
BUFFER defaults to the current one."
  (if buffer (buffer-local-value 'buffer-file-name buffer) buffer-file-name))

(defun visited--stamp-of (file)
  "Return what `visited--stamp' would be for FILE as it is now."
  (let ((status (file--status file)))
    (if status
        (cons (file-attribute-modification-time status) (file-attribute-size status))
      'absent)))

(defun visited--record (file stamp)
  "Note that the current buffer holds just what FILE did at STAMP."
  (setq buffer-file-name file
        visited--stamp stamp
        buffer-saved-size (buffer-size))
  (auto-save--note-saved)
  (journal--note-saved)
  (set-buffer-modified-p nil))

(defun visited--identify ()
  "Record the true name and the number of the visited file."
  (setq buffer-file-truename (and buffer-file-name
                                  (abbreviate-file-name (file-truename buffer-file-name)))
        buffer-file-number (and buffer-file-name (file--identity buffer-file-name))))

(defun visited-file-modtime ()
  "Return the visited file's time of modification when last read or written.
Return 0 if that is not known, and -1 if the file did not exist."
  (cond ((consp visited--stamp) (car visited--stamp))
        (visited--stamp -1)
        (t 0)))

(defun clear-visited-file-modtime ()
  "Forget the visited file's time, so that saving does not ask about changes."
  (setq visited--stamp nil))

(file--defun set-visited-file-modtime (&optional time-flag)
  "Take the visited file, as it is now, to be what the buffer was read from.
TIME-FLAG, if non-nil, is a value for `visited-file-modtime' instead."
  :consult ((and (not time-flag) buffer-file-name))
  (setq visited--stamp
        (cond ((null time-flag) (visited--stamp-of (expand-file-name buffer-file-name)))
              ((eql time-flag 0) nil)
              ((eql time-flag -1) 'absent)
              (t (list (time-convert time-flag 'list)))))
  nil)

(file--defun verify-visited-file-modtime (&optional buf)
  "Return t unless the file that BUF visits has changed since it was read or written.
BUF defaults to the current buffer."
  :consult ((buffer-file-name buf))
  (let ((file (buffer-file-name buf))
        (then (buffer-local-value 'visited--stamp (or buf (current-buffer)))))
    (or (null file)
        (null then)
        (let ((now (visited--stamp-of (expand-file-name file))))
          (equal then (if (and (consp then) (consp now) (null (cdr then)))
                          (list (car now))
                        now))))))

(defun visited--find (variable value predicate)
  "Return the first buffer in which VARIABLE is VALUE and that PREDICATE accepts."
  (catch 'found
    (dolist (buffer (buffer-list))
      (when (and (buffer-file-name buffer)
                 (equal (buffer-local-value variable buffer) value)
                 (or (null predicate) (funcall predicate buffer)))
        (throw 'found buffer)))))

(file--defun get-file-buffer (filename)
  "Return the buffer that visits FILENAME under just that name, or nil."
  :expand (filename)
  (visited--find 'buffer-file-name filename nil))

(defun find-buffer-visiting (filename &optional predicate)
  "Return a buffer that visits FILENAME under any of its names, or nil.
PREDICATE, if non-nil, must accept the buffer."
  (or (visited--find 'buffer-file-name (expand-file-name filename) predicate)
      (visited--find 'buffer-file-truename (abbreviate-file-name (file-truename filename))
                     predicate)
      (let ((number (file--identity filename)))
        (and number
             (visited--find 'buffer-file-number number
                            ;; The number of a deleted file soon goes to another.
                            (lambda (buffer)
                              (and (file-equal-p filename (buffer-file-name buffer))
                                   (or (null predicate) (funcall predicate buffer)))))))))
