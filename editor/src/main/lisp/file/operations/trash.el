;;; trash.el --- Delete files so that they can be got back  -*- lexical-binding: t -*-

(defcustom delete-by-moving-to-trash nil
  "Non-nil means that the commands that delete files use `move-file-to-trash'.
So do `delete-file' and `delete-directory' when their TRASH is non-nil."
  :type 'boolean
  :group 'files)

(defcustom trash-directory nil
  "The folder for `move-file-to-trash', or nil for the desktop's trash."
  :type '(choice (const nil) directory)
  :group 'files)

(defun move-file-to-trash (filename)
  "Move the file, link or folder FILENAME to the trash, replacing nothing there.
That is `trash-directory' if non-nil, and otherwise the freedesktop.org
trash in $XDG_DATA_HOME.  If you define `system-move-file-to-trash', it
gets FILENAME instead."
  (interactive "fMove file to trash: ")
  (let ((file (directory-file-name (expand-file-name filename))))
    (cond ((fboundp 'system-move-file-to-trash)
           (funcall (symbol-function 'system-move-file-to-trash) filename))
          (trash-directory (trash--into-folder file (expand-file-name trash-directory)))
          (t (trash--into-desktop file)))))

(defun trash--prepare (folder file)
  "Make sure that FOLDER exists and can take FILE.  Return its directory name."
  (when (string-prefix-p (file-name-as-directory file) (file-name-as-directory folder))
    (error "Trash directory `%s' is a subdirectory of `%s'" (directory-file-name folder) file))
  (with-file-modes #o700
    (make-directory folder t))
  (file-name-as-directory folder))

(defun trash--into-folder (file folder)
  "Move FILE into FOLDER, numbering it like a backup if its name is taken."
  (let* ((plain (concat (trash--prepare folder file) (file-name-nondirectory file)))
         (name plain)
         (number 0))
    (while (file-attributes name)
      (setq number (1+ number)
            name (format "%s.~%d~" plain number)))
    (rename-file file name)))

(defun trash--desktop-folder (part)
  "Return the name of the folder PART in the desktop's trash."
  (file--xdg-name (concat "Trash/" part) "XDG_DATA_HOME" "~/.local/share"))

(defun trash--escape (file)
  "Return FILE as the path of a URL."
  (mapconcat (lambda (byte)
               (if (or (<= ?a byte ?z) (<= ?A byte ?Z) (<= ?0 byte ?9) (memq byte '(?/ ?- ?_ ?. ?~)))
                   (string byte)
                 (format "%%%02X" byte)))
             (encode-coding-string file 'utf-8-unix) ""))

(defun trash--describe (file record)
  "Note in the new file RECORD where FILE came from.  Return nil if RECORD exists."
  (condition-case nil
      (let ((coding-system-for-write 'utf-8-unix)
            (create-lockfiles nil))
        (write-region (format "[Trash Info]\nPath=%s\nDeletionDate=%s\n"
                              (trash--escape file) (format-time-string "%Y-%m-%dT%H:%M:%S"))
                      nil record nil 'silent nil 'excl)
        t)
    (file-already-exists nil)))

(defun trash--short-name (file)
  "Return FILE's own name, cut to leave room for the endings that the trash adds."
  (let ((name (file-name-nondirectory file)))
    (while (> (string-bytes name) 230)
      (setq name (substring name 0 -1)))
    name))

(defun trash--into-desktop (file)
  "Move FILE to the desktop's trash, with the record that lets it be restored."
  (let* ((files (trash--prepare (trash--desktop-folder "files") file))
         (info (trash--prepare (trash--desktop-folder "info") file))
         (name (trash--short-name file))
         (record nil))
    ;; Making the record first reserves the name against other programs.
    (while (progn (setq record (concat info name ".trashinfo"))
                  (or (file-attributes (concat files name))
                      (not (trash--describe file record))))
      (setq name (concat (trash--short-name file) (file--random-word))))
    (unwind-protect (rename-file file (concat files name))
      (unless (file-attributes (concat files name))
        (delete-file record)))))

(defun trash--directory (folder recursive)
  "Move FOLDER to the trash.  It must be empty unless RECURSIVE is non-nil."
  (when (and (file--children folder) (not recursive))
    (error "Directory is not empty, not moving to trash"))
  (move-file-to-trash folder))
