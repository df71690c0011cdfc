;;; status.el --- Ask what a file is  -*- lexical-binding: t -*-

(defvar null-device "/dev/null"
  "The name of the file that is always empty.")

(file--defun file-exists-p (filename)
  "Return t if FILENAME exists.  A symbolic link to nothing does not."
  :expand (filename)
  (file--is filename 'present))

(file--defun file-readable-p (filename)
  "Return t if FILENAME exists and you may read it."
  :expand (filename)
  (file--is filename 'readable))

(file--defun file-executable-p (filename)
  "Return t if you may run FILENAME, or look up names in it if it is a folder."
  :expand (filename)
  (file--is filename 'executable))

(file--defun file-writable-p (filename)
  "Return t if you may write to FILENAME, or create it if it does not exist."
  :expand (filename)
  (if (file--is filename 'present)
      (file--is filename 'writable)
    (and (eq (car (file--unreadable-error filename)) 'file-missing)
         (file--is (file-name-directory filename) 'writable))))

(file--defun file-directory-p (filename)
  "Return t if FILENAME is a folder, or a symbolic link to one."
  :expand (filename)
  (file--is filename 'directory))

(file--defun file-accessible-directory-p (filename)
  "Return t if FILENAME is a folder whose files you may open."
  :expand (filename)
  (and (file--is filename 'directory) (file--is filename 'executable)))

(file--defun file-regular-p (filename)
  "Return t if FILENAME is an ordinary file, or a symbolic link to one."
  :expand (filename)
  (file--is filename 'regular))

(file--defun file-symlink-p (filename)
  "Return the text that FILENAME holds if it is a symbolic link, and otherwise nil."
  :expand (filename)
  (file--link-target filename))

(file--defun access-file (filename string)
  "Signal a `file-error' that starts with STRING unless FILENAME can be read."
  :pass (list (expand-file-name filename) string)
  :consult ((expand-file-name filename))
  (let ((failure (file--unreadable-error (expand-file-name filename))))
    (file--check-string string)
    (when failure
      (signal (car failure) (list string (cdr failure) filename)))))

(file--defun file-attributes (filename &optional id-format)
  "Return a list that describes FILENAME, or nil if there is no such file.
A symbolic link is described itself.  Take the list apart with
`file-attribute-type' and its relatives.  The owner and the group are
numbers, unless ID-FORMAT is `string'."
  :expand (filename)
  :pass (cons filename (and id-format (list id-format)))
  (let ((status (file--status filename t (not (memq id-format '(nil integer))))))
    (when status
      (setcar (nthcdr 8 status) (file-modes-number-to-symbolic (nth 8 status))))
    status))

(defmacro file--define-accessors (&rest fields)
  "Define a `file-attribute-' function for each (NAME INDEX WHAT) in FIELDS."
  `(progn
     ,@(mapcar (lambda (field)
                 `(defun ,(intern (concat "file-attribute-" (symbol-name (car field))))
                      (attributes)
                    ,(concat "From ATTRIBUTES, a value of `file-attributes', return\n"
                             (nth 2 field) ".")
                    (nth ,(nth 1 field) attributes)))
               fields)))

(file--define-accessors
 (type 0 "t for a folder, the target for a symbolic link, and otherwise nil")
 (link-number 1 "how many names the file has")
 (user-id 2 "the owner")
 (group-id 3 "the group")
 (access-time 4 "when the file was last read")
 (modification-time 5 "when the contents last changed")
 (status-change-time 6 "when the contents or the metadata last changed")
 (size 7 "the size in bytes")
 (modes 8 "the type and the permissions as `ls -l' shows them")
 (inode-number 10 "the file's number within its file system")
 (device-number 11 "the number of the file system"))

(defun file-attribute-collect (attributes &rest attr-names)
  "Return the parts of ATTRIBUTES named by ATTR-NAMES, such as `size' and `type'."
  (mapcar (lambda (name)
            (let ((accessor (intern-soft (format "file-attribute-%s" name))))
              (if (and accessor (not (eq name 'collect)) (fboundp accessor))
                  (funcall accessor attributes)
                (error "Wrong attribute name '%S'" name))))
          attr-names))

(defun file-nlinks (filename)
  "Return how many names FILENAME has, or nil if it does not exist."
  (file-attribute-link-number (file-attributes filename)))

(defun file--identity (filename)
  "Return (INODE DEVICE) for the file to which FILENAME leads, or nil."
  (and (file-exists-p filename)
       (nthcdr 10 (file-attributes (file-truename filename)))))

(file--defun file-equal-p (file1 file2)
  "Return t if FILE1 and FILE2 lead to the same existing file."
  :expand (file1 file2)
  :as-given t
  (let ((identity (file--identity file1)))
    (and identity (equal identity (file--identity file2)))))

(file--defun file-in-directory-p (file dir)
  "Return t if FILE is the existing folder DIR, or lies anywhere below it."
  :consult (file dir)
  (and (file-directory-p dir)
       (string-prefix-p (file-name-as-directory (file-truename dir))
                        (file-name-as-directory (file-truename file)))))

(file--defun file-newer-than-file-p (file1 file2)
  "Return t if FILE1 exists, and FILE2 is older or does not exist."
  :expand (file1 file2)
  (let ((time1 (file-attribute-modification-time (file--status file1)))
        (time2 (file-attribute-modification-time (file--status file2))))
    (and time1 (or (null time2) (time-less-p time2 time1)))))

(file--defun file-ownership-preserved-p (file &optional group)
  "Return t if making FILE anew would keep its owner, and with GROUP its group."
  :expand (file)
  :as-given t
  (let ((status (file--status file t)))
    (or (null status)
        (and (eql (file-attribute-user-id status) (user-uid))
             (or (not group)
                 (eql (file-attribute-group-id status)
                      (file--group-of-new-files (file-name-directory file))))))))

(defun file--group-of-new-files (directory)
  "Return the group that a file made in DIRECTORY would have."
  (let ((status (file--status directory)))
    (if (zerop (logand (file-attribute-modes status) #o2000))
        (group-gid)
      (file-attribute-group-id status))))
