;;; visit.el --- Open files in buffers  -*- lexical-binding: t -*-

(defvar find-file-hook nil
  "Hook run in a buffer that has just visited a file and got its major mode.")

(defvar find-file-not-found-functions nil
  "Functions called on visiting a file that does not exist, until one returns non-nil.")

(defcustom find-file-visit-truename nil
  "Non-nil means that a buffer visits its file under the name with no links in it."
  :type 'boolean
  :group 'files)

(defcustom find-file-existing-other-name t
  "Non-nil means to reuse a buffer that visits the same file under another name."
  :type 'boolean
  :group 'files)

(defcustom find-file-wildcards t
  "Non-nil means that the commands that visit files expand shell patterns."
  :type 'boolean
  :group 'files)

(defcustom find-file-suppress-same-file-warnings nil
  "Non-nil means not to mention that a file is already visited under another name."
  :type 'boolean
  :group 'files)

(defcustom find-file-run-dired t
  "Non-nil means that visiting a folder tries `find-directory-functions'."
  :type 'boolean
  :group 'files)

(defvar find-directory-functions nil
  "Functions called with a folder to visit, until one returns a buffer for it.")

(defcustom large-file-warning-threshold 10000000
  "The size in bytes above which visiting or inserting a file asks first, or nil."
  :type '(choice (const nil) integer)
  :group 'files)

(defcustom require-final-newline nil
  "When to add a newline to text that does not end in one.
The value t means on saving, `visit' on visiting, `visit-save' on both,
and nil never.  Any other value asks on saving."
  :type '(choice (const nil) (const t) (const visit) (const visit-save) (const ask))
  :group 'files)

(defcustom mode-require-final-newline t
  "The value that modes for text and for programs give `require-final-newline'."
  :type '(choice (const nil) (const t) (const visit) (const visit-save) (const ask))
  :group 'files)

(defvar-local find-file-literally nil
  "Non-nil if this buffer holds its file's bytes with no conversion.")
(put 'find-file-literally 'permanent-local t)

(defun visit--base-name (file)
  "Return the name for a buffer of FILE, if no other has it."
  (let ((name (file-name-nondirectory (directory-file-name file))))
    ;; A name that starts with a space would hide the buffer.
    (cond ((equal name "") file)
          ((string-prefix-p " " name) (concat "|" name))
          (t name))))

(defun create-file-buffer (filename)
  "Return a new buffer named after FILENAME.  It does not visit the file.
See `uniquify-buffer-name-style' for files that have the same name."
  (let ((base (visit--base-name filename)))
    (with-current-buffer (generate-new-buffer base)
      (uniquify--adopt base filename)
      (current-buffer))))

(defun find-file-noselect (filename &optional nowarn rawfile wildcards)
  "Return a buffer that visits FILENAME, reading the file if none does yet.
Non-nil NOWARN leaves out notices, and the questions about a file that is
large or changed.  With non-nil RAWFILE a new buffer holds the file's
bytes, and no mode or hook runs.  With non-nil WILDCARDS, if FILENAME is
a shell pattern that matches files, return a list of buffers for those."
  (let* ((file (expand-file-name (abbreviate-file-name (expand-file-name filename))))
         (matches (and wildcards find-file-wildcards
                       (wildcard--pattern-p file)
                       (not (file-exists-p file))
                       (file-expand-wildcards file t))))
    (if matches
        (mapcar (lambda (match) (visit--buffer-for match nowarn rawfile)) matches)
      (visit--buffer-for file nowarn rawfile))))

(defun visit--buffer-for (file nowarn rawfile)
  "Return an old or a new buffer that visits FILE, given NOWARN and RAWFILE."
  (if (or (file-directory-p file) (directory-name-p file))
      (or (and find-file-run-dired
               (run-hook-with-args-until-success 'find-directory-functions file))
          (error "%s is a directory" file))
    (let ((buffer (or (get-file-buffer file)
                      (visit--under-other-name file nowarn))))
      (if (not buffer)
          (visit--open (if find-file-visit-truename (file-truename file) file)
                       nowarn
                       (or (and (not nowarn) (visit--confirm-large file)) rawfile))
        (with-current-buffer buffer
          (unless nowarn (revert--offer-if-changed))
          (visit--match-literalness rawfile))
        buffer))))

(defun visit--under-other-name (file nowarn)
  "Return a buffer to reuse that has FILE by another name, saying so unless NOWARN."
  (let ((buffer (find-buffer-visiting file)))
    (when (and buffer (not nowarn) (not find-file-suppress-same-file-warnings))
      (message "%s and %s are the same file" file (buffer-file-name buffer)))
    (and (or find-file-existing-other-name find-file-visit-truename) buffer)))

(defun visit--size (file)
  "Return the size of FILE, or of the file that it links to, or nil if there is none."
  (file-attribute-size (file-attributes (file-truename file))))

(defun visit--large-p (file)
  "Return non-nil if FILE is larger than `large-file-warning-threshold'."
  (and large-file-warning-threshold
       (> (or (visit--size file) 0) large-file-warning-threshold)))

(defun visit--large-question (file verb)
  "Return the question whether to do VERB to the large FILE."
  (format "File %s is large (%s), really %s? " (file-name-nondirectory file)
          (file-size-human-readable-iec (visit--size file)) verb))

(defun visit--confirm-large (file)
  "Ask before visiting FILE if it is large.  Return t to visit it literally."
  (when (visit--large-p file)
    (pcase (read-char-choice (concat (visit--large-question file "open")
                                     "(y, n or l for literally) ")
                             '(?y ?n ?l))
      (?n (user-error "Aborted"))
      (?l t))))

(defun visit--open (file nowarn rawfile)
  "Return a new buffer that visits FILE, given NOWARN and RAWFILE.
If the file cannot be read, no buffer is left behind."
  (let ((buffer (create-file-buffer file))
        (outcome nil))
    (with-current-buffer buffer
      (unwind-protect
          (setq default-directory (file-name-directory file)
                outcome (visit--read file rawfile))
        (unless outcome
          (set-buffer-modified-p nil)
          (kill-buffer buffer)))
      (if rawfile
          (setq buffer-read-only (not (file-writable-p file)))
        (after-find-file (eq outcome 'new) (not nowarn)))
      (current-buffer))))

(defun visit--read (file rawfile)
  "Fill the empty current buffer from FILE, literally if RAWFILE.
Return `new' if there is no such file, and otherwise `read'."
  (set-buffer-multibyte (not rawfile))
  (setq find-file-literally (and rawfile t))
  (let ((missing (condition-case nil
                     (ignore (funcall (if rawfile
                                          #'insert-file-contents-literally
                                        #'insert-file-contents)
                                      file t))
                   (file-missing t))))
    (setq buffer-file-name file)
    (visited--identify)
    (backup--decide-for-file)
    (if (and missing (not (run-hook-with-args-until-success 'find-file-not-found-functions)))
        'new
      'read)))

(defun visit--match-literalness (rawfile)
  "Offer to read the visited file again if RAWFILE is not how it was read."
  (when (and (not (eq (not rawfile) (not find-file-literally)))
             (not (buffer-modified-p))
             (y-or-n-p (format "%s is already visited; read it again %s? "
                               (buffer-name) (if rawfile "literally" "as text"))))
    (let ((inhibit-read-only t))
      (erase-buffer)
      (set-buffer-modified-p nil)
      ;; Should the reading fail, the empty buffer must not pass for the file.
      (let ((file buffer-file-name))
        (setq buffer-file-name nil)
        (kill-local-variable 'buffer-file-coding-system)
        (visit--read file rawfile)))
    (if rawfile (fundamental-mode) (after-find-file))))

(defun visit--notice (new)
  "Return what the user should know about the file just visited, which may be NEW."
  (cond ((recover--notice))
        ((not buffer-read-only) (and new "(New file)"))
        ((not new) "Note: file is write protected")
        ((file-directory-p default-directory) "File not found and directory write-protected")
        (t "Use M-x make-directory RET RET to create the directory and its parents")))

(defun visit--add-final-newline ()
  "End the current buffer with a newline, leaving point where it is."
  (save-excursion
    (goto-char (point-max))
    (insert "\n")))

(defun visit--lacks-final-newline-p ()
  "Return non-nil if the current buffer holds text that does not end in a newline."
  (and (not find-file-literally)
       (not (memq (char-before (point-max)) '(nil ?\n)))))

(defun after-find-file (&optional error warn noauto _after-revert nomodes)
  "Set up the current buffer, which has just read its visited file.
Non-nil ERROR says that there was no such file, and non-nil WARN shows
any notice about it.  Non-nil NOAUTO leaves auto-saving alone.  Unless
NOMODES is non-nil, choose the major mode and run `find-file-hook'."
  (setq buffer-read-only (or (not (file-writable-p buffer-file-name))
                             (and (backup-file-name-p buffer-file-name) t)))
  (let ((notice (and warn (not noninteractive) (visit--notice error))))
    (when notice
      (message "%s" notice)))
  (unless noauto
    (auto-save--start))
  (unless nomodes
    (normal-mode t)
    (view--follow-read-only))
  (when (and (memq require-final-newline '(visit visit-save))
             (not buffer-read-only)
             (visit--lacks-final-newline-p))
    (visit--add-final-newline))
  (unless nomodes
    (run-hooks 'find-file-hook)))
