;;; objects.el --- Find processes, and read and change their settings  -*- lexical-binding: t -*-

(defvar process--all nil
  "The processes that have not been deleted, newest first.")

(defun process-list ()
  "Return a new list of the processes that have not been deleted, newest first."
  (copy-sequence process--all))

(defun get-process (name)
  "Return the process called NAME, or nil.  NAME may be a process, which is returned."
  (if (processp name)
      name
    (file--check-string name)
    (seq-find (lambda (process) (equal (process-name process) name)) process--all)))

(defun get-buffer-process (buffer)
  "Return the newest process whose buffer is BUFFER, a buffer or its name, or nil."
  (let ((wanted (and buffer (get-buffer buffer))))
    (and wanted
         (seq-find (lambda (process) (eq (process-buffer process) wanted)) process--all))))

(defun process--designated (thing)
  "Return the process that THING is, names, or is the buffer of.  Nil is this buffer."
  (cond ((and (stringp thing) (get-process thing)))
        ((and (stringp thing) (not (get-buffer thing))) (error "Process %s does not exist" thing))
        ((or (null thing) (stringp thing) (bufferp thing))
         (let ((buffer (get-buffer (or thing (current-buffer)))))
           (or (get-buffer-process buffer)
               (error "Buffer %s has no process" (buffer-name buffer)))))
        ((processp thing) thing)
        (t (signal 'wrong-type-argument (list 'processp thing)))))

(defun process--refresh (process)
  "Let the status of PROCESS show an end that no wait has dealt with yet.
That takes two looks with no wait between them, so that a loop which
waits as long as the process lives still gets its last output."
  (let* ((child (process--field process 'child))
         (outcome (and child (process--outcome child))))
    (when outcome
      (if (process--field process 'end-seen)
          (process--note-outcome process outcome)
        (process--set process 'end-seen t)))))

(defun process--note-outcome (process outcome)
  "Record that PROCESS has ended with OUTCOME, unless its end is on record."
  (when (memq (process--field process 'status) '(run stop open))
    (process--set process 'code (abs outcome))
    (process--set process 'status (cond ((eq (process-type process) 'pipe) 'closed)
                                        ((< outcome 0) 'signal)
                                        (t 'exit)))))

(defun process-status (process)
  "Return `run', `stop', `exit' or `signal' for PROCESS; for a pipe, `open' or `closed'.
PROCESS may be a buffer or a name.  Return nil if no process has that name."
  (setq process (if (stringp process) (get-process process) (process--designated process)))
  (when process
    (process--refresh process)
    (process--field process 'status)))

(defun process-live-p (process)
  "Return non-nil if PROCESS is a process that has not ended."
  (and (processp process) (memq (process-status process) '(run open listen connect stop))))

(defun process-exit-status (process)
  "Return the exit status of PROCESS or the signal that ended it, or 0 while it runs."
  (or (process--field process 'code) 0))

(defun process-id (process)
  "Return the system's number for PROCESS, or nil if it runs no program."
  (let ((child (process--field process 'child)))
    (and child (process--pid child))))

(defun process-command (process)
  "Return the program and arguments with which PROCESS was started."
  (process--field process 'command))

(defun process-type (process)
  "Return `pipe' if PROCESS carries the errors of another, and otherwise `real'."
  (process--field process 'type))

(defun process-tty-name (process)
  "Return the name of the terminal of PROCESS.  That is nil, as processes use pipes."
  (unless (processp process)
    (signal 'wrong-type-argument (list 'processp process))))

(defun process-mark (process)
  "Return the marker at which the output of PROCESS goes into its buffer."
  (process--field process 'mark))

(defun process-buffer (process)
  "Return the buffer of PROCESS, or nil."
  (process--field process 'buffer))

(defun set-process-buffer (process buffer)
  "Have the output of PROCESS go to the end of BUFFER, or to none if that is nil."
  (unless (or (null buffer) (bufferp buffer))
    (signal 'wrong-type-argument (list 'bufferp buffer)))
  (when (and (buffer-live-p buffer) (not (eq buffer (process-buffer process))))
    (with-current-buffer buffer
      (set-marker (process-mark process) (point-max))))
  (process--set process 'buffer buffer))

(defun process-filter (process)
  "Return the function that is given the output of PROCESS."
  (process--field process 'filter))

(defun set-process-filter (process filter)
  "Have FILTER called with PROCESS and each piece of its output.
Nil restores insertion in its buffer, and t leaves the output unread."
  (when (eq (process-filter process) t)
    (process--serve-later process))
  (process--set process 'filter (or filter #'internal-default-process-filter)))

(defun process-sentinel (process)
  "Return the function that is told when the status of PROCESS changes."
  (process--field process 'sentinel))

(defun set-process-sentinel (process sentinel)
  "Have SENTINEL called with PROCESS and a description of each change of status.
Nil restores the note in its buffer."
  (process--set process 'sentinel (or sentinel #'internal-default-process-sentinel)))

(defun process-plist (process)
  "Return the property list of PROCESS."
  (process--field process 'plist))

(defun set-process-plist (process plist)
  "Make PLIST the property list of PROCESS, and return it."
  (unless (listp plist)
    (signal 'wrong-type-argument (list 'listp plist)))
  (process--set process 'plist plist))

(defun process-get (process propname)
  "Return the property PROPNAME of PROCESS."
  (plist-get (process-plist process) propname))

(defun process-put (process propname value)
  "Set the property PROPNAME of PROCESS to VALUE, and return the property list."
  (set-process-plist process (plist-put (process-plist process) propname value)))

(defun process-query-on-exit-flag (process)
  "Return non-nil if the user is asked before PROCESS ends with the editor or its buffer."
  (process--field process 'query))

(defun set-process-query-on-exit-flag (process flag)
  "Have the user asked before PROCESS is ended in passing if FLAG is non-nil."
  (process--set process 'query (and flag t))
  flag)

(defun process-coding-system (process)
  "Return the coding systems (DECODING . ENCODING) of PROCESS."
  (cons (car (process--field process 'decoder)) (process--field process 'encoding)))

(defun set-process-coding-system (process &optional decoding encoding)
  "Have the output of PROCESS read in DECODING, and its input written in ENCODING."
  (process--set process 'encoding (check-coding-system encoding))
  (setcar (process--field process 'decoder) (check-coding-system decoding))
  nil)
