;;; listing.el --- Fill Dired buffers and keep them true to the disk  -*- lexical-binding: t -*-

(defcustom dired-listing-switches "-al"
  "The options of ls with which a new Dired buffer lists its folder."
  :type 'string
  :group 'dired)

(defcustom dired-omit-files "\\`[.]?#\\|\\`[.][.]?\\'"
  "Matches the names that `dired-omit-mode' leaves out."
  :type 'regexp
  :group 'dired)

(defcustom dired-omit-extensions '("~" ".o" ".elc" ".class" ".pyc")
  "The endings of names that `dired-omit-mode' leaves out."
  :type '(repeat string)
  :group 'dired)

(defvar dired-before-readin-hook nil
  "Hook run before a Dired buffer is filled.")

(defvar dired-after-readin-hook nil
  "Hook run after a Dired buffer is filled.")

(defvar-local dired-actual-switches nil
  "The options of ls with which this buffer was listed.")

(defvar-local dired--listed-time nil
  "When the folder had last been modified as it was listed.")

(defvar dired-omit-mode)

(defface dired-header '((t :weight bold)) "The folder's name above a listing.")
(defface dired-directory '((t :foreground "blue" :weight bold)) "The name of a folder.")
(defface dired-symlink '((t :foreground "cyan")) "The name of a symbolic link.")
(defface dired-mark '((t :foreground "magenta")) "The mark at the start of a line.")
(defface dired-marked '((t :inherit warning)) "The name of a marked file.")
(defface dired-flagged '((t :inherit error)) "The name of a file flagged for deletion.")

(defun dired--options ()
  "Return this buffer's options for ls, followed by those that keep names exact."
  (let ((options (split-string-and-unquote dired-actual-switches))
        (case-fold-search nil))
    (when (seq-some (lambda (option) (string-match-p "\\`-[[:alnum:]]*R\\|\\`--recu" option))
                    options)
      (user-error "Dired lists one folder at a time: remove R from %s" dired-actual-switches))
    (append options
            '("-l" "--dired" "--quoting-style=literal" "--show-control-chars" "--color=never"))))

(defun dired--one-line (text)
  "Return TEXT with each newline spelt out."
  (string-replace "\n" "\\n" text))

(defun dired--entry (details name tail)
  "Return the line for the file NAME, between the DETAILS and the TAIL that ls gave."
  (let* ((type (and (string-match "\\([-a-z]\\)[-r][-w][-xsS]" details) (match-string 1 details)))
         (face (cdr (assoc type '(("d" . dired-directory) ("l" . dired-symlink))))))
    (concat "  " (propertize (substring details 2) 'invisible 'dired--details)
            (propertize (dired--one-line name)
                        'dired-filename t 'dired--name name 'dired--face face 'font-lock-face face)
            (dired--one-line tail) "\n")))

(defun dired--omitted-p (name)
  "Return non-nil if `dired-omit-mode' leaves NAME out."
  (let ((case-fold-search nil))
    (or (and dired-omit-files (string-match-p dired-omit-files name))
        (seq-some (lambda (ending) (string-suffix-p ending name)) dired-omit-extensions))))

(defun dired--take-entry ()
  "Move over the entry of ls that starts at point and return (DETAILS NAME TAIL)."
  (let* ((line (point))
         (start (text-property-any line (point-max) 'dired-filename t))
         (end (next-single-property-change start 'dired-filename nil (point-max)))
         (next (text-property-any end (point-max) 'dired-filename t)))
    ;; A link's target may hold newlines, so only the next name shows where it ends.
    (goto-char (or next (point-max)))
    (beginning-of-line)
    (list (buffer-substring-no-properties line start)
          (buffer-substring-no-properties start end)
          (buffer-substring-no-properties end (1- (point))))))

(defun dired--list (file kind &optional shown)
  "Return the lines that list FILE, whose KIND is `folder', `pattern' or `file'.
SHOWN, if non-nil, replaces the name that ls gives."
  (let ((options (append (dired--options) (and (eq kind 'pattern) '("-d"))))
        (omit (and dired-omit-mode (not shown)))
        (entries nil)
        (summary nil))
    (with-temp-buffer
      (insert-directory file options (eq kind 'pattern) (eq kind 'folder))
      (goto-char (or (text-property-any (point-min) (point-max) 'dired-filename t) (point-max)))
      (beginning-of-line)
      (setq summary (propertize (buffer-substring (point-min) (point)) 'invisible 'dired--details))
      (while (not (eobp))
        (push (dired--take-entry) entries)))
    (save-match-data
      (concat summary
              (mapconcat (pcase-lambda (`(,details ,name ,tail))
                           (if (and omit (dired--omitted-p name))
                               ""
                             (dired--entry details (or shown name) tail)))
                         (nreverse entries) "")))))

(defun dired--body ()
  "Return the lines that list `dired-directory'."
  (cond ((consp dired-directory)
         (mapconcat (lambda (name)
                      (let ((listed (directory-file-name
                                     (if (string-prefix-p "~/" name) (expand-file-name name) name))))
                        (dired--list (dired--absolute listed) 'file listed)))
                    (cdr dired-directory) ""))
        ((directory-name-p dired-directory) (dired--list dired--folder 'folder))
        (t (dired--list (expand-file-name dired-directory) 'pattern))))

(defun dired--folder-time ()
  "Return when this buffer's folder was last modified."
  (file-attribute-modification-time (file-attributes (file-truename dired--folder))))

(defun dired--fill ()
  "Replace the buffer's text with a new listing.  A failure leaves the old one."
  (run-hooks 'dired-before-readin-hook)
  (let ((time (dired--folder-time))
        (body (dired--body))
        (title (dired--one-line (directory-file-name dired--folder)))
        (inhibit-read-only t))
    (widen)
    (erase-buffer)
    (insert "  " (propertize title 'font-lock-face 'dired-header) ":\n" body)
    (setq dired--listed-time time)
    (set-buffer-modified-p nil)))

(defun dired--stale-p (&optional _noconfirm)
  "Return non-nil if the folder has changed since it was listed."
  (and (file-directory-p dired--folder) (not (equal dired--listed-time (dired--folder-time)))))

(defun dired-uncache (dir)
  "Tell the file name handler of DIR, if it has one, to forget what it knows of DIR."
  (let ((handler (find-file-name-handler dir 'dired-uncache)))
    (and handler (funcall handler 'dired-uncache dir))))

(defun dired-revert (&optional _ignore-auto _noconfirm)
  "List the folder again, keeping the marks and the file at point."
  (let ((here (dired-get-filename nil t))
        (line (line-number-at-pos))
        (marks (make-hash-table :test #'equal)))
    (dired--each-line (lambda (name) (puthash name (following-char) marks)))
    (dired-uncache (if (consp dired-directory) (car dired-directory) dired-directory))
    (dired--fill)
    (dired--each-line (lambda (name) (dired--set-mark (gethash name marks ?\s))))
    (unless (and here (dired-goto-file here))
      (goto-char (point-min))
      (dired-next-line (1- line)))
    (set-buffer-modified-p nil)
    (run-hooks 'dired-after-readin-hook)))

(defun dired--buffers ()
  "Return the live Dired buffers."
  (seq-filter (lambda (buffer) (buffer-local-value 'dired--folder buffer)) (buffer-list)))

(defun dired--covers-p (file)
  "Return non-nil if the absolute FILE belongs in this buffer's listing."
  (and (equal (file-name-directory file) dired--folder)
       (or (consp dired-directory)
           (directory-name-p dired-directory)
           (let ((case-fold-search nil))
             (string-match-p (wildcard-to-regexp (file-name-nondirectory dired-directory))
                             (file-name-nondirectory file))))))

(defun dired--add-line (file marker)
  "List FILE in this buffer, in its old place or else near point.
Mark it with MARKER; if that is nil, it keeps any mark that it had."
  (let ((line (dired--list file 'file (file-name-nondirectory file)))
        (inhibit-read-only t))
    (save-excursion
      (if (dired-goto-file file)
          (progn (setq marker (or marker (char-after (line-beginning-position))))
                 (dired--delete-line)
                 (insert line))
        (when (and (not (eobp)) (dired--dots-p (or (dired--name) ".")))
          (dired--goto-first-file))
        (beginning-of-line)
        ;; Point must stay on its file, or the next command would act on the new one.
        (insert-before-markers line))
      (forward-line -1)
      (dired--align-line)
      (dired--set-mark (or marker ?\s)))))

(defun dired-add-file (filename &optional marker-char)
  "Give FILENAME a line in the Dired buffers of its folder, marked with MARKER-CHAR."
  (let ((file (directory-file-name (expand-file-name filename))))
    (dolist (buffer (dired--buffers))
      (with-current-buffer buffer
        (when (dired--covers-p file)
          (dired--add-line file (if (eq marker-char t) ?* marker-char)))))))

(defun dired--list-successor (file change)
  "Call CHANGE, which returns what it has made of FILE or nil, and return that.
The result is listed where FILE was.  If FILE is gone, it gets FILE's mark."
  (let* ((at-point (equal file (dired-get-filename nil t)))
         (line (save-excursion (and (dired-goto-file file) (line-beginning-position))))
         (mark (and line (char-after line)))
         (place (copy-marker (or line (point))))
         (new (funcall change))
         (gone (not (file-attributes file))))
    (when gone
      (dired-remove-file file))
    (when (and new (file-attributes new))
      (save-excursion
        (goto-char place)
        (dired-add-file new (and gone mark)))
      (when at-point
        (dired-goto-file new)))
    (set-marker place nil)
    new))

(defun dired-remove-file (file)
  "Take the line of FILE out of every Dired buffer."
  (let ((file (expand-file-name file)))
    (dolist (buffer (dired--buffers))
      (with-current-buffer buffer
        (save-excursion
          (when (dired-goto-file file)
            (when (consp dired-directory)
              (setq dired-directory (remove (dired--name) dired-directory)))
            (dired--delete-line)))))))
