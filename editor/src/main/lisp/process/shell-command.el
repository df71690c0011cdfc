;;; shell-command.el --- Commands that run a shell command  -*- lexical-binding: t -*-

(defvar shell-command-history nil
  "The shell commands that have been typed.")

(defvar shell-command-buffer-name "*Shell Command Output*"
  "The name of the buffer for the output of a shell command.")

(defvar shell-command-default-error-buffer nil
  "If non-nil, the name of the buffer for the errors of shell commands that are typed.")

(defun read-shell-command (prompt &optional initial-contents hist &rest args)
  "Read a shell command with PROMPT and INITIAL-CONTENTS.
HIST replaces `shell-command-history'.  ARGS are the arguments of
`read-from-minibuffer' that follow its history."
  (apply #'read-from-minibuffer prompt initial-contents nil nil
         (or hist 'shell-command-history) args))

(defun display-message-or-buffer (message &optional buffer-name action frame)
  "Show MESSAGE, a string or a buffer, in the echo area if it fits, else in a window.
A long string is put in the buffer BUFFER-NAME, by default *Message*.
ACTION and FRAME are for `display-buffer'.  Return the text or the window."
  (let* ((room (if (floatp max-mini-window-height)
                   (* max-mini-window-height (frame-height))
                 (or max-mini-window-height 1)))
         (text (cond ((stringp message) message)
                     ((<= (buffer-size message) (* (max room 1) (frame-width)))
                      (with-current-buffer message (buffer-string)))))
         (shown (and text (string-remove-suffix "\n" text)))
         (lines (and shown (1+ (seq-count (lambda (char) (= char ?\n)) shown)))))
    (if (and lines (or (= lines 1)
                       (and (<= lines room)
                            (not (and (bufferp message) (get-buffer-window message))))))
        (message "%s" shown)
      (with-current-buffer (if (stringp message)
                               (get-buffer-create (or buffer-name "*Message*"))
                             message)
        (when (stringp message)
          (erase-buffer)
          (insert message))
        (goto-char (point-min))
        (display-buffer (current-buffer) action frame)))))

(defun shell-command--empty (buffer)
  "Empty BUFFER, give it the current buffer's folder, and return it."
  (let ((folder default-directory))
    (with-current-buffer buffer
      (setq buffer-read-only nil
            default-directory folder)
      (erase-buffer)
      buffer)))

(defun shell-command--keep-errors (file error-buffer)
  "Add the text of FILE, if it has any, to ERROR-BUFFER.  Return that buffer if so."
  (when (> (file-attribute-size (file-attributes file)) 0)
    (with-current-buffer (get-buffer-create error-buffer)
      (save-excursion
        (goto-char (point-max))
        (unless (bobp)
          (insert "\f\n"))
        (insert-file-contents file))
      (current-buffer))))

(defun shell-command--run (command input error-buffer)
  "Run COMMAND on the string INPUT.  Return (STATUS OUTPUT ERRORS).
ERRORS is ERROR-BUFFER, as a buffer, if the command wrote errors to it."
  (let ((file (and error-buffer (make-temp-file "errors")))
        (shell shell-file-name)
        (switch shell-command-switch)
        (environment process-environment))
    (unwind-protect
        (with-temp-buffer
          (let ((process-environment environment))
            (list (call-process-region input nil shell nil (list t (or file t)) nil switch command)
                  (buffer-string)
                  (and file (shell-command--keep-errors file error-buffer)))))
      (when file
        (delete-file file)))))

(defun shell-command--report (buffer status errors)
  "Show the output in BUFFER of a command that ended with STATUS.
ERRORS is non-nil if it wrote to a buffer for errors."
  (let ((what (if errors "some error output" "no output")))
    (with-current-buffer buffer
      (setq mode-line-process (cond ((stringp status) (format " - Signal [%s]" status))
                                    ((/= status 0) (format " - Exit [%d]" status)))))
    (cond ((> (buffer-size buffer) 0) (display-message-or-buffer buffer))
          ((stringp status) (message "(Shell command killed by signal %s)" status))
          ((= status 0) (message "(Shell command succeeded with %s)" what))
          (t (message "(Shell command failed with code %d and %s)" status what)))))

(defun shell-command--show (output-buffer status output errors)
  "Make OUTPUT the text of OUTPUT-BUFFER or the usual one, and report on it.
STATUS and ERRORS are as for `shell-command--report'."
  (let ((buffer (get-buffer-create (or output-buffer shell-command-buffer-name))))
    (with-current-buffer (shell-command--empty buffer)
      (save-excursion (insert output)))
    (shell-command--report buffer status errors)))

(defun shell-command--insert (output)
  "Insert OUTPUT after point, and set the mark at its end."
  (push-mark (save-excursion (insert output) (point)) t))

(defun shell-command--here-p (output-buffer)
  "Return non-nil if OUTPUT-BUFFER asks for insertion in the current buffer."
  (and output-buffer (not (or (bufferp output-buffer) (stringp output-buffer)))))

(defun shell-command-on-region (start end command &optional output-buffer replace
                                      error-buffer display-error-buffer region-noncontiguous-p)
  "Run the shell COMMAND on the text from START to END, and return its status.
The output replaces the text of OUTPUT-BUFFER, by default
`shell-command-buffer-name', and is shown.  With REPLACE (the prefix
argument), or an OUTPUT-BUFFER that is no buffer or name, it replaces
the region instead; REPLACE `no-mark' leaves the mark alone.  Errors go
to ERROR-BUFFER if that is given, which DISPLAY-ERROR-BUFFER then shows.
With REGION-NONCONTIGUOUS-P the input is the pieces of the region."
  (interactive
   (progn (unless (mark)
            (user-error "The mark is not set now, so there is no region"))
          (list (region-beginning) (region-end) (read-shell-command "Shell command on region: ")
                current-prefix-arg current-prefix-arg shell-command-default-error-buffer t
                (region-noncontiguous-p))))
  (let ((here (or replace (shell-command--here-p output-buffer)))
        (pieces (if region-noncontiguous-p (region-bounds) (list (cons start end)))))
    (when here
      (barf-if-buffer-read-only))
    (pcase-let ((`(,status ,output ,errors)
                 (shell-command--run
                  command
                  (if start
                      (mapconcat (lambda (piece) (buffer-substring (car piece) (cdr piece)))
                                 pieces "\n")
                    (buffer-string))
                  error-buffer)))
      (if (not here)
          (shell-command--show output-buffer status output errors)
        (dolist (piece (reverse pieces))
          (let ((from (or (car piece) (point-min))) (to (or (cdr piece) (point-max))))
            (goto-char (min from to))
            (delete-region from to)))
        (if (eq replace 'no-mark) (insert output) (shell-command--insert output)))
      (when (and errors display-error-buffer)
        (display-buffer errors))
      status)))

(defun shell-command--read-arguments (prompt)
  "Return the arguments of a typed shell command, asking with PROMPT."
  (list (read-shell-command prompt nil nil
                            (and buffer-file-name
                                 (shell-quote-argument (file-relative-name buffer-file-name))))
        current-prefix-arg shell-command-default-error-buffer))

(file--defun shell-command (command &optional output-buffer error-buffer)
  "Run the shell COMMAND, show its output and return its status.
The output replaces the text of OUTPUT-BUFFER, by default
`shell-command-buffer-name'.  If OUTPUT-BUFFER is no buffer or name (the
prefix argument), the output goes after point instead.  Errors go to
ERROR-BUFFER if that is given.  A COMMAND that ends in & runs in the
background, as with `async-shell-command'."
  :interactive ((shell-command--read-arguments "Shell command: "))
  :consult ((directory-file-name default-directory))
  (if (string-match "\\(?:\\`\\|[^\\&]\\)\\(&\\)[ \t]*\\'" command)
      (shell-command--start (string-trim-right (substring command 0 (match-beginning 1)))
                            output-buffer)
    (let ((here (or (shell-command--here-p output-buffer)
                    (and output-buffer (eq (get-buffer output-buffer) (current-buffer))))))
      (when here
        (barf-if-buffer-read-only))
      (pcase-let ((`(,status ,output ,errors) (shell-command--run command "" error-buffer)))
        (cond ((not here) (shell-command--show output-buffer status output errors))
              (t (unless (shell-command--here-p output-buffer)
                   (erase-buffer))
                 (shell-command--insert output)))
        (when errors
          (display-buffer errors))
        status))))

(define-key global-map [?\e ?!] #'shell-command)
(define-key global-map [?\e ?|] #'shell-command-on-region)
