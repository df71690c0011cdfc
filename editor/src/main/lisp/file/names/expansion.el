;;; expansion.el --- Make file names absolute, relative or short  -*- lexical-binding: t -*-

(defcustom directory-abbrev-alist nil
  "List of (REGEXP . REPLACEMENT) that `abbreviate-file-name' applies in order."
  :type '(alist :key-type regexp :value-type string)
  :group 'files)

(defun file--home ()
  "Return the absolute name of the user's home folder."
  (let ((home (or (getenv "HOME") (file--account-home (user-login-name)) "/")))
    (if (string-prefix-p "/" home)
        home
      (file--join (file--start-directory) home))))

(defun file--rooted (name)
  "Return NAME starting from the root, or nil if it is relative.
This replaces a leading \"~\" or \"~USER\", and nothing else."
  (cond ((equal (file--check-string name) "") nil)
        ((eq (aref name 0) ?/) name)
        ((eq (aref name 0) ?~)
         (let* ((slash (string-search "/" name))
                (user (substring name 1 slash))
                (home (if (equal user "") (file--home) (file--account-home user))))
           (cond ((not home) nil)
                 (slash (file--join home (substring name (1+ slash))))
                 (t (directory-file-name home)))))))

(defun file-name-absolute-p (filename)
  "Return t if FILENAME starts at the root or at somebody's home folder."
  (and (file--rooted filename) t))

(defun file--anchor (name directory)
  "Return NAME starting from the root, taking a relative one to be in DIRECTORY.
Its \"..\" components stay as they are."
  (or (file--rooted name)
      (file--join (cond ((stringp directory) (file--anchor-directory directory))
                        ((stringp default-directory)
                         (file--anchor-directory default-directory))
                        (t (file--start-directory)))
                  (if (equal name "") "." name))))

(defun file--anchor-directory (directory)
  "Return DIRECTORY starting from the root."
  (if (equal directory default-directory)
      (or (file--rooted directory) (file--join (file--start-directory) directory))
    (file--anchor directory nil)))

(file--defun expand-file-name (name &optional directory)
  "Return NAME as an absolute name without \".\" and \"..\" components.
A relative NAME starts from DIRECTORY, or from `default-directory' if
that is nil.  A leading \"~\" or \"~USER\" stands for a home folder.
The file system is not consulted, so symbolic links are not followed."
  :consult (name (and (not (file-name-absolute-p name)) (or directory default-directory)))
  (file--normalize (file--anchor name directory)))

(defun abbreviate-file-name (filename)
  "Return FILENAME shortened by `directory-abbrev-alist', with \"~\" for home."
  (let ((case-fold-search nil)
        (home (directory-file-name (expand-file-name "~"))))
    (save-match-data
      (dolist (rule directory-abbrev-alist)
        (when (string-match (car rule) filename)
          (setq filename (concat (cdr rule) (substring filename (match-end 0)))))))
    (if (and (not (equal home "/"))
             (string-prefix-p (concat home "/") (concat (file--check-string filename) "/")))
        (concat "~" (substring filename (length home)))
      filename)))

(defun file-relative-name (filename &optional directory)
  "Return a name for FILENAME that starts from DIRECTORY.
DIRECTORY defaults to `default-directory'.  If the two are on different
machines, return the absolute name."
  (let ((file (expand-file-name filename))
        (base (expand-file-name (or directory default-directory))))
    (if (not (equal (file-remote-p file) (file-remote-p base)))
        file
      (let ((down (file--components file))
            (up (file--components base)))
        (while (and down up (equal (car down) (car up)))
          (pop down)
          (pop up))
        (concat (mapconcat #'identity
                           (or (append (make-list (length up) "..") down) '("."))
                           "/")
                (and (directory-name-p file) "/"))))))
