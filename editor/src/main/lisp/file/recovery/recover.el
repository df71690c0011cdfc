;;; recover.el --- Bring back unsaved text after a crash  -*- lexical-binding: t -*-

(defun recover--notice ()
  "Return a notice about unsaved text of the visited file, or nil if there is none.
Having been announced, the text stays on offer even if the buffer is saved."
  (condition-case failure
      (let ((source (car (recover--sources buffer-file-name))))
        (when source
          (add-hook 'before-save-hook #'recover--protect-from-save nil t)
          (format "%s has %s; M-x recover-this-file restores it"
                  (file-name-nondirectory buffer-file-name) (nth 1 source))))
    (file-error (format "Cannot look for unsaved text: %s" (error-message-string failure)))))

(defun recover--protect-from-save ()
  "Set aside unrecovered work, which the coming save would make look outdated."
  (when buffer-file-name
    (mapc #'recover--protect (recover--auto-save-names buffer-file-name)))
  (remove-hook 'before-save-hook #'recover--protect-from-save t))
(put 'recover--protect-from-save 'permanent-local-hook t)

(defun recover--confirm (verb name source)
  "Ask whether to do what VERB says with SOURCE, which belongs to NAME."
  (yes-or-no-p (format "%s %s for %s (%s)? " verb (nth 1 source) name
                       (format-time-string "%F %R" (recover--time (car source))))))

(defun recover--note-restored (copy)
  "Note, undoably, that the text of the current buffer comes from COPY, if non-nil."
  (unless (eq buffer-undo-list t)
    (push (list 'apply #'recover--note-restored recover--restored) buffer-undo-list))
  (setq recover--restored copy
        recover--restored-stamps (and copy (recover--stamps copy)))
  (journal--update-covers)
  (add-hook 'after-save-hook #'recover--drop-restored nil t)
  (add-hook 'after-revert-hook #'recover--forget-restored nil t))

(defun recover--forget-restored ()
  "Note that the current buffer no longer holds restored text."
  (setq recover--restored nil
        recover--restored-stamps nil))
(put 'recover--forget-restored 'permanent-local-hook t)

(defun recover--related-copies ()
  "Return the other copies of the text that was restored into the current buffer.
Stamps alone cannot pick them, as one command can write alike to two journals."
  (append (recover--sibling-journals recover--restored)
          (and buffer-file-name
               (append (mapcar #'car (recover--find-set-aside buffer-file-name))
                       (remove buffer-file-name (recover--auto-save-names buffer-file-name))))))

(defun recover--drop-restored ()
  "Delete the copy whose text has just been saved, and those that led up to it."
  (when recover--restored
    (dolist (copy (cons recover--restored (recover--related-copies)))
      (when (and (or (equal copy recover--restored) (recover--covered-p copy))
                 (or delete-auto-save-files (string-prefix-p (file--state-name "") copy)))
        (delete-file copy))))
  (recover--forget-restored))
(put 'recover--drop-restored 'permanent-local-hook t)

(defconst recover--largest-diff 4000000
  "The size above which restoring a text does not look for the fewest edits.")

(defun recover--merge-text (text)
  "Edit the current buffer to match the buffer TEXT.  Return where they differed, or nil."
  (let* ((case-fold-search nil)
         (difference (abs (compare-buffer-substrings nil nil nil text nil nil))))
    (when (> difference 0)
      (replace-buffer-contents text 1)
      difference)))

(defun recover--replace-text (text)
  "Give the current buffer the contents of the buffer TEXT, and go to the first change.
Return nil if there is none."
  (widen)
  (let* ((inhibit-read-only t)
         (start (if (> (max (buffer-size) (buffer-size text)) recover--largest-diff)
                    (recover--take-text text)
                  (recover--merge-text text))))
    (and start (goto-char start))))

(defun recover--restore (source)
  "Put the text of SOURCE in the current buffer as one change, and say what happened."
  (let ((target (current-buffer))
        (multibyte enable-multibyte-characters)
        (old-size (buffer-size)))
    (with-temp-buffer
      (set-buffer-multibyte multibyte)
      (let ((coding (funcall (nth 2 source) (car source)))
            (text (current-buffer)))
        (with-current-buffer target
          (undo-boundary)
          (let ((changed (recover--replace-text text)))
            (recover--note-restored (car source))
            (undo-boundary)
            (set-buffer-modified-p t)
            (setq buffer-saved-size (buffer-size))
            (when coding
              (setq buffer-file-coding-system coding))
            (if changed
                (message "Recovered %s from line %d on: %d characters, was %d; not saved yet"
                         (buffer-name) (line-number-at-pos) (buffer-size) old-size)
              (message "%s already has the recovered text" (buffer-name)))))))))

(defun recover--offer (file sources)
  "Offer each of SOURCES in turn for FILE.  Return its buffer if one was taken."
  (while (and sources (not (recover--confirm "Recover" (file-name-nondirectory file)
                                             (car sources))))
    (setq sources (cdr sources)))
  (when sources
    (switch-to-buffer (find-file-noselect file t))
    (condition-case nil
        (recover--restore (car sources))
      (recover--start-lost
       (recover--show-passages (caar sources))
       (recover--offer file (cdr sources))))
    (current-buffer)))

(defun recover-file (file)
  "Visit FILE and, after asking, restore the newest text that was never saved to it.
If you decline, any older text is offered.  The file on disk does not
change until you save, and `undo' takes the recovery back."
  (interactive "FRecover file: ")
  (setq file (expand-file-name file))
  (when (auto-save-file-name-p (file-name-nondirectory file))
    (error "%s is an auto-save file; name the file that it belongs to" file))
  (auto-save--finish-all)
  (let ((sources (recover--sources file)))
    (unless sources
      (error "%s has no auto-save data that is newer than the file" file))
    (unless (recover--offer file sources)
      (user-error "Nothing was recovered"))))

(defun recover--visited-file ()
  "Return the name of the visited file, which there must be."
  (or buffer-file-name (user-error "Buffer %s is not visiting a file" (buffer-name))))

(defun recover-this-file ()
  "Restore unsaved text of the visited file, as `recover-file' does."
  (interactive)
  (recover-file (recover--visited-file)))

(defun wick-discard-recovery-data ()
  "Offer to delete each copy of unsaved text that `recover-this-file' would find."
  (interactive)
  (auto-save--finish-all)
  (dolist (source (or (recover--sources (recover--visited-file))
                      (user-error "There is nothing to discard")))
    (when (recover--confirm "Delete" (buffer-name) source)
      (delete-file (car source)))))

(defun recover--entry-sources (entry)
  "Return the sources for ENTRY, a (VISITED . AUTO-SAVE) of a session list."
  (cond ((car entry) (recover--sources (car entry)))
        ((recover--journal-p (cdr entry))
         (list (list (cdr entry) "unsaved edits" #'recover--read-journal)))
        ((file-regular-p (cdr entry))
         (list (list (cdr entry) "auto-save data" #'recover--read-auto-save)))))

(defun recover--offer-without-file (source)
  "Offer SOURCE, from a buffer that had no file.  Return a new buffer if it is taken."
  (let* ((journal (recover--journal-p (car source)))
         (name (if journal
                   (nth 1 (journal--header (car source)))
                 (file-name-nondirectory (car source)))))
    (when (recover--confirm "Recover" name source)
      (switch-to-buffer (generate-new-buffer name))
      (recover--restore source)
      (setq buffer-auto-save-file-name (if journal (make-auto-save-file-name) (car source)))
      (current-buffer))))

(defun recover--session-entries ()
  "Return the entries of other sessions' lists that lead to unsaved text.
Delete each list that has none, and report each that cannot be read."
  (mapcan (lambda (file)
            (with-demoted-errors "Skipping a session list: %S"
              (let ((recover--listed (auto-save--read-list file)))
                (or (mapcan (lambda (entry) (and (recover--entry-sources entry) (list entry)))
                            recover--listed)
                    (ignore (delete-file file))))))
          (auto-save--other-lists)))

(defun recover--distinct (entries)
  "Return ENTRIES of session lists with just one for each file or buffer."
  (let ((covered (mapcan (lambda (entry) (and (not (car entry)) (cdr (recover--stamps (cdr entry)))))
                         entries))
        (seen nil))
    (mapcan (lambda (entry)
              (let ((key (file-truename (or (car entry) (cdr entry)))))
                (unless (or (member key seen)
                            (and (not (car entry)) (member (journal--stamp key) covered)))
                  (push key seen)
                  (list entry))))
            entries)))

(defun recover-session ()
  "Offer to recover each file and buffer that another session left unsaved.
They are found through journals, rescue copies and `auto-save-list-file-prefix'."
  (interactive)
  (let* ((recover--listed (and auto-save-list-file-prefix (recover--session-entries)))
         (entries (recover--distinct (append recover--listed
                                             (recover--journal-entries)
                                             (mapcar #'list (recover--rescued-files)))))
         (count 0))
    (unless entries
      (user-error (if auto-save-list-file-prefix
                      "No earlier session left anything to recover"
                    "No sessions are recorded, as `auto-save-list-file-prefix' is nil")))
    (dolist (entry entries)
      (when (with-demoted-errors "Not recovered: %S"
              (let ((sources (recover--entry-sources entry)))
                (if (car entry)
                    (recover--offer (car entry) sources)
                  (recover--offer-without-file (car sources)))))
        (setq count (1+ count))))
    (message "Recovered %d of %d; nothing is saved yet" count (length entries))))
