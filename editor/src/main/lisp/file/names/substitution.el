;;; substitution.el --- Replace environment variables in file names  -*- lexical-binding: t -*-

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
