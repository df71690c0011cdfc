;;; lock.el --- Keep a file locked while its buffer has unsaved changes  -*- lexical-binding: t -*-

(defcustom create-lockfiles t
  "Non-nil means to lock a file while changing it, and to heed others' locks."
  :type 'boolean
  :group 'files)

(define-error 'file-locked "File is locked" 'file-error)

(defvar lock--holders nil
  "List of (BUFFER . FILE) for the buffers that have asked for their file's lock.")

(defvar lock--reading nil
  "The buffer that is taking its file's text, which is no edit, or nil.")

(defvar lock--writing nil
  "Non-nil while `write-region' takes its lock.")

(defun ask-user-about-lock (file opponent)
  "Ask what to do about changing FILE, which OPPONENT has locked.
Return t to take the lock over, or nil to go on without it, or signal
`file-locked' to leave the file alone.  You may redefine this function."
  (when noninteractive
    (error "Cannot resolve lock conflict in batch mode"))
  (let ((answer (read-char-choice
                 (format "%s locked by %s: (s)teal, (p)roceed or (q)uit? "
                         (file-name-nondirectory file) opponent)
                 '(?s ?p ?q))))
    (when (eq answer ?q)
      (signal 'file-locked (list file opponent)))
    (eq answer ?s)))

(defun lock--try (file function)
  "Return FUNCTION's value, or report why it could not lock FILE and return nil."
  (condition-case failure
      (funcall function)
    (file-error
     ;; Writing reports its own trouble, and so does visiting in a missing folder.
     (unless (or lock--writing (eq (car failure) 'file-missing))
       (message "Editing %s without a lock: %s" (file-name-nondirectory file)
                (nth 2 failure)))
     nil)))

(defun lock--acquire (file lock)
  "Make LOCK for FILE, asking the user if someone else holds it."
  (let ((owner (lock--try file (lambda () (lock--owner lock)))))
    (unless owner
      (lock--try file (lambda ()
                        (condition-case nil
                            (lock--make lock nil)
                          ;; Another editor was quicker.
                          (file-already-exists (setq owner (lock--owner lock)))))))
    (when (and (consp owner)
               (save-match-data
                 (save-current-buffer
                   (ask-user-about-lock file (apply #'format "%s@%s (pid %d)" (butlast owner))))))
      (lock--try file (lambda () (lock--make lock t))))))

(file--defun lock-file (file)
  "Lock FILE, unless `create-lockfiles' is nil or the lock cannot be made.
If someone else holds it, call `ask-user-about-lock'.  If FILE has changed
since a buffer read it, first call `ask-user-about-supersession-threat'."
  :consult (file)
  (let* ((absolute (expand-file-name file))
         (lock (and create-lockfiles (make-lock-file-name absolute)))
         (buffer (visited--find 'buffer-file-truename (abbreviate-file-name absolute) nil)))
    ;; Saving a modified buffer has a question of its own.
    (when (and buffer
               (not (member lock lock--made))
               (not (and lock--writing (buffer-modified-p buffer))))
      (supersession--check buffer file))
    (when lock
      (lock--acquire file lock))
    nil))

(file--defun unlock-file (file)
  "Remove the lock of FILE, if this editor holds it."
  :consult (file)
  (let ((lock (make-lock-file-name file)))
    (and lock (lock--remove lock))))

(defun lock--visited-file ()
  "Return the name under which the current buffer's file is locked, or nil."
  (and buffer-file-name buffer-file-truename (expand-file-name buffer-file-truename)))

(defun lock--hold (file)
  "Lock FILE for the current buffer, in place of any other.  FILE may be nil."
  (when file
    (lock-file file))
  (unless (equal file (cdr (assq (current-buffer) lock--holders)))
    (lock--release (current-buffer))
    (when file
      (push (cons (current-buffer) file) lock--holders))))

(defun lock--release (buffer)
  "Give up BUFFER's lock, unless another buffer needs it."
  (let ((entry (assq buffer lock--holders)))
    (when entry
      (setq lock--holders (delq entry lock--holders))
      (unless (rassoc (cdr entry) lock--holders)
        (unlock-file (cdr entry))))))

(defun lock-buffer (&optional file)
  "Lock FILE, by default the visited one, if the current buffer is modified."
  (when file
    (file--check-string file))
  (when (buffer-modified-p)
    (if (and file (not (equal (expand-file-name file) (lock--visited-file))))
        (lock-file file)
      (lock--hold (lock--visited-file))))
  nil)

(defun unlock-buffer ()
  "Remove the lock of the visited file, if the current buffer is modified."
  (when (buffer-modified-p)
    (lock--release (current-buffer))
    (when (lock--visited-file)
      (unlock-file (lock--visited-file))))
  nil)

(defun lock--before-first-change ()
  "Lock the visited file, as the current buffer is about to differ from it."
  (when (and buffer-file-name (not (eq lock--reading (current-buffer))))
    (save-match-data
      (lock--hold (lock--visited-file)))))

(defun lock--follow-modified-flag ()
  "Take or drop the current buffer's lock, as its modified flag has changed."
  (if (buffer-modified-p)
      (let ((refused t))
        (unwind-protect
            (progn (lock--before-first-change)
                   (setq refused nil))
          (when refused
            (restore-buffer-modified-p nil))))
    (save-match-data
      (lock--release (current-buffer)))))

(defun lock--move-to (file)
  "Move the current buffer's lock to FILE, or nil, which it is about to visit."
  (lock--hold (and file (buffer-modified-p) (file-truename file))))

(defun lock--while-writing (filename visit lockname function)
  "Call FUNCTION under the lock for `write-region' of FILENAME, VISIT and LOCKNAME."
  (let* ((named (expand-file-name (or lockname (if (stringp visit) visit filename))))
         (file (or (and (equal named buffer-file-name) (lock--visited-file)) named))
         (before (copy-sequence lock--made)))
    (let ((lock--writing t))
      (save-match-data (lock-file file)))
    (unwind-protect (funcall function)
      (unless (or (rassoc file lock--holders)
                  (not create-lockfiles)
                  (and before (member (make-lock-file-name file) before)))
        (save-match-data (unlock-file file))))))

(defun lock--release-all ()
  "Remove every lock that this editor has made."
  (while lock--holders
    (lock--release (caar lock--holders)))
  (while lock--made
    (lock--remove (car lock--made))))
