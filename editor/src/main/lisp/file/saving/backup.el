;;; backup.el --- Keep a file's old text when it is first saved  -*- lexical-binding: t -*-

(defcustom make-backup-files t
  "Non-nil means that the first save of a visited file keeps its old text."
  :type 'boolean
  :group 'backup)

(defvar backup-inhibited nil
  "Non-nil means that this buffer's file is never backed up.")
(put 'backup-inhibited 'permanent-local t)

(defvar backup-enable-predicate #'normal-backup-enable-predicate
  "Function that says whether the file with a given absolute name gets backups.")

(defcustom backup-by-copying nil
  "Non-nil means that a backup is a copy, and the file is saved in place.
Otherwise the old file itself becomes the backup, with its other names."
  :type 'boolean
  :group 'backup)

(defcustom backup-by-copying-when-linked nil
  "Non-nil means to act as `backup-by-copying' says for a file with several names."
  :type 'boolean
  :group 'backup)

(defcustom backup-by-copying-when-mismatch t
  "Non-nil means to act as `backup-by-copying' says for another's file.
That is one whose owner or group a new file would not have."
  :type 'boolean
  :group 'backup)

(defcustom backup-by-copying-when-privileged-mismatch 200
  "Highest owner or group for which `backup-by-copying-when-mismatch' always holds.
Nil means none."
  :type '(choice (const nil) integer)
  :group 'backup)

(defcustom backup-directory-alist nil
  "List of (REGEXP . DIRECTORY) that says where backups of matching files go.
A relative DIRECTORY starts from the file's own.  In an absolute one the
backup is named after the file's whole name, with \"!\" for each slash."
  :type '(alist :key-type regexp :value-type directory)
  :group 'backup)

(defcustom make-backup-file-name-function #'backup--plain-name
  "Function that returns the name of the unnumbered backup of a given file."
  :type 'function
  :group 'backup)

(defcustom version-control nil
  "Whether backups are numbered.
Nil means only for files that have numbered ones, and `never' means
never.  Any other value means always."
  :type '(choice (const nil) (const never) (const t))
  :group 'backup)

(defcustom kept-old-versions 2
  "How many of the oldest numbered backups to keep."
  :type 'integer
  :group 'backup)

(defcustom kept-new-versions 2
  "How many of the newest numbered backups to keep, counting the one being made."
  :type 'integer
  :group 'backup)

(defcustom dired-kept-versions 2
  "How many of a file's newest numbered backups to keep when cleaning a folder.
See `dired-clean-directory'."
  :type 'integer
  :group 'backup)

(defcustom delete-old-versions nil
  "What becomes of surplus numbered backups: t deletes, nil asks, others keep."
  :type '(choice (const t) (const nil) (const keep))
  :group 'backup)

(defvar backup--method nil
  "How `backup-buffer' must work during a save: `copy' or `link'.
Either way the file keeps its name.  Outside a save this is nil.")

(defun normal-backup-enable-predicate (name)
  "Return t unless the file NAME lies in a folder for temporary files."
  (not (file--temporary-p name)))

(defun backup--decide-for-file ()
  "Set `backup-inhibited' if `backup-enable-predicate' rejects the visited file."
  (when (and buffer-file-name backup-enable-predicate
             (not (funcall backup-enable-predicate buffer-file-name)))
    (setq-local backup-inhibited t)))

(defun backup--stem (file)
  "Return the name to which backups of FILE add their suffix, making its folder."
  (let* ((absolute (expand-file-name file))
         (chosen (assoc-default absolute backup-directory-alist #'string-match-p)))
    (if (not chosen)
        file
      (let ((directory (expand-file-name chosen (file-name-directory absolute))))
        (unless (file-directory-p directory)
          (with-file-modes #o700 (make-directory directory t)))
        (file--join directory (if (file-name-absolute-p chosen)
                                  (file--flatten absolute)
                                (file-name-nondirectory absolute)))))))

(defun backup--plain-name (file)
  "Return the usual name of the unnumbered backup of FILE."
  (concat (backup--stem file) "~"))

(defun make-backup-file-name (file)
  "Return the name of the unnumbered backup of FILE.
See `make-backup-file-name-function' and `backup-directory-alist'."
  (funcall (or make-backup-file-name-function #'backup--plain-name) file))

(defun backup-file-name-p (file)
  "Return non-nil if FILE is named like a backup."
  (string-match-p "~\\'" file))

(defun backup--numbered-name (stem version)
  "Return the name of backup number VERSION for STEM."
  (format "%s.~%d~" stem version))

(defun backup--versions (stem)
  "Return the numbers of the backups that exist for STEM, lowest first."
  (let ((directory (file-name-directory (expand-file-name stem)))
        (start (concat (file-name-nondirectory stem) ".~")))
    (when (file-readable-p directory)
      (sort (mapcar (lambda (name) (string-to-number (substring name (length start) -1)))
                    (directory-files directory nil
                                     (concat "\\`" (regexp-quote start) "[1-9][0-9]*~\\'") t))
            #'<))))

(file--defun find-backup-file-name (fn)
  "Return a list of the name for FN's next backup, and the backups it makes surplus."
  :consult (fn)
  (let* ((stem (backup--stem fn))
         (versions (and (not (eq version-control 'never)) (backup--versions stem))))
    (if (or (eq version-control 'never) (not (or version-control versions)))
        (list (make-backup-file-name fn))
      (mapcar (lambda (version) (backup--numbered-name stem version))
              (cons (1+ (apply #'max 0 versions))
                    (butlast (nthcdr kept-old-versions versions)
                             (max 0 (1- kept-new-versions))))))))

(defun file-newest-backup (filename)
  "Return the name of the backup of FILENAME that was modified last, or nil."
  (let* ((file (expand-file-name filename))
         (stem (backup--stem file))
         (newest nil))
    (dolist (name (cons (make-backup-file-name file)
                        (mapcar (lambda (version) (backup--numbered-name stem version))
                                (backup--versions stem)))
                  newest)
      (when (if newest (file-newer-than-file-p name newest) (file-exists-p name))
        (setq newest name)))))

(file--defun diff-latest-backup-file (fn)
  "Return the name of the newest backup of the file FN, or nil if it has none."
  :consult (fn)
  (file-newest-backup fn))

(defun backup--by-copying-p (file)
  "Return non-nil if the user's settings ask that FILE keep its identity."
  (let ((attributes (file-attributes file))
        (privileged backup-by-copying-when-privileged-mismatch))
    (or backup-by-copying
        (and backup-by-copying-when-linked (> (file-attribute-link-number attributes) 1))
        (and (or backup-by-copying-when-mismatch
                 (and privileged
                      (<= (min (file-attribute-user-id attributes)
                               (file-attribute-group-id attributes))
                          privileged)))
             (not (file-ownership-preserved-p file t))))))

(defun backup--entry (file)
  "Return the absolute name FILE with the links among its folders followed."
  (concat (file-truename (file-name-directory file)) (file-name-nondirectory file)))

(defun backup--unlink (file backup)
  "Delete BACKUP if it is just another name of FILE, and return non-nil if it was.
Such a backup would change along with FILE."
  (when (and (not (file-symlink-p backup)) (file-equal-p file backup))
    (delete-file backup)
    t))

(defun backup--link-or-undo (file backup)
  "Link BACKUP to FILE as `backup--link' does, leaving no link after a failure."
  (condition-case failure
      (backup--link file backup)
    (file-error (backup--unlink file backup)
                (signal (car failure) (cdr failure)))))

(defun backup--copy (file backup)
  "Put in place of BACKUP a copy of FILE that nobody else can read unless FILE is."
  (file--copy-whole file backup (safe-write--folder-widens-p (file-name-directory backup) file)))

(defun backup--make (file backup)
  "Make BACKUP of FILE.  Return non-nil if it is the very same file."
  (cond ((file--handler 'copy-file file backup)
         (ignore (copy-file file backup t t)))
        ((and (if backup--method (eq backup--method 'link) (not (backup--by-copying-p file)))
              (backup--link-or-undo file backup))
         (unless backup--method
           (delete-file file))
         t)
        (t (backup--copy file backup))))

(defun backup--make-last-resort (file failure)
  "Copy FILE to `user-emacs-directory', as its proper backup met with FAILURE."
  (let ((backup (expand-file-name "%backup%~" user-emacs-directory)))
    (condition-case nil
        (progn (with-file-modes #o700 (make-directory user-emacs-directory t))
               (backup--copy file backup))
      (file-error (signal (car failure) (cdr failure))))
    (message "%s; backed up in %s instead" (error-message-string failure) backup)))

(defun backup--trim (file surplus)
  "Delete the SURPLUS backups of FILE, if `delete-old-versions' allows."
  (when (and surplus
             (if delete-old-versions
                 (eq delete-old-versions t)
               (y-or-n-p (format "Delete excess backup versions of %s? " file))))
    (mapc #'delete-file surplus)))

(defun backup-buffer ()
  "Back up the visited file, if that is wanted and has not been done yet.
If the file itself becomes the backup, return (MODES nil BACKUP-NAME).
If the backup is a copy, or none is made, return nil."
  (when (and make-backup-files (not backup-inhibited) (not buffer-backed-up)
             buffer-file-name (file-regular-p buffer-file-name))
    (let* ((file (file-chase-links (expand-file-name buffer-file-name)))
           (modes (file-modes file))
           (names nil)
           (result nil))
      (condition-case failure
          (progn (setq names (find-backup-file-name file))
                 (when names
                   (let ((backup (expand-file-name (car names))))
                     (when (equal (backup--entry backup) (backup--entry file))
                       (error "The backup of %s would have the file's own name" file))
                     (safe-write--sweep (file-name-directory backup))
                     (setq result (and (backup--make file backup) (list modes nil backup))))))
        (file-error (setq names nil)
                    (backup--make-last-resort file failure)))
      (setq buffer-backed-up t)
      (backup--trim file (cdr names))
      result)))
