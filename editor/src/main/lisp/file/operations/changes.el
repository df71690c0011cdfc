;;; changes.el --- Copy, rename, link and delete files  -*- lexical-binding: t -*-

(defun file--destination (file newname)
  "Return NEWNAME, or if it ends in a slash the name that FILE would have in it."
  (if (directory-name-p newname)
      (concat newname (file-name-nondirectory (directory-file-name file)))
    newname))

(defun file--claim (name ok-if-already-exists action)
  "Return t if NAME is taken but may be replaced, and nil if it is free.
If it is taken, signal an error when OK-IF-ALREADY-EXISTS is nil, and
ask whether to do ACTION anyway when that is a number."
  (when (file--status name t)
    (or (if (integerp ok-if-already-exists)
            (yes-or-no-p (format "File %s already exists; %s anyway? " name action))
          (and ok-if-already-exists t))
        (signal 'file-already-exists (list "File already exists" name)))))

(defun file--read-pair (verb)
  "Read the arguments of a command that does VERB from one name to another."
  (let ((file (read-file-name (format "%s file: " verb) nil nil t)))
    (list file (read-file-name (format "%s %s to: " verb file)) 1)))

(file--defun copy-file (file newname &optional ok-if-already-exists keep-time
                             preserve-uid-gid preserve-permissions)
  "Copy FILE to NEWNAME, or into it if that ends in a slash.
An existing file is an error if OK-IF-ALREADY-EXISTS is nil, and brings
a question if that is a number.  Non-nil KEEP-TIME copies the time of
modification, PRESERVE-UID-GID the owner and group where allowed, and
PRESERVE-PERMISSIONS the exact mode bits and the extended attributes."
  :interactive ((append (file--read-pair "Copy") (list current-prefix-arg)))
  :prepare (setq newname (file--destination file newname))
  :expand (file newname)
  (file--copy file newname (not (file--claim newname ok-if-already-exists "copy to it"))
              keep-time preserve-uid-gid preserve-permissions)
  (when preserve-permissions
    (set-file-extended-attributes newname (file-extended-attributes file)))
  nil)

(file--defun rename-file (file newname &optional ok-if-already-exists)
  "Rename FILE to NEWNAME, or move it there if that ends in a slash.
OK-IF-ALREADY-EXISTS is as for `copy-file'."
  :interactive ((file--read-pair "Rename"))
  :prepare (setq newname (file--destination file newname))
  :expand (file newname)
  (let ((source (directory-file-name file)))
    (file--claim newname ok-if-already-exists "rename to it")
    (unless (file--rename source newname)
      (file--move-by-copying source newname))))

(defun file--move-by-copying (file newname)
  "Move FILE to NEWNAME on another file system."
  (let ((type (file-attribute-type (file--status file t))))
    (cond ((eq type t)
           (when (file--status newname t)
             (file--delete-directory newname))
           (copy-directory file newname t)
           (delete-directory file t))
          ((not (or type (file--is file 'regular)))
           (signal 'file-error (list "Renaming" "Cannot move a special file to another file system"
                                     file newname)))
          (t (if type
                 (make-symbolic-link type newname t)
               (file--copy-whole file newname))
             (delete-file file)))))

(file--defun add-name-to-file (file newname &optional ok-if-already-exists)
  "Give FILE the further name NEWNAME, or a name in it if that ends in a slash.
OK-IF-ALREADY-EXISTS is as for `copy-file'."
  :interactive ((file--read-pair "Link"))
  :prepare (setq newname (file--destination file newname))
  :expand (file newname)
  (file--make-link #'file--link file newname
                   (file--claim newname ok-if-already-exists "make it a new name")))

(file--defun make-symbolic-link (target linkname &optional ok-if-already-exists)
  "Make LINKNAME a symbolic link that holds TARGET, which need not exist.
If LINKNAME ends in a slash, make the link in that folder.
OK-IF-ALREADY-EXISTS is as for `copy-file'; a number also expands a
leading \"~\" in TARGET."
  :interactive ((file--read-pair "Symbolically link"))
  :prepare (setq linkname (file--destination target linkname))
  :expand (linkname)
  (file--make-link #'file--symlink-verbatim
                   (or (and (integerp ok-if-already-exists) (file--rooted target)) target)
                   linkname
                   (file--claim linkname ok-if-already-exists "make it a link")))

(defun file--symlink-verbatim (target name)
  "Make NAME a symbolic link to TARGET, keeping its doubled and final slashes."
  (file--symlink target name)
  ;; Java tidies those slashes away, so ln writes the link again.
  (when (string-match-p "//\\|[^/]/\\'" target)
    (let ((result (access--run "ln" "-sfn" "--" target (file-name-unquote name))))
      (when (and result (not (car result)))
        (signal 'file-error (list "Making symbolic link" (string-trim (cdr result)) name)))))
  nil)

(defun file--make-link (linker target name taken)
  "Call LINKER to link NAME to TARGET.
If NAME is TAKEN, it keeps its old meaning until the new link exists."
  (if (not taken)
      (funcall linker target name)
    (let ((draft (concat (file-name-directory name) ".wick-" (file--random-word))))
      (funcall linker target draft)
      (unwind-protect (file--rename draft name)
        (file--delete draft))
      nil)))

(file--defun delete-file (filename &optional trash)
  "Delete the name FILENAME, if it exists.  A symbolic link is not followed.
If TRASH and `delete-by-moving-to-trash' are non-nil, move it to the
trash instead.  Interactively, TRASH is t unless there is a prefix."
  :interactive ((list (read-file-name (if (and delete-by-moving-to-trash (not current-prefix-arg))
                                          "Move file to trash: "
                                        "Delete file: ")
                                      nil nil t)
                      (not current-prefix-arg)))
  :expand (filename)
  (if (and trash delete-by-moving-to-trash (not (file--real-directory-p filename)))
      (move-file-to-trash filename)
    (file--delete filename)))

(defun make-empty-file (filename &optional parents)
  "Create FILENAME with nothing in it.
With non-nil PARENTS, also make its folders, and empty an existing file.
Interactively PARENTS is t, and emptying a file needs your consent."
  (interactive (list (read-file-name "Create empty file: ") t))
  (when parents
    (make-directory (file-name-directory (expand-file-name filename)) t))
  (write-region "" nil filename nil 'silent nil (if parents (called-interactively-p 'any) 'excl)))
