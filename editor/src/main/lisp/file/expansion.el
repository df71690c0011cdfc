;;; expansion.el --- Make file names absolute, relative, short or true  -*- lexical-binding: t -*-

(defcustom directory-abbrev-alist nil
  "List of (REGEXP . REPLACEMENT) that `abbreviate-file-name' applies in order."
  :type '(alist :key-type regexp :value-type string)
  :group 'files)

(defcustom remote-file-name-inhibit-cache 10
  "How long a file name handler may reuse what it knows about a remote file.
A number is seconds, nil is for ever, and t is not at all.  The
auto-revert modes bind it to t."
  :type '(choice (const nil) (const t) number)
  :group 'files)

(defvar cd-path nil
  "The folders in which `cd' looks for a relative name.
If it is nil, they come from the environment variable CDPATH.")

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

(defun substitute-env-vars (string &optional when-undefined)
  "Return STRING with each $NAME or ${NAME} replaced from the environment.
\"$$\" gives one dollar sign.  An unset variable gives nothing if
WHEN-UNDEFINED is nil.  If that is a function, it is called with the
name and may return the text; otherwise the reference stays."
  (save-match-data
    (replace-regexp-in-string
     "\\$\\(?:\\$\\|[[:alnum:]_]+\\|{[^{}]+}\\)"
     (lambda (reference) (save-match-data (file--variable-value reference when-undefined)))
     string t t)))

(defun file--variable-value (reference when-undefined)
  "Return the text for REFERENCE, as `substitute-env-vars' does with WHEN-UNDEFINED."
  (let ((name (if (eq (aref reference 1) ?{) (substring reference 2 -1) (substring reference 1))))
    (cond ((equal reference "$$") "$")
          ((getenv name))
          ((null when-undefined) "")
          ((and (functionp when-undefined) (funcall when-undefined name)))
          (t reference))))

(defun substitute-env-in-file-name (filename)
  "Return FILENAME with the environment variables that are set replaced."
  (substitute-env-vars filename t))

(defun parse-colon-path (search-path)
  "Return the directory names in SEARCH-PATH, a string like the value of PATH.
Environment variables are replaced, and an empty element gives nil."
  (and (stringp search-path)
       (mapcar (lambda (folder) (and (not (equal folder "")) (file-name-as-directory folder)))
               (save-match-data (split-string (substitute-env-vars search-path) ":")))))

(defun file--last-fresh-start (name)
  "Return NAME from the last place after a slash at which an absolute name starts."
  (let ((result name)
        (slash -1))
    (while (setq slash (string-search "/" name (1+ slash)))
      (let ((rest (substring name (1+ slash))))
        (when (file-name-absolute-p rest)
          (setq result rest))))
    result))

(file--defun substitute-in-file-name (filename)
  "Return FILENAME as typed at a prompt, with environment variables replaced.
Whatever precedes the second slash of \"//\" or the tilde of \"/~\" is
dropped.  A name quoted with \"/:\" stays as it is."
  :consult (filename)
  (if (file-name-quoted-p (file--check-string filename))
      filename
    (file--last-fresh-start (substitute-env-in-file-name (file--last-fresh-start filename)))))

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

(file--defun file-truename (filename)
  "Return the absolute name of FILENAME with every symbolic link followed.
The file need not exist.  A cycle of links is an error."
  :prepare (setq filename (file--anchor filename nil))
  :consult (filename)
  (if (file-name-quoted-p filename)
      (file-name-quote (file--resolve-links (file-name-unquote filename)))
    (file--resolve-links filename)))

(defun file-chase-links (filename &optional limit)
  "Follow FILENAME while it is a symbolic link, but at most LIMIT times.
Unlike `file-truename', this leaves links among its folders alone."
  (let ((name filename)
        (followed 0)
        (target nil))
    (while (and (or (null limit) (< followed limit))
                (setq target (file-symlink-p name)))
      (when (and (null limit) (>= followed 100))
        (error "Apparent cycle of symbolic links for %s" filename))
      (setq name (file--link-destination name target)
            followed (1+ followed)))
    name))

(defun file--link-destination (link target)
  "Return the absolute name to which LINK leads, given that it holds TARGET."
  (let ((folder (file-name-directory (expand-file-name link))))
    (cond ((string-prefix-p "/" target) target)
          ;; Where ".." leads depends on the links before it.
          ((member ".." (file--components target))
           (concat (file-truename (concat folder (file-name-directory target)))
                   (file-name-nondirectory target)))
          (t (expand-file-name (concat folder target))))))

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

(defun cd (dir)
  "Make DIR the current buffer's `default-directory'.
A relative DIR is looked for in `cd-path', and then in the present folder."
  (interactive "DChange default directory: ")
  (let ((name (substitute-in-file-name dir)))
    (cd-absolute (or (locate-file name (append (or cd-path (parse-colon-path (getenv "CDPATH")))
                                               '(nil))
                                  nil (lambda (file) (and (file-directory-p file) 'dir-ok)))
                     (error "No such directory: %s" dir)))))

(defun cd-absolute (dir)
  "Make the folder DIR the current buffer's `default-directory', taking its name literally."
  (let ((directory (file-name-as-directory (expand-file-name dir))))
    (cond ((not (file-directory-p directory)) (error "No such directory: %s" dir))
          ((not (file-accessible-directory-p directory))
           (error "Cannot enter %s: Permission denied" directory)))
    (setq default-directory directory)))

(defun pwd (&optional insert)
  "Show the current buffer's `default-directory', or with INSERT, insert it."
  (interactive "P")
  (if insert
      (insert default-directory)
    (message "Directory %s" default-directory)))

;;; expansion.el ends here
