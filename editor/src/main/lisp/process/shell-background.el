;;; shell-background.el --- Run a shell command while editing goes on  -*- lexical-binding: t -*-

(defvar shell-command-buffer-name-async "*Async Shell Command*"
  "The name of the buffer for the output of a shell command that runs in the background.")

(defcustom async-shell-command-buffer 'confirm-new-buffer
  "What to do when the buffer for a background command has a running one.
`new-buffer' takes another buffer, and `rename-buffer' renames the busy
one.  `confirm-new-buffer' and `confirm-rename-buffer' ask first, and
`confirm-kill-process' offers to kill the running command."
  :type '(choice (const confirm-kill-process) (const confirm-new-buffer) (const new-buffer)
                 (const confirm-rename-buffer) (const rename-buffer)))

(defun shell-command--free-buffer (buffer)
  "Return BUFFER if no command runs in it, or what `async-shell-command-buffer' gives."
  (let ((name (buffer-name buffer))
        (question (pcase async-shell-command-buffer
                    ('confirm-kill-process "Kill it? ")
                    ('confirm-new-buffer "Use a new buffer? ")
                    ('confirm-rename-buffer "Rename its buffer? "))))
    (cond ((not (process-live-p (get-buffer-process buffer))) buffer)
          ((and question (not (yes-or-no-p (format "A command is running in %s.  %s" name question))))
           (user-error "Shell command in progress"))
          ((eq async-shell-command-buffer 'confirm-kill-process) (delete-process buffer) buffer)
          ((memq async-shell-command-buffer '(rename-buffer confirm-rename-buffer))
           (with-current-buffer buffer (rename-buffer (generate-new-buffer-name name)))
           (get-buffer-create name))
          (t (generate-new-buffer name)))))

(defun shell-command-sentinel (process signal)
  "Say in the echo area that the shell command of PROCESS has ended as SIGNAL says."
  (unless (process-live-p process)
    (message "%s: %s." (car (last (process-command process))) (string-trim-right signal))))

(defun shell-command--filter (process text)
  "Add TEXT to the buffer of PROCESS without pushing its window's start along."
  (process--insert-at-mark process text #'insert))

(defun shell-command--status ()
  "Return the mode line's word on the command that runs in this buffer."
  (let ((process (get-buffer-process (current-buffer))))
    (if process (format ":%s" (process--field process 'status)) ":no process")))

(defun shell-command--start (command output-buffer)
  "Start COMMAND in the background, and show its output in OUTPUT-BUFFER or the usual one."
  (let* ((here (shell-command--here-p output-buffer))
         (buffer (if here
                     (current-buffer)
                   (shell-command--empty
                    (shell-command--free-buffer
                     (get-buffer-create (or output-buffer shell-command-buffer-name-async))))))
         (process (start-process-shell-command "Shell" buffer command)))
    (set-process-filter process #'shell-command--filter)
    (set-process-sentinel process #'shell-command-sentinel)
    (with-current-buffer buffer
      (set-marker (process-mark process) (point))
      (setq mode-line-process '(:eval (shell-command--status))))
    (display-buffer buffer)))

(defun async-shell-command (command &optional output-buffer error-buffer)
  "Run the shell COMMAND in the background, and show its output as it comes.
The output and errors go to OUTPUT-BUFFER, by default
`shell-command-buffer-name-async'.  ERROR-BUFFER is only for a handler."
  (interactive (shell-command--read-arguments "Async shell command: "))
  (shell-command (if (string-match-p "[^\\&]&[ \t]*\\'" command) command (concat command " &"))
                 output-buffer error-buffer))

(define-key global-map [?\e ?&] #'async-shell-command)
