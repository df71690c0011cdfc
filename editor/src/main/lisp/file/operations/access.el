;;; access.el --- Access control lists and SELinux contexts  -*- lexical-binding: t -*-

;; Java can reach neither, so the system's tools do the work.

(defconst access--declined "not supported\\|Invalid argument\\|No data\\|wrong entry\\|Duplicate entries"
  "Matches a tool's reason if the system lacks the feature or the list is malformed.")

(defun access--run (tool &rest arguments)
  "Run TOOL with ARGUMENTS and return (SUCCEEDED . OUTPUT), or nil if it is not installed."
  (let* ((default-directory "/")
         (program (executable-find tool))
         (process-environment (cons "LC_ALL=C" process-environment))
         (coding-system-for-read 'utf-8-unix)
         (last-coding-system-used nil))
    (when program
      (with-temp-buffer
        (cons (eql 0 (apply #'call-process program nil t nil arguments))
              (buffer-string))))))

(defun access--ask (operation file tool &rest options)
  "Return what TOOL prints for OPTIONS and FILE, or nil if the system cannot do that.
Any other failure is a `file-error' about OPERATION."
  (let ((result (apply #'access--run tool (append options (list "--" (file-name-unquote file))))))
    (if (or (null result) (car result))
        (cdr result)
      (let ((reason (car (last (split-string (cdr result) ": \\|\n" t)))))
        (unless (and reason (string-match-p access--declined reason))
          (signal (if (file-exists-p file) 'file-error 'file-missing)
                  (list operation (or reason (concat tool " failed")) file)))))))

(file--defun file-acl (filename)
  "Return the access control list of FILENAME as text, an entry on each line.
Return nil if there is no such file, or if getfacl is not installed."
  :expand (filename)
  (let ((text (and (file-exists-p filename)
                   (access--ask "Getting ACL" filename
                                "getfacl" "--access" "--omit-header" "--absolute-names"))))
    (and text (concat (string-trim-right text) "\n"))))

(defun access--entries (acl)
  "Return the entries in the text ACL, or nil if it is not a whole list."
  (let ((entries (split-string (replace-regexp-in-string "#.*" "" acl) "[,\n]" t "[ \t]+"))
        (case-fold-search nil))
    (and (not (memq nil (mapcar (lambda (entry)
                                  (string-match-p "\\`[ugom][a-z]*:\\(?:[^:]*:\\)?[-rwx]+\\'" entry))
                                entries)))
         entries)))

(file--defun set-file-acl (filename acl-string)
  "Give FILENAME the access control list ACL-STRING, a value of `file-acl'.
Return t, or nil if ACL-STRING is no such list, the file system has
none, or setfacl is not installed."
  :expand (filename)
  (let ((entries (and (stringp acl-string) (access--entries acl-string))))
    (and entries
         (access--ask "Setting ACL" filename "setfacl"
                      (concat "--set=" (mapconcat #'identity entries ",")))
         t)))

(defun access--selinux-p ()
  "Return non-nil if this machine uses SELinux."
  (car (access--run "selinuxenabled")))

(file--defun file-selinux-context (filename)
  "Return (USER ROLE TYPE RANGE), the SELinux context of FILENAME.
All four are nil if there is no such file, or SELinux is not in use."
  :expand (filename)
  (let* ((text (and (file-exists-p filename)
                    (access--selinux-p)
                    (access--ask "Getting SELinux context" filename "stat" "--printf=%C")))
         (parts (and text (split-string text ":"))))
    (list (nth 0 parts) (nth 1 parts) (nth 2 parts)
          (and (nthcdr 3 parts) (mapconcat #'identity (nthcdr 3 parts) ":")))))

(file--defun set-file-selinux-context (filename context)
  "Give FILENAME the parts of CONTEXT, (USER ROLE TYPE RANGE), that are strings.
Return t, or nil if there are none or SELinux is not in use."
  :expand (filename)
  (let ((options nil))
    (dolist (option '("--user=" "--role=" "--type=" "--range="))
      (when (stringp (car-safe context))
        (push (concat option (car context)) options))
      (setq context (cdr-safe context)))
    (and options
         (access--selinux-p)
         (apply #'access--ask "Setting SELinux context" filename
                "chcon" "--no-dereference" (nreverse options))
         t)))

(defun file-extended-attributes (filename)
  "Return an alist of the `acl' and the `selinux-context' of FILENAME."
  (list (cons 'acl (file-acl filename))
        (cons 'selinux-context (file-selinux-context filename))))

(defun set-file-extended-attributes (filename attributes)
  "Give FILENAME the ATTRIBUTES, a value of `file-extended-attributes'.
Return t if any of them could be set."
  (let ((any nil))
    (dolist (attribute attributes any)
      (let ((setter (cdr (assq (car attribute) '((acl . set-file-acl)
                                                 (selinux-context . set-file-selinux-context))))))
        (when (and setter (funcall setter filename (cdr attribute)))
          (setq any t))))))
