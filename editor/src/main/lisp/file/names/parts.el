;;; parts.el --- Take file names apart and join them  -*- lexical-binding: t -*-

(file--defun file-name-directory (filename)
  "Return FILENAME up to and including its last slash, or nil if it has none."
  :consult (filename)
  (let ((start (file--name-start filename)))
    (and (> start 0) (substring-no-properties filename 0 start))))

(file--defun file-name-nondirectory (filename)
  "Return what follows the last slash of FILENAME, or all of it if there is none."
  :consult (filename)
  (substring-no-properties filename (file--name-start filename)))

(defun directory-name-p (name)
  "Return t if NAME ends in a slash."
  (let ((start (file--name-start name)))
    (and (> start 0) (= start (length name)))))

(defun file--join (directory name)
  "Return DIRECTORY and NAME with a slash between, unless DIRECTORY ends in one."
  (concat directory (if (directory-name-p directory) "" "/") name))

(file--defun file-name-as-directory (file)
  "Return FILE with a final slash.  The empty name gives \"./\"."
  :consult (file)
  (if (equal file "") "./" (file--join file "")))

(file--defun directory-file-name (directory)
  "Return DIRECTORY without its final slashes, unless it is the root."
  :consult (directory)
  (let ((end (length (file--check-string directory))))
    (unless (equal directory "//")
      (while (and (> end 1) (eq (aref directory (1- end)) ?/))
        (setq end (1- end))))
    (substring-no-properties directory 0 end)))

(defun file-name-concat (directory &rest components)
  "Join DIRECTORY and COMPONENTS with slashes, leaving out nil and empty ones."
  (let ((joined nil))
    (dolist (part (cons directory components) (or joined ""))
      (unless (member part '(nil ""))
        (file--check-string part)
        (setq joined (if joined (file--join joined part) part))))))

(defun file--components (name)
  "Return the parts of NAME between its slashes."
  (save-match-data (split-string name "/" t)))

(defun file-name-parent-directory (filename)
  "Return the directory name of the folder that holds FILENAME, or nil for the root.
The result is relative if FILENAME is."
  (let* ((file (directory-file-name (expand-file-name filename)))
         (parent (file-name-directory file)))
    (cond ((equal parent file) nil)
          ((file-name-absolute-p filename) parent)
          (t (file-relative-name parent)))))

(defun file-name-split (filename)
  "Return the components of FILENAME.  A leading or final slash gives an empty one."
  (let ((parts (file--components filename)))
    (append (and (string-prefix-p "/" filename) '(""))
            parts
            (and (directory-name-p filename) (if parts '("") '("" ""))))))

(defvar file-name-version-regexp "\\(?:\\.~[-[:alnum:]:#@^._]+\\(?:~[0-9]+\\)?\\)?~"
  "A regexp for the suffix of a backup, which `file-name-sans-versions' removes.")

(file--defun file-name-sans-versions (name &optional keep-backup-version)
  "Return NAME without the suffix of a backup, such as \"~\" or \".~3~\".
If KEEP-BACKUP-VERSION is non-nil, return it unchanged."
  :consult (name)
  (substring name 0 (and (not keep-backup-version)
                         (string-match-p (concat "\\(?:" file-name-version-regexp "\\)\\'") name))))

(defun file--split-extension (filename)
  "Return (STEM . EXTENSION) for the last part of FILENAME, or nil if it has none.
EXTENSION starts with its dot.  A backup's suffix is dropped."
  (let* ((name (file-name-sans-versions (file-name-nondirectory filename)))
         (dot (string-match-p "\\.[^.]*\\'" name)))
    (and dot (> dot 0) (cons (substring name 0 dot) (substring name dot)))))

(defun file-name-extension (filename &optional period)
  "Return what follows the last dot of FILENAME, or nil if it has no extension.
A leading dot and a backup's suffix do not count.  With non-nil PERIOD,
include the dot, and return \"\" instead of nil."
  (let ((extension (cdr (file--split-extension filename))))
    (if period
        (or extension "")
      (and extension (substring extension 1)))))

(defun file-name-sans-extension (filename)
  "Return FILENAME without its extension, if it has one."
  (let ((parts (file--split-extension filename)))
    (if parts
        (concat (file-name-directory filename) (car parts))
      filename)))

(defun file-name-base (&optional filename)
  "Return FILENAME without its folder and its extension.
It defaults to the file that the current buffer visits."
  (file-name-sans-extension (file-name-nondirectory (or filename (buffer-file-name)))))

(defun file-name-with-extension (filename extension)
  "Return FILENAME with EXTENSION in place of its own.  The dot is optional."
  (let ((bare (if (string-prefix-p "." extension) (substring extension 1) extension)))
    (cond ((equal filename "") (error "Empty filename"))
          ((equal bare "") (error "Malformed extension: %s" extension))
          ((directory-name-p filename) (error "Filename is a directory: %s" filename))
          (t (concat (file-name-sans-extension filename) "." bare)))))

(defun file-name-quoted-p (name &optional _top)
  "Return t if NAME starts with \"/:\", which turns off its special characters."
  (string-prefix-p "/:" name))

(defun file-name-quote (name &optional _top)
  "Return NAME with \"/:\" in front, unless it has that already."
  (if (file-name-quoted-p name) name (concat "/:" name)))

(defun file-name-unquote (name &optional _top)
  "Return NAME without a leading \"/:\"."
  (cond ((equal name "/:") "/")
        ((file-name-quoted-p name) (substring name 2))
        (t name)))

(defun convert-standard-filename (filename)
  "Return FILENAME as this system spells it.  On POSIX systems that is unchanged."
  filename)

(defun file--flatten (name)
  "Return NAME as one component, with \"!\" for each slash and \"!!\" for \"!\"."
  (string-replace "/" "!" (string-replace "!" "!!" name)))
