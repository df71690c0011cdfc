;;; links.el --- Follow the symbolic links in a file name  -*- lexical-binding: t -*-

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
