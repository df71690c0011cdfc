;;; auto-mode.el --- Choose a major mode from a file's name  -*- lexical-binding: t -*-

(defvar auto-mode-alist (list (cons "\\.te?xt\\'" #'text-mode))
  "List of (REGEXP . MODE) that gives the major mode for matching file names.
In an element (REGEXP FUNCTION t), FUNCTION is called if non-nil, and
the search starts again on the name without the part that matched.")

(defcustom auto-mode-case-fold t
  "Non-nil means to try `auto-mode-alist' ignoring case when nothing else matches."
  :type 'boolean
  :group 'files)

(defun auto-mode--entry (name fold)
  "Return the element of `auto-mode-alist' for NAME, ignoring case if FOLD."
  (let ((case-fold-search fold)
        (entries auto-mode-alist))
    (while (and entries (not (string-match (caar entries) name)))
      (pop entries))
    (car entries)))

(defun auto-mode--functions (name)
  "Return the functions that `auto-mode-alist' calls for, given the file NAME."
  (save-match-data
    (let ((action (cdr (or (auto-mode--entry name nil)
                           (and auto-mode-case-fold (auto-mode--entry name t))))))
      (delq nil (cond ((or (atom action) (functionp action)) (list action))
                      ((and (cadr action) (< (match-beginning 0) (length name)))
                       (cons (car action)
                             (auto-mode--functions (substring name 0 (match-beginning 0)))))
                      (t (list (car action))))))))

(defun set-auto-mode (&optional keep-mode-if-same)
  "Turn on the major mode that `auto-mode-alist' gives for the visited file.
With non-nil KEEP-MODE-IF-SAME, do not restart the mode that is on."
  (when buffer-file-name
    (dolist (mode (auto-mode--functions (file-name-sans-versions buffer-file-name)))
      (unless (and keep-mode-if-same (eq mode major-mode))
        (funcall mode)))))

(defun normal-mode (&optional _find-file)
  "Reset the current buffer's major mode to the one that suits its file.
An error in the mode is reported, and the buffer stays usable."
  (interactive)
  (fundamental-mode)
  (condition-case failure
      (set-auto-mode)
    (error (message "File mode specification error: %s" (error-message-string failure)))))

;;; auto-mode.el ends here
