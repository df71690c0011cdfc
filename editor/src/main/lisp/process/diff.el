;;; diff.el --- Compare files and buffers with the diff program  -*- lexical-binding: t -*-

(defcustom diff-command "diff"
  "The program that compares two files."
  :type 'string)

(defcustom diff-switches "-u"
  "The options for `diff-command', as a string or a list of strings."
  :type '(choice string (repeat string)))

(defun diff--write-text (file)
  "Write this buffer to FILE in its own encoding, or in UTF-8 if that cannot hold it."
  (let ((coding-system-for-write
         (cond ((not enable-multibyte-characters) 'no-conversion)
               ((and buffer-file-coding-system
                     (not (save-restriction
                            (widen)
                            (unencodable-char-position (point-min) (point-max)
                                                       buffer-file-coding-system))))
                buffer-file-coding-system)
               (t 'utf-8)))
        (create-lockfiles nil))
    (write-region nil nil file nil 'silent)))

(defun diff--with-file (source work)
  "Call WORK with the name of a plain file that holds SOURCE, a file name or a buffer."
  (let ((copy (if (bufferp source) (make-temp-file "wick-diff") (file-local-copy source))))
    (unwind-protect
        (progn (when (bufferp source)
                 (with-current-buffer source (diff--write-text copy)))
               (funcall work (or copy (expand-file-name source))))
      (when copy
        (delete-file copy)))))

(defun diff--label (source)
  "Return the name that the output has for SOURCE, a file name or a buffer."
  (if (bufferp source) (format "%S" source) (expand-file-name source)))

(defun diff--insert (old new switches)
  "Insert what `diff-command' says about OLD and NEW under SWITCHES, and return its status."
  (diff--with-file
   old (lambda (old-file)
         (diff--with-file
          new (lambda (new-file)
                (let ((files (list old-file new-file))
                      (labels (list (diff--label old) (diff--label new))))
                  (apply #'call-process diff-command nil t nil
                         (append (mapcan #'split-string-and-unquote (ensure-list switches))
                                 (and (not (equal files labels))
                                      (list "--label" (car labels) "--label" (cadr labels)))
                                 files))))))))

(defun diff-no-select (old new &optional switches _no-async buffer)
  "Compare OLD and NEW, each a file name or a buffer, and return the buffer that says how.
That is BUFFER, by default *Diff*.  SWITCHES replace `diff-switches'.
Wick always waits for the program."
  (let ((directory default-directory))
    (with-current-buffer (get-buffer-create (or buffer "*Diff*"))
      (diff-mode)
      (setq default-directory directory
            buffer-read-only t
            buffer-undo-list t)
      (setq-local revert-buffer-function
                  (lambda (&rest _) (diff-no-select old new switches t (current-buffer))))
      (let ((inhibit-read-only t))
        (erase-buffer)
        (insert (pcase (diff--insert old new (or switches diff-switches))
                  (0 "No differences.\n")
                  (1 "")
                  (status (format "\n%s failed: %s\n" diff-command status)))))
      (set-buffer-modified-p nil)
      (goto-char (point-min))
      (current-buffer))))

(defun diff--read-switches ()
  "Ask for the options of `diff-command' if there is a prefix argument."
  (and current-prefix-arg
       (read-string "Diff switches: " (string-join (ensure-list diff-switches) " "))))

(defun diff (old new &optional switches no-async)
  "Show how the file NEW differs from the file OLD, and return the window.
SWITCHES and NO-ASYNC are as for `diff-no-select'.  A prefix asks for SWITCHES."
  (interactive (let ((new (read-file-name "Diff new file: " nil buffer-file-name t)))
                 (list (read-file-name "Diff original file: " (file-name-directory new) nil t)
                       new (diff--read-switches))))
  (display-buffer (diff-no-select old new switches no-async)))

(defun diff-buffers (old new &optional switches no-async)
  "Show how the buffer NEW differs from the buffer OLD.
SWITCHES and NO-ASYNC are as for `diff'."
  (interactive (let ((new (read-buffer "Diff new buffer: " (current-buffer) t)))
                 (list (read-buffer "Diff original buffer: " (other-buffer) t)
                       new (diff--read-switches))))
  (diff (window--existing-buffer old) (window--existing-buffer new) switches no-async))

(defun diff-buffer-with-file (&optional buffer)
  "Show what saving BUFFER, by default the current one, would change in its file."
  (interactive "bBuffer: ")
  (with-current-buffer (or buffer (current-buffer))
    (with-current-buffer (or (buffer-base-buffer) (current-buffer))
      (unless buffer-file-name
        (user-error "Buffer is not visiting a file"))
      (diff (if (file-exists-p buffer-file-name) buffer-file-name null-device) (current-buffer)))))

(defun diff-backup (file &optional switches)
  "Show how FILE differs from its latest backup.  SWITCHES are as for `diff'.
If FILE is a backup, compare it with the file that it was made of."
  (interactive (list (read-file-name "Diff (file with backup): " nil buffer-file-name t)
                     (diff--read-switches)))
  (if (backup-file-name-p file)
      (diff file (file-name-sans-versions file) switches)
    (diff (or (file-newest-backup file) (user-error "No backup found for %s" file))
          file switches)))

(provide 'diff)
