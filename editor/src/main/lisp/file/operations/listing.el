;;; listing.el --- Show a folder as ls lists it  -*- lexical-binding: t -*-

(defcustom insert-directory-program "ls"
  "The program that `insert-directory' runs."
  :type 'string
  :group 'files)

(defcustom list-directory-brief-switches "-CF"
  "The options with which `list-directory' gives a short listing."
  :type 'string
  :group 'files)

(defcustom list-directory-verbose-switches "-l"
  "The options with which `list-directory' gives a long listing."
  :type 'string
  :group 'files)

(defun get-free-disk-space (dir)
  "Return the room left on the disk of DIR as a short text, or nil if it is not known."
  (let ((available (nth 2 (file-system-info dir))))
    (and available (file-size-human-readable-iec available))))

(file--defun insert-directory (file switches &optional wildcard full-directory-p)
  "Insert what `insert-directory-program' says about FILE, leaving point after it.
SWITCHES are its options, as one string or a list.  With non-nil WILDCARD,
FILE is a shell pattern.  A folder's contents are listed only if
FULL-DIRECTORY-P is non-nil.  With the option \"--dired\", each name gets
the text property `dired-filename'."
  :consult ((expand-file-name file))
  (let* ((options (if (listp switches) switches (split-string-and-unquote switches)))
         (output (cond (wildcard (listing--of-pattern file options))
                       (full-directory-p (listing--of-contents file options))
                       (t (listing--run file (cons "-d" options) (list (listing--operand file)))))))
    (insert output)))

(defun listing--operand (file)
  "Return FILE as another program must be given it."
  (file-name-unquote (if (file-name-absolute-p file) (expand-file-name file) file)))

(defun listing--base (pattern)
  "Return the deepest existing folder that the absolute PATTERN starts with."
  (let ((folder (file-name-directory pattern)))
    (if (file-directory-p folder) folder (listing--base (directory-file-name folder)))))

(defun listing--of-pattern (pattern options)
  "Return the listing with OPTIONS of the files that match PATTERN."
  (let* ((whole (expand-file-name pattern))
         (default-directory (listing--base whole))
         (relative (substring whole (length default-directory)))
         (hidden "\\(?:\\`\\|/\\)\\.")
         (matches (file-expand-wildcards (concat "./" relative)))
         (names (mapcar (lambda (match) (substring match 2)) matches)))
    ;; As in a shell, only a pattern that spells out a leading dot matches one.
    (unless (string-match-p hidden relative)
      (setq names (seq-remove (lambda (name) (string-match-p hidden name)) names)))
    ;; A name such as "a[1]" may be meant literally.
    (listing--run pattern options (or names (and (not (equal relative "")) (list relative))))))

(defun listing--of-contents (file options)
  "Return the listing with OPTIONS of what is in FILE, with the free space in its total."
  (let* ((operand (listing--operand file))
         (text (listing--run file options (list (if (file-directory-p file)
                                                    (file-name-as-directory operand)
                                                  operand)))))
    (save-match-data
      (if (not (string-match "\\`\\( *total\\)\\( [0-9][^ \n]*\\)$" text))
          text
        (let ((label (match-string 1 text))
              (used (match-string 2 text))
              (rest (substring text (match-end 0)))
              (free (get-free-disk-space file)))
          (concat label " used in directory" used (and free " available ") free rest))))))

(defun listing--run (file options operands)
  "Return the output of the listing program for OPTIONS and OPERANDS.
An error names FILE."
  (let ((program insert-directory-program)
        (complaints (make-temp-file "listing")))
    (unwind-protect
        (with-temp-buffer
          (set-buffer-multibyte nil)
          (let ((status (let ((coding-system-for-read 'no-conversion))
                          (apply #'call-process program nil (list t complaints) nil
                                 (append options '("--") operands)))))
            (unless (eql status 0)
              (listing--fail file operands program status complaints)))
          (listing--decode (and (member "--dired" options) (listing--take-offsets))))
      (delete-file complaints))))

(defun listing--fail (file operands program status complaints)
  "Signal why PROGRAM ended with STATUS on the OPERANDS for FILE.
COMPLAINTS is the file that holds its error output."
  (when (and operands (not (seq-some #'file-attributes operands)))
    (signal 'file-missing (list "Reading directory" "No such file or directory" file)))
  (let ((reason (with-temp-buffer
                  (insert-file-contents complaints)
                  (buffer-substring (point) (line-end-position)))))
    (signal 'file-error (list "Reading directory"
                              (if (equal reason "") (format "%s ended with %s" program status) reason)
                              file))))

(defun listing--take-offsets ()
  "Delete the lines that \"--dired\" adds, and return where names start and end."
  (let ((offsets nil))
    (save-match-data
      (goto-char (point-max))
      (while (re-search-backward "^//\\(?:SUB\\)?DIRED\\(?:-OPTIONS\\)?//.*\n\\'" nil t)
        (let ((line (delete-and-extract-region (point) (point-max))))
          (when (string-prefix-p "//DIRED//" line)
            (setq offsets (mapcar #'string-to-number (cdr (split-string line))))))))
    offsets))

(defun listing--decode (offsets)
  "Return the buffer's bytes as text, marking the names between pairs of OFFSETS."
  (let ((start (point-min))
        (in-name nil)
        (pieces nil))
    (dolist (offset (append offsets (list (buffer-size))))
      (let ((piece (decode-coding-string (buffer-substring start (1+ offset)) 'utf-8-unix)))
        (push (if in-name (propertize piece 'dired-filename t) piece) pieces))
      (setq start (1+ offset)
            in-name (not in-name)))
    (apply #'concat (nreverse pieces))))

(defun list-directory (dirname &optional verbose)
  "Show the files in the folder DIRNAME, or those that match it as a shell pattern.
With non-nil VERBOSE, the prefix argument, show their details too.  The
options come from `list-directory-brief-switches' or
`list-directory-verbose-switches'."
  (interactive (list (read-file-name (if current-prefix-arg
                                         "List directory (verbose): "
                                       "List directory (brief): ")
                                     nil default-directory)
                     current-prefix-arg))
  (let* ((name (expand-file-name dirname))
         (folder (file-directory-p name))
         (text (with-temp-buffer
                 (insert "Directory " name "\n")
                 (insert-directory name (if verbose
                                            list-directory-verbose-switches
                                          list-directory-brief-switches)
                                   (not folder) folder)
                 (buffer-string))))
    (with-current-buffer (get-buffer-create "*Directory*")
      (special-mode)
      (let ((inhibit-read-only t))
        (erase-buffer)
        (save-excursion (insert text)))
      (set-buffer-modified-p nil)
      (setq default-directory (if folder (file-name-as-directory name) (listing--base name)))
      (setq-local revert-buffer-function (lambda (&rest _) (list-directory name verbose)))
      (display-buffer (current-buffer)))
    nil))
