;;; file-system.el --- Ask about the file system that holds a file  -*- lexical-binding: t -*-

(file--defun file-system-info (filename)
  "Return (TOTAL FREE AVAILABLE), in bytes, for the file system of FILENAME.
AVAILABLE is what an ordinary user may fill.  Return nil for a missing file."
  :expand (filename)
  (and (file--is filename 'present) (file--space filename)))

(file--defun file-name-case-insensitive-p (filename)
  "Return t if names that differ only in case mean the same file where FILENAME is.
The nearest existing name with a letter in it, from FILENAME up, decides."
  :expand (filename)
  (let* ((file (directory-file-name filename))
         (folder (file-name-directory file))
         (name (file-name-nondirectory file))
         (other (if (equal name (upcase name)) (downcase name) (upcase name))))
    (cond ((equal name "") nil)
          ((or (equal name other) (not (file--is file 'present)))
           (file-name-case-insensitive-p folder))
          (t (and (file--is (concat folder other) 'present)
                  (file--is folder 'readable)
                  (let ((listed (file--entries folder)))
                    (not (and (member name listed) (member other listed)))))))))
