;;; auto-save-write.el --- Bring one buffer's auto-save to the disk  -*- lexical-binding: t -*-

(defvar create-lockfiles)

(defconst auto-save--background-size 1000000
  "The size above which an automatic auto-save is written in the background.")

(defconst auto-save--poll-seconds 0.2
  "How often to look whether a background auto-save has ended.")

(defvar-local auto-save--own-file nil
  "The auto-save file that the current buffer last wrote, or nil.")
(put 'auto-save--own-file 'permanent-local t)

(defvar auto-save--writing-buffers nil
  "Alist of (BUFFER NAME TICKET) for the auto-saves under way in the background.
NAME serves for reports, as BUFFER may be killed meanwhile.")

(defun auto-save--complaint (failure &optional name)
  "Return a report of FAILURE in auto-saving the current buffer, or the one with NAME."
  (format "Auto-saving %s: %s" (or name (buffer-name)) (error-message-string failure)))

(defun auto-save--finish (write)
  "Wait for WRITE, from `auto-save--writing-buffers'.  Return t, or report its failure."
  (setq auto-save--writing-buffers (delq write auto-save--writing-buffers))
  (condition-case failure
      (progn (file--finish-replacing (nth 2 write))
             (when (buffer-live-p (car write))
               (with-current-buffer (car write) (journal--note-auto-saved)))
             t)
    (error
     (when (buffer-live-p (car write))
       ;; No real tick is negative, so the next round tries again.
       (with-current-buffer (car write) (setq auto-save--tick -1)))
     (message "%s" (auto-save--complaint failure (nth 1 write)))
     nil)))

(defun auto-save--finish-writing ()
  "Wait for any background auto-save of this buffer.  Return t if one succeeded."
  (let ((write (assq (current-buffer) auto-save--writing-buffers)))
    (and write (auto-save--finish write))))

(defun auto-save--finish-all ()
  "Wait for every background auto-save."
  (mapc #'auto-save--finish (copy-sequence auto-save--writing-buffers)))

(defun auto-save--watch (write)
  "Report the outcome of WRITE once it has ended, unless that is already done."
  (when (memq write auto-save--writing-buffers)
    (cond ((not (file--replaced-p (nth 2 write)))
           (run-at-time auto-save--poll-seconds nil #'auto-save--watch write))
          ((and (auto-save--finish write) (equal (current-message) "Auto-saving..."))
           (message "Auto-saving...done")))))

(defun auto-save--ready-p ()
  "Return non-nil once no earlier auto-save of this buffer is being written.
An automatic auto-save does not wait for that, and gets nil."
  (let ((write (assq (current-buffer) auto-save--writing-buffers)))
    (unless (and write auto-save--automatic (not (file--replaced-p (nth 2 write))))
      (auto-save--finish-writing)
      t)))

(defun auto-save--start-writing (buffer source file coding)
  "Begin to write SOURCE, the text of BUFFER, to FILE with CODING in the background."
  (let ((write (list buffer (buffer-name buffer) (file--start-replacing source file coding))))
    (push write auto-save--writing-buffers)
    (add-hook 'kill-emacs-hook #'auto-save--finish-all)
    (run-at-time auto-save--poll-seconds nil #'auto-save--watch write)))

(defun auto-save--write-apart (file)
  "Write the whole current buffer to FILE, which is not the visited file."
  (recover--protect file)
  (let* ((buffer (current-buffer))
         (large (> (buffer-size) auto-save--background-size))
         (file--writer (cons file (lambda (source coding)
                                    (if (and large auto-save--automatic)
                                        (auto-save--start-writing buffer source file coding)
                                      (file--replace-privately source file coding)))))
         (buffer-file-format (if (eq buffer-auto-save-file-format t)
                                 buffer-file-format
                               buffer-auto-save-file-format))
         (create-lockfiles nil)
         (coding-system-for-write 'utf-8-emacs-unix))
    (write-region nil nil file nil 'silent))
  (setq auto-save--own-file file)
  (unless (assq (current-buffer) auto-save--writing-buffers)
    (journal--note-auto-saved)))

(defun auto-save--coding-for-reading ()
  "Return the coding system that brings an auto-save file back into the current buffer."
  (if enable-multibyte-characters 'utf-8-emacs-unix 'no-conversion))

(defun auto-save--write-visited ()
  "Write the current buffer to its visited file, as safely as a save but with no hooks."
  (unless (verify-visited-file-modtime)
    (error "%s was changed by another program" buffer-file-name))
  (let ((inhibit-message t)
        (inhibit-interaction t))
    (safe-write--visited-file))
  ;; A real save is still owed, for the sake of its hooks.
  (set-buffer-modified-p t))

(defun auto-save--write ()
  "Write the whole current buffer to its auto-save file."
  (let ((file (expand-file-name buffer-auto-save-file-name))
        (last-coding-system-used nil))
    (if (equal file buffer-file-name)
        (auto-save--write-visited)
      (auto-save--write-apart file)))
  (set-buffer-auto-saved))
