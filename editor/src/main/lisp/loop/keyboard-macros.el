;;; keyboard-macros.el --- Record keys and play them back  -*- lexical-binding: t -*-

(defvar last-kbd-macro nil
  "The keyboard macro that was defined last, or nil.")

(defvar kbd-macro-termination-hook nil
  "Functions to call whenever a keyboard macro stops running.")

(defvar kbd-macro--complete nil
  "The tail of `kbd-macro--recorded' that belongs to finished commands.")

(defun kbd-macro--end-command ()
  "Accept the events so far into the macro that is being defined."
  (unless (or executing-kbd-macro (> (minibuffer-depth) 0))
    (setq kbd-macro--complete kbd-macro--recorded)))

(defun cancel-kbd-macro-events ()
  "Leave the keys of this command out of the macro that is being defined."
  (setq kbd-macro--recorded kbd-macro--complete)
  nil)

(defun store-kbd-macro-event (event)
  "Add EVENT to the keyboard macro that is being defined, if there is one."
  (when defining-kbd-macro
    (push event kbd-macro--recorded))
  nil)

(defun kbd-macro--run ()
  "Run the rest of the present macro, which goes on after it quits a minibuffer."
  (while (condition-case nil
             (command--run-all)
           (minibuffer-quit (setq prefix-arg nil) t))))

(defun execute-kbd-macro (macro &optional count loop-function)
  "Run the events of MACRO, a string, a vector or a symbol for one, as commands.
Do so COUNT times, or until an error if COUNT is 0.  Before each round,
call LOOP-FUNCTION, if any, and stop if it returns nil."
  (let ((events (indirect-function macro))
        (rounds (prefix-numeric-value count))
        (command real-this-command))
    (unless (or (stringp events) (vectorp events))
      (error "Keyboard macros must be strings or vectors"))
    (unwind-protect
        (let ((executing-kbd-macro events)
              (executing-kbd-macro-index 0)
              (going t))
          (while (and going (or (not loop-function) (funcall loop-function)))
            (setq executing-kbd-macro events
                  executing-kbd-macro-index 0)
            (command--enter)
            (kbd-macro--run)
            (setq rounds (1- rounds)
                  going (and (/= rounds 0) (arrayp executing-kbd-macro)))))
      (setq real-this-command command)
      (run-hooks 'kbd-macro-termination-hook))
    nil))

(defun start-kbd-macro (append &optional no-replay)
  "Record the keys that follow as a keyboard macro, until `end-kbd-macro'.
With APPEND, add to the last macro, after running it unless NO-REPLAY."
  (interactive "P")
  (when defining-kbd-macro
    (error "Already defining kbd macro"))
  (when (and append last-kbd-macro (not no-replay))
    (execute-kbd-macro last-kbd-macro))
  (setq kbd-macro--recorded (and append (reverse (listify-key-sequence (or last-kbd-macro []))))
        kbd-macro--complete kbd-macro--recorded
        defining-kbd-macro t)
  (message (if append "Appending to kbd macro..." "Defining kbd macro..."))
  nil)

(defun end-kbd-macro (&optional count loop-function)
  "Finish the keyboard macro, and run it until it has run COUNT times in all.
A COUNT of 0 runs it until an error.  LOOP-FUNCTION is as in `execute-kbd-macro'."
  (interactive "p")
  (unless defining-kbd-macro
    (error "Not defining kbd macro"))
  (setq defining-kbd-macro nil
        last-kbd-macro (event--to-keys (reverse kbd-macro--complete)))
  (message "Keyboard macro defined")
  (when (and count (or (zerop count) (> count 1)))
    (execute-kbd-macro last-kbd-macro (max 0 (1- count)) loop-function)))

(defun read-kbd-macro (start &optional end)
  "Make the keys that the text from START to END describes the last keyboard macro.
The notation is that of `kbd'.  If START is a string, just return its keys,
as a vector if END is non-nil."
  (interactive "r")
  (cond ((not (stringp start))
         (setq last-kbd-macro (kbd (buffer-substring-no-properties start end))))
        (end (key-parse start))
        (t (kbd start))))

(defun call-last-kbd-macro (&optional count loop-function)
  "Run the last keyboard macro, with COUNT and LOOP-FUNCTION as in `execute-kbd-macro'."
  (interactive "p")
  (cond (defining-kbd-macro (error "Can't execute anonymous macro while defining one"))
        ((not last-kbd-macro) (error "No kbd macro has been defined")))
  ;; The commands on either side follow on from the macro's own, so that kills join up.
  (setq this-command last-command)
  (execute-kbd-macro last-kbd-macro count loop-function)
  (setq this-command last-command)
  nil)
