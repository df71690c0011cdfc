;;; supersession.el --- Ask before editing text whose file has changed  -*- lexical-binding: t -*-

(define-error 'file-supersession nil 'file-error)

(defun ask-user-about-supersession-threat (filename)
  "Ask whether to edit the current buffer, though its file FILENAME has changed.
Return to allow the edit, or signal `file-supersession' to refuse it,
perhaps after reverting.  You may redefine this function."
  (when noninteractive
    (error "Cannot resolve conflict in batch mode"))
  (let ((answer (read-char-choice
                 (format "%s changed on disk; really edit the buffer? (y, n or r to revert) "
                         (file-name-nondirectory filename))
                 '(?y ?n ?r))))
    (when (eq answer ?r)
      (revert-buffer t (not (buffer-modified-p))))
    (unless (eq answer ?y)
      (signal 'file-supersession
              (list (if (verify-visited-file-modtime) "File reverted" "File changed on disk")
                    filename)))
    ;; What the other program wrote is in no backup yet.
    (setq buffer-backed-up nil)
    (message "Saving this buffer will replace the changes on disk")))

(defun supersession--same-text-p ()
  "Return non-nil if the visited file holds just the current buffer's text."
  (let ((buffer (current-buffer))
        (file buffer-file-name)
        (multibyte enable-multibyte-characters)
        (coding-system-for-read buffer-file-coding-system)
        (last-coding-system-used nil))
    (and (file-regular-p file)
         (file-readable-p file)
         (save-restriction
           (widen)
           (with-temp-buffer
             (set-buffer-multibyte multibyte)
             (insert-file-contents file)
             (let ((case-fold-search nil))
               (zerop (compare-buffer-substrings buffer nil nil nil nil nil))))))))

(defun supersession--check (buffer file)
  "Ask the user if FILE, which BUFFER visits, has got other text since it was read."
  (with-current-buffer buffer
    (unless (or revert-buffer-in-progress-p
                (verify-visited-file-modtime)
                (not (file-exists-p file)))
      (save-match-data
        (if (supersession--same-text-p)
            (set-visited-file-modtime)
          (ask-user-about-supersession-threat file))))))
