;;; find-file.el --- The commands that visit files  -*- lexical-binding: t -*-

(defun visit--read-arguments (prompt &optional mustmatch)
  "Read a file name with PROMPT and MUSTMATCH, and return arguments for `find-file'."
  (list (read-file-name prompt nil default-directory (or mustmatch (confirm-nonexistent-file-or-buffer)))
        t))

(defun visit--show (filename wildcards switch)
  "Visit FILENAME given WILDCARDS, and show the first buffer by calling SWITCH.
Return the buffer, or the list of those that a pattern matched."
  (let* ((found (find-file-noselect filename nil nil wildcards))
         (buffers (ensure-list found)))
    (funcall switch (car buffers))
    ;; The others are next in line in the same window.
    (when (cdr buffers)
      (mapc #'switch-to-buffer (reverse buffers)))
    found))

(defun visit--show-read-only (filename wildcards switch)
  "Do as `visit--show' does with FILENAME, WILDCARDS and SWITCH, but read-only."
  (unless (or (file-exists-p filename)
              (and wildcards find-file-wildcards (file-expand-wildcards filename)))
    (error "%s does not exist" filename))
  (let ((found (visit--show filename wildcards switch)))
    (dolist (buffer (ensure-list found) found)
      (with-current-buffer buffer
        (read-only-mode 1)))))

(defun find-file (filename &optional wildcards)
  "Switch to a buffer that visits FILENAME, and return it.
The file need not exist.  With non-nil WILDCARDS, as in interactive use,
a shell pattern visits all that it matches and gives a list of buffers."
  (interactive (visit--read-arguments "Find file: "))
  (visit--show filename wildcards #'switch-to-buffer))

(defun find-file-other-window (filename &optional wildcards)
  "Visit FILENAME as `find-file' does with WILDCARDS, but in another window."
  (interactive (visit--read-arguments "Find file in other window: "))
  (visit--show filename wildcards #'switch-to-buffer-other-window))

(defun find-file-read-only (filename &optional wildcards)
  "Visit the existing FILENAME as `find-file' does with WILDCARDS, but read-only."
  (interactive (visit--read-arguments "Find file read-only: "))
  (visit--show-read-only filename wildcards #'switch-to-buffer))

(defun find-file-read-only-other-window (filename &optional wildcards)
  "Visit FILENAME as `find-file-read-only' does with WILDCARDS, in another window."
  (interactive (visit--read-arguments "Find file read-only other window: "))
  (visit--show-read-only filename wildcards #'switch-to-buffer-other-window))

(defun find-file-existing (filename)
  "Switch to a buffer that visits FILENAME, which must exist, and return it."
  (interactive (butlast (visit--read-arguments "Find existing file: " t)))
  (unless (file-exists-p filename)
    (error "%s does not exist" filename))
  (find-file filename))

(defun find-file-literally (filename)
  "Switch to a buffer that holds the bytes of FILENAME, with no mode or hooks."
  (interactive "FFind file literally: ")
  (switch-to-buffer (find-file-noselect filename nil t)))

(defun find-alternate-file (filename &optional wildcards)
  "Visit FILENAME as `find-file' does with WILDCARDS, and kill the current buffer."
  (interactive (list (read-file-name "Find alternate file: " nil nil nil
                                     (and buffer-file-name
                                          (file-name-nondirectory buffer-file-name)))))
  (unless (and (run-hook-with-args-until-failure 'kill-buffer-query-functions)
               (or (not (and buffer-file-name (buffer-modified-p)))
                   (yes-or-no-p (format "Kill and replace buffer %s without saving it? "
                                        (buffer-name)))))
    (user-error "Aborted"))
  (let* ((old (current-buffer))
         (name (buffer-name))
         (file buffer-file-name)
         (new nil))
    ;; The old buffer steps aside, so that its own file can be visited afresh.
    (rename-buffer (generate-new-buffer-name " *replaced*"))
    (setq buffer-file-name nil)
    (unwind-protect (setq new (find-file filename wildcards))
      (with-current-buffer old
        (setq buffer-file-name file)
        ;; Visiting a folder may lead back to the old buffer.
        (if (or (not new) (eq new old))
            (rename-buffer name t)
          (set-buffer-modified-p nil)
          (let ((kill-buffer-query-functions nil))
            (kill-buffer old)))))
    new))

(defun find-alternate-file-other-window (filename &optional wildcards)
  "Do as `find-alternate-file' does with FILENAME and WILDCARDS, in the next window."
  (interactive (visit--read-arguments "Find alternate file in other window: "))
  (let ((file (expand-file-name filename)))
    (if (one-window-p)
        (find-file-other-window file wildcards)
      (save-selected-window
        (other-window 1)
        (find-alternate-file file wildcards)))))

(defun visit--insert (filename inserter)
  "Insert FILENAME after point by calling INSERTER, and put the mark after it."
  (when (file-directory-p filename)
    (signal 'file-error (list "Opening input file" "Is a directory" filename)))
  (when (and (visit--large-p filename)
             (not (y-or-n-p (visit--large-question filename "insert"))))
    (user-error "Aborted"))
  (push-mark (+ (point) (cadr (funcall inserter filename))))
  (let ((buffer (find-buffer-visiting filename #'buffer-modified-p)))
    (when buffer
      (message "Buffer %s has changes that %s lacks" (buffer-name buffer) filename))))

(defun insert-file (filename)
  "Insert the text of FILENAME after point, and put the mark after it."
  (interactive "*fInsert file: ")
  (visit--insert filename #'insert-file-contents))

(defun insert-file-literally (filename)
  "Insert the bytes of FILENAME after point, and put the mark after them."
  (interactive "*fInsert file literally: ")
  (visit--insert filename #'insert-file-contents-literally))
