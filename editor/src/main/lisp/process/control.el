;;; control.el --- Send input and signals to processes, and end them  -*- lexical-binding: t -*-

(defcustom confirm-kill-processes t
  "Non-nil means that leaving the editor asks first if processes are running."
  :type 'boolean)

(defun process--running-child (process complaint)
  "Return the child of PROCESS.  If it has none, signal the format COMPLAINT."
  (or (and (memq (process--field process 'status) '(run stop)) (process--field process 'child))
      (error complaint (process-name process))))

(defun process-send-string (process string)
  "Send STRING to PROCESS, which may also be a name, a buffer or nil for this buffer."
  (file--check-string string)
  (setq process (process--designated process))
  (let ((refusal (process--give
                  (process--running-child process "Process %s not running")
                  (encode-coding-string string (cdr (process-coding-system process))))))
    (when refusal
      (error "Cannot write to process %s: %s" (process-name process) refusal))))

(defun process-send-region (process start end)
  "Send the text from START to END to PROCESS, as `process-send-string' does."
  (process-send-string process (buffer-substring-no-properties start end)))

(defun process-send-eof (&optional process)
  "Close the input of PROCESS after what has been sent, and return PROCESS."
  (process--end-input
   (process--running-child (process--designated process) "Process %s not running"))
  process)

(defun process--send-signal (process signal)
  "Send SIGNAL to the PROCESS so designated and to its children.  Return PROCESS."
  (process--signal-child
   (process--running-child (process--designated process) "Process %s is not active") signal)
  (process--note-signal (process--designated process) signal)
  process)

(defun process--note-signal (process signal)
  "Record that SIGNAL has stopped or continued PROCESS, if it has."
  (pcase-let* ((`(,name ,number) (process--signal signal))
               (status (process--field process 'status))
               (new (cond ((and (equal name "STOP") (eq status 'run)) 'stop)
                          ((and (equal name "CONT") (eq status 'stop)) 'run))))
    (when new
      (process--set process 'status new)
      (process--set process 'code (and (eq new 'stop) number))
      (run-at-time 0 nil #'process--call-back process 'sentinel
                   (if (eq new 'stop) (process--event process) "run")))))

(defun interrupt-process (&optional process _current-group)
  "Send SIGINT to PROCESS and its children.  It may be a name, a buffer or nil.
CURRENT-GROUP makes no difference, as processes have no terminal."
  (process--send-signal process 'int))

(defun kill-process (&optional process _current-group)
  "Send SIGKILL to PROCESS and its children, with arguments as for `interrupt-process'."
  (process--send-signal process 'kill))

(defun quit-process (&optional process _current-group)
  "Send SIGQUIT to PROCESS and its children, with arguments as for `interrupt-process'."
  (process--send-signal process 'quit))

(defun stop-process (&optional process _current-group)
  "Suspend PROCESS and its children, with arguments as for `interrupt-process'."
  (process--send-signal process 'stop))

(defun continue-process (&optional process _current-group)
  "Let the suspended PROCESS go on, with arguments as for `interrupt-process'."
  (process--send-signal process 'cont))

(defun signal-process (process sigcode)
  "Send the signal SIGCODE, a number or a name like `SIGTERM', to PROCESS alone.
PROCESS is a process, its name, or the system's number for any process.
Return 0 if that worked, -1 if not, and nil for an unknown name."
  (interactive "sProcess (name or number): \nnSignal code: ")
  (when (stringp process)
    (setq process (or (get-process process)
                      (and (string-match-p "\\`-?[0-9]+\\'" process) (string-to-number process))
                      'unknown)))
  (unless (eq process 'unknown)
    (let* ((own (if (integerp process)
                    (seq-find (lambda (known) (eql (process-id known) process)) process--all)
                  (process--designated process)))
           (pid (if own (process-id own) process)))
      (unless pid
        (error "Cannot signal process %s" (process-name own)))
      (pcase-let ((`(,name ,number) (process--signal sigcode)))
        (cond ((not (process--signal-pid pid name number (and own (process--field own 'child)))) -1)
              (t (when own (process--note-signal own sigcode))
                 0))))))

(defun process--end (process signal)
  "End PROCESS with SIGNAL, drop its unread output and forget it."
  (let ((child (process--field process 'child)))
    (setq process--all (delq process process--all))
    (when child
      (process--signal-child child signal))
    (if (eq (process-type process) 'pipe)
        (process--conclude process 0)
      (process--conclude process (- (cadr (process--signal signal)))))))

(defun delete-process (process)
  "Kill PROCESS at once, run its sentinel and take it off `process-list'.
PROCESS may also be a name, a buffer or nil for this buffer."
  (process--end (process--designated process) 'kill)
  nil)

(defun process--release-buffer (buffer)
  "Hang up on the processes of BUFFER, which has been killed.  Return t."
  (dolist (process (and process--all (process-list)) t)
    (when (eq (process-buffer process) buffer)
      (process--end process 'hup))))

(defun process--worth-asking-p (process)
  "Return non-nil if PROCESS should not be ended without a question."
  (and (process-query-on-exit-flag process) (process-live-p process)))

(defun process-kill-buffer-query-function ()
  "Return non-nil unless this buffer has a process that the user wants to keep."
  (let ((process (and process--all (get-buffer-process (current-buffer)))))
    (or (not (and process (process--worth-asking-p process)))
        (yes-or-no-p (format "Buffer %S has a running process; kill it? " (buffer-name))))))

(add-hook 'kill-buffer-query-functions #'process-kill-buffer-query-function)

(defun process--may-exit-p ()
  "Return non-nil unless processes are running that the user wants to keep."
  (or (not (and confirm-kill-processes (seq-some #'process--worth-asking-p process--all)))
      (yes-or-no-p "Active processes exist; kill them and exit anyway? ")))
