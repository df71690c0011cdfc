;;; asynchronous.el --- Start programs that run beside the editor  -*- lexical-binding: t -*-

(defun process--unique-name (name)
  "Return NAME, with a number added if a process has it already."
  (let ((unique name) (count 0))
    (while (get-process unique)
      (setq unique (format "%s<%d>" name (setq count (1+ count)))))
    unique))

(defun process--create (type options)
  "Return an unlisted process of TYPE with the OPTIONS of `make-process'."
  (file--check-string (plist-get options :name))
  (let* ((process (process--new (process--unique-name (plist-get options :name))))
         (buffer (and (plist-get options :buffer) (get-buffer-create (plist-get options :buffer))))
         (coding (plist-get options :coding))
         (codings (cond ((consp coding) coding)
                        (coding (cons coding coding))
                        (t (process--codings 'start-process (car (plist-get options :command)))))))
    (process--set process 'type type)
    (process--set process 'status (if (eq type 'pipe) 'open 'run))
    (process--set process 'mark (make-marker))
    (process--set process 'decoder (process--decoder nil))
    (set-process-coding-system process (car codings) (cdr codings))
    (set-process-buffer process buffer)
    (set-process-filter process (plist-get options :filter))
    (set-process-sentinel process (plist-get options :sentinel))
    (set-process-query-on-exit-flag process (not (plist-get options :noquery)))
    process))

(defun make-pipe-process (&rest args)
  "Return a process to give to `make-process' as its :stderr.
ARGS are :name, :buffer, :coding, :noquery, :filter and :sentinel, as
there.  The buffer is by default the one with the name of the process."
  (when args
    (car (push (process--create
                'pipe (append (list :buffer (or (plist-get args :buffer) (plist-get args :name)))
                              args))
               process--all))))

(defun process--error-pipe (options)
  "Return the process for the standard error that OPTIONS ask for, or nil."
  (let ((wanted (plist-get options :stderr)))
    (cond ((not wanted) nil)
          ((not (processp wanted))
           (process--create 'pipe (list :name (concat (plist-get options :name) " stderr")
                                        :buffer wanted
                                        :noquery (plist-get options :noquery))))
          ((eq (process-type wanted) 'pipe) wanted)
          (t (error "Process is not a pipe process")))))

(defun process--launch (options)
  "Start and return the process that the OPTIONS of `make-process' describe."
  (when (plist-get options :stop)
    (signal 'wrong-type-argument (list 'null (plist-get options :stop))))
  (unless (memq (plist-get options :connection-type) '(nil pipe pty))
    (error "Unknown connection type: %s" (plist-get options :connection-type)))
  (let* ((command (plist-get options :command))
         (process (process--create 'real options))
         (errors (process--error-pipe options))
         (child (and (car command)
                     (process--start command nil nil (not errors)
                                     (lambda ()
                                       (process--serve process)
                                       (when errors (process--serve errors)))))))
    (process--set process 'command command)
    (process--set process 'child child)
    (process--set process 'source child)
    (process--set process 'errors errors)
    (push process process--all)
    (when errors
      (process--set errors 'source child)
      (unless (memq errors process--all)
        (push errors process--all)))
    process))

(defun make-process (&rest args)
  "Start a program beside the editor and return its process.  ARGS are:

:name             A name, which is made unique.
:command          A list of the program and its arguments.
:buffer           The buffer for its output, or its name, or nil.
:filter           See `set-process-filter'.
:sentinel         See `set-process-sentinel'.
:stderr           A buffer or pipe process that gets standard error apart.
:coding           A coding system, or a pair (DECODING . ENCODING).
:noquery          Non-nil to end it with the editor without a question.
:file-handler     Non-nil to let a handler of `default-directory' start it.
:connection-type  `pipe' or `pty'; either way the program gets pipes."
  (let ((handler (and (plist-get args :file-handler)
                      (find-file-name-handler default-directory 'make-process))))
    (cond (handler (apply handler 'make-process args))
          (args (process--launch args)))))

(defun start-process (name buffer program &rest program-args)
  "Start PROGRAM with PROGRAM-ARGS as a process called NAME, and return that.
Its output goes to the end of BUFFER, a buffer or a name, unless nil."
  (make-process :name name :buffer buffer :command (and program (cons program program-args))))

(defun start-file-process (name buffer program &rest program-args)
  "Start PROGRAM as `start-process' does, unless `default-directory' has a handler.
NAME, BUFFER and PROGRAM-ARGS are as there."
  (let ((handler (find-file-name-handler default-directory 'start-file-process)))
    (if handler
        (apply handler 'start-file-process name buffer program program-args)
      (apply #'start-process name buffer program program-args))))

(defun start-process-shell-command (name buffer command)
  "Start the shell COMMAND through `start-process', with NAME and BUFFER."
  (start-process name buffer shell-file-name shell-command-switch command))

(defun start-file-process-shell-command (name buffer command)
  "Start the shell COMMAND through `start-file-process', with NAME and BUFFER."
  (start-file-process name buffer shell-file-name shell-command-switch command))
