;;; auto-save-names.el --- Name auto-save files  -*- lexical-binding: t -*-

(defcustom auto-save-file-name-transforms nil
  "List of (REGEXP REPLACEMENT UNIQUIFY) that moves auto-save files elsewhere.
The first REGEXP that matches the visited name has its match replaced.
If UNIQUIFY is non-nil, only the folder of the result counts, and the
file is named after the whole visited name: by its hash if UNIQUIFY is
an algorithm of `secure-hash', and otherwise with \"!\" for each slash."
  :type '(repeat (list regexp string sexp))
  :group 'auto-save)

(defconst auto-save--longest-name 255
  "The most bytes that common file systems allow in a name.")

(defun auto-save-file-name-p (filename)
  "Return non-nil if FILENAME, without a folder, is named like an auto-save file."
  (string-match-p "\\`#.*#\\'" filename))

(defun auto-save--transform (file)
  "Return FILE as changed by `auto-save-file-name-transforms'."
  (save-match-data
    (let ((rule (assoc file auto-save-file-name-transforms #'string-match)))
      (if (not rule)
          file
        (let ((changed (replace-match (nth 1 rule) t nil file))
              (uniquify (nth 2 rule)))
          (cond ((not uniquify) changed)
                ((memq uniquify '(md5 sha1 sha224 sha256 sha384 sha512))
                 (concat (file-name-directory changed) (secure-hash uniquify file)))
                (t (concat (file-name-directory changed) (file--flatten file)))))))))

(defun auto-save--shorten (name &optional spare)
  "Return NAME, or a stand-in if it would not fit between two \"#\" and SPARE bytes."
  (if (> (+ (string-bytes name) 2 (or spare 0)) auto-save--longest-name)
      (concat (substring name 0 40) "-" (secure-hash 'sha1 name))
    name))

(defun auto-save--name-without-file ()
  "Return an unused auto-save name for the current buffer, which visits no file."
  (expand-file-name
   (format "#%s#%s#"
           (auto-save--shorten
            (replace-regexp-in-string "[^-[:alnum:]_.~#+]"
                                      (lambda (odd) (format "%%%02X" (aref odd 0)))
                                      (buffer-name) t t)
            16)
           (file--random-word))
   (if (file-writable-p default-directory) default-directory "~/")))

(file--defun make-auto-save-file-name (&optional filename)
  "Return the name of the auto-save file for FILENAME, or for the current buffer."
  :pass (and filename (list filename))
  :consult ((or filename buffer-file-name))
  (if (or filename buffer-file-name)
      (let ((file (auto-save--transform (expand-file-name (or filename buffer-file-name)))))
        (concat (file-name-directory file)
                "#" (auto-save--shorten (file-name-nondirectory file)) "#"))
    (auto-save--name-without-file)))
