;;; libraries.el --- Help init files to find libraries  -*- lexical-binding: t -*-

(defun libraries--available-p (name)
  "Return t if the library NAME, a symbol, is loaded or can be."
  (and (or (featurep name) (locate-library (symbol-name name))) t))

(defun package-installed-p (package &optional min-version)
  "Return t if PACKAGE is built in or in `load-path'.
With MIN-VERSION, a list of numbers, its Version header must be at least that."
  (let ((file (and min-version (locate-library (symbol-name package)))))
    (if (and file (file-readable-p file))
        (with-temp-buffer
          (insert-file-contents file)
          (and (re-search-forward "^;+ *\\(?:Package-\\)?Version: *\\([0-9]+\\(?:\\.[0-9]+\\)*\\)" nil t)
               (version-list-<= min-version (version-to-list (match-string 1)))))
      (libraries--available-p package))))

(defun libraries--subfolders (folder)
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
  (let ((level (libraries--subfolders default-directory))
        (seen (list (directory-file-name (file-truename default-directory))))
        (found nil))
    (while level
      ;; A link may lead back to a folder that is in hand.
      (setq level (seq-filter (lambda (folder)
                                (let ((real (file-truename folder)))
                                  (unless (member real seen) (push real seen))))
                              level)
            found (append found level)
            level (mapcan #'libraries--subfolders level)))
    (normal-top-level-add-to-load-path found)))

(defun daemonp ()
  "Return nil, as Wick never runs as a daemon."
  nil)

;; Emacs's names for the libraries whose work is always loaded here.
(mapc #'provide '(abbrev autorevert delsel display-line-numbers faces files frame indent isearch
                         lisp-mode minibuffer mouse mule mwheel paren prog-mode replace simple
                         text-mode elisp-mode uniquify window windmove))

;;; libraries.el ends here
