;;; compile.el --- Run a build and show its output  -*- lexical-binding: t -*-

(defcustom compile-command "make -k "
  "The shell command that `compile' proposes, and that `recompile' runs."
  :type 'string)

(defcustom compilation-read-command t
  "Non-nil if `compile' asks for its command even without a prefix argument."
  :type 'boolean)

(defcustom compilation-ask-about-save t
  "Non-nil if `compile' asks before saving each changed file."
  :type 'boolean)

(defcustom compilation-scroll-output nil
  "Non-nil if the window of a compilation follows its output.
It does so to the end, also if the value is `first-error'."
  :type 'boolean)

(defcustom compilation-always-kill nil
  "Non-nil if a new compilation stops a running one without asking."
  :type 'boolean)

(defvar compile-history nil
  "The commands that were given to `compile'.")

(defvar compilation-finish-functions nil
  "Functions to call with the buffer and the outcome, a string, when a compilation ends.")

(defvar compilation-filter-hook nil
  "Functions to call after output is inserted, from `compilation-filter-start' to point.")

(defvar compilation-filter-start nil
  "Where the new output starts, while `compilation-filter-hook' runs.")

(defvar-local compilation-arguments nil
  "The arguments with which `compilation-start' filled this buffer.")

(defvar-local compilation--environment nil
  "Settings that this buffer's mode adds to `process-environment' for its command.")

(defvar compilation-mode-hook nil
  "Hook run when a buffer enters `compilation-mode'.")

(defvar compilation-mode-map (make-sparse-keymap)
  "The keys of `compilation-mode'.")

(put 'compilation-mode 'derived-mode-parent 'special-mode)
(put 'compilation-mode 'mode-class 'special)

(defun compilation-mode (&optional name-of-mode)
  "Switch to the major mode for a build's output, in which RET visits a reported place.
The mode line calls it NAME-OF-MODE, by default \"Compilation\"."
  (interactive)
  (delay-mode-hooks (special-mode))
  (use-local-map compilation-mode-map)
  (setq major-mode 'compilation-mode
        mode-name (or name-of-mode "Compilation")
        mode-line-process '(":%s")
        next-error-function #'compilation-next-error-function)
  (setq-local font-lock-defaults '(compilation--keywords t))
  (run-mode-hooks 'compilation-mode-hook))

(set-keymap-parent compilation-mode-map special-mode-map)
(define-key compilation-mode-map "\r" #'compile-goto-error)
(define-key compilation-mode-map "g" #'recompile)
(define-key compilation-mode-map "\C-c\C-k" #'kill-compilation)

(defun compilation-filter (process text)
  "Add the output TEXT to the buffer of PROCESS."
  (when (buffer-live-p (process-buffer process))
    (with-current-buffer (process-buffer process)
      (save-excursion
        (let ((inhibit-read-only t)
              (compilation-filter-start (goto-char (point-max))))
          (insert text)
          (run-hooks 'compilation-filter-hook)))
      (when compilation-scroll-output
        (dolist (window (get-buffer-window-list))
          (set-window-point window (point-max)))))))

(defun compilation-sentinel (process outcome)
  "Report OUTCOME if PROCESS has ended."
  (when (and (not (process-live-p process)) (buffer-live-p (process-buffer process)))
    (compilation-filter process (concat "\nCompilation " outcome))
    (message "Compilation %s" (string-trim-right outcome))
    (with-current-buffer (process-buffer process)
      (setq mode-line-process
            (format ":%s [%d]" (process-status process) (process-exit-status process)))
      (force-mode-line-update)
      (run-hook-with-args 'compilation-finish-functions (current-buffer) outcome))))

(defun compilation--run (name command)
  "Start the shell COMMAND as the process NAME of this buffer, with nothing to read."
  (let ((process-environment (append compilation--environment process-environment)))
    (process-send-eof
     (make-process :name name :buffer (current-buffer) :connection-type 'pipe
                   :command (list shell-file-name shell-command-switch command)
                   :filter #'compilation-filter :sentinel #'compilation-sentinel))))

(defun compilation-start (command &optional mode name-function highlight-regexp)
  "Run the shell COMMAND in the background, and return the buffer of its output.
That is in MODE, if that names a function, or else `compilation-mode'.
NAME-FUNCTION makes the buffer's name from the mode's.  Visiting a place
briefly highlights what HIGHLIGHT-REGEXP matches on its line."
  (let* ((directory default-directory)
         (major (if (functionp mode) mode #'compilation-mode))
         (name (string-remove-suffix "-mode" (symbol-name major))))
    (with-current-buffer (get-buffer-create (if name-function (funcall name-function name) (format "*%s*" name)))
      (when-let ((running (get-buffer-process (current-buffer))))
        (unless (or compilation-always-kill (yes-or-no-p "A compilation is running; kill it? "))
          (user-error "A compilation is still running in %s" (buffer-name)))
        (set-process-buffer running nil)
        (delete-process running))
      (setq default-directory directory)
      (funcall major)
      (setq compilation-arguments (list command mode name-function highlight-regexp)
            compilation-highlight-regexp highlight-regexp)
      (let ((inhibit-read-only t))
        (erase-buffer)
        (save-excursion (insert (propertize (concat "$ " command) 'compilation--command t) "\n")))
      (display-buffer (current-buffer))
      (compilation--run name command)
      (setq next-error-last-buffer (current-buffer)))))

(defun compilation--command (ask)
  "Return `compile-command', which the user may first edit if ASK is non-nil."
  (if ask (read-shell-command "Compile command: " compile-command 'compile-history) compile-command))

(defun compile (command &optional _comint)
  "Offer to save files, then run the shell COMMAND.  \\[next-error] visits what it reports.
The command can read no input, whatever COMINT says."
  (interactive (list (compilation--command (or compilation-read-command current-prefix-arg))))
  (setq compile-command command)
  (save-some-buffers (not compilation-ask-about-save))
  (compilation-start command))

(defun compilation--buffer ()
  "Return the current buffer if it shows a compilation, or else the usual one, or nil."
  (if compilation-arguments (current-buffer) (get-buffer "*compilation*")))

(defun recompile (&optional edit)
  "Run the last compilation again in its folder.  With EDIT, first ask for the command."
  (interactive "P")
  (save-some-buffers (not compilation-ask-about-save))
  (with-current-buffer (or (compilation--buffer) (current-buffer))
    (let ((compile-command (or (car compilation-arguments) compile-command)))
      (apply #'compilation-start (compilation--command edit) (cdr compilation-arguments)))))

(defun kill-compilation ()
  "Interrupt the running compilation."
  (interactive)
  (interrupt-process (or (get-buffer-process (compilation--buffer))
                         (user-error "No compilation is running"))))

(provide 'compile)
