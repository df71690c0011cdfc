;;; bytecomp.el --- Run the Lisp checker under the byte compiler's names  -*- lexical-binding: t -*-

(defvar byte-compile-error-on-warn nil
  "Non-nil means that the Lisp checker's warnings count as errors.")

(defvar byte-compile-debug nil
  "Non-nil means that the Lisp checker signals its first error instead of logging it.")

(defvar byte-compile-warnings t
  "The kinds of warning that the Lisp checker gives: t for all, or a list.
A list that starts with `not' names those to leave out.  The kinds are
`unresolved', `callargs', `free-vars' and `constants'.
Malformed code is always reported.")

(defvar byte-compile-current-file nil
  "The absolute name of the file that `byte-compile-file' is checking, or nil.")

(defvar byte-compile-log-buffer "*Compile-Log*"
  "The name of the buffer that collects the Lisp checker's findings.")

(defun bytecomp--wanted-p (kind)
  "Return non-nil if findings of KIND are to be reported."
  (cond ((or (memq kind '(error malformed)) (not (listp byte-compile-warnings))))
        ((eq (car byte-compile-warnings) 'not) (not (memq kind byte-compile-warnings)))
        (t (memq kind byte-compile-warnings))))

(defun bytecomp--log (line)
  "Add LINE to the log, and show it."
  (with-current-buffer (get-buffer-create byte-compile-log-buffer)
    (let ((inhibit-read-only t))
      (goto-char (point-max))
      (insert line "\n")))
  (if noninteractive
      (message "%s" line)
    (display-buffer byte-compile-log-buffer)))

(defun bytecomp--report (file findings)
  "Report the FINDINGS in FILE, and return t if none of them counts as an error."
  (let ((name (file-relative-name file))
        (passed t))
    (dolist (finding findings passed)
      (pcase-let ((`(,_ ,kind ,text ,error) finding))
        (cond ((not (bytecomp--wanted-p kind)))
              ((not (or error byte-compile-error-on-warn))
               (bytecomp--log (checker--describe name finding "Warning")))
              (byte-compile-debug (signal (if error (car error) 'error)
                                          (if error (cdr error) (list text))))
              (t (bytecomp--log (checker--describe name finding "Error"))
                 (setq passed nil)))))))

(defun bytecomp--read-file-name ()
  "Ask for a file to check, and offer to save it if it has changes."
  (let* ((file (read-file-name "Check Lisp file: " nil buffer-file-name t))
         (buffer (get-file-buffer file)))
    (when (and buffer (buffer-modified-p buffer)
               (y-or-n-p (format "Save buffer %s first? " (buffer-name buffer))))
      (with-current-buffer buffer
        (save-buffer)))
    file))

(defun byte-compile-file (filename &optional load)
  "Run the Lisp checker on FILENAME, and return t if it finds no error.
Warnings are logged but do not fail the file, and nothing is written.
With LOAD, or a prefix argument, load a file that passes.  A file whose
first line sets `no-byte-compile' is skipped, and gives that symbol."
  (interactive (list (bytecomp--read-file-name) current-prefix-arg))
  (let* ((file (expand-file-name filename))
         (text (with-temp-buffer
                 (insert-file-contents file)
                 (buffer-string)))
         (result (if (load--first-line-sets-p text "no-byte-compile")
                     'no-byte-compile
                   (bytecomp--report file (let ((byte-compile-current-file file))
                                            (checker--check-text text file))))))
    (when (called-interactively-p 'interactive)
      (message (if result "Checked %s" "Found errors in %s") file))
    (when (and load (eq result t))
      (load file nil nil t))
    result))

(defun bytecomp--try-file (file)
  "Do as `byte-compile-file' on FILE, but log a failure to read it and return nil."
  (condition-case error
      (byte-compile-file file)
    (file-error (when byte-compile-debug
                  (signal (car error) (cdr error)))
                (bytecomp--log (format "%s: Error: %s" file (error-message-string error)))
                nil)))

(defun bytecomp--lisp-files (directory)
  "Return the Lisp files in DIRECTORY, but for hidden ones."
  (mapcan (lambda (file) (and (not (file-directory-p file)) (list file)))
          (directory-files directory t "\\`[^.].*\\.el\\'")))

(defun bytecomp--folders (directory follow-symlinks)
  "Return DIRECTORY and the folders below it, each once.
Links to folders count only with FOLLOW-SYMLINKS."
  (let ((pending (list directory))
        (found nil))
    (while pending
      (let* ((folder (pop pending))
             (truename (directory-file-name (file-truename folder))))
        (unless (assoc truename found)
          (push (cons truename folder) found)
          (dolist (entry (directory-files folder t "\\`[^.]"))
            (when (and (file-directory-p entry)
                       (or follow-symlinks (not (file-symlink-p entry)))
                       (not (file-exists-p (expand-file-name ".nosearch" entry))))
              (setq pending (nconc pending (list entry))))))))
    (mapcar #'cdr (nreverse found))))

(defun byte-recompile-directory (directory &optional arg _force follow-symlinks)
  "Run `byte-compile-file' on each Lisp file in and below DIRECTORY.
If ARG is neither nil nor 0, ask about each file, except in batch.
No file is ever up to date, so FORCE changes nothing.  FOLLOW-SYMLINKS
enters links to folders.  Show a summary and return it."
  (interactive "DCheck Lisp in directory: \nP")
  (let* ((ask (and arg (/= (prefix-numeric-value arg) 0) (not noninteractive)))
         (results (mapcar (lambda (file)
                            (if (and ask (not (y-or-n-p (format "Check %s? " file))))
                                'no-byte-compile
                              (bytecomp--try-file file)))
                          (mapcan #'bytecomp--lisp-files
                                  (bytecomp--folders (expand-file-name directory) follow-symlinks))))
         (count (lambda (result) (- (length results) (length (remq result results)))))
         (passed (funcall count t)))
    (message "Done (Total of %d file%s compiled%s%s)" passed (if (= passed 1) "" "s")
             (if (memq nil results) (format ", %d failed" (funcall count nil)) "")
             (if (memq 'no-byte-compile results)
                 (format ", %d skipped" (funcall count 'no-byte-compile))
               ""))))

(defun batch-byte-compile (&optional _noforce)
  "Run `byte-compile-file' on the files left on the command line, and exit.
A folder stands for the Lisp files in it.  The status is 1 if any has an
error, else 0.  No file is ever up to date, so NOFORCE changes nothing."
  (unless noninteractive
    (error "`batch-byte-compile' works only with --batch"))
  (let ((status 0))
    (while command-line-args-left
      (let ((name (pop command-line-args-left)))
        (dolist (file (if (file-directory-p name) (bytecomp--lisp-files name) (list name)))
          (unless (bytecomp--try-file file)
            (setq status 1)))))
    (kill-emacs status)))

(provide 'bytecomp)
