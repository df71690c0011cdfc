;;; uniquify.el --- Tell apart buffers whose files have the same name  -*- lexical-binding: t -*-

(defcustom uniquify-buffer-name-style 'post-forward-angle-brackets
  "How a buffer's name shows the folders that set its file apart.
For a/b/name, `forward' gives a/b/name, `reverse' name\\b\\a,
`post-forward' name|a/b and `post-forward-angle-brackets' name<a/b>.
A function gets the name and the list of folders, and returns the
buffer's name.  Nil only adds numbers, as in name<2>."
  :type '(choice (const forward) (const reverse) (const post-forward)
                 (const post-forward-angle-brackets) function (const nil))
  :group 'files)

(defcustom uniquify-separator nil
  "If non-nil, the text in place of | or \\ in the styles `post-forward' and `reverse'."
  :type '(choice (const nil) string)
  :group 'files)

(defcustom uniquify-after-kill-buffer-p t
  "Non-nil means that killing a buffer shortens the names of its namesakes."
  :type 'boolean
  :group 'files)

(defcustom uniquify-ignore-buffers-re nil
  "Nil, or a regexp for the names that never get folders added."
  :type '(choice (const nil) regexp)
  :group 'files)

(defcustom uniquify-min-dir-content 0
  "How many folders a buffer's name shows even when it needs none."
  :type 'integer
  :group 'files)

(defcustom uniquify-strip-common-suffix t
  "Non-nil means to leave out the innermost folders that all namesakes share."
  :type 'boolean
  :group 'files)

(defvar-local uniquify--claim nil
  "(BASE NAME . FOLDERS) if this buffer was given NAME for a file called BASE.
FOLDERS are the file's, innermost first.")
(put 'uniquify--claim 'permanent-local t)

(defun uniquify-buffer-base-name ()
  "Return the current buffer's name without folders, or nil if it was not named here."
  (and (equal (cadr uniquify--claim) (buffer-name)) (car uniquify--claim)))

(defun uniquify--namesakes (base)
  "Return the buffers that are named after a file called BASE."
  (let ((found nil))
    (dolist (buffer (buffer-list) found)
      (when (equal base (with-current-buffer buffer (uniquify-buffer-base-name)))
        (push buffer found)))))

(defun uniquify--format (base folders)
  "Return the name for BASE that shows FOLDERS, which come innermost first."
  (let ((path (mapconcat #'identity (reverse folders) "/")))
    (pcase (and folders uniquify-buffer-name-style)
      ('nil base)
      ('forward (concat path "/" base))
      ('reverse (mapconcat #'identity (cons base folders) (or uniquify-separator "\\")))
      ('post-forward (concat base (or uniquify-separator "|") path))
      ('post-forward-angle-brackets (concat base "<" path ">"))
      (style (funcall style base (reverse folders))))))

(defun uniquify--shared (a b)
  "Return how many elements the lists A and B start with in common."
  (if (and a b (equal (car a) (car b))) (1+ (uniquify--shared (cdr a) (cdr b))) 0))

(defun uniquify--telling-folders (folders all)
  "Return the part of FOLDERS that sets it apart from the other lists in ALL."
  (let* ((shared (mapcar (lambda (other) (uniquify--shared folders other)) (remove folders all)))
         (skipped (if (and shared uniquify-strip-common-suffix) (apply #'min shared) 0)))
    (take (max uniquify-min-dir-content (if shared (- (1+ (apply #'max shared)) skipped) 0))
          (nthcdr skipped folders))))

(defun uniquify--rename (base buffers)
  "Give BUFFERS, whose files are all called BASE, the shortest names that differ."
  (let* ((all (mapcar (lambda (buffer) (cddr (buffer-local-value 'uniquify--claim buffer)))
                      buffers))
         (names (mapcar (lambda (folders)
                          (uniquify--format base (uniquify--telling-folders folders all)))
                        all)))
    ;; A name that is still taken in the first round is free in the second.
    (dotimes (_ 2)
      (let ((wanted names))
        (dolist (buffer buffers)
          (with-current-buffer buffer
            (let ((name (pop wanted)))
              (unless (equal name (buffer-name))
                (setcar (cdr uniquify--claim) (rename-buffer name t))))))))))

(defun uniquify--adopt (base file)
  "Name the current buffer after BASE, with what it needs of FILE's folders."
  (uniquify--release)
  (when (and uniquify-buffer-name-style
             (not (and uniquify-ignore-buffers-re
                       (string-match-p uniquify-ignore-buffers-re base))))
    (let ((folder (file-name-directory (directory-file-name (expand-file-name file)))))
      (setq uniquify--claim `(,base ,(buffer-name) ,@(nreverse (split-string folder "/" t)))))
    (uniquify--rename base (uniquify--namesakes base))))

(defun uniquify--release ()
  "Stop counting the current buffer among its namesakes, and shorten their names."
  (let ((base (car uniquify--claim)))
    (when base
      (setq uniquify--claim nil)
      (when (and uniquify-buffer-name-style uniquify-after-kill-buffer-p)
        (uniquify--rename base (uniquify--namesakes base))))))

(add-hook 'kill-buffer-hook #'uniquify--release)

(provide 'uniquify)
