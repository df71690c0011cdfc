;;; visiting.el --- Open folders, and the files listed in them  -*- lexical-binding: t -*-

(defcustom dired-auto-revert-buffer nil
  "Non-nil means that returning to a folder lists it again.
A function is called with the folder's name, and decides."
  :type '(choice boolean function)
  :group 'dired)

(defcustom dired-kill-when-opening-new-dired-buffer nil
  "Non-nil means that moving to another folder kills the Dired buffer left behind."
  :type 'boolean
  :group 'dired)

(defun dired--canonical (name)
  "Return NAME as `dired-directory' holds it: absolute, and with a slash if a folder."
  (let ((whole (expand-file-name name)))
    (abbreviate-file-name (if (file-directory-p whole) (file-name-as-directory whole) whole))))

(defun dired--create (what switches)
  "Return a new buffer that lists WHAT, a value for `dired-directory', with SWITCHES."
  (let* ((name (expand-file-name (if (consp what) (car what) what)))
         (title (file-name-nondirectory (directory-file-name name)))
         (buffer (generate-new-buffer (cond ((equal title "") "/")
                                            ((string-prefix-p " " title) (concat "|" title))
                                            (t title))))
         (filled nil))
    (unwind-protect
        (with-current-buffer buffer
          (setq default-directory
                (abbreviate-file-name (if (directory-name-p name) name (listing--base name))))
          (dired-mode what switches)
          (dired--fill)
          (dired--goto-first-file)
          (setq filled t)
          (run-hooks 'dired-after-readin-hook))
      (unless filled (kill-buffer buffer)))
    buffer))

(defun dired--revisit (switches)
  "Bring this buffer up to date as the user returns to it, asking for SWITCHES."
  (cond ((and switches (not (equal switches dired-actual-switches))) (dired-sort-other switches))
        ((if (functionp dired-auto-revert-buffer)
             (funcall dired-auto-revert-buffer dired--folder)
           dired-auto-revert-buffer)
         (revert-buffer))
        ((dired--stale-p) (message "Directory has changed on disk; type g to update Dired"))))

(defun dired-noselect (dir-or-list &optional switches)
  "Return a Dired buffer for DIR-OR-LIST without showing it.
The arguments are those of `dired'."
  (let* ((what (if (consp dir-or-list)
                   (cons (dired--canonical (car dir-or-list)) (cdr dir-or-list))
                 (dired--canonical (or dir-or-list default-directory))))
         (old (seq-find (lambda (buffer) (equal (buffer-local-value 'dired-directory buffer) what))
                        (dired--buffers))))
    (when old
      (with-current-buffer old (dired--revisit switches)))
    (or old (dired--create what switches))))

(add-hook 'find-directory-functions #'dired-noselect)

(defun dired--read-arguments ()
  "Ask for a folder and, given a prefix argument, for options of ls."
  (let ((switches (and current-prefix-arg
                       (read-string "Dired listing switches: " dired-listing-switches))))
    (list (read-file-name "Dired (directory): " nil default-directory) switches)))

(defun dired (dirname &optional switches)
  "List DIRNAME in a buffer where its files can be visited and changed.
DIRNAME is a folder, a shell pattern, or a list of a folder and names in
it.  SWITCHES, asked for with a prefix argument, replace
`dired-listing-switches'."
  (interactive (dired--read-arguments))
  (switch-to-buffer (dired-noselect dirname switches)))

(defun dired-other-window (dirname &optional switches)
  "Do as `dired' does with DIRNAME and SWITCHES, in another window."
  (interactive (dired--read-arguments))
  (switch-to-buffer-other-window (dired-noselect dirname switches)))

(defun dired--leave-for (buffer)
  "Show BUFFER, minding `dired-kill-when-opening-new-dired-buffer'."
  (let ((old (current-buffer)))
    (switch-to-buffer buffer)
    (when (and dired-kill-when-opening-new-dired-buffer dired--folder
               (buffer-local-value 'dired--folder old) (not (eq old buffer)))
      (kill-buffer old))
    buffer))

(defun dired-jump (&optional other-window file-name)
  "List the folder of this buffer's file, with point on that file.
In Dired, go up.  Non-nil OTHER-WINDOW uses another window.  FILE-NAME,
asked for with a prefix argument, is the file to go to instead."
  (interactive (list nil (and current-prefix-arg (read-file-name "Jump to Dired file: "))))
  (let* ((target (or file-name buffer-file-name dired--folder))
         (file (and target (directory-file-name (expand-file-name target))))
         (buffer (dired-noselect (if file (file-name-directory file) default-directory))))
    (if other-window (switch-to-buffer-other-window buffer) (dired--leave-for buffer))
    (when (and file (not (dired-goto-file file)))
      (revert-buffer)
      (dired-goto-file file))))

(defun dired-jump-other-window (&optional file-name)
  "Do as `dired-jump' does with FILE-NAME, in another window."
  (interactive (list (and current-prefix-arg (read-file-name "Jump to Dired file: "))))
  (dired-jump t file-name))

(defun dired-up-directory (&optional other-window)
  "List the parent folder, in another window if OTHER-WINDOW, the prefix, is non-nil."
  (interactive "P")
  (dired-jump other-window (dired-current-directory)))

(defun dired-get-file-for-visit ()
  "Return the absolute name of this line's file, which must exist."
  (let ((file (or (dired-get-filename nil t) (user-error "No file on this line"))))
    (cond ((file-exists-p file) file)
          ((file-symlink-p file) (error "File is a symlink to a nonexistent target"))
          (t (error "File no longer exists; type g to update Dired buffer")))))

(defun dired-find-file ()
  "Visit this line's file or folder."
  (interactive)
  (dired--leave-for (dired--buffer-to-visit)))

(defun dired--buffer-to-visit ()
  "Return a buffer for this line's file or folder."
  (let ((find-file-run-dired t))
    (find-file-noselect (dired-get-file-for-visit))))

(defun dired-find-alternate-file ()
  "Visit this line's file or folder, and kill the Dired buffer."
  (interactive)
  (let ((old (current-buffer)))
    (unless (eq old (switch-to-buffer (dired--buffer-to-visit)))
      (kill-buffer old))))

(defun dired-find-file-other-window ()
  "Visit this line's file or folder in another window."
  (interactive)
  (switch-to-buffer-other-window (dired--buffer-to-visit)))

(defun dired-display-file ()
  "Show this line's file or folder in another window, and stay in this one."
  (interactive)
  (display-buffer (dired--buffer-to-visit) t))
