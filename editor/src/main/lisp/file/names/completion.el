;;; completion.el --- Complete the names in a folder  -*- lexical-binding: t -*-

(defcustom completion-ignored-extensions
  '("~" ".o" ".a" ".so" ".lo" ".la" ".elc" ".class" ".pyc" ".pyo" ".bin" ".aux" ".toc"
    ".git/" ".hg/" ".svn/" ".bzr/" "CVS/")
  "Endings of names that completion passes over while any other name fits.
One that ends in a slash applies to folders."
  :type '(repeat string)
  :group 'files)

(defun file--completions (file directory)
  "Return the names in DIRECTORY that complete FILE.  A folder's ends in a slash."
  (mapcar (lambda (name)
            (if (file--is (file--join directory name) 'directory) (concat name "/") name))
          (all-completions file (file--entries directory))))

(file--defun file-name-all-completions (file directory)
  "Return the names in DIRECTORY that start with FILE, in no order.
The name of a folder ends in a slash."
  :expand (directory)
  :consult (file)
  (file--completions file directory))

(defun file--dull-completion-p (name typed)
  "Return non-nil if NAME is a poor completion of TYPED."
  (let ((dull (member name '("./" "../"))))
    (when (> (length (directory-file-name name)) (length typed))
      (dolist (ending completion-ignored-extensions)
        (when (string-suffix-p ending name completion-ignore-case)
          (setq dull t))))
    dull))

(file--defun file-name-completion (file directory &optional predicate)
  "Return the longest start that the names in DIRECTORY beginning with FILE share.
Return t if FILE is the only such name, and nil if there is none.
PREDICATE, if non-nil, must accept a name for it to count.  See also
`completion-ignored-extensions'."
  :expand (directory)
  :consult (file)
  (let ((default-directory (file-name-as-directory directory))
        (good nil)
        (dull nil))
    (dolist (name (file--completions file directory))
      (when (or (null predicate) (funcall predicate name))
        (if (file--dull-completion-p name file)
            (push name dull)
          (push name good))))
    (let ((completion-regexp-list nil))
      (try-completion file (or good dull)))))
