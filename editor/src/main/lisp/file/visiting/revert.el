;;; revert.el --- Read a buffer's file again  -*- lexical-binding: t -*-

(defvar revert-buffer-function #'revert-buffer--default
  "The function that does the work of `revert-buffer', or nil for the usual one.
It gets IGNORE-AUTO and NOCONFIRM.  A mode whose buffers show something
other than a file sets it locally.")

(defvar revert-buffer-insert-file-contents-function
  #'revert-buffer-insert-file-contents--default-function
  "The function that replaces a buffer's text on reverting, or nil for the usual one.
It gets the name of the file to read, and non-nil if that is the
auto-save file.")

(defvar buffer-stale-function #'buffer-stale--default-function
  "The function that tells `auto-revert-mode' whether this buffer is out of date.
Its optional argument is non-nil if reverting would follow unasked.  It
returns `fast' to say that it cannot tell, but that reverting is cheap.")

(defvar before-revert-hook nil
  "Hook run just before a buffer reads its file again.
It does not run if `revert-buffer-function' replaces the usual reverting.")

(defvar after-revert-hook nil
  "Hook run once a buffer has read its file again and got its modes.
It does not run if `revert-buffer-function' replaces the usual reverting.")

(defvar revert-buffer-in-progress-p nil
  "Non-nil while `revert-buffer' is running.")

(defvar revert-buffer-preserve-modes nil
  "The argument PRESERVE-MODES of `revert-buffer', while that is running.")

(defcustom revert-without-query nil
  "Regexps for the files that are read again without a question.
A buffer with unsaved changes always brings the question."
  :type '(repeat regexp)
  :group 'files)

(defcustom revert-buffer-quick-short-answers nil
  "Non-nil means that `revert-buffer-quick' takes \"y\" or \"n\" for an answer."
  :type 'boolean
  :group 'files)

(defun revert-buffer (&optional ignore-auto noconfirm preserve-modes)
  "Replace the current buffer's text with that of its file, after asking.
Point and markers stay with the text that is unchanged, and `undo' brings
the old text back.  Return t, or nil if the user declines.

If IGNORE-AUTO is nil, as it is with a prefix argument, offer a recent
auto-save file instead.  Non-nil NOCONFIRM leaves out the question; see
also `revert-without-query'.  Unless PRESERVE-MODES is non-nil, the modes
are chosen afresh.  `revert-buffer-function' can replace all of this."
  (interactive (list (not current-prefix-arg)))
  (let ((revert-buffer-in-progress-p t)
        (revert-buffer-preserve-modes preserve-modes))
    (funcall (or revert-buffer-function #'revert-buffer--default) ignore-auto noconfirm)))

(defun revert-buffer-quick (&optional auto-save)
  "Revert the current buffer, asking only if it has unsaved changes.
With non-nil AUTO-SAVE, the prefix argument, offer a recent auto-save file."
  (interactive "P")
  (let ((use-short-answers (or revert-buffer-quick-short-answers use-short-answers)))
    (revert-buffer (not auto-save) (not (and buffer-file-name (buffer-modified-p))))))

(defun revert-buffer--default (ignore-auto noconfirm)
  "Read the visited file again, as `revert-buffer' does with IGNORE-AUTO and NOCONFIRM."
  (with-current-buffer (or (buffer-base-buffer) (current-buffer))
    (let* ((auto-saved (and (not ignore-auto) (revert--auto-save-chosen-p)))
           (file (if auto-saved buffer-auto-save-file-name buffer-file-name)))
      (unless file
        (error "Buffer does not seem to be associated with any file"))
      (when (or noconfirm (revert--unasked-p file) (revert--confirm file))
        (revert--from file auto-saved)
        t))))

(defun revert--auto-save-chosen-p ()
  "Return non-nil if there is a recent auto-save file and the user prefers it."
  (auto-save--finish-writing)
  (and buffer-auto-save-file-name
       (recent-auto-save-p)
       (file-readable-p buffer-auto-save-file-name)
       (y-or-n-p "Revert from the recent auto-save file? ")))

(defun revert--unasked-p (file)
  "Return non-nil if the current buffer may read FILE again without a question."
  (and (not (buffer-modified-p))
       (assoc file (mapcar #'list revert-without-query) #'string-match-p)
       t))

(defun revert--confirm (file)
  "Ask whether the current buffer should read FILE again."
  (yes-or-no-p (format (if (buffer-modified-p)
                           "Discard edits and reread from %s? "
                         "Revert buffer from file %s? ")
                       file)))

(defun revert--from (file auto-saved)
  "Revert the current buffer from FILE, its auto-save file if AUTO-SAVED."
  (run-hooks 'before-revert-hook)
  ;; Choosing the modes afresh would drop the hook's local part.
  (let ((local-hook (and (local-variable-p 'after-revert-hook) (list after-revert-hook)))
        (changed-on-disk (not (or auto-saved (verify-visited-file-modtime)))))
    (let ((inhibit-read-only t))
      (funcall (or revert-buffer-insert-file-contents-function
                   #'revert-buffer-insert-file-contents--default-function)
               file auto-saved))
    ;; What another program wrote is in no backup yet.
    (when changed-on-disk
      (setq buffer-backed-up nil))
    (when buffer-file-name
      (visited--identify)
      (after-find-file nil nil t nil (or revert-buffer-preserve-modes find-file-literally)))
    (revert--run-after-hook local-hook)))

(defun revert--run-after-hook (local-hook)
  "Run `after-revert-hook'.  LOCAL-HOOK is nil or a list of its earlier local value."
  (let ((listed (lambda (hook) (if (functionp hook) (list hook) hook))))
    (dolist (function (funcall listed (if local-hook (car local-hook) '(t))))
      (if (eq function t)
          (mapc #'funcall (remq t (funcall listed (default-value 'after-revert-hook))))
        (funcall function)))))

(defun revert-buffer-insert-file-contents--default-function (file auto-saved)
  "Make the current buffer's text that of FILE, its auto-save file if AUTO-SAVED."
  (cond ((not (file-exists-p file)) (error "File %s no longer exists!" file))
        ((not (file-readable-p file)) (error "File %s no longer readable!" file)))
  (widen)
  (cond (auto-saved (revert--insert-auto-saved file))
        (find-file-literally (insert-file-contents-literally file t nil nil t))
        (t (insert-file-contents file t nil nil t))))

(defun revert--insert-auto-saved (file)
  "Replace the text with that of the auto-save FILE, keeping the visited file's coding."
  (let ((coding buffer-file-coding-system)
        (coding-system-for-read (auto-save--coding-for-reading)))
    (insert-file-contents file nil nil nil t)
    (setq buffer-file-coding-system coding)))

(defun buffer-stale--default-function (&optional _noconfirm)
  "Return non-nil if the buffer is unmodified and its file has changed on disk."
  (and buffer-file-name
       (not (buffer-modified-p))
       (file-readable-p buffer-file-name)
       (not (verify-visited-file-modtime))))

(defun revert--offer-if-changed ()
  "If the visited file has changed on disk, offer to read it again."
  (let ((name (file-name-nondirectory buffer-file-name)))
    (cond ((verify-visited-file-modtime))
          ((not (file-exists-p buffer-file-name))
           (message "File %s no longer exists!" buffer-file-name))
          ((revert--unasked-p buffer-file-name)
           (revert-buffer t t)
           (message "Reverting file %s...done" name))
          ((yes-or-no-p (format "File %s changed on disk.  %s? " name
                                (if (buffer-modified-p) "Discard your edits" "Reread from disk")))
           (revert-buffer t t)))))
