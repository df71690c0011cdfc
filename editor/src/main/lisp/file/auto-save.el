;;; auto-save.el --- Keep unsaved text in a file of its own  -*- lexical-binding: t -*-

(defcustom auto-save-default t
  "Non-nil means that visiting a file turns on `auto-save-mode', except in batch."
  :type 'boolean
  :group 'auto-save)

(defcustom delete-auto-save-files t
  "Non-nil means that saving a buffer deletes its auto-save file."
  :type 'boolean
  :group 'auto-save)

(defcustom auto-save-file-name-transforms nil
  "List of (REGEXP REPLACEMENT UNIQUIFY) that moves auto-save files elsewhere.
The first REGEXP that matches the visited name has its match replaced.
If UNIQUIFY is non-nil, only the folder of the result counts, and the
file is named after the whole visited name: by its hash if UNIQUIFY is
an algorithm of `secure-hash', and otherwise with \"!\" for each slash."
  :type '(repeat (list regexp string sexp))
  :group 'auto-save)

(defcustom auto-save-include-big-deletions nil
  "Non-nil means to go on auto-saving a buffer that has lost much of its text."
  :type 'boolean
  :group 'auto-save)

(defvar auto-save-hook nil
  "Hook run before each round of auto-saving.")

(defvar-local auto-save--tick nil
  "The `buffer-chars-modified-tick' of the latest auto-save.
It is nil if there has been none since the file was read or saved.")
(put 'auto-save--tick 'permanent-local t)

(defconst auto-save--small-size 5000
  "The size up to which a buffer is auto-saved however much it shrinks.")

(defun auto-save--note-saved ()
  "Note that the current buffer agrees with its file."
  (setq auto-save--tick nil))

(defun set-buffer-auto-saved ()
  "Take the current buffer's text, as it is now, to have been auto-saved."
  (setq auto-save--tick (buffer-chars-modified-tick))
  (unless (< buffer-saved-size 0)
    (setq buffer-saved-size (buffer-size)))
  nil)

(defun recent-auto-save-p ()
  "Return t if the current buffer was auto-saved since it was last read or saved."
  (and auto-save--tick t))

(defun auto-save-file-name-p (filename)
  "Return non-nil if FILENAME, without a folder, is named like an auto-save file."
  (string-match-p "\\`#.*#\\'" filename))

(defun auto-save--transform (file)
  "Return FILE as changed by `auto-save-file-name-transforms'."
  (save-match-data
    (let ((rule (assoc file auto-save-file-name-transforms #'string-match)))
      (if (not rule)
          file
        (let ((changed (replace-match (nth 1 rule) t nil file))
              (uniquify (nth 2 rule)))
          (cond ((not uniquify) changed)
                ((memq uniquify '(md5 sha1 sha224 sha256 sha384 sha512))
                 (concat (file-name-directory changed) (secure-hash uniquify file)))
                (t (concat (file-name-directory changed) (file--flatten file)))))))))

(defun auto-save--name-without-file ()
  "Return an unused auto-save name for the current buffer, which visits no file."
  (expand-file-name
   (format "#%s#%s#"
           (replace-regexp-in-string "[^-[:alnum:]_.~#+]"
                                     (lambda (odd) (format "%%%02X" (aref odd 0)))
                                     (buffer-name) t t)
           (file--random-word))
   (if (file-writable-p default-directory) default-directory "~/")))

(file--defun make-auto-save-file-name (&optional filename)
  "Return the name of the auto-save file for FILENAME, or for the current buffer."
  :consult ((or filename buffer-file-name))
  (if (or filename buffer-file-name)
      (let ((file (auto-save--transform (expand-file-name (or filename buffer-file-name)))))
        (concat (file-name-directory file) "#" (file-name-nondirectory file) "#"))
    (auto-save--name-without-file)))

(defun auto-save-mode (&optional arg)
  "Turn auto-saving of the current buffer on or off, and return non-nil if on.
ARG `toggle' switches it, a number below 1 turns it off, and anything
else turns it on.  Interactively, switch it unless there is a prefix."
  (interactive (list (if current-prefix-arg (prefix-numeric-value current-prefix-arg) 'toggle)))
  (let ((on (if (eq arg 'toggle)
                (not (and buffer-auto-save-file-name (>= buffer-saved-size 0)))
              (not (and (numberp arg) (< arg 1))))))
    (setq buffer-auto-save-file-name (and on (make-auto-save-file-name))
          buffer-saved-size (max buffer-saved-size 0))
    (when (called-interactively-p 'interactive)
      (message "Auto-Save mode %s in current buffer" (if on "enabled" "disabled")))
    on))

(defun auto-save--due-p ()
  "Return non-nil if the current buffer has changes to auto-save."
  (and (stringp buffer-auto-save-file-name)
       (buffer-modified-p)
       (>= buffer-saved-size 0)
       (not (eql auto-save--tick (buffer-chars-modified-tick)))))

(defun auto-save--shrunk-p ()
  "Return non-nil if so much was deleted that the older auto-save may be worth more."
  (and buffer-file-name
       (not auto-save-include-big-deletions)
       (> buffer-saved-size auto-save--small-size)
       (> (* 10 buffer-saved-size) (* 13 (buffer-size)))))

(defun auto-save--write ()
  "Write the whole current buffer to its auto-save file."
  (let* ((file (expand-file-name buffer-auto-save-file-name))
         (file--writer (cons file (lambda (source coding)
                                    (file--replace-privately source file coding))))
         (coding-system-for-write 'utf-8-emacs-unix)
         (last-coding-system-used nil))
    (write-region nil nil file nil 'silent))
  (set-buffer-auto-saved))

(defun auto-save--buffer (quietly)
  "Auto-save the current buffer.  Return a complaint, or nil if all went well.
If QUIETLY is non-nil, nobody could be warned, so a large deletion is no bar."
  (if (and (not quietly) (auto-save--shrunk-p))
      (progn (setq buffer-saved-size -1)
             (format "Buffer %s has shrunk a lot; auto-saving is off until it is saved"
                     (buffer-name)))
    (condition-case failure
        (auto-save--write)
      (error (format "Auto-saving %s: %s" (buffer-name) (error-message-string failure))))))

(defun do-auto-save (&optional no-message current-only)
  "Auto-save each buffer that needs it, or with CURRENT-ONLY just the current one.
Non-nil NO-MESSAGE leaves out all messages but those about failures.
A failure in one buffer does not stop the others."
  (interactive)
  (with-demoted-errors "Error in auto-save-hook: %S"
    (run-hooks 'auto-save-hook))
  (let ((tried nil)
        (complaints nil))
    (dolist (buffer (if current-only (list (current-buffer)) (buffer-list)))
      (with-current-buffer buffer
        (when (auto-save--due-p)
          (setq tried t)
          (push (auto-save--buffer no-message) complaints))))
    (setq complaints (delq nil (nreverse complaints)))
    (dolist (complaint complaints)
      (message "%s" complaint))
    (when (and tried (not complaints) (not no-message))
      (message "Auto-saving...done")))
  nil)

(defun delete-auto-save-file-if-necessary (&optional force)
  "Delete the current buffer's auto-save file, if `delete-auto-save-files' says so.
Unless FORCE is non-nil, do so only if it was written since the last save."
  (when (and delete-auto-save-files
             buffer-auto-save-file-name
             (not (equal buffer-auto-save-file-name buffer-file-name))
             (or force (recent-auto-save-p)))
    (delete-file buffer-auto-save-file-name)
    (auto-save--note-saved)))

(defun rename-auto-save-file ()
  "Give the current buffer's auto-save file the name that suits its visited file."
  (let ((old buffer-auto-save-file-name))
    (when old
      (setq buffer-auto-save-file-name (make-auto-save-file-name))
      (when (and (recent-auto-save-p)
                 (not (equal old buffer-auto-save-file-name))
                 (file-exists-p old))
        (rename-file old buffer-auto-save-file-name t)))))

(defun auto-save--start ()
  "Turn on auto-saving in a buffer that has begun to visit a file, if it is wanted."
  (when (and auto-save-default (not noninteractive))
    (auto-save-mode 1)))

;;; auto-save.el ends here
