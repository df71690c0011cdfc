;;; compress.el --- Pack and unpack files from a listing  -*- lexical-binding: t -*-

(defconst dired--unpackers
  '(("\\.\\(?:tar\\.\\(?:gz\\|xz\\|bz2\\|zst\\)\\|tgz\\)\\'" "tar")
    ("\\.zip\\'" "unzip")
    ("\\.\\(?:gz\\|[zZ]\\)\\'" "gzip" "-df")
    ("\\.bz2\\'" "bzip2" "-df")
    ("\\.xz\\'" "xz" "-df")
    ("\\.zst\\'" "zstd" "-df" "--rm"))
  "For each ending of a packed file, the program and options that unpack it.")

(defun dired--run-on (file program &rest options)
  "Run PROGRAM with OPTIONS and FILE, in FILE's folder.  A failure is an error."
  (with-temp-buffer
    (setq default-directory (file-name-directory file))
    (let* ((name (file-name-nondirectory file))
           (operand (if (string-match-p "\\`[-@]\\|[:\\]" name) (concat "./" name) name))
           (status (apply #'call-process program nil t nil (append options (list operand)))))
      (unless (eql status 0)
        (signal 'file-error (list (format "%s ended with %s" program status)
                                  (string-trim (buffer-string)) file))))))

(defun dired--unpack (file unpacker)
  "Unpack FILE with UNPACKER, an element of `dired--unpackers', and return the new name."
  (let ((new (substring file 0 (string-match-p (car unpacker) file))))
    (cond ((equal (cadr unpacker) "tar") (dired--untar file new))
          ((dired--may-replace-p new)
           (apply #'dired--run-on file
                  (if (equal (cadr unpacker) "unzip") (list "unzip" "-oq" "-d" new) (cdr unpacker)))
           new))))

(defun dired--untar (file new)
  "Unpack the tar archive FILE, which is expected to hold NEW, and return NEW.
Return nil if NEW exists and the user declines to go on."
  ;; An archive may hold any names, so tar overwrites none without the user's consent.
  (let ((taken (file-exists-p new)))
    (when (or (not taken)
              (y-or-n-p (format "Let %s overwrite existing files? " (dired--describe (list file)))))
      (dired--run-on file "tar" (if taken "-xf" "-xkf"))
      new)))

(defun dired--pack (file)
  "Pack FILE with gzip, through tar if it is a folder, and return the new name."
  (let* ((folder (file-directory-p file))
         (new (concat file (if folder ".tar.gz" ".gz"))))
    (when (dired--may-replace-p new)
      (if folder (dired--run-on file "tar" "-czf" new) (dired--run-on file "gzip" "-f"))
      new)))

(defun dired-compress-file (file)
  "Unpack FILE if its name says that it is packed, and otherwise pack it.
A folder is packed into a tar archive beside it.  Return the name of the
result, or nil if FILE is a symbolic link or the user declines to
overwrite something."
  (let* ((whole (directory-file-name (expand-file-name file)))
         (handler (find-file-name-handler whole 'dired-compress-file))
         (case-fold-search nil)
         (unpacker (and (not (file-directory-p whole))
                        (seq-find (lambda (entry) (string-match-p (car entry) whole))
                                  dired--unpackers)))
         (new (cond (handler (funcall handler 'dired-compress-file whole))
                    ((file-symlink-p whole) nil)
                    (unpacker (dired--unpack whole unpacker))
                    (t (dired--pack whole)))))
    (and new (if (file-name-absolute-p file) new (file-relative-name new)))))

(defun dired-do-compress (&optional arg)
  "Pack or unpack the marked files, or the next ARG, after asking."
  (interactive "P")
  (let ((files (dired--chosen arg)))
    (when (y-or-n-p (format "Compress or uncompress %s? " (dired--describe files)))
      (dired--apply "Compress"
                    (lambda (file)
                      (dired--list-successor file (lambda () (dired-compress-file file))))
                    files))))
