;;; load-path.el --- Add folders of libraries to the load path  -*- lexical-binding: t -*-

(defun load-path--subfolders (folder)
  "Return the folders directly in FOLDER that may hold libraries."
  (seq-filter (lambda (name)
                (and (file-accessible-directory-p name)
                     (not (member (file-name-nondirectory name) '("CVS" "RCS")))
                     (not (file-exists-p (expand-file-name ".nosearch" name)))))
              (directory-files folder t "\\`[[:alnum:]]")))

(defun normal-top-level-add-to-load-path (folders)
  "Add FOLDERS, relative to `default-directory', to `load-path'.
They go after `default-directory' if that is in the path, and else at the end."
  (let* ((here (directory-file-name (expand-file-name default-directory)))
         (new (seq-difference (mapcar #'expand-file-name folders) load-path))
         (rest (cdr (or (member here load-path) (member (concat here "/") load-path)))))
    (setq load-path (append (butlast load-path (length rest)) new rest))))

(defun normal-top-level-add-subdirs-to-load-path ()
  "Add the folders below `default-directory' to `load-path', the shallowest first.
Pass over those that hold a file .nosearch or begin with no letter or digit."
  (let ((level (load-path--subfolders default-directory))
        (seen (list (directory-file-name (file-truename default-directory))))
        (found nil))
    (while level
      ;; A link may lead back to a folder that is in hand.
      (setq level (seq-filter (lambda (folder)
                                (let ((real (file-truename folder)))
                                  (unless (member real seen) (push real seen))))
                              level)
            found (append found level)
            level (mapcan #'load-path--subfolders level)))
    (normal-top-level-add-to-load-path found)))
