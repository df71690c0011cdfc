;;; init-file.el --- Find and load the user's init file  -*- lexical-binding: t -*-

(defvar user-emacs-directory "~/.config/wick/"
  "The folder of the user's init file and other settings, with a final slash.")

(defvar user-init-file nil
  "The absolute name of the init file, or nil if Wick was told to skip it.")

(defvar init-file-had-error nil
  "Non-nil if a form in the init file failed.")

(defvar init-file-debug nil
  "Non-nil if errors in the init file are reported with a backtrace.")

(defvar init--problems nil
  "The reports of what failed while Wick started, the latest first.")

(defvar init--checking nil
  "Non-nil while the init file is loaded only to list its problems.")

(defvar init--hook nil
  "The start-up hook that is running, or nil.")

(defun locate-user-emacs-file (new-name &optional old-name)
  "Return the name of the file NEW-NAME in `user-emacs-directory'.
If it is missing but OLD-NAME exists in the home folder, return that.
Outside batch, make `user-emacs-directory' if need be."
  (let ((file (expand-file-name new-name user-emacs-directory))
        (old-file (and old-name (expand-file-name old-name "~"))))
    (cond ((and old-file (not (file-readable-p file)) (file-readable-p old-file))
           (setq file old-file))
          ((not (or noninteractive (file-directory-p user-emacs-directory)))
           (with-file-modes #o700
             (make-directory user-emacs-directory t))))
    (abbreviate-file-name file)))

(defun init--choose-directory (directory)
  "Set `user-emacs-directory' to DIRECTORY, or to the usual place if nil."
  (let ((config (getenv "XDG_CONFIG_HOME")))
    (cond (directory
           (setq user-emacs-directory (file-name-as-directory (expand-file-name directory))))
          ((and config (string-prefix-p "/" config))
           (setq user-emacs-directory (expand-file-name "wick/" config))))))

(defun init--report (text)
  "Show TEXT as a problem that the first screen should mention."
  (push text init--problems)
  (unless init--checking
    (message "%s" text)))

(defun init--place (line)
  "Return the start of a report on LINE of the init file, or on all of it if nil."
  (format "%s:%s " (file-name-nondirectory user-init-file) (if line (format "%d:" line) "")))

(defun init--warn (text)
  "Report TEXT, once, as a problem with the form that is being evaluated."
  (let ((report (concat (and load--form-line user-init-file (init--place load--form-line))
                        "Warning: " text)))
    (unless (member report init--problems)
      (init--report report))))

(defun init--advice (failure)
  "Return a remark that helps to mend FAILURE, or nil."
  (cond ((eq (car failure) 'end-of-file)
         " (unbalanced parentheses or quotes in the form that begins here)")
        ((and (eq (car failure) 'invalid-read-syntax) (equal (nth 1 failure) ")"))
         " (unbalanced parentheses: this one closes nothing)")
        ((not init--checking) nil)
        ((eq (car failure) 'void-function) (check-init--suggest (nth 1 failure) #'fboundp))
        ((eq (car failure) 'void-variable) (check-init--suggest (nth 1 failure) #'boundp))))

(defun init--describe (failure)
  "Return the report of FAILURE, with file names relative to the init file."
  (let* ((text (errors--describe failure))
         (directory (and user-init-file (file-name-directory user-init-file)))
         (end (string-search "\n" text)))
    (concat (and init--hook (format "%s: " init--hook))
            (substring text (and directory (string-prefix-p directory text) (length directory)) end)
            (init--advice failure)
            (and end (substring text end)))))

(defun init--note-failure (failure)
  "Report FAILURE of a form in the init file, so that the rest can run."
  (setq init-file-had-error t)
  (init--report (init--describe failure)))

(defun init--load (file)
  "Evaluate the init file FILE, going on after each failing form."
  (setq user-init-file file)
  (when init-file-debug
    (setq debug-on-error 'init-file-debug))
  (condition-case failure
      (load--source file (or (load--text file) (error "Cannot read the init file %s" file))
                    #'init--note-failure)
    ((error quit) (init--note-failure failure)))
  (when (eq debug-on-error 'init-file-debug)
    (setq debug-on-error noninteractive)))

(defun init--show-problems ()
  "Put the first problem of the start in the echo area, and say if there are more."
  (when init--problems
    (let ((first (car (last init--problems)))
          (others (length (cdr init--problems)))
          (message-log-max nil))
      (message "%s%s"
               (substring first 0 (string-search "\n" first))
               (cond ((> others 0) (format " (%d more in *Messages*: C-h e)" others))
                     ((string-search "\n" first) " (backtrace in *Messages*: C-h e)")
                     (t ""))))))
