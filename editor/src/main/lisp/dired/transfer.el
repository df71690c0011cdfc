;;; transfer.el --- Copy and rename files from a listing  -*- lexical-binding: t -*-

(defcustom dired-recursive-copies 'top
  "Whether Dired copies folders.
With nil it never does, with `always' it does, and otherwise it asks."
  :type '(choice (const nil) (const top) (const always))
  :group 'dired)

(defcustom dired-copy-preserve-time t
  "Non-nil means that a copy gets its original's time of modification."
  :type 'boolean
  :group 'dired)

(defcustom dired-dwim-target nil
  "Non-nil means to offer the folder of another Dired window as the destination."
  :type 'boolean
  :group 'dired)

(defun dired--suggested-folder ()
  "Return the folder to offer as a destination."
  (or (and dired-dwim-target
           (seq-some (lambda (window) (buffer-local-value 'dired--folder (window-buffer window)))
                     (cdr (window-list))))
      dired--folder))

(defun dired--may-replace-p (file)
  "Return non-nil if the name FILE is free, or the user lets it be overwritten."
  (or (not (or (file-exists-p file) (file-symlink-p file)))
      (y-or-n-p (format "Overwrite %s? " (dired--one-line file)))))

(defun dired--transfer (verb function arg)
  "Ask where to VERB the files chosen by ARG, and call FUNCTION with each pair of names."
  (let* ((files (dired--chosen arg))
         (folder (dired--suggested-folder))
         (target (expand-file-name
                  (read-file-name (format "%s %s to: " verb (dired--describe files)) folder folder)
                  folder))
         (into (file-directory-p target)))
    (when (and (not into) (or (cdr files) (directory-name-p target)))
      (user-error "%s: %s is not an existing directory" verb target))
    (dired--apply verb
                  (lambda (file)
                    (let ((new (if into
                                   (concat (file-name-as-directory target)
                                           (file-name-nondirectory file))
                                 target)))
                      (when (equal new file)
                        (error "Cannot %s to same file: %s" (downcase verb) file))
                      (and (dired--may-replace-p new) (funcall function file new))))
                  files)))

(defun dired--copy (file new)
  "Copy FILE to NEW and list the copy.  Return nil if the user declines."
  (when (cond ((file-symlink-p file) (make-symbolic-link (file-symlink-p file) new t) t)
              ((not (file-directory-p file)) (copy-file file new t dired-copy-preserve-time) t)
              ((not dired-recursive-copies)
               (error "%s is a directory, and `dired-recursive-copies' is nil" file))
              ((dired--recurse-p dired-recursive-copies "copy" file)
               (copy-directory file new dired-copy-preserve-time nil t)
               t))
    (dired-add-file new ?C)
    t))

(defun dired-do-copy (&optional arg)
  "Copy the marked files, or the next ARG, asking where to and before overwriting.
A symbolic link is copied as a link."
  (interactive "P")
  (dired--transfer "Copy" #'dired--copy arg))

(defun dired--moved-name (name old new)
  "Return what NAME is called now that OLD is NEW, or nil if it has not moved."
  (and name
       (or (equal name old) (string-prefix-p (file-name-as-directory old) name))
       (concat new (substring name (length old)))))

(defun dired--follow-rename (old new)
  "Make the current buffer follow its file or folder, now that OLD is called NEW."
  (let ((file (dired--moved-name buffer-file-name old new))
        (folder (dired--moved-name dired--folder old new)))
    (cond (file
           (let ((modified (buffer-modified-p)))
             (set-visited-file-name file t t)
             (set-buffer-modified-p modified)))
          (folder
           (setq dired-directory
                 (if (consp dired-directory)
                     (cons folder (cdr dired-directory))
                   (abbreviate-file-name
                    (dired--moved-name (expand-file-name dired-directory) old new)))
                 dired--folder folder
                 default-directory (abbreviate-file-name folder))
           (rename-buffer (file-name-nondirectory (directory-file-name folder)) t)
           (revert-buffer)))))

(defun dired-rename-file (file newname ok-if-already-exists)
  "Rename FILE to NEWNAME as `rename-file' does given OK-IF-ALREADY-EXISTS.
Buffers that visit it, or anything in it, follow."
  (let* ((old (directory-file-name (expand-file-name file)))
         (new (expand-file-name (file--destination old newname))))
    (rename-file old new ok-if-already-exists)
    (dolist (buffer (buffer-list))
      (when (buffer-live-p buffer)
        (with-current-buffer buffer (dired--follow-rename old new))))
    (dired-remove-file old)))

(defun dired--rename (file new)
  "Rename FILE to NEW, whose line takes over the mark."
  (dired--list-successor file (lambda () (dired-rename-file file new t) new)))

(defun dired-do-rename (&optional arg)
  "Rename or move the marked files, or the next ARG, asking before overwriting."
  (interactive "P")
  (dired--transfer "Rename" #'dired--rename arg))
