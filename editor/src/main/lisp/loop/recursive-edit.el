;;; recursive-edit.el --- Run a command loop inside a command  -*- lexical-binding: t -*-

(defvar command--depth 0
  "How many recursive edits are in progress, those of the minibuffer included.")

(defun command--edit-recursively ()
  "Run commands until `exit' is thrown to, and obey the value thrown."
  (let ((outcome (let ((command--depth (1+ command--depth))
                       (inhibit-quit nil)
                       (standard-output t)
                       (standard-input t))
                   (save-current-buffer
                     (catch 'exit
                       (command--enter)
                       (command--loop))))))
    (cond ((eq outcome t) (signal 'quit nil))
          ((stringp outcome) (error "%s" outcome))
          ((functionp outcome) (funcall outcome)))
    nil))

(defun recursive-edit ()
  "Let the user edit until `exit-recursive-edit' or `abort-recursive-edit'.
Throwing to `exit' also ends the edit: t quits, a string signals an error
with that message, and a function is called."
  (interactive)
  (command--edit-recursively))

(defun recursion-depth ()
  "Return how many recursive edits are in progress, the minibuffer's included."
  command--depth)

(defun command--leave (outcome)
  "End the innermost recursive edit by throwing OUTCOME to it."
  (when (zerop command--depth)
    (user-error "No recursive edit is in progress"))
  (throw 'exit outcome))

(defun exit-recursive-edit ()
  "End the innermost recursive edit, so that the code that started it goes on."
  (interactive)
  (command--leave nil))

(defun abort-recursive-edit ()
  "Quit the innermost recursive edit and the command that started it."
  (interactive)
  (command--leave t))

(define-key global-map [?\C-\]] #'abort-recursive-edit)
(define-key esc-map [?\C-c] #'exit-recursive-edit)
