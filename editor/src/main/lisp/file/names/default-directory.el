;;; default-directory.el --- Show and change a buffer's folder  -*- lexical-binding: t -*-

(defvar cd-path nil
  "The folders in which `cd' looks for a relative name.
If it is nil, they come from the environment variable CDPATH.")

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
