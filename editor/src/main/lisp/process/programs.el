;;; programs.el --- Find programs and start them  -*- lexical-binding: t -*-

(defvar path-separator ":"
  "The text between the folders of a search path such as PATH.")

(defcustom exec-path nil
  "The folders in which programs are looked for.  Nil stands for `default-directory'."
  :type '(repeat (choice (const nil) directory)))

(defcustom exec-suffixes nil
  "The endings to try on the name of a program.  Nil means the name as it is."
  :type '(repeat string))

(defcustom shell-file-name "/bin/sh"
  "The shell that runs shell commands.  It starts as the value of SHELL."
  :type 'file)

(defcustom shell-command-switch "-c"
  "The option that has `shell-file-name' run the argument after it."
  :type 'string)

(defvar process--inherited-modes nil
  "What `default-file-modes' was at start-up, which children inherit unasked.")

(defun process--initialize ()
  "Take the search path, the shell and the umask from the environment."
  (setq process--inherited-modes (default-file-modes))
  (let ((path (or (getenv "PATH") "/usr/local/bin:/usr/bin:/bin"))
        (shell (getenv "SHELL")))
    (setq exec-path (mapcar (lambda (folder) (if (equal folder "") "." folder))
                            (process--path-parts path)))
    (when (> (length shell) 0)
      (setq shell-file-name shell))))

(add-hook 'wick--startup-functions #'process--initialize 90)

(defun process--path-parts (path)
  "Return the parts of PATH between its colons.  Start-up must not wait for regexps."
  (let ((start 0) (parts nil) (end nil))
    (while (setq end (string-search ":" path start))
      (push (substring path start end) parts)
      (setq start (1+ end)))
    (nreverse (cons (substring path start) parts))))

(file--defun exec-path ()
  "Return the folders in which programs are looked for from `default-directory'."
  :consult (default-directory)
  exec-path)

(defun executable-find (command &optional remote)
  "Return the absolute name of the program COMMAND, or nil if there is none.
It is looked for in the variable `exec-path'.  With REMOTE, a handler of
`default-directory' may name the folders instead."
  (locate-file command (if remote (exec-path) exec-path) exec-suffixes #'file-executable-p))

(defun process--find-program (program)
  "Return the system's name for the file that PROGRAM stands for."
  (file--check-string program)
  (let ((found (executable-find program)))
    (cond (found (file-name-unquote found))
          ((locate-file program exec-path exec-suffixes 'exists)
           (signal 'file-error (list "Searching for program" "Permission denied" program)))
          (t (signal 'file-missing
                     (list "Searching for program" "No such file or directory" program))))))

(defun process--refuse-file (operation file)
  "Signal that OPERATION failed because FILE is absent or out of reach."
  (if (file-exists-p file)
      (signal 'file-error (list operation "Permission denied" file))
    (signal 'file-missing (list operation "No such file or directory" file))))

(defun process--directory ()
  "Return the system's name for the folder in which a child is to start."
  (let* ((handler (and default-directory
                       (find-file-name-handler default-directory 'unhandled-file-name-directory)))
         (folder (if handler
                     (funcall handler 'unhandled-file-name-directory default-directory)
                   default-directory)))
    (setq folder (file-name-unquote (expand-file-name (or folder "~"))))
    (unless (file-accessible-directory-p folder)
      (process--refuse-file "Setting current directory" default-directory))
    (directory-file-name folder)))

(defun process--under-umask (command)
  "Return a command that runs COMMAND with `default-file-modes' in force."
  (if (eql (default-file-modes) process--inherited-modes)
      command
    `("/bin/sh" "-c" "umask \"$0\" && exec \"$@\""
      ,(format "%03o" (logxor #o777 (default-file-modes))) ,@command)))

(defun process--start (command input output errors &optional listener)
  "Start COMMAND, a program and its arguments, and return the child.
INPUT, OUTPUT, ERRORS and LISTENER are as for `process--spawn'."
  (mapc #'file--check-string command)
  (let ((folder (process--directory)))
    (process--spawn (process--under-umask
                     (cons (process--find-program (car command))
                           (mapcar #'process--encode-argument (cdr command))))
                    folder
                    (if (getenv "PWD")
                        (cons (concat "PWD=" folder) process-environment)
                      process-environment)
                    input output errors listener)))
