;;; lock-files.el --- The links that say who is editing a file  -*- lexical-binding: t -*-

;; The lock of NAME is a symbolic link .#NAME that holds USER@HOST.PID, to which
;; Emacs may add :BOOT-TIME.  Where links cannot be made, a plain file holds it.

(defcustom lock-file-name-transforms nil
  "Rules that put locks elsewhere than beside their files.
They have the form of `auto-save-file-name-transforms'.  Two editors see
each other's locks only if their rules agree."
  :type '(repeat (list regexp string sexp))
  :group 'files)

(defconst lock--boot-tolerance 600
  "By how many seconds two accounts of the same boot may differ.")

(defconst lock--longest-claim 8192
  "How many bytes of a plain lock file are read.")

(defvar lock--made nil
  "Names of the locks that this editor has made and not yet removed.")

(file--defun make-lock-file-name (filename)
  "Return the name of the lock for FILENAME.
See `lock-file-name-transforms'."
  :expand (filename)
  :as-given t
  (let* ((auto-save-file-name-transforms lock-file-name-transforms)
         (file (save-match-data (auto-save--transform filename))))
    (concat (file-name-directory file) ".#" (file-name-nondirectory file))))

(defun lock--start-of (file)
  "Return the first `lock--longest-claim' bytes of FILE, as text."
  (let ((coding-system-for-read 'utf-8-unix)
        (last-coding-system-used nil)
        (file-name-handler-alist nil))
    (with-temp-buffer
      (insert-file-contents file nil 0 lock--longest-claim)
      (buffer-string))))

(defun lock--claim (lock)
  "Return the text that LOCK holds, or nil if there is no such lock."
  (or (file--link-target lock)
      (and (file--is lock 'regular) (lock--start-of lock))))

(defun lock--parse (claim)
  "Return (USER HOST PID BOOT-TIME) for the text CLAIM, or nil if it is malformed."
  (save-match-data
    (when (string-match "\\`\\(.*\\)@\\([^@]*\\)\\.\\([0-9]+\\)\\(?::\\(-?[0-9]+\\)\\)?\\'" claim)
      (list (match-string 1 claim)
            (match-string 2 claim)
            (string-to-number (match-string 3 claim))
            (string-to-number (or (match-string 4 claim) "0"))))))

(defun lock--host ()
  "Return this machine's name as a lock spells it."
  (string-replace "@" "-" (system-name)))

(defun lock--earlier-boot-p (boot-time)
  "Return non-nil if BOOT-TIME, 0 for unknown, is before this machine last started."
  (and (/= boot-time 0)
       (file--is "/proc/uptime" 'readable)
       (< (+ boot-time lock--boot-tolerance)
          (- (float-time) (string-to-number (lock--start-of "/proc/uptime"))))))

(defun lock--owner (lock)
  "Return who holds LOCK: nil, t for this editor, or (USER HOST PID BOOT-TIME).
Return `malformed' if it is not a lock.  Remove one whose owner is gone."
  (let* ((claim (lock--claim lock))
         (owner (and claim (lock--parse claim)))
         (pid (nth 2 owner)))
    (cond ((null claim) nil)
          ;; A crash can leave a plain lock file empty.
          ((equal claim "") (file--delete lock) nil)
          ((null owner) 'malformed)
          ((not (equal (nth 1 owner) (lock--host))) owner)
          ((eql pid (emacs-pid)) t)
          ((and (fixnump pid) (lock--running-p pid) (not (lock--earlier-boot-p (nth 3 owner))))
           owner)
          (t (file--delete lock) nil))))

(defun lock--write (claim lock)
  "Make the new LOCK hold CLAIM."
  (condition-case failure
      (file--symlink claim lock)
    (file-error
     (unless (member (nth 2 failure) '("Operation not permitted" "Operation not supported"
                                       "Function not implemented"))
       (signal (car failure) (cdr failure)))
     (let ((create-lockfiles nil)
           (coding-system-for-write 'utf-8-unix)
           (last-coding-system-used nil)
           (file-name-handler-alist nil))
       (with-temp-buffer
         (write-region claim nil lock nil 'silent nil 'excl))))))

(defun lock--make (lock taken)
  "Make LOCK this editor's, replacing it if it is TAKEN."
  (let ((inhibit-quit t))
    (file--make-link #'lock--write
                     (format "%s@%s.%d" (user-login-name) (lock--host) (emacs-pid))
                     lock taken)
    (unless (member lock lock--made)
      (push lock lock--made))))

(defun lock--remove (lock)
  "Remove LOCK if it is this editor's.  A failure is only reported."
  (setq lock--made (delete lock lock--made))
  (condition-case failure
      (when (eq (lock--owner lock) t)
        (file--delete lock))
    (file-error (message "Cannot unlock: %s" (error-message-string failure))))
  nil)

(file--defun file-locked-p (filename)
  "Return nil if FILENAME is not locked, t if this editor locked it, else who did."
  :expand (filename)
  :as-given t
  (let* ((lock (make-lock-file-name filename))
         (owner (and lock (lock--owner lock))))
    (cond ((eq owner 'malformed)
           (signal 'file-error (list "Testing file lock" "Invalid argument" filename)))
          ((consp owner) (car owner))
          (t owner))))
