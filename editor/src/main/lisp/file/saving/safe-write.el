;;; safe-write.el --- Choose how a save reaches the disk  -*- lexical-binding: t -*-

(defcustom wick-atomic-save t
  "Non-nil means to save by renaming a complete new file into place, where possible.
Nil means always to write into the file itself, with a rescue copy of
the old text in the state folder until the write has succeeded."
  :type 'boolean
  :group 'files)

(defcustom file-precious-flag nil
  "Non-nil means always to save by renaming a complete new file into place.
That holds even if it parts the file from its other names or its owner."
  :type 'boolean
  :group 'files)

(defcustom break-hardlink-on-save nil
  "Non-nil means that saving leaves the old text under a file's other names."
  :type 'boolean
  :group 'files)

(defun safe-write--must-replace-p ()
  "Return non-nil if the user's settings rule out writing in place."
  (or file-precious-flag break-hardlink-on-save))

(defun safe-write--has-acl-p (file)
  "Return non-nil if FILE has an access list, or is a folder that hands one on."
  ;; The JVM cannot see access lists, and `ls' is there where `getfacl' is not.
  (let ((default-directory "/")
        (last-coding-system-used nil))
    (and (executable-find "ls")
         (with-temp-buffer
           (call-process "ls" nil '(t nil) nil "-ldLn" "--" file)
           (eq (char-after 11) ?+)))))

(defun safe-write--folder-widens-p (folder file)
  "Return non-nil if a copy of FILE made in FOLDER might be open to more users.
Whoever is named in the folder's default access list gets the group's rights,
unless FILE has a list of its own for the copy to take."
  (let ((modes (or (file-modes file) 0)))
    (and (/= 0 (logand (ash modes -3) (lognot modes) 7))
         (safe-write--has-acl-p folder)
         (not (safe-write--has-acl-p file)))))

(defun safe-write--sweep (folder)
  "Remove what killed saves have left in FOLDER.  A failure is only reported."
  (when (and folder (file--is folder 'readable))
    (condition-case failure
        (file--sweep folder (user-uid) (time-convert nil 'integer))
      (file-error (message "%s" (error-message-string failure))))))

(defun safe-write--rescue-folder ()
  "Return the folder for rescue copies: the temporary one if ours is closed to us."
  (condition-case failure
      (file--state-directory "rescue")
    (file-error
     (message "%s; the rescue copy goes to %s"
              (error-message-string failure) temporary-file-directory)
     temporary-file-directory)))

(defun safe-write--identity-matters-p (file)
  "Return non-nil if FILE, a true name, is to be written in place whatever its links."
  (cond ((safe-write--must-replace-p) nil)
        ((not wick-atomic-save) t)
        ((file-exists-p file)
         (or (file--temporary-p file)
             (not (file-writable-p (file-name-directory file)))
             (backup--by-copying-p file)
             (safe-write--folder-widens-p (file-name-directory file) file)))))

(defun safe-write--in-place (source file coding)
  "Write SOURCE with CODING into FILE itself, even if it is write-protected."
  (let ((rescue (if (file-regular-p file) (safe-write--rescue-folder) "/"))
        (protected (and (not (file-writable-p file)) (file-modes file))))
    (when protected
      (set-file-modes file (logior protected #o200)))
    (unwind-protect (file--overwrite source file coding rescue)
      (when protected
        (set-file-modes file protected)))))

(defun safe-write--replace (source file coding force)
  "Do as `file--replace' with SOURCE, FILE, CODING and FORCE, inheriting no access list."
  (let ((acl (and force
                  (safe-write--folder-widens-p (file-name-directory file) file)
                  (file-acl file))))
    (prog1 (file--replace source file coding force)
      (when acl
        (set-file-acl file acl)))))

(defun safe-write--put (source file coding in-place linked-backup)
  "Make SOURCE in CODING the contents of FILE, by renaming unless IN-PLACE.
LINKED-BACKUP is nil, or a backup that is another name of FILE."
  (let ((force (safe-write--must-replace-p))
        (shared (and (not linked-backup) (> (or (file-nlinks file) 0) 1))))
    (unless (and (not in-place)
                 (or force (not shared))
                 (safe-write--replace source file coding force))
      (when linked-backup
        (backup--copy file linked-backup))
      (safe-write--in-place source file coding))))

(defun safe-write--clean-up (file linked-backup was-current)
  "Put things in order for another try after a save of FILE failed.
LINKED-BACKUP is as for `safe-write--put'.  WAS-CURRENT says that the
file had not changed behind the buffer."
  ;; Putting the old text back moves the time, and is no outside change.
  (when was-current
    (set-visited-file-modtime))
  (when (and linked-backup (backup--unlink file linked-backup))
    (setq buffer-backed-up nil)))

(defun safe-write--sweep-around (file)
  "Remove what killed saves and auto-saves of FILE, the visited one, may have left."
  (mapc #'safe-write--sweep
        (delete-dups (list (file-name-directory file)
                           (and buffer-auto-save-file-name
                                (file-name-directory (expand-file-name buffer-auto-save-file-name)))
                           (file--state-name "rescue")))))

(defun safe-write--visited-file ()
  "Back up the visited file if that is due, and write the current buffer to it.
Whenever this fails or is killed, the old text or the new is whole."
  ;; First, as a leftover may hold a hard link to the file, or the space that is needed.
  (safe-write--sweep-around (file-truename buffer-file-name))
  (let* ((name (expand-file-name buffer-file-name))
         (file (file-truename name))
         (in-place (safe-write--identity-matters-p file))
         ;; Any other handler may write in place, whatever is decided here.
         (ours (memq (file--handler 'write-region name) '(nil jka-compr-handler)))
         (backup--method (if (and ours (not in-place)) 'link 'copy))
         (was-current (verify-visited-file-modtime))
         (linked-backup nil)
         (written nil)
         (file--writer (cons name (lambda (source coding)
                                    (safe-write--put source file coding in-place linked-backup)))))
    (unwind-protect
        (progn (setq linked-backup (nth 2 (backup-buffer)))
               (write-region nil nil name nil t)
               (setq written t))
      (unless written
        (safe-write--clean-up file linked-backup was-current)))))
