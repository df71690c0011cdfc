;;; macros.el --- The keys that record and replay keyboard macros  -*- lexical-binding: t -*-

(defvar kmacro-counter 0
  "The number that `kmacro-insert-counter' inserts next.")

(defun kmacro-insert-counter (step)
  "Insert `kmacro-counter' and add STEP to it."
  (interactive "*p")
  (insert (number-to-string kmacro-counter))
  (setq kmacro-counter (+ kmacro-counter step)))

(defun kmacro-start-macro (arg)
  "Start recording a keyboard macro.
A numeric ARG is the counter's first value.  With a plain \\[universal-argument], replay the
last macro and add to it; with two, add to it without replaying."
  (interactive "P")
  (unless (consp arg)
    (setq kmacro-counter (if arg (prefix-numeric-value arg) 0)))
  (start-kbd-macro (consp arg) (and (consp arg) (> (car arg) 4))))

(defalias 'kmacro-end-macro 'end-kbd-macro)

(defun kmacro-start-macro-or-insert-counter (arg)
  "Start recording a keyboard macro, or within one insert its counter.
ARG is as for `kmacro-start-macro', or else the counter's step."
  (interactive "P")
  (if (or defining-kbd-macro executing-kbd-macro)
      (kmacro-insert-counter (prefix-numeric-value arg))
    (kmacro-start-macro arg)))

(defun kmacro-end-or-call-macro (count)
  "Stop recording a keyboard macro, or else replay the last one COUNT times.
A COUNT of zero repeats it until it fails."
  (interactive "p")
  (if defining-kbd-macro (end-kbd-macro count) (call-last-kbd-macro count)))

(defun kmacro-end-and-call-macro (count)
  "Replay the last keyboard macro COUNT times, first ending any recording.
Typing the last key of this command again replays it again."
  (interactive "p")
  (let ((again (make-sparse-keymap)))
    (when last-command-event
      (define-key again (vector last-command-event) #'kmacro-end-and-call-macro))
    (when defining-kbd-macro
      (end-kbd-macro))
    (call-last-kbd-macro count)
    (set-transient-map again)))

(define-keymap :keymap global-map
  "C-x (" #'kmacro-start-macro
  "C-x )" #'kmacro-end-macro
  "C-x e" #'kmacro-end-and-call-macro
  "<f3>" #'kmacro-start-macro-or-insert-counter
  "<f4>" #'kmacro-end-or-call-macro)

(provide 'kmacro)
