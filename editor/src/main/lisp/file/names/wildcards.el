;;; wildcards.el --- Match file names against shell patterns  -*- lexical-binding: t -*-

(defun wildcard--piece-to-regexp (piece)
  "Return the regexp for PIECE, which is one character or a set in brackets."
  (cond ((equal piece "*") "[^\0]*")
        ((equal piece "?") "[^\0]")
        ((= (length piece) 1) (regexp-quote piece))
        ((memq (aref piece 1) '(?! ?^)) (concat "[^" (substring piece 2)))
        (t piece)))

(defun wildcard-to-regexp (wildcard)
  "Return a regexp that matches the whole names that the shell pattern WILDCARD does."
  (concat "\\`"
          (replace-regexp-in-string "\\[\\(?:[!^].\\|[^!^]\\)[^]]*]\\|[^[:alnum:]]"
                                    (lambda (piece)
                                      (save-match-data (wildcard--piece-to-regexp piece)))
                                    wildcard t t)
          "\\'"))

(defun wildcard--pattern-p (name)
  "Return non-nil if NAME has a character that is special in shell patterns."
  (and (not (file-name-quoted-p name)) (string-match-p "[[*?]" name)))

(defun wildcard--matches-in (directory pattern)
  "Return the names in DIRECTORY that match PATTERN, each with DIRECTORY in front.
DIRECTORY is a directory name, or nil for `default-directory'."
  (let ((folder (or directory default-directory)))
    (when (and (file-accessible-directory-p folder) (file-readable-p folder))
      (mapcar (lambda (name) (concat directory name))
              (delete "." (delete ".." (directory-files folder nil
                                                        (wildcard-to-regexp pattern))))))))

(defun file-expand-wildcards (pattern &optional full)
  "Return the existing files whose names match the shell PATTERN, in order.
They are absolute if PATTERN is, or if FULL is non-nil."
  (let* ((directory (file-name-directory pattern))
         (folders (if (and directory (wildcard--pattern-p directory))
                      (mapcar #'file-name-as-directory
                              (file-expand-wildcards (directory-file-name directory)))
                    (list directory)))
         (names (mapcan (lambda (folder)
                          (wildcard--matches-in folder (file-name-nondirectory pattern)))
                        folders)))
    (cond ((not full) names)
          ((file-name-absolute-p pattern) (mapcar #'expand-file-name names))
          ;; A file called "~" is not the home folder.
          (t (mapcar (lambda (name) (expand-file-name (concat "./" name))) names)))))
