;;; extended-command.el --- Run a command by its name  -*- lexical-binding: t -*-

(defvar extended-command-history nil
  "The names of the commands that were run with \\[execute-extended-command].")

(defcustom suggest-key-bindings t
  "Non-nil makes \\[execute-extended-command] name a key that runs the same command."
  :type 'boolean :group 'minibuffer)

(defun read-extended-command ()
  "Read the name of a command for \\[execute-extended-command], and return it as a string."
  (completing-read (concat (pcase current-prefix-arg
                             ('nil "")
                             ('(4) "C-u ")
                             (`(,number) (format "%d " number))
                             (other (format "%s " other)))
                           "M-x ")
                   obarray #'commandp t nil 'extended-command-history))

(defun completion--suggest-key (command)
  "Name a key that runs COMMAND, unless the command has left a message."
  (when (and suggest-key-bindings (not executing-kbd-macro) (not (current-message)))
    (when-let* ((key (where-is-internal command nil t)))
      (let ((message-log-max nil))
        (message "You can run the command `%s' with %s" command (key-description key))))))

(defun execute-extended-command (prefix &optional name _typed)
  "Run the command called NAME with the prefix argument PREFIX.
If NAME is nil, as it is interactively, ask for it with completion."
  (interactive "P")
  (let* ((name (or name (let ((current-prefix-arg prefix)
                              ;; The commands of the minibuffer must not count as the last one.
                              (last-command last-command))
                          (read-extended-command))))
         (command (intern-soft name)))
    (unless (commandp command)
      (user-error "`%s' is not a valid command name" name))
    (setq this-command command
          real-this-command command)
    (let ((prefix-arg prefix))
      (command-execute command 'record))
    (completion--suggest-key command)))

(keymap-set global-map "M-x" #'execute-extended-command)
