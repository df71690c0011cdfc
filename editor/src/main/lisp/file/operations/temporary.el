;;; temporary.el --- Name and make temporary files  -*- lexical-binding: t -*-

(defcustom temporary-file-directory "/tmp/"
  "The folder for temporary files.  It starts from TMPDIR, TMP or TEMP."
  :type 'directory
  :group 'files)

(defcustom small-temporary-file-directory nil
  "A further folder whose files count as temporary, or nil."
  :type '(choice (const nil) directory)
  :group 'files)

(defcustom mounted-file-systems "\\`/\\(?:afs/\\|media/\\|mnt\\|net/\\|tmp_mnt/\\)"
  "A regexp for folders on other disks, which keep their own temporary files.
See the function `temporary-file-directory'."
  :type 'regexp
  :group 'files)

(defun file--choose-temporary-directory ()
  "Set the variable `temporary-file-directory' from the environment."
  (dolist (variable '("TEMP" "TMP" "TMPDIR"))
    (let ((value (getenv variable)))
      (unless (member value '(nil ""))
        (setq temporary-file-directory (file-name-as-directory value))))))

(add-hook 'wick--startup-functions #'file--choose-temporary-directory)

(file--defun temporary-file-directory ()
  "Return the folder for temporary files that suits `default-directory'.
That is the folder itself if it matches `mounted-file-systems'."
  :consult (default-directory)
  (if (let ((case-fold-search nil)) (string-match-p mounted-file-systems default-directory))
      default-directory
    temporary-file-directory))

(defun file--temporary-p (file)
  "Return non-nil if the absolute name FILE lies in a folder for temporary files."
  (let ((found nil))
    (dolist (folder (list temporary-file-directory small-temporary-file-directory) found)
      (when folder
        (dolist (name (list (expand-file-name folder) (file-truename folder)))
          (when (string-prefix-p (file-name-as-directory name) file)
            (setq found t)))))))

(defun make-temp-name (prefix)
  "Return PREFIX with random letters added, such that no file has that name now.
Another program could take it before you do: prefer `make-temp-file'."
  (let ((name (concat (file--check-string prefix) (file--random-word))))
    (if (file-attributes name) (make-temp-name prefix) name)))

(defun make-temp-file (prefix &optional dir-flag suffix text)
  "Create a file that only you can read, and return its name.
The name is PREFIX, random letters and SUFFIX; a relative PREFIX is in
the variable `temporary-file-directory'.  With non-nil DIR-FLAG make a
folder.  Otherwise the file holds TEXT, if that is a string."
  (let ((start (if (member prefix '("" "." ".."))
                   (file--join (expand-file-name temporary-file-directory) prefix)
                 (expand-file-name prefix temporary-file-directory)))
        (made nil))
    (with-file-modes #o700
      (while (not made)
        (let ((name (concat start (file--random-word) suffix)))
          (condition-case nil
              (progn (if dir-flag
                         (make-directory name)
                       (write-region (if (stringp text) text "") nil name nil 'silent nil 'excl))
                     (setq made name))
            (file-already-exists nil)))))
    made))

(file--defun make-nearby-temp-file (prefix &optional dir-flag suffix)
  "Like `make-temp-file', but on the machine of `default-directory'.
PREFIX, DIR-FLAG and SUFFIX are as for that function."
  :consult ((and (not (file-name-absolute-p prefix)) default-directory))
  (let ((temporary-file-directory (temporary-file-directory)))
    (make-temp-file prefix dir-flag suffix)))
