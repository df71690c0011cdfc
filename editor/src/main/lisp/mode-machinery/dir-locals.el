;;; dir-locals.el --- Find the settings that a folder gives its files  -*- lexical-binding: t -*-

(defvar enable-dir-local-variables t
  "Non-nil means that buffers take settings from their folders.")

(defconst dir-locals-file ".dir-locals.el"
  "The name of the file with settings for its folder and those below.
It holds a list of (MODE . SETTINGS), where MODE nil stands for all, and
of (SUBFOLDER . LIST).  Settings in .dir-locals-2.el beside it win.
An entry `mode' among SETTINGS is ignored.")

(defvar-local dir-local-variables-alist nil
  "The (VARIABLE . VALUE) that this buffer's folder may set.")

(defvar dir-locals-class-alist nil
  "List of (CLASS . LIST), as given to `dir-locals-set-class-variables'.")

(defvar dir-locals--classes nil
  "List of (DIRECTORY . CLASS), as given to `dir-locals-set-directory-class'.")

(defun dir-locals-set-class-variables (class variables)
  "Make the symbol CLASS stand for VARIABLES, a list as in `dir-locals-file'."
  (setf (alist-get class dir-locals-class-alist) variables))

(defun dir-locals-set-directory-class (directory class)
  "Give the files under DIRECTORY the settings of CLASS."
  (unless (assq class dir-locals-class-alist)
    (error "No such class `%s'" class))
  (push (cons (file-name-as-directory (expand-file-name directory)) class) dir-locals--classes))

(defun dir-locals--files (folder)
  "Return the files of settings that FOLDER has."
  (seq-filter #'file-regular-p (list (concat folder dir-locals-file)
                                     (concat folder ".dir-locals-2.el"))))

(defun dir-locals--root (folder)
  "Return the nearest folder at or above FOLDER that has settings, or nil."
  (if (or (assoc folder dir-locals--classes) (dir-locals--files folder))
      folder
    (let ((parent (file-name-directory (directory-file-name folder))))
      (and parent (< (length parent) (length folder)) (dir-locals--root parent)))))

(defun dir-locals--read (file)
  "Return the list in FILE, which is nil if it has only comments."
  (let ((coding-system-for-read nil)
        (last-coding-system-used nil)
        (read-circle nil))
    (with-temp-buffer
      (insert-file-contents file)
      (and (re-search-forward "^[ \t]*[^; \t\n]" nil t)
           (read (buffer-substring (match-beginning 0) (point-max)))))))

(defun dir-locals--rank (section)
  "Return a number for SECTION that is higher the more specific it is."
  (let ((key (car section))
        (depth 0))
    (if (stringp key)
        ;; A subfolder outranks any mode.
        (+ 1000 (length key))
      (while key
        (setq depth (1+ depth)
              key (get key 'derived-mode-parent)))
      depth)))

(defun dir-locals--settings (sections place)
  "Return what SECTIONS set for this buffer, whose relative file name is PLACE."
  (mapcan (lambda (section)
            (let ((key (car section))
                  (body (cdr section)))
              (cond ((stringp key)
                     (and (string-prefix-p key place) (dir-locals--settings body place)))
                    ((and key (not (derived-mode-p key))) nil)
                    ((and (member '(subdirs) body) (file-name-directory place)) nil)
                    (t (assq-delete-all 'subdirs (copy-sequence body))))))
          (sort (copy-sequence sections)
                (lambda (a b) (< (dir-locals--rank a) (dir-locals--rank b))))))

(defun dir-locals--collect (root place)
  "Return the settings of the folder ROOT for PLACE, a name relative to it."
  (let ((class (assoc root dir-locals--classes)))
    (dir-locals--settings (if class
                              (alist-get (cdr class) dir-locals-class-alist)
                            (mapcan #'dir-locals--read (dir-locals--files root)))
                          place)))

(defun hack-dir-local-variables ()
  "Set `dir-local-variables-alist' for the current buffer, without applying it.
Settings that cannot be read are reported, and none of them is used."
  (let* ((name (expand-file-name (or buffer-file-name default-directory)))
         (root (and enable-local-variables enable-dir-local-variables
                    (dir-locals--root (file-name-directory name)))))
    (setq dir-local-variables-alist
          (and root
               (condition-case failure
                   (save-match-data
                     (local-variables--select
                      (dir-locals--collect root (substring name (length root)))))
                 (error (ignore (message "Error in the directory-local variables of %s: %s"
                                         root (error-message-string failure)))))))))

(defun hack-dir-local-variables-non-file-buffer ()
  "Apply the safe settings of `default-directory' to the current buffer."
  (hack-dir-local-variables)
  (local-variables--apply dir-local-variables-alist))
