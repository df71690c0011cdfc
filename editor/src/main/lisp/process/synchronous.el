;;; synchronous.el --- Run a program and wait for it  -*- lexical-binding: t -*-

(defconst process--patience 20000
  "For how many microseconds a wait for children goes without a look for \\`C-g'.")

(defun process--input-file (file)
  "Return the system's name for FILE, which a child is to read."
  (setq file (expand-file-name file))
  (unless (file-readable-p file)
    (process--refuse-file "Opening process input file" file))
  (file-name-unquote file))

(defun process--output-file (file)
  "Empty or create FILE for a child to write, and return the system's name for it."
  (setq file (file-name-unquote (expand-file-name file)))
  (let ((file-name-handler-alist nil)
        (create-lockfiles nil)
        (coding-system-for-write 'binary))
    (with-temp-buffer
      (write-region "" nil file nil 'silent)))
  file)

(defun process--file-destination-p (destination)
  "Return non-nil if DESTINATION has the form (:file NAME)."
  (eq (car-safe destination) :file))

(defun process--split-destination (destination)
  "Return (OUTPUT . ERRORS) for the DESTINATION of `call-process'.
OUTPUT is a buffer, a file name, a number or nil; ERRORS is a file name, t or nil."
  (let* ((pair (and (consp destination) (not (process--file-destination-p destination))))
         (output (if pair (car destination) destination))
         (errors (if (and pair (cdr destination)) (cadr destination) t)))
    (unless (booleanp errors)
      (file--check-string errors))
    (cons (cond ((process--file-destination-p output)
                 (file--check-string (cadr output))
                 (cadr output))
                ((eq output t) (current-buffer))
                ((or (null output) (integerp output)) output)
                ((buffer-live-p (get-buffer-create output)) (get-buffer output))
                (t (error "Selecting deleted buffer")))
          errors)))

(defun process--collect (child buffer coding display)
  "Insert the output of CHILD, decoded with CODING, in BUFFER, and return its outcome.
Drop the output if BUFFER is nil.  With DISPLAY, show it as it comes."
  (let ((decoder (process--decoder coding))
        (bytes nil))
    (while (not (eq bytes t))
      (cond ((not (setq bytes (process--take child nil))) (process--await process--patience))
            (buffer
             (let ((text (process--decode decoder bytes)))
               (unless (equal text "")
                 (with-current-buffer buffer (insert text))
                 (when display (wait--paint)))))))
    (while (not (process--outcome child))
      (process--await process--patience))
    (process--outcome child)))

(defun process--finish (child buffer coding display)
  "Wait for CHILD and return what `call-process' does.  Kill it on an early exit.
BUFFER, CODING and DISPLAY are as for `process--collect'."
  (let ((outcome nil))
    (unwind-protect
        (let ((inhibit-quit nil))
          (setq outcome (process--collect child buffer coding display)))
      (unless outcome
        (process--abandon child)
        (process--signal-child child 'kill)))
    (if (< outcome 0) (process--signal-description (- outcome)) outcome)))

(defun process--call (command file bytes destination display &optional on-start)
  "Run COMMAND with FILE, or else BYTES, as its input.
DESTINATION and DISPLAY are as for `call-process'.  ON-START is called
once the program has started."
  (mapc #'file--check-string command)
  (process--directory)
  (pcase-let* ((input (and file (process--input-file file)))
               (_ (process--find-program (car command)))
               (`(,output . ,errors) (process--split-destination destination))
               (buffer (and (bufferp output) output))
               (coding (if (or coding-system-for-read (not buffer)
                               (buffer-local-value 'enable-multibyte-characters buffer))
                           (car (process--codings 'call-process (car command)))
                         'binary))
               (child (process--start command input
                                      (cond ((stringp output) (process--output-file output))
                                            ((not buffer) null-device))
                                      (if (stringp errors)
                                          (process--output-file errors)
                                        (or errors null-device)))))
    ;; A program is free to end without reading its input.
    (when bytes
      (process--give child bytes))
    (process--end-input child)
    (when on-start
      (funcall on-start))
    (unless (integerp output)
      (process--finish child buffer coding display))))

(defun call-process (program &optional infile destination display &rest args)
  "Run PROGRAM with ARGS, and return its exit status or the name of a fatal signal.
It reads the file INFILE, or nothing if that is nil.  DESTINATION says
where its output goes:

  t               before point in the current buffer
  a buffer, name  before point in that buffer
  nil             nowhere
  0               nowhere, and the call returns nil without waiting
  (:file NAME)    into that file, replacing its contents
  (OUT ERRORS)    standard output to OUT, one of the above; standard error
                  with it if ERRORS is t, nowhere if nil, or to that file

With DISPLAY, the screen follows the output.  Quitting kills the program."
  (process--call (cons program args) infile nil destination display))

(defun call-process-region (start end program &optional delete buffer display &rest args)
  "Run PROGRAM with ARGS, and with the text from START to END as its input.
START may also be nil for the whole buffer, or a string to send.  With
DELETE, the text is removed once the program has started.  BUFFER,
DISPLAY and the value are as for the DESTINATION, DISPLAY and value of
`call-process'."
  (let* ((text (cond ((stringp start) start)
                     (start (buffer-substring-no-properties start end))
                     (t (save-restriction (widen) (buffer-string)))))
         (coding (cdr (process--codings 'call-process-region program)))
         (deleting (and delete (not (stringp start)))))
    (when deleting
      (barf-if-buffer-read-only))
    (process--call (cons program args) nil (encode-coding-string text coding) buffer display
                   (and deleting
                        (lambda () (if start (delete-region start end) (erase-buffer)))))))

(defvar process-file-side-effects t
  "Nil tells the handler of `process-file' that the program changes no file.")

(defun process-file (program &optional infile buffer display &rest args)
  "Run PROGRAM as `call-process' does, unless `default-directory' has a handler.
INFILE, BUFFER, DISPLAY and ARGS are as there.  INFILE and a file for
standard error may have handlers of their own."
  (let ((handler (find-file-name-handler default-directory 'process-file)))
    (if handler
        (apply handler 'process-file program infile buffer display args)
      (let* ((copy (and infile (file-local-copy (expand-file-name infile))))
             (errors (and (not (process--file-destination-p buffer)) (car-safe (cdr-safe buffer))))
             (stand-in (and (stringp errors)
                            (find-file-name-handler (expand-file-name errors) 'copy-file)
                            (make-temp-file "errors"))))
        (unwind-protect
            (prog1 (apply #'call-process program (or copy infile)
                          (if stand-in (list (car buffer) stand-in) buffer) display args)
              (when stand-in
                (copy-file stand-in errors t)))
          (mapc #'delete-file (delq nil (list copy stand-in))))))))

(defun process-lines-handling-status (program status-handler &rest args)
  "Run PROGRAM with ARGS and return the lines of its output.
STATUS-HANDLER is called with the exit status.  If it is nil, a status
other than 0 is an error."
  (with-temp-buffer
    (let ((status (apply #'call-process program nil t nil args)))
      (cond (status-handler (funcall status-handler status))
            ((not (eql status 0)) (error "%s exited with status %s" program status))))
    (and (> (buffer-size) 0)
         (split-string (string-remove-suffix "\n" (buffer-string)) "\n"))))

(defun process-lines (program &rest args)
  "Run PROGRAM with ARGS and return the lines of its output.  Signal if it fails."
  (apply #'process-lines-handling-status program nil args))

(defun process-lines-ignore-status (program &rest args)
  "Run PROGRAM with ARGS and return the lines of its output, even if it fails."
  (apply #'process-lines-handling-status program #'ignore args))

(defun process--shell-arguments (words)
  "Return the arguments with which the shell runs WORDS, joined by spaces."
  (list shell-command-switch (string-join words " ")))

(defun call-process-shell-command (command &optional infile buffer display &rest args)
  "Run the shell COMMAND, followed by ARGS unquoted, through `call-process'.
INFILE, BUFFER and DISPLAY are passed on."
  (apply #'call-process shell-file-name infile buffer display
         (process--shell-arguments (cons command args))))

(defun process-file-shell-command (command &optional infile buffer display &rest args)
  "Run the shell COMMAND, followed by ARGS unquoted, through `process-file'.
INFILE, BUFFER and DISPLAY are passed on."
  (apply #'process-file shell-file-name infile buffer display
         (process--shell-arguments (cons command args))))

(defun call-shell-region (start end command &optional delete buffer)
  "Run the shell COMMAND on the text from START to END.
DELETE, BUFFER and the value are as for `call-process-region'."
  (call-process-region start end shell-file-name delete buffer nil shell-command-switch command))

(defun shell-command-to-string (command)
  "Run the shell COMMAND and return all that it prints, errors included."
  (with-temp-buffer
    (process-file-shell-command command nil t)
    (buffer-string)))
