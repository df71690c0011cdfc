;;; events.el --- Read single events  -*- lexical-binding: t -*-

(defvar unread-command-events nil
  "Events to read before any other input, the next one first.
An element (no-record . EVENT) is kept out of `this-command-keys'.")

(defvar last-input-event nil
  "The latest event that was read, for whatever purpose.")

(defvar num-nonmacro-input-events 0
  "How many events have come from the user, and not from keyboard macros.")

(defvar inhibit-interaction nil
  "Non-nil means that asking the user anything signals `inhibited-interaction'.")

(define-error 'inhibited-interaction "User interaction while inhibited")

(defvar executing-kbd-macro nil
  "The keyboard macro that supplies the input, or nil if there is none.")

(defvar executing-kbd-macro-index 0
  "How many events of `executing-kbd-macro' have been read.")

(defvar defining-kbd-macro nil
  "Non-nil while the user's input is recorded as a keyboard macro.")

(defvar kbd-macro--recorded nil
  "The events of the keyboard macro that is being defined, the latest first.")

(defvar event--command-keys nil
  "The events that were read for the present command, the latest first.")

(defvar event--recent nil
  "The user's latest events, the latest first, with (nil . COMMAND) where one ran.")

(defconst event--recent-limit 300
  "How many events `recent-keys' returns at most.")

(defun event--check-interaction ()
  "Signal if the user must not be asked anything."
  (when (and inhibit-interaction (not executing-kbd-macro) (not unread-command-events))
    (signal 'inhibited-interaction nil)))

(defun event--macro-ended-p ()
  "Return non-nil if a keyboard macro runs and has no events left."
  (and executing-kbd-macro
       (not unread-command-events)
       (or (not (arrayp executing-kbd-macro))
           (>= executing-kbd-macro-index (length executing-kbd-macro)))))

(defun event--from-array (keys index)
  "Return the event at INDEX of KEYS.  In a unibyte string the top bit is Meta."
  (let ((event (aref keys index)))
    (if (and (stringp keys) (>= event 128) (not (multibyte-string-p keys)))
        (logior (- event 128) ?\M-\0)
      event)))

(defun event--from-macro ()
  "Use up and return the next event of the running keyboard macro."
  (setq executing-kbd-macro-index (1+ executing-kbd-macro-index))
  (event--from-array executing-kbd-macro (1- executing-kbd-macro-index)))

(defun event--from-user ()
  "Take the event that the front end has ready, and record it."
  (let ((event (xterm-mouse--decode (input--take))))
    (when event
      (setq num-nonmacro-input-events (1+ num-nonmacro-input-events))
      (push event event--recent)
      (when (zerop (% num-nonmacro-input-events event--recent-limit))
        (setq event--recent (take (* 2 event--recent-limit) event--recent)))
      (when defining-kbd-macro
        (push event kbd-macro--recorded))
      (display--echo nil))
    event))

(defun event--queue-line-of-input ()
  "Make the next line of standard input the events to read."
  (setq unread-command-events (append (stdio--read-line "") '(?\n))))

(defun event--await (deadline)
  "Return the next event from any source, or nil if none comes before DEADLINE."
  (let ((event nil))
    (while (and (not event)
                (cond (unread-command-events (setq event (pop unread-command-events)) t)
                      ((event--macro-ended-p) nil)
                      (executing-kbd-macro (setq event (event--from-macro)) t)
                      ((and noninteractive (not deadline)) (event--queue-line-of-input))
                      ((wait--for-typing deadline)
                       (unless unread-command-events
                         (setq event (event--from-user)))
                       t))))
    event))

(defun event--read (&optional deadline)
  "Read an event for the present command, or return nil at DEADLINE.
The end of a keyboard macro also gives nil."
  (let ((event (event--await deadline)))
    (when event
      (pcase event
        (`(no-record . ,inner) (setq event inner))
        (`(t . ,inner) (push (setq event inner) event--command-keys))
        (_ (push event event--command-keys)))
      (setq last-input-event event))
    event))

(defun event--show-prompt (prompt)
  "Show PROMPT in the echo area, unless it is nil or no user is to answer."
  (when (and prompt (not executing-kbd-macro) (not unread-command-events))
    (let ((message-log-max nil)
          (inhibit-message nil))
      (message "%s" prompt))))

(defun event--ask (prompt deadline)
  "Show PROMPT and read an event until DEADLINE.  C-g quits unless that is inhibited."
  (event--check-interaction)
  (event--show-prompt prompt)
  (let* ((typed (not (or unread-command-events executing-kbd-macro)))
         (event (if deadline (event--read deadline) (wait--idly (event--read)))))
    (cond ((and typed (eq event ?\C-g) (not inhibit-quit)) (signal 'quit nil))
          ((or event deadline) event)
          (t (error "The keyboard macro ended before its input was complete")))))

(defun read-event (&optional prompt _inherit-input-method seconds)
  "Show PROMPT, if any, and return the next event.
If SECONDS pass first, return nil."
  (event--ask prompt (wait--deadline seconds)))

(defun event--as-character (event)
  "Return the character that the key EVENT stands for, or else EVENT."
  (or (cdr (assq event '((return . ?\r) (tab . ?\t) (backspace . ?\d) (delete . ?\d)
                         (escape . ?\e) (linefeed . ?\n))))
      event))

(defun read-char (&optional prompt inherit-input-method seconds)
  "Show PROMPT, if any, and return the next event, which must be a character.
If SECONDS pass first, return nil.  INHERIT-INPUT-METHOD is as in `read-event'."
  (let ((event (event--as-character (read-event prompt inherit-input-method seconds))))
    (when (and event (not (integerp event)))
      (push event unread-command-events)
      (error "Non-character input-event"))
    event))

(defun read-char-exclusive (&optional prompt _inherit-input-method seconds)
  "Show PROMPT, if any, and return the next character, skipping other events.
If SECONDS pass first, return nil."
  (let ((deadline (wait--deadline seconds))
        (event t))
    (while (and event (not (integerp event)))
      (setq event (event--as-character (event--ask prompt deadline))))
    event))

(defun event--command-entry-p (entry)
  "Return non-nil if ENTRY of `event--recent' stands for a command."
  (and (consp entry) (null (car entry))))

(defun recent-keys (&optional include-commands)
  "Return a vector of the last 300 events that the user typed, oldest first.
With INCLUDE-COMMANDS, (nil . COMMAND) follows the keys that ran COMMAND,
and counts toward the 300."
  (vconcat (reverse (take event--recent-limit
                          (if include-commands
                              event--recent
                            (seq-remove #'event--command-entry-p event--recent))))))

(defun event--to-keys (events)
  "Return the sequence EVENTS as a string if they all fit in one, else as a vector."
  (let ((bytes (mapcar (lambda (event)
                         (and (integerp event)
                              (< (logand event (lognot ?\M-\0)) 128)
                              (if (< event 128) event (logior 128 (logand event 127)))))
                       events)))
    (if (memq nil bytes) (vconcat events) (apply #'unibyte-string bytes))))

(defun this-command-keys-vector ()
  "Return a vector of the events that invoked this command, and those it has read."
  (vconcat (reverse event--command-keys)))

(defun this-command-keys ()
  "Return what `this-command-keys-vector' does, as a string if possible."
  (event--to-keys (reverse event--command-keys)))

(defun clear-this-command-keys (&optional keep-record)
  "Empty `this-command-keys', and `recent-keys' too unless KEEP-RECORD."
  (setq event--command-keys nil)
  (unless keep-record
    (setq event--recent nil))
  nil)
