;;; save.el --- Save a buffer in its file, or in another  -*- lexical-binding: t -*-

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

(defvar after-set-visited-file-name-hook nil
  "Hook run when `set-visited-file-name' has done its work.")

(defcustom change-major-mode-with-file-name t
  "Non-nil means that a buffer given a new file takes the mode for that name."
  :type 'boolean
  :group 'files)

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
      (run-hook-with-args-until-success hook)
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

(defun save--resolve-target (filename confirm)
  "Return the absolute name under which to save, given the user's FILENAME.
In a folder, that is the buffer's own name.  If CONFIRM is non-nil, ask
before settling on an existing file."
  (let ((file (expand-file-name filename)))
    (when (directory-name-p file)
      (setq file (concat file (file-name-nondirectory (or buffer-file-name (buffer-name))))))
    (when (file-directory-p file)
      (user-error "%s is a directory" file))
    (when (and confirm (file-exists-p file)
               (not (y-or-n-p (format "File %s exists; overwrite? " file))))
      (user-error "Canceled"))
    file))

(defun save--confirm-shared-file (file)
  "Ask before the current buffer visits FILE, if another buffer does."
  (let ((self (current-buffer)))
    (when (and (find-buffer-visiting file (lambda (buffer) (not (eq buffer self))))
               (not (y-or-n-p (format "A buffer is visiting %s; proceed? " file))))
      (user-error "Aborted"))))

(defun save--take-name (file)
  "Name the current buffer after FILE, and move it to FILE's folder."
  (let ((name (visit--base-name file)))
    (setq default-directory (file-name-directory file))
    (unless (equal name (buffer-name))
      (rename-buffer name t))
    (uniquify--adopt name file)))

(defun set-visited-file-name (filename &optional no-query along-with-file)
  "Make the current buffer visit FILENAME, or no file if that is nil or empty.
The buffer becomes modified, unless ALONG-WITH-FILE says that the file
was renamed too.  Unless NO-QUERY is non-nil, ask first if another
buffer visits FILENAME."
  (interactive "FSet visited file name: ")
  (let ((file (and (not (member filename '(nil ""))) (expand-file-name filename))))
    (when file
      (when (directory-name-p file)
        (error "Empty file name in %s" file))
      (when find-file-visit-truename
        (setq file (file-truename file)))
      (unless no-query
        (save--confirm-shared-file file))
      (lock--move-to file)
      (save--take-name file))
    (unless file
      (lock--move-to nil))
    (setq buffer-file-name file
          buffer-backed-up nil)
    (visited--identify)
    (unless along-with-file
      (clear-visited-file-modtime)
      (when file (set-buffer-modified-p t)))
    (kill-local-variable 'write-file-functions)
    (kill-local-variable 'local-write-file-hooks)
    (kill-local-variable 'revert-buffer-function)
    (kill-local-variable 'backup-inhibited)
    (backup--decide-for-file)
    (cond ((not file) (setq buffer-auto-save-file-name nil))
          (buffer-auto-save-file-name (rename-auto-save-file))
          (t (auto-save--start)))
    (when (and change-major-mode-with-file-name (not (get major-mode 'mode-class)))
      (with-demoted-errors "File mode specification error: %S"
        (set-auto-mode t)))
    (command--run-incidental-hook 'after-set-visited-file-name-hook)))

(defun write-file (filename &optional confirm)
  "Save the current buffer in FILENAME, and visit that file from now on.
If FILENAME ends in a slash, use the buffer's own name in that folder.
With non-nil CONFIRM, as in interactive use, ask before replacing a file."
  (interactive (list (read-file-name "Write file: " nil default-directory)
                     (not current-prefix-arg)))
  (unless (member filename '(nil ""))
    (set-visited-file-name (save--resolve-target filename confirm) (not confirm)))
  (set-buffer-modified-p t)
  (when (and buffer-file-name (file-writable-p buffer-file-name))
    (setq buffer-read-only nil))
  (let ((save--under-new-name (called-interactively-p 'any)))
    (save-buffer)))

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

;;; save.el ends here
