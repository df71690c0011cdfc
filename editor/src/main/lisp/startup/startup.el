;;; startup.el --- The steps from launch to the command loop  -*- lexical-binding: t -*-

(defvar before-init-hook nil
  "Functions to call before the init file is loaded.")

(defvar after-init-hook nil
  "Functions to call after the init file, before the command line is acted on.")

(defvar emacs-startup-hook nil
  "Functions to call once the command line has been acted on, except in batch.")

(defvar window-setup-hook nil
  "Functions to call after `emacs-startup-hook', just before the first command.")

(defvar before-init-time nil
  "The time at which Wick was about to load the init file.")

(defvar after-init-time nil
  "The time at which the init file was done, or nil until then.")

(defcustom inhibit-startup-screen nil
  "Non-nil means that the first screen has no hint on how to save and exit."
  :type 'boolean
  :group 'initialization)

(defvaralias 'inhibit-startup-message 'inhibit-startup-screen)
(defvaralias 'inhibit-splash-screen 'inhibit-startup-screen)

(defcustom initial-scratch-message
  ";; Notes and Lisp can go here.  Nothing in this buffer is saved.\n\n"
  "The text that *scratch* starts with, or nil for none."
  :type '(choice string (const nil))
  :group 'initialization)

(defcustom initial-major-mode 'lisp-interaction-mode
  "The major mode that *scratch* starts in, if it is defined."
  :type 'function
  :group 'initialization)

(defcustom initial-buffer-choice nil
  "What to show first if the command line names no file.
It is a file name, a function that returns a buffer, or else *scratch*."
  :type '(choice (const nil) (const t) file function)
  :group 'initialization)

(defun daemonp ()
  "Return nil, as Wick never runs as a daemon."
  nil)

(defun startup--attempt (function &rest arguments)
  "Call FUNCTION with ARGUMENTS.  Only in batch does its failure end the start."
  (if (and noninteractive (not init--checking))
      (apply function arguments)
    (condition-case failure
        (catch 'top-level (apply function arguments))
      ((error quit) (ignore (init--report (init--describe failure)))))))

(defun startup--run-hook (hook)
  "Attempt each function on HOOK, so that one failure does not cost the rest."
  (run-hook-wrapped hook (lambda (function)
                           (let ((init--hook hook))
                             (ignore (startup--attempt function))))))

(defun startup--working-directory ()
  "Return the working folder, under the name that the shell has for it if it is right."
  (let ((real (let ((default-directory nil)) (expand-file-name "./")))
        (named (getenv "PWD")))
    (if (and named
             (string-prefix-p "/" named)
             (not (equal (file-name-as-directory named) real))
             (file-equal-p named real))
        (file-name-as-directory named)
      real)))

(defun startup--enter-directory (directory)
  "Make DIRECTORY the folder of the buffers that Wick starts with."
  (let ((name (abbreviate-file-name directory)))
    (dolist (buffer (buffer-list))
      (with-current-buffer buffer
        (setq default-directory name)))))

(defun startup--initialize (arguments batch)
  "Learn about the world, and return the settings among ARGUMENTS.
BATCH is the value for `noninteractive'."
  (setq noninteractive batch
        command-line-args (cons invocation-name arguments)
        command-line-args-left (copy-sequence arguments))
  (environment--initialize)
  (startup--attempt #'account--initialize)
  (set-buffer (get-buffer-create "*scratch*"))
  (startup--enter-directory (startup--working-directory))
  (startup--run-hook 'wick--startup-functions)
  (startup--attempt #'command-line--extract-settings))

(defun startup--change-directory (name)
  "Make the folder NAME the one that Wick starts in."
  (let ((directory (file-name-as-directory (expand-file-name name))))
    (unless (file-accessible-directory-p directory)
      (error "Cannot start in %s: no such folder, or no access to it" name))
    (startup--enter-directory directory)))

(defun startup--apply-settings (settings)
  "Obey SETTINGS, an alist from `command-line--extract-settings'."
  (when (or (assq 'help settings) (assq 'version settings))
    (princ (if (assq 'help settings) command-line--help (concat (emacs-version) "\n")))
    (kill-emacs 0))
  (when (assq 'headless settings)
    (kill-emacs (headless-script--run (cdr command-line-args))))
  (dolist (name '(keys print-screen size))
    (when (assq name settings)
      (error "Option `--%s' needs --headless" name)))
  (when (assq 'chdir settings)
    (startup--attempt #'startup--change-directory (cdr (assq 'chdir settings))))
  (setq command-line-default-directory default-directory
        init-file-debug (cdr (assq 'debug-init settings))
        inhibit-startup-screen (cdr (assq 'no-splash settings)))
  (when (and noninteractive init-file-debug)
    (setq debug-on-error t))
  (startup--attempt #'init--choose-directory (cdr (assq 'init-directory settings))))

(defun startup--load-init-file (settings)
  "Load the init file between its hooks, if SETTINGS allow it.
In batch it is loaded only if they name it or its folder."
  (setq before-init-time (current-time))
  (startup--run-hook 'before-init-hook)
  (cond ((assq 'no-init settings))
        ((assq 'init-file settings)
         (startup--attempt #'init--load (command-line--file-name (cdr (assq 'init-file settings)))))
        ((or (not noninteractive) init--checking (assq 'init-directory settings))
         (let ((file (expand-file-name "init.el" user-emacs-directory)))
           (setq user-init-file file)
           (when (file-exists-p file)
             (startup--attempt #'init--load file)))))
  (startup--attempt #'abbrev--load-saved)
  (setq after-init-time (current-time))
  (startup--run-hook 'after-init-hook))

(defun emacs-init-time (&optional format)
  "Return how long the init file took, as text that FORMAT makes of the seconds.
Interactively, show it."
  (interactive)
  (let ((text (format (or format "%f seconds")
                      (float-time (time-subtract after-init-time before-init-time)))))
    (if (called-interactively-p 'any) (message "%s" text) text)))

(defun startup--prepare-scratch ()
  "Give *scratch* its mode, and outside batch its text."
  (when (get-buffer "*scratch*")
    (with-current-buffer "*scratch*"
      (when (and (functionp initial-major-mode) (eq major-mode 'fundamental-mode))
        (funcall initial-major-mode))
      (when (and initial-scratch-message (not noninteractive) (zerop (buffer-size)))
        (let ((buffer-undo-list t))
          (insert initial-scratch-message))
        (set-buffer-modified-p nil)))))

(defun startup--show-first-buffer ()
  "Show `initial-buffer-choice', unless the command line has shown something."
  (when (eq (window-buffer) (get-buffer "*scratch*"))
    (cond ((stringp initial-buffer-choice) (find-file initial-buffer-choice))
          ((functionp initial-buffer-choice)
           (switch-to-buffer (funcall initial-buffer-choice))))))

(defun startup--greet ()
  "Say what went wrong so far, or else how to save, leave and get help."
  (cond (init--problems (init--show-problems))
        ((not inhibit-startup-screen)
         (let ((message-log-max nil))
           (message "%sC-x C-s saves, C-x C-c exits, C-g cancels, C-h ? helps (C- means Ctrl)"
                    (if (current-message) (concat (current-message) "\n") ""))))))

(defun startup--run (arguments batch)
  "Do all that comes before the first command, for ARGUMENTS and BATCH."
  ;; These steps are over before compiling any of them would pay.
  (let ((settings (let ((wick-compile-threshold nil))
                    (startup--initialize arguments batch))))
    (startup--apply-settings settings)
    (when (assq 'check-init settings)
      (check-init--run settings))
    (startup--load-init-file settings))
  (startup--attempt #'startup--prepare-scratch)
  (command-line--act-on-all)
  (unless noninteractive
    (startup--attempt #'startup--show-first-buffer)
    (startup--run-hook 'emacs-startup-hook)
    (startup--run-hook 'window-setup-hook)
    (startup--greet)))

(defun startup--main (arguments batch)
  "Run a whole session for the command line ARGUMENTS, in batch if BATCH."
  (if (not batch)
      (progn (startup--run arguments nil)
             (command--top-level))
    (condition-case failure
        (catch 'top-level (startup--run arguments t))
      ((error quit) (exit--fail failure)))
    (kill-emacs 0)))

(defun startup--refuse (arguments problem)
  "End with a line about a mistake in ARGUMENTS, or else about PROBLEM."
  (condition-case failure
      (progn (startup--initialize arguments t)
             (command-line--check))
    (error (exit--fail failure)))
  (message "wick: %s" problem)
  (kill-emacs 1))
