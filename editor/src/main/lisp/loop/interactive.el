;;; interactive.el --- Give commands their arguments  -*- lexical-binding: t -*-

(defvar command-history nil
  "The latest commands that read arguments in the minibuffer, as forms.")

(defvar disabled-command-function #'disabled-command-function
  "The function to call in place of a command whose `disabled' property is set.
If nil, such commands run like any other.")

(defvar interactive--prompted nil
  "Non-nil once the minibuffer has been used for the arguments being read.")

(defvar interactive--events nil
  "The events with parameters that the code e has yet to hand out.")

(defun interactive--function (prompt)
  "Ask for the name of a function with PROMPT, and return its symbol."
  (intern (completing-read prompt obarray #'fboundp t)))

(defun interactive--argument (code prompt)
  "Return the argument for the letter CODE of an interactive string, asking PROMPT."
  (pcase code
    (?p (prefix-numeric-value current-prefix-arg))
    (?P current-prefix-arg)
    (?a (interactive--function prompt))
    (?b (read-buffer prompt (if (minibufferp) (other-buffer) (current-buffer)) t))
    (?B (read-buffer prompt (other-buffer (current-buffer))))
    (?c (read-char prompt))
    (?C (read-command prompt))
    (?d (point))
    (?D (read-directory-name prompt nil default-directory t))
    (?e (or (pop interactive--events)
            (error "%s must be bound to an event with parameters"
                   (if (symbolp this-command) (or this-command "command") "command"))))
    (?f (read-file-name prompt nil nil t))
    (?F (read-file-name prompt))
    (?G (read-file-name prompt nil nil nil ""))
    ;; A terminal sends no up-event for U to pass on.
    ((or ?i ?U) nil)
    (?k (read-key-sequence prompt))
    (?K (read-key-sequence-vector prompt nil t))
    (?m (mark--required))
    ((or ?s ?M) (read-string prompt))
    (?n (read-number prompt))
    (?N (if current-prefix-arg (prefix-numeric-value current-prefix-arg) (read-number prompt)))
    (?S (intern (read-string prompt)))
    (?v (read-variable prompt))
    (?x (read-minibuffer prompt))
    (?X (eval-minibuffer prompt))
    (?z (read-coding-system prompt))
    (?Z (and current-prefix-arg (read-coding-system prompt)))
    (_ (error "Invalid control letter `%c' (#o%03o, #x%04x) in interactive calling string"
              code code code))))

(defun interactive--obey-flags (spec)
  "Obey the flags that the string SPEC begins with, and return the index after them."
  (let ((index 0))
    (while (and (< index (length spec)) (memq (aref spec index) '(?* ?^ ?@)))
      (pcase (aref spec index)
        (?* (barf-if-buffer-read-only))
        (?^ (handle-shift-selection))
        (?@ (let ((window (car-safe (nth 1 (car interactive--events)))))
              (when (windowp window)
                (select-window window)))))
      (setq index (1+ index)))
    index))

(defun interactive--from-string (spec keys)
  "Return the arguments that the string SPEC describes, for the key sequence KEYS."
  (let* ((interactive--events (delq nil (mapcar (lambda (event) (and (consp event) event)) keys)))
         (start (interactive--obey-flags spec))
         (arguments nil))
    (while (< start (length spec))
      (let ((end (or (string-search "\n" spec start) (length spec)))
            (code (aref spec start)))
        (if (eq code ?r)
            (let ((mark (mark--required)))
              (push (min (point) mark) arguments)
              (push (max (point) mark) arguments))
          (push (interactive--argument
                 code
                 (if (> end (1+ start))
                     (apply #'format-message (substring spec (1+ start) end) (reverse arguments))
                   ""))
                arguments))
        (setq start (1+ end))))
    (nreverse arguments)))

(defun interactive--arguments (function keys)
  "Return the arguments for the command FUNCTION, which KEYS invoked."
  (let ((spec (nth 1 (interactive-form function)))
        (command this-command)
        (real-command real-this-command)
        (original-command this-original-command)
        (previous-command last-command))
    (prog1 (cond ((null spec) nil)
                 ((stringp spec) (interactive--from-string spec keys))
                 (t (eval spec (wick--function-environment function))))
      ;; Reading the arguments may have run other commands.
      (setq this-command command
            real-this-command real-command
            this-original-command original-command
            last-command previous-command))))

(defun interactive--record (function arguments)
  "Add the call of FUNCTION with ARGUMENTS to `command-history'."
  (add-to-history 'command-history
                  (cons function
                        (mapcar (lambda (argument)
                                  (if (or (consp argument) (and (symbolp argument) (not (booleanp argument))))
                                      (list 'quote argument)
                                    argument))
                                arguments))
                  nil t))

(defun call-interactively (function &optional record keys)
  "Call the command FUNCTION with the arguments that its `interactive' form gives.
Add the call to `command-history' if it used the minibuffer or RECORD is
non-nil.  KEYS is the vector of events that the code e draws on."
  (unless (commandp function t)
    (signal 'wrong-type-argument (list 'commandp function)))
  (let* ((interactive--prompted record)
         (arguments (interactive--arguments function (or keys key--latest))))
    (when interactive--prompted
      (interactive--record function arguments))
    (apply #'funcall-interactively function arguments)))

(defun disabled-command-function (&optional command keys)
  "Ask whether to run the disabled COMMAND, which KEYS invoked, and do so on yes."
  (let* ((command (or command this-command))
         (reason (get command 'disabled)))
    (when (y-or-n-p (format-message "`%s' is disabled%s.  Run it this once? " command
                                    (if (stringp reason) (format " (%s)" (string-trim reason)) "")))
      (call-interactively command nil keys))))

(defun command-execute (command &optional record keys special)
  "Run COMMAND, a command or a keyboard macro, with the pending prefix argument.
RECORD and KEYS are as in `call-interactively'.  With SPECIAL, leave the
prefix argument for the next command."
  (unless special
    (setq current-prefix-arg prefix-arg
          prefix-arg nil))
  (let ((definition (indirect-function command)))
    (cond ((and (symbolp command) disabled-command-function (get command 'disabled))
           (run-hooks 'disabled-command-function))
          ((or (stringp definition) (vectorp definition))
           (when record
             (interactive--record 'execute-kbd-macro (list definition current-prefix-arg)))
           (execute-kbd-macro definition (and (not special) current-prefix-arg)))
          (t (call-interactively command record keys)))))
