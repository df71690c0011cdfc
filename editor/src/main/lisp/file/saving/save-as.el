;;; save-as.el --- Give a buffer another file  -*- lexical-binding: t -*-

(defvar after-set-visited-file-name-hook nil
  "Hook run when `set-visited-file-name' has done its work.")

(defcustom change-major-mode-with-file-name t
  "Non-nil means that a buffer given a new file takes the mode for that name."
  :type 'boolean
  :group 'files)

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
  ;; Saving it would write the file of its base buffer instead.
  (when (buffer-base-buffer)
    (error "An indirect buffer cannot visit a file"))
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
