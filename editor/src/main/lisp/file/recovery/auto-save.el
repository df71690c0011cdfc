;;; auto-save.el --- Keep unsaved text in a file of its own  -*- lexical-binding: t -*-

(defcustom auto-save-default t
  "Non-nil means that visiting a file turns on `auto-save-mode', except in batch."
  :type 'boolean
  :group 'auto-save)

(defcustom delete-auto-save-files t
  "Non-nil means that saving a buffer deletes its auto-save file."
  :type 'boolean
  :group 'auto-save)

(defcustom auto-save-include-big-deletions nil
  "Non-nil means to go on auto-saving a buffer that has lost much of its text."
  :type 'boolean
  :group 'auto-save)

(defcustom auto-save-no-message nil
  "Non-nil means that automatic auto-saving speaks only of its failures."
  :type 'boolean
  :group 'auto-save)

(defcustom auto-save-visited-file-name nil
  "Non-nil means that `auto-save-mode' auto-saves into the visited file itself.
It counts when the mode is turned on, unless `auto-save-visited-mode' is on."
  :type 'boolean
  :group 'auto-save)

(defvaralias 'auto-save-file-format 'buffer-auto-save-file-format)

(defvar auto-save-mode-hook nil
  "Hook run after `auto-save-mode' is turned on or off.")

(defvar auto-save--automatic nil
  "Non-nil during an auto-save that typing or idleness brought about.")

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
  (when (and (auto-save--finish-writing) buffer-file-name (file-exists-p buffer-file-name))
    ;; The snapshot is older than the file, however late it reached the disk.
    (set-file-times auto-save--own-file
                    (file-attribute-modification-time (file--status buffer-file-name))))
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

(defun auto-save--target ()
  "Return the file into which the current buffer should be auto-saved."
  (if (and auto-save-visited-file-name buffer-file-name
           (not buffer-read-only) (not auto-save-visited-mode))
      buffer-file-name
    (make-auto-save-file-name)))

(defun auto-save-mode (&optional arg)
  "Turn auto-saving of the current buffer on or off, and return non-nil if on.
ARG `toggle' switches it, a number below 1 turns it off, and anything
else turns it on.  Interactively, switch it unless there is a prefix."
  (interactive (list (if current-prefix-arg (prefix-numeric-value current-prefix-arg) 'toggle)))
  (let ((on (if (eq arg 'toggle)
                (not (and buffer-auto-save-file-name (>= buffer-saved-size 0)))
              (not (and (numberp arg) (< arg 1))))))
    (setq buffer-auto-save-file-name (and on (auto-save--target))
          buffer-saved-size (max buffer-saved-size 0))
    (run-hooks 'auto-save-mode-hook)
    (when (called-interactively-p 'interactive)
      (message "Auto-Save mode %s in current buffer" (if on "enabled" "disabled")))
    on))

(defun auto-save--due-p ()
  "Return non-nil if the current buffer has changes to auto-save."
  (and (stringp buffer-auto-save-file-name)
       (not (buffer-base-buffer))
       (buffer-modified-p)
       (>= buffer-saved-size 0)
       (not (eql auto-save--tick (buffer-chars-modified-tick)))))

(defun auto-save--shrunk-p ()
  "Return non-nil if so much was deleted that the older auto-save may be worth more."
  (and buffer-file-name
       (not auto-save-include-big-deletions)
       (> buffer-saved-size auto-save--small-size)
       (> (* 10 buffer-saved-size) (* 13 (buffer-size)))))

(defun auto-save--buffer (quietly)
  "Auto-save the current buffer.  Return a complaint, or nil if all went well.
If QUIETLY is non-nil, nobody could be warned, so a large deletion is no bar."
  (if (and (not quietly) (auto-save--shrunk-p))
      (progn (setq buffer-saved-size -1)
             (format "Buffer %s has shrunk a lot; auto-saving is off until it is saved"
                     (buffer-name)))
    (condition-case failure
        (progn (auto-save--write) nil)
      (error (auto-save--complaint failure)))))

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
        (when (and (auto-save--ready-p) (auto-save--due-p))
          (setq tried t)
          (push (auto-save--buffer (and no-message (not auto-save--automatic))) complaints))))
    (push (auto-save--update-list) complaints)
    (setq complaints (delq nil (nreverse complaints)))
    (dolist (complaint complaints)
      (message "%s" complaint))
    (when (and tried (not complaints) (not no-message))
      (message (if auto-save--writing-buffers "Auto-saving..." "Auto-saving...done"))))
  nil)

(defun auto-save--automatically ()
  "Auto-save all buffers that need it, without getting in the user's way."
  (let ((auto-save--automatic t))
    (do-auto-save (or auto-save-no-message (current-message) (> (minibuffer-depth) 0)))))

(defun delete-auto-save-file-if-necessary (&optional force)
  "Delete the current buffer's auto-save file, if `delete-auto-save-files' says so.
Unless FORCE is non-nil, do so only if it was written since the last save."
  (when (and delete-auto-save-files
             buffer-auto-save-file-name
             (not (equal buffer-auto-save-file-name buffer-file-name))
             (or force (recent-auto-save-p)))
    (auto-save--finish-writing)
    (delete-file buffer-auto-save-file-name)
    (setq auto-save--own-file nil)
    (auto-save--note-saved)))

(defun rename-auto-save-file ()
  "Give the current buffer's auto-save file the name that suits its visited file."
  (let ((old buffer-auto-save-file-name))
    (when old
      (auto-save--finish-writing)
      (setq buffer-auto-save-file-name (auto-save--target))
      (when (and (recent-auto-save-p)
                 (equal (expand-file-name old) auto-save--own-file)
                 (not (member buffer-auto-save-file-name (list old buffer-file-name)))
                 (file-exists-p old))
        (recover--protect buffer-auto-save-file-name)
        (rename-file old buffer-auto-save-file-name t)
        (setq auto-save--own-file buffer-auto-save-file-name)))))

(defun auto-save--start ()
  "Turn on auto-saving in a buffer that has begun to visit a file, if it is wanted."
  (when (and auto-save-default (not noninteractive))
    (auto-save-mode 1)))
