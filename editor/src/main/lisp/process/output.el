;;; output.el --- Hand the news of processes to filters and sentinels  -*- lexical-binding: t -*-

(defcustom delete-exited-processes t
  "Non-nil means that a process leaves `process-list' as soon as it has ended."
  :type 'boolean)

(defvar process--deliveries 0
  "How many pieces of output have been read from all processes.")

(defvar process--only nil
  "If non-nil, the one process whose news may be delivered now.")

(defun process--insert-at-mark (process text inserter)
  "Call INSERTER with TEXT at the mark of PROCESS, if it has a live buffer."
  (when (buffer-live-p (process-buffer process))
    (with-current-buffer (process-buffer process)
      (let* ((mark (process-mark process))
             (place (if (eq (marker-buffer mark) (current-buffer)) mark (point-max)))
             (start (point-min))
             (end (copy-marker (point-max) t))
             (old-point (copy-marker (point) t))
             (inhibit-read-only t))
        (widen)
        (unwind-protect
            (progn (goto-char place)
                   (funcall inserter text)
                   (set-marker mark (point)))
          (narrow-to-region (min start end) end)
          (goto-char old-point)
          (set-marker end nil)
          (set-marker old-point nil))))))

(defun internal-default-process-filter (process text)
  "Insert TEXT at the mark of PROCESS in its buffer, and move the mark past it."
  (process--insert-at-mark process text #'insert-before-markers)
  nil)

(defun internal-default-process-sentinel (process event)
  "Note EVENT in the buffer of PROCESS, unless that is running."
  (unless (eq (process--field process 'status) 'run)
    (process--insert-at-mark process (format "\nProcess %s %s" (process-name process) event)
                             #'insert))
  nil)

(defun process--call-back (process role text)
  "Call the function that PROCESS has for ROLE with TEXT, and report any error."
  (let ((inhibit-quit t))
    (condition-case-unless-debug failure
        (wait--aside (lambda () (funcall (process--field process role) process text)))
      (error (message "error in process %s: %s" role (error-message-string failure))))))

(defun process--read (process)
  "Give the filter of PROCESS the output that is waiting.  Return t at its end."
  (let* ((source (process--field process 'source))
         (bytes (and source
                     (not (eq (process-filter process) t))
                     (process--take source (eq (process-type process) 'pipe)))))
    (when bytes
      (let ((text (process--decode (process--field process 'decoder) bytes)))
        (unless (equal text "")
          (process--set process 'delivery (setq process--deliveries (1+ process--deliveries)))
          (process--call-back process 'filter text))))
    (eq bytes t)))

(defun process--event (process)
  "Return the line that describes the status of PROCESS."
  (let ((code (process-exit-status process)))
    (cond ((memq (process--field process 'status) '(signal stop))
           (let ((words (process--signal-description code)))
             (concat (downcase (substring words 0 1)) (substring words 1) "\n")))
          ((= code 0) "finished\n")
          (t (format "exited abnormally with code %d\n" code)))))

(defun process--conclude (process outcome &optional event)
  "Record the OUTCOME of PROCESS and tell its sentinel, once.  EVENT is the text."
  (unless (process--field process 'concluded)
    (process--set process 'concluded t)
    (process--note-outcome process outcome)
    (when (process--field process 'child)
      (process--close-after-errors process))
    (process--set process 'source nil)
    (when delete-exited-processes
      (setq process--all (delq process process--all)))
    (force-mode-line-update t)
    (process--call-back process 'sentinel (or event (process--event process)))))

(defun process--close-after-errors (process)
  "Close the pipes of the ended PROCESS, unless its errors are still being read."
  (let ((errors (process--field process 'errors)))
    (unless (and errors (process--field errors 'source))
      (process--abandon (process--field process 'child)))))

(defun process--serve (process)
  "Deliver the output of PROCESS, and then its end if that has come."
  (cond ((not (process--field process 'source)))
        ((and process--only (not (eq process process--only))) (process--serve-later process))
        ((eq (process-type process) 'pipe)
         (when (or (process--read process) (process--read process))
           (process--conclude process 0)))
        (t (let ((outcome (process--outcome (process--field process 'child)))
                 (errors (process--field process 'errors)))
             (process--read process)
             (when (and outcome (not (eq (process-filter process) t)))
               (process--read process)
               (when (and errors (not process--only))
                 (process--read errors))
               (process--conclude process outcome))
             (when errors
               (process--serve errors))))))

(defun process--serve-later (process)
  "Deliver the news of PROCESS in a later wait."
  (unless (process--field process 'postponed)
    (process--set process 'postponed t)
    (run-at-time 0.02 nil (lambda ()
                            (process--set process 'postponed nil)
                            (process--serve process)))))

(defun process--pause (deadline)
  "Wait a little for news of a process, but not beyond DEADLINE if that is non-nil."
  (let* ((now (wait--now))
         (until (wait--earlier deadline (+ now process--patience))))
    ;; Children need real time even where the editor's clock is virtual.
    (unless (process--await (max 0 (- until now)))
      (wait--block until nil))))

(defun accept-process-output (&optional process seconds millisec just-this-one)
  "Let filters, sentinels and timers run until PROCESS has output or has ended.
Return non-nil if output came.  Give up after SECONDS plus MILLISEC, if
either is given.  If PROCESS is nil, any process will do, and without a
time there is no waiting.  JUST-THIS-ONE holds back the news of other
processes, and if it is an integer, timers too."
  (let* ((before process--deliveries)
         (limit (if millisec (+ (or seconds 0) (/ millisec 1000.0)) seconds))
         (deadline (wait--deadline (or limit (and (not process) 0))))
         (process--only (and just-this-one process))
         (came (lambda ()
                 (> (if process (or (process--field process 'delivery) 0) process--deliveries)
                    before))))
    (while (progn
             (mapc #'process--serve (if process (list process) (process-list)))
             (if (and process (integerp just-this-one)) (wait--aside #'wait--run-task) (wait--work))
             (not (or (funcall came)
                      (and process (process--field process 'concluded))
                      (and deadline (>= (wait--now) deadline)))))
      (if process--all
          (process--pause deadline)
        (wait--block (wait--earlier deadline (timer--next-time)) nil)))
    (funcall came)))
