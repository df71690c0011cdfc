;;; repeat.el --- Run the last command again  -*- lexical-binding: t -*-

(defcustom repeat-too-dangerous '(kill-this-buffer)
  "The commands that `repeat' refuses to run."
  :type '(repeat function) :group 'convenience)

(defcustom repeat-on-final-keystroke t
  "Which last keys of `repeat' repeat once more: t for any, or a sequence of them."
  :type '(choice boolean sexp) :group 'convenience)

(defun repeat (arg)
  "Run the last command again, with the prefix argument ARG or else the one it had.
Typing the last key of this command again repeats it once more."
  (interactive "P")
  (let ((command last-repeatable-command)
        (key last-command-event))
    (cond ((memq command '(nil repeat)) (user-error "There is nothing to repeat"))
          ((memq command repeat-too-dangerous)
           (user-error "Command %S too dangerous to repeat automatically" command)))
    (setq this-command command
          real-this-command command
          current-prefix-arg (or arg last-prefix-arg))
    (message "Repeating command %S" command)
    (let ((last-command-event (if (eq command 'self-insert-command) (preceding-char) key)))
      (if (arrayp (indirect-function command))
          (execute-kbd-macro command current-prefix-arg)
        (call-interactively command)))
    (when (and key (or (eq repeat-on-final-keystroke t)
                       (seq-contains-p repeat-on-final-keystroke key)))
      (keymap--offer-key key #'repeat))))

(define-key ctl-x-map "z" #'repeat)

(provide 'repeat)
