;;; operations.el --- Create and delete files from a listing  -*- lexical-binding: t -*-

(defcustom dired-recursive-deletes 'top
  "Whether Dired deletes a folder that is not empty.
With nil it never does, with `always' it does, and otherwise it asks."
  :type '(choice (const nil) (const top) (const always))
  :group 'dired)

(defcustom dired-deletion-confirmer #'yes-or-no-p
  "The function that asks whether to delete the chosen files."
  :type 'function
  :group 'dired)

(defun dired--describe (files)
  "Return a few words that name FILES in a question."
  (let ((names (mapcar (lambda (file) (dired--one-line (file-name-nondirectory file)))
                       (seq-take files 3))))
    (if (cdr files)
        (format "%s (%s%s)" (dired--count (length files)) (string-join names ", ")
                (if (nthcdr 3 files) ", ..." ""))
      (car names))))

(defun dired--apply (verb function files)
  "Call FUNCTION on each of FILES, and report the outcome under VERB.
FUNCTION returns nil for a file that it skips.  One failure does not stop
the rest: each is logged, and the first is signalled at the end."
  (let ((done 0)
        (failures nil))
    (dolist (file files)
      (condition-case failure
          (when (funcall function file)
            (setq done (1+ done)))
        (error (push (error-message-string failure) failures)
               (message "%s" (car failures)))))
    (dired-move-to-filename)
    (when failures
      (error "%s failed for %d of %s: %s" verb (length failures) (dired--count (length files))
             (car (last failures))))
    (message "%s: %d of %s done" verb done (dired--count (length files)))))

(defun dired--recurse-p (setting verb folder)
  "Return non-nil if SETTING or else the user lets VERB apply to all in FOLDER."
  (or (eq setting 'always)
      (yes-or-no-p (format "Recursively %s %s? " verb (dired--describe (list folder))))))

(defun dired-delete-file (file &optional recursive trash)
  "Delete FILE, which may be a folder, and return non-nil unless the user declines.
RECURSIVE is as `dired-recursive-deletes', and TRASH as for `delete-file'."
  (cond ((not (file--real-directory-p file)) (delete-file file trash) t)
        ((or (not recursive) (directory-empty-p file)) (delete-directory file nil trash) t)
        ((dired--recurse-p recursive "delete" file) (delete-directory file t trash) t)))

(defun dired--delete (files)
  "Ask whether to delete FILES, and do it."
  (if (funcall dired-deletion-confirmer
               (format "%s %s? " (if delete-by-moving-to-trash "Trash" "Delete")
                       (dired--describe files)))
      (dired--apply "Delete"
                    (lambda (file)
                      (when (dired-delete-file file dired-recursive-deletes t)
                        (dired-remove-file file)
                        t))
                    files)
    (message "(No deletions performed)")))

(defun dired-do-delete (&optional arg)
  "Delete the marked files, or the next ARG, after asking."
  (interactive "P")
  (dired--delete (dired--chosen arg)))

(defun dired-do-flagged-delete (&optional nomessage)
  "Delete the flagged files after asking.
Say so if there are none, unless NOMESSAGE is non-nil."
  (interactive)
  (let ((files (dired--files-marked dired-del-marker nil)))
    (cond (files (dired--delete files))
          ((not nomessage) (message "(No deletions requested)")))))

(defun dired--make (name kind maker)
  "Call MAKER to create NAME, a KIND of file, then list the outermost thing it made."
  (let* ((file (directory-file-name (expand-file-name name)))
         (outermost file))
    (when (or (file-exists-p file) (file-symlink-p file))
      (error "Cannot create %s %s: file exists" kind file))
    (while (not (file-exists-p (directory-file-name (file-name-directory outermost))))
      (setq outermost (directory-file-name (file-name-directory outermost))))
    (funcall maker file t)
    (dired-add-file outermost)
    (and dired--folder (dired-goto-file outermost))))

(defun dired-create-directory (directory)
  "Create DIRECTORY, and the parents that it lacks.  It must not exist yet."
  (interactive (list (read-file-name "Create directory: ")))
  (dired--make directory "directory" #'make-directory))

(defun dired-create-empty-file (file)
  "Create an empty FILE, and the folders that it lacks.  It must not exist yet."
  (interactive (list (read-file-name "Create empty file: ")))
  (dired--make file "file" #'make-empty-file))
