;;; command-loop.el --- Read keys and run their commands  -*- lexical-binding: t -*-

(defvar this-command nil
  "The command that is running.  It may set this, to pass for another one later.")

(defvar real-this-command nil
  "The command that is running, whatever it has done to `this-command'.")

(defvar this-original-command nil
  "The command that the key was bound to, before any remapping.")

(defvar last-command nil
  "The value that `this-command' had at the end of the previous command.")

(defvar real-last-command nil
  "The value that `real-this-command' had at the end of the previous command.")

(defvar last-repeatable-command nil
  "The latest command that a key ran, as opposed to a paste or the mouse.")

(defvar last-command-event nil
  "The last event of the key sequence that invoked this command.")

(defvar last-nonmenu-event nil
  "The last event of the latest key sequence that invoked a command.")

(defvar prefix-arg nil
  "The raw prefix argument for the next command.")

(defvar current-prefix-arg nil
  "The raw prefix argument of this command: nil, a number, a list of one, or `-'.")

(defvar last-prefix-arg nil
  "The raw prefix argument that the previous command had.")

(defvar pre-command-hook nil
  "Functions to call before each command.  One that fails is reported and removed.")

(defvar post-command-hook nil
  "Functions to call after each command.  One that fails is reported and removed.")

(defvar command-error-function #'command-error-default-function
  "The function that reports an error that a command did not handle.
It receives the error, a string to put before the report, and nil.")

(defvar command--errors nil
  "If a cons, its cdr collects the messages of failed commands, the latest first.")

(defun command--call-hook-function (function hook)
  "Call FUNCTION.  If it fails, say so and remove it from HOOK."
  (condition-case failure
      (funcall function)
    ((error quit)
     (remove-hook hook function t)
     (remove-hook hook function)
     (message "Error in %s (%S): %S" hook function failure)))
  nil)

(defun command--run-hook (hook)
  "Run HOOK so that no function in it can stop the user from working."
  (when (symbol-value hook)
    (run-hook-wrapped hook #'command--call-hook-function hook)))

(defun command--run-incidental-hook (hook)
  "Run HOOK, which most commands set off.  Only in batch do its errors get out."
  (if noninteractive (run-hooks hook) (command--run-hook hook)))

(defun command--select-buffer ()
  "Make the buffer of the selected window current."
  (set-buffer (window-buffer)))

(defun command--active-maps ()
  "Return the keymap for the next command, now that its first event has come."
  (command--select-buffer)
  (keymap--for-latest-event))

(defun command--read ()
  "Read the next key and return (KEYS BINDING KEYMAP), or nil at the end of a macro."
  (unless prefix-arg
    (setq event--command-keys nil
          key--echoing nil)
    (unless (or executing-kbd-macro noninteractive)
      (command--idle)))
  (key--read nil #'command--active-maps))

(defun command--finish ()
  "Do what follows every command, whether it succeeded or not."
  (command--select-buffer)
  (command--run-hook 'post-command-hook)
  (journal--commit)
  (unless prefix-arg
    (setq last-command this-command
          real-last-command real-this-command
          last-prefix-arg current-prefix-arg)
    (unless (consp last-command-event)
      (setq last-repeatable-command real-this-command))
    (kbd-macro--end-command))
  (when (and deactivate-mark mark-active)
    (setq deactivate-mark nil)
    (deactivate-mark)))

(defun command--run (keys binding maps)
  "Run BINDING, which the key sequence KEYS has in the keymap MAPS, or its remapping there."
  (setq last-command-event (aref keys (1- (length keys)))
        last-nonmenu-event last-command-event
        this-original-command binding
        this-command (or (command-remapping binding nil maps) binding (key-hints--fallback keys))
        real-this-command this-command
        deactivate-mark nil)
  (when (and event--recent (not (event--command-entry-p (car event--recent))))
    (push (cons nil this-command) event--recent))
  (let ((before (point--before-command)))
    (command--run-hook 'pre-command-hook)
    (command--start-undo-step)
    (command-execute (or this-command #'undefined))
    (command--finish)
    (point--adjust before)))

(defun command--run-all ()
  "Run commands until a keyboard macro ends.  Errors and throws leave the loop."
  (let ((key nil))
    (while (progn (command--select-buffer)
                  (setq this-command nil
                        real-this-command nil
                        this-original-command nil)
                  (setq key (and (not (event--macro-ended-p)) (command--read))))
      (command--run (car key) (nth 1 key) (nth 2 key)))))

(defun command-error-default-function (failure context _caller)
  "Show the error FAILURE after the string CONTEXT, in one line."
  (let ((text (if (errors--debugged-p failure)
                  (errors--describe failure)
                (errors--one-line (error-message-string failure))))
        (inhibit-message nil))
    (ding t)
    (message "%s%s" context text)))

(defun command--recover (failure)
  "Report FAILURE, and leave all ready for the next command."
  (setq prefix-arg nil
        executing-kbd-macro nil
        inhibit-quit nil
        quit-flag nil)
  (unless (eq (car failure) 'minibuffer-quit)
    (setq defining-kbd-macro nil))
  (when (and command--errors (memq 'error (get (car failure) 'error-conditions)))
    (push (error-message-string failure) (cdr command--errors)))
  (condition-case nil
      (funcall command-error-function failure "" nil)
    ((error quit) (command-error-default-function failure "" nil)))
  (command--finish))

(defun command--loop ()
  "Run commands, reporting their errors, until a keyboard macro ends.
In batch an error leaves the loop, as there is nobody to read the report."
  (if noninteractive
      (command--run-all)
    (let ((failure nil))
      (while (setq failure
                   (condition-case new-failure
                       (let ((reported failure))
                         (setq failure nil)
                         (when reported
                           (command--recover reported))
                         (command--run-all))
                     (t new-failure)))))))

(defun command--enter ()
  "Prepare for the first command of a new command loop."
  (setq prefix-arg nil
        last-command this-command)
  (command--select-buffer)
  (command--run-hook 'post-command-hook))

(defun command--top-level ()
  "Run commands until Wick ends."
  (while t
    (condition-case failure
        (catch 'top-level
          (command--enter)
          (command--loop))
      (quit (message "%s" (error-message-string failure))))
    (setq executing-kbd-macro nil)))

(defun undefined ()
  "Say that the key that was typed has no command."
  (interactive)
  (ding)
  (message "%s is undefined" (key-description (this-single-command-keys)))
  (setq defining-kbd-macro nil))
