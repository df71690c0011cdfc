;;; directories.el --- List, make, copy and delete folders  -*- lexical-binding: t -*-

(defconst directory-files-no-dot-files-regexp "[^.]\\|\\.\\.\\."
  "A regexp that matches every name in a folder but \".\" and \"..\".")

(defun file--kind-wanted-p (file files-only)
  "Return non-nil if FILE is of the kind that FILES-ONLY asks `directory-files' for."
  (or (null files-only)
      (integerp files-only)
      (eq (eq files-only t) (not (file--is file 'directory)))))

(file--defun directory-files (directory &optional full match nosort count)
  "Return the names in DIRECTORY, sorted unless NOSORT is non-nil.
With non-nil FULL they are absolute.  MATCH is a regexp that each name
must match.  If COUNT is an integer, return at most that many; if it is
t, only files; and if it is any other non-nil value, only folders."
  :expand (directory)
  (when (and (integerp count) (< count 0))
    (signal 'wrong-type-argument (list 'wholenump count)))
  (let ((case-fold-search nil)
        (room (if (integerp count) count most-positive-fixnum))
        (names nil))
    (dolist (name (file--entries directory))
      (when (and (> room 0)
                 (or (null match) (string-match-p match name))
                 (or (null count) (file--kind-wanted-p (file--join directory name) count)))
        (push (if full (file--join directory name) name) names)
        (setq room (1- room))))
    (if nosort names (sort names #'string-lessp))))

(file--defun directory-files-and-attributes (directory &optional full match nosort
                                                       id-format count)
  "Return (NAME . ATTRIBUTES) for each file in DIRECTORY.
FULL, MATCH, NOSORT and COUNT are as for `directory-files', and
ID-FORMAT as for `file-attributes'."
  :expand (directory)
  (mapcar (lambda (name)
            (cons name (file-attributes (if full name (file--join directory name)) id-format)))
          (directory-files directory full match nosort count)))

(defun file--children (directory &optional full)
  "Return the sorted names in DIRECTORY but \".\" and \"..\", absolute if FULL."
  (directory-files directory full directory-files-no-dot-files-regexp))

(defun file--real-directory-p (file)
  "Return non-nil if FILE is a folder, and not a symbolic link to one."
  (and (file-directory-p file) (not (file-symlink-p file))))

(defun directory-empty-p (dir)
  "Return t if DIR is a folder with nothing in it."
  (and (file-directory-p dir) (null (file--children dir))))

(defun directory-files-recursively (dir regexp &optional include-directories predicate
                                        follow-symlinks)
  "Return the files at any depth under DIR whose own names match REGEXP.
Each folder's subfolders come before its files.  With non-nil
INCLUDE-DIRECTORIES, matching folders are listed too.  PREDICATE may be
a function that says whether to enter a folder, or t to skip those that
cannot be read.  Linked folders are entered only if FOLLOW-SYMLINKS."
  (let ((below nil)
        (files nil))
    (dolist (name (file--children dir))
      (let ((file (file--join dir name))
            (matches (string-match-p regexp name)))
        (cond ((not (file-directory-p file))
               (when matches (push file files)))
              (t (when (file--enter-p file predicate follow-symlinks)
                   (push (directory-files-recursively file regexp include-directories
                                                      predicate follow-symlinks)
                         below))
                 (when (and matches include-directories)
                   (push (list file) below))))))
    (apply #'nconc (nreverse (cons (nreverse files) below)))))

(defun file--enter-p (directory predicate follow-symlinks)
  "Return non-nil if PREDICATE and FOLLOW-SYMLINKS let a search enter DIRECTORY."
  (and (or follow-symlinks (not (file-symlink-p directory)))
       (cond ((null predicate) t)
             ((eq predicate t) (file-readable-p directory))
             (t (funcall predicate directory)))))

(defun directory-files-recur (directory &optional full match nosort files-only maxdepth
                                        symlink-is-file)
  "Return the names at any depth under DIRECTORY, each folder before its contents.
They start with \"./\" unless FULL is non-nil.  MATCH, NOSORT and FILES-ONLY
are as for `directory-files'; a folder that they leave out is still searched.
MAXDEPTH limits the descent, and 0 lists only DIRECTORY itself.  With
non-nil SYMLINK-IS-FILE a link to a folder counts as a file.  A link
back to a folder that is being searched is listed but not entered."
  (unless (or (null maxdepth) (natnump maxdepth))
    (signal 'wrong-type-argument (list 'natnump maxdepth)))
  (let ((case-fold-search nil)
        (top (expand-file-name directory))
        (found nil))
    (letrec ((walk
              (lambda (folder shown above)
                (dolist (name (directory-files folder nil directory-files-no-dot-files-regexp nosort))
                  (let* ((file (file--join folder name))
                         (label (file--join shown name))
                         (inner (and (if symlink-is-file
                                         (file--real-directory-p file)
                                       (file-directory-p file))
                                     (file-truename file))))
                    (when (and (or (null match) (string-match-p match name))
                               (or (null files-only) (eq (eq files-only t) (not inner))))
                      (push label found))
                    (when (and inner (not (member inner above))
                               (or (null maxdepth) (<= (length above) maxdepth)))
                      (funcall walk file label (cons inner above))))))))
      (funcall walk top (if full top ".") (list (directory-file-name (file-truename top)))))
    (nreverse found)))

(file--defun make-directory-internal (directory)
  "Make the folder DIRECTORY, whose parent must exist."
  :expand (directory)
  (file--make-directory (directory-file-name directory)))

(file--defun make-directory (dir &optional parents)
  "Make the folder DIR.
With non-nil PARENTS, make those that it needs, and accept an existing one."
  :interactive ((list (read-file-name "Make directory: " default-directory default-directory) t))
  :expand (dir)
  (if (not parents)
      (make-directory-internal dir)
    (let ((parent (file-name-parent-directory dir)))
      (unless (or (null parent) (file-exists-p (directory-file-name parent)))
        (make-directory parent t)))
    (condition-case failure
        (make-directory-internal dir)
      (file-error (unless (file-directory-p dir)
                    (signal (car failure) (cdr failure)))))))

(defalias 'mkdir #'make-directory)

(file--defun delete-directory (directory &optional recursive trash)
  "Delete DIRECTORY, which must be empty unless RECURSIVE is non-nil.
Symbolic links are never followed.  If TRASH, as in interactive use with
no prefix, and `delete-by-moving-to-trash' are non-nil, move it to the trash."
  :interactive ((let ((dir (read-directory-name "Delete directory: " nil nil t)))
                  (list dir (and (file--children dir)
                                 (y-or-n-p (format "%s is not empty; delete it all? " dir)))
                        (not current-prefix-arg))))
  :expand (directory)
  (let ((folder (directory-file-name directory)))
    (cond ((and trash delete-by-moving-to-trash) (trash--directory folder recursive))
          ((or (not recursive) (file-symlink-p folder)) (file--delete-directory folder))
          ((file-exists-p folder)
           (dolist (child (file--children folder t))
             (if (file--real-directory-p child)
                 (delete-directory child t)
               (delete-file child)))
           (file--delete-directory folder)))))

(file--defun copy-directory (directory newname &optional keep-time parents copy-contents)
  "Copy DIRECTORY and all in it to NEWNAME.
If NEWNAME ends in a slash the copy goes inside it, unless COPY-CONTENTS
is non-nil.  Non-nil KEEP-TIME copies times of modification, and non-nil
PARENTS makes the folders that NEWNAME needs."
  :interactive ((let ((dir (read-directory-name "Copy directory: " nil nil t)))
                  (list dir (read-directory-name (format "Copy directory %s to: " dir))
                        current-prefix-arg t)))
  :expand (directory newname)
  :as-given t
  (when (file-in-directory-p newname directory)
    (error "Cannot copy `%s' into its subdirectory `%s'" directory newname))
  (let ((children (file--children directory t))
        (copy (if copy-contents newname (file--destination directory newname))))
    (unless (file-directory-p copy)
      (when parents
        (make-directory (file-name-parent-directory copy) t))
      (with-file-modes #o700 (make-directory copy)))
    (dolist (child children)
      (let ((name (file--join copy (file-name-nondirectory child))))
        (cond ((file-symlink-p child) (make-symbolic-link (file-symlink-p child) name t))
              ((file-directory-p child) (copy-directory child name keep-time parents t))
              (t (copy-file child name t keep-time)))))
    (set-file-modes copy (file-modes directory))
    (when keep-time
      (set-file-times copy (file-attribute-modification-time
                            (file-attributes (file-truename directory)))))
    nil))
