;;; locate.el --- Look for a file in several folders  -*- lexical-binding: t -*-

(defvar locate-dominating-stop-dir-regexp "\\`/\\(?:net\\|afs\\|\\.\\.\\.\\)/\\'"
  "A regexp for the folders at which `locate-dominating-file' gives up.")

(defun file--located-p (file predicate)
  "Return non-nil if FILE satisfies PREDICATE, as `locate-file' understands it."
  (let ((verdict (if (functionp predicate)
                     (funcall predicate file)
                   (file--accessible-p file (or predicate 'readable)))))
    (and verdict (or (eq verdict 'dir-ok) (not (file-directory-p file))))))

(defun file--accessible-p (file rights)
  "Return t if FILE exists and grants RIGHTS: a symbol, a list, or `access' bits."
  (let ((granted (file-exists-p file)))
    (dolist (right '((executable 1 file-executable-p)
                     (writable 2 file-writable-p)
                     (readable 4 file-readable-p)))
      (when (cond ((integerp rights) (/= 0 (logand rights (nth 1 right))))
                  ((listp rights) (memq (car right) rights))
                  (t (eq rights (car right))))
        (setq granted (and granted (funcall (nth 2 right) file)))))
    granted))

(defun locate-file (filename path &optional suffixes predicate)
  "Return the absolute name of the first readable FILENAME in the folders PATH.
Each of SUFFIXES is tried in each folder.  PREDICATE replaces the test
of readability: it is a function, or one or a list of `executable',
`readable', `writable' and `exists'.  A folder counts only if the
function returns `dir-ok'."
  (catch 'found
    (dolist (directory (if (file-name-absolute-p filename) '(nil) path))
      (dolist (suffix (or suffixes '("")))
        (let ((file (expand-file-name (concat filename suffix) directory)))
          (when (file--located-p file predicate)
            (throw 'found file)))))))

(defun locate-dominating-file (file name)
  "Return the nearest folder at or above FILE that holds NAME, or nil.
NAME may instead be a function that says whether a folder will do."
  (let ((place (expand-file-name file)))
    (catch 'found
      (while (and place (not (string-match-p locate-dominating-stop-dir-regexp place)))
        (when (if (stringp name)
                  (file-exists-p (expand-file-name name place))
                (and (file-directory-p place) (funcall name (abbreviate-file-name place))))
          (throw 'found (file-name-as-directory (abbreviate-file-name place))))
        (setq place (file-name-parent-directory place))))))
