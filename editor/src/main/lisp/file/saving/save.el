;;; save.el --- Save a buffer in its file  -*- lexical-binding: t -*-

(defvar before-save-hook nil
  "Hook run before a buffer is saved.  An error in it does not stop the save.")

(defvar after-save-hook nil
  "Hook run after a buffer has been saved.")

(defvar-local write-contents-functions nil
  "Functions that may save the buffer, whether or not it visits a file.
The first to return non-nil has done so.  They run before
`write-file-functions', and a new major mode clears them.")

(defvar write-file-functions nil
  "Functions that may write the visited file.  The first to return non-nil has.
A local value outlives the major mode, but not a change of file.")
(put 'write-file-functions 'permanent-local t)

(defvar-local local-write-file-hooks nil
  "An older form of a local `write-file-functions', which it runs just before.")
(put 'local-write-file-hooks 'permanent-local t)

(defcustom save-silently nil
  "Non-nil means that saving a buffer shows no message."
  :type 'boolean
  :group 'files)

(defun save-buffer (&optional arg)
  "Save the current buffer in its file, if it is modified.
The first save after visiting keeps the old text as a backup.  ARG 0
makes none.  ARG 16 makes one now in any case, ARG 4 makes one of this
version at the next save, and ARG 64 does both."
  (interactive "p")
  (let ((modified (buffer-modified-p))
        (backup-now (memq arg '(16 64))))
    (when (and modified backup-now)
      (setq buffer-backed-up nil))
    (let ((make-backup-files (or backup-now (and make-backup-files (not (eql arg 0))))))
      (basic-save-buffer (called-interactively-p 'any)))
    (when (and modified (memq arg '(4 64)))
      (setq buffer-backed-up nil))
    nil))

(defun basic-save-buffer (&optional called-interactively)
  "Save the current buffer if it is modified or its file is missing, running the hooks.
If there is nothing to do and CALLED-INTERACTIVELY is non-nil, say so."
  (interactive '(t))
  (cond ((buffer-base-buffer)
         (with-current-buffer (buffer-base-buffer) (basic-save-buffer called-interactively)))
        ((or (buffer-modified-p) (and buffer-file-name (not (file-exists-p buffer-file-name))))
         (save--confirm-outside-change)
         (let ((auto-saved (recent-auto-save-p)))
           (save-restriction
             (widen)
             (save--ensure-final-newline)
             (with-demoted-errors "Error in before-save-hook: %S"
               (save-current-buffer (run-hooks 'before-save-hook)))
             (save--write))
           (delete-auto-save-file-if-necessary auto-saved))
         (run-hooks 'after-save-hook))
        (called-interactively (message "(No changes need to be saved)"))))

(defun save--confirm-outside-change ()
  "Ask before saving over changes that another program made to the visited file."
  (let ((clash (and (not (verify-visited-file-modtime)) (file-exists-p buffer-file-name))))
    (when (and clash (not (save--ask "%s was changed by another program.  Save anyway? ")))
      (user-error "Save not confirmed"))))

(defun save--ask (question)
  "Ask QUESTION, in which %s stands for the visited file.  Return t for yes."
  (yes-or-no-p (format question (file-name-nondirectory buffer-file-name))))

(defun save--ensure-final-newline ()
  "End the current buffer with a newline if `require-final-newline' says so."
  (when (and (not (memq require-final-newline '(nil visit)))
             (not buffer-read-only)
             (visit--lacks-final-newline-p)
             (or (memq require-final-newline '(t visit-save))
                 (y-or-n-p (format "Buffer %s does not end in newline.  Add one? "
                                   (buffer-name)))))
    (visit--add-final-newline)))

(defvar save--under-new-name nil
  "Non-nil while the user is saving under another name.")

(defun save--written-by-p (hook)
  "Return non-nil if a function on HOOK has written the buffer.
One that fails may have been meant to encrypt, so going on needs consent."
  (condition-case failure
      (save-current-buffer (run-hook-with-args-until-success hook))
    (error (if (or noninteractive inhibit-interaction (not save--under-new-name)
                   (not (y-or-n-p (format "%s: %s.  Write the plain text anyway? "
                                          hook (error-message-string failure)))))
               (signal (car failure) (cdr failure))))))

(defun save--write ()
  "Write the current buffer by a write hook, or else in the usual way."
  (unless (save--written-by-p 'write-contents-functions)
    (unless buffer-file-name
      (set-visited-file-name (save--resolve-target (read-file-name "File to save in: ") t)))
    (unless (or (save--written-by-p 'local-write-file-hooks)
                (save--written-by-p 'write-file-functions))
      (save--prepare-folder)
      (save--confirm-protected)
      (let ((inhibit-message (or save-silently inhibit-message)))
        (safe-write--visited-file))
      (setq buffer-file-coding-system last-coding-system-used))
    (visited--identify)))

(defun save--prepare-folder ()
  "Offer to create the folder of the visited file if it is missing."
  (let ((folder (file-name-directory (expand-file-name buffer-file-name))))
    (unless (file-exists-p (directory-file-name folder))
      (if (y-or-n-p (format "Directory %s does not exist; create? " folder))
          (make-directory folder t)
        (error "Canceled")))))

(defun save--confirm-protected ()
  "Ask before saving a visited file that is write-protected."
  (when (and (file-exists-p buffer-file-name)
             (not (file-writable-p buffer-file-name))
             (not (save--ask "File %s is write-protected; try to save anyway? ")))
    (error "Not saved: %s is write-protected" buffer-file-name)))

(defun executable-make-buffer-file-executable-if-script-p ()
  "Make the visited file executable if it starts with #! and nobody can run it yet.
The permission goes to those whom `default-file-modes' allows.  This is
meant for `after-save-hook'."
  (let ((modes (and buffer-file-name (file-modes buffer-file-name))))
    (when (and modes
               (zerop (logand modes #o111))
               (save-restriction
                 (widen)
                 (and (eq (char-after 1) ?#) (eq (char-after 2) ?!))))
      (set-file-modes buffer-file-name (logior modes (logand #o111 (default-file-modes)))))))

(defun not-modified (&optional arg)
  "Mark the current buffer as unmodified, or with non-nil ARG as modified."
  (interactive "P")
  (set-buffer-modified-p arg)
  (message (if arg "Modification-flag set" "Modification-flag cleared")))
