;;; commands.el --- The keys that record and replay keyboard macros  -*- lexical-binding: t -*-

(defun kmacro--begin-round ()
  "Note the counter before a run of a macro, and return t to let that go ahead."
  (setq kmacro--round-counter kmacro-counter)
  t)

(defun kmacro-start-macro (arg)
  "Start recording a keyboard macro, keeping the last one in `kmacro-ring'.
A numeric ARG is the counter's first value.  With a plain \\[universal-argument], replay the
last macro and add to it; with two, add to it without replaying."
  (interactive "P")
  (if defining-kbd-macro
      (message "Already defining keyboard macro")
    (unless (consp arg)
      (kmacro--push-ring)
      (setq kmacro-counter (if arg (prefix-numeric-value arg) (or kmacro-initial-counter-value 0))
            kmacro-initial-counter-value nil
            kmacro-last-counter kmacro-counter
            kmacro-counter-format kmacro-default-counter-format))
    (kmacro--begin-round)
    (start-kbd-macro (consp arg) (and (consp arg) (> (car arg) 4)))))

(defun kmacro-end-macro (count)
  "Stop recording, and run the macro until it has run COUNT times in all.
An empty macro is dropped in favour of the one before."
  (interactive "P")
  (end-kbd-macro (and count (prefix-numeric-value count)) #'kmacro--begin-round)
  (when (zerop (length last-kbd-macro))
    (message "Ignore empty macro")
    (kmacro--install (pop kmacro-ring))))

(defun kmacro-start-macro-or-insert-counter (arg)
  "Start recording a keyboard macro, or within one insert its counter.
ARG is as for `kmacro-start-macro' or `kmacro-insert-counter'."
  (interactive "P")
  (if (kmacro--inside-p) (kmacro-insert-counter arg) (kmacro-start-macro arg)))

(defun kmacro-call-macro (count &optional no-repeat end-macro macro)
  "Run MACRO, by default the last one, COUNT times, or until it fails if COUNT is 0.
With END-MACRO, stop recording instead.  Unless NO-REPEAT, typing the last
key of a longer key sequence again runs the macro again."
  (interactive "p")
  (let ((key (and (not no-repeat) (> (length (this-single-command-keys)) 1) last-command-event)))
    (cond (end-macro (kmacro-end-macro count))
          (macro (execute-kbd-macro macro count #'kmacro--begin-round))
          (t (call-last-kbd-macro count #'kmacro--begin-round)))
    (when key
      (kmacro--offer-again key macro))))

(defun kmacro--offer-again (key macro)
  "Let KEY run MACRO, or the last macro if that is nil, for as long as it comes next."
  (keymap--offer-key key (lambda ()
                           (interactive)
                           (kmacro-call-macro 1 t nil macro)
                           (kmacro--offer-again key macro))))

(defun kmacro-end-or-call-macro (count &optional no-repeat)
  "Stop recording a keyboard macro, or else replay the last one COUNT times.
With a plain \\[universal-argument], replay the one before.  See `kmacro-call-macro' for NO-REPEAT."
  (interactive "P")
  (cond (defining-kbd-macro (kmacro-end-macro count))
        ((consp count) (kmacro-call-ring-2nd 1))
        (t (kmacro-call-macro count no-repeat))))

(defun kmacro-end-and-call-macro (count &optional no-repeat)
  "Replay the last keyboard macro COUNT times, first ending any recording.
Unless NO-REPEAT, typing the last key of this command again replays it again."
  (interactive "p")
  (when defining-kbd-macro
    (kmacro-end-macro nil))
  (kmacro-call-macro count no-repeat))

(defun apply-macro-to-region-lines (start end &optional macro)
  "Run MACRO, by default the last one, at each line that begins from START up to END."
  (interactive "r")
  (let ((macro (or macro (kmacro--last)))
        (end (copy-marker end))
        (next (make-marker)))
    (save-excursion
      (goto-char start)
      (set-marker next (if (bolp) (point) (line-beginning-position 2)))
      (while (< next end)
        (goto-char next)
        (set-marker next (line-beginning-position 2))
        (let ((mark-active nil)
              (last-line (= next (point-max))))
          (save-excursion (execute-kbd-macro macro))
          ;; Text that was added to the last line is no further line.
          (when last-line
            (set-marker next (point-max))))))
    (set-marker next nil)
    (set-marker end nil)))

(defun kbd-macro-query (edit)
  "Within a running macro, ask whether to go on.
With EDIT, the prefix argument, enter a recursive edit instead."
  (interactive "P")
  (unless (kmacro--inside-p)
    (user-error "Not defining or executing kbd macro"))
  (let ((answer (cond (edit ?\C-r) (executing-kbd-macro ?\C-l) (t ?y))))
    (let ((executing-kbd-macro nil)
          (defining-kbd-macro nil))
      (while (not (memq answer '(?y ?\s ?n ?\d ?q ?\r ?\e)))
        (pcase answer
          (?\C-g (keyboard-quit))
          (?\C-r (recursive-edit)))
        (setq answer (if edit ?y (read-key "Proceed with macro? (y, n, RET to stop, C-r to edit) ")))))
    (pcase answer
      ((or ?n ?\d) (setq executing-kbd-macro-index (length executing-kbd-macro)))
      ((or ?q ?\r ?\e) (setq executing-kbd-macro t)))))

(defvar-keymap kmacro-keymap
  :doc "The keys for keyboard macros that follow a prefix key."
  "s" #'kmacro-start-macro
  "C-s" #'kmacro-start-macro
  "C-k" #'kmacro-end-or-call-macro
  "r" #'apply-macro-to-region-lines
  "q" #'kbd-macro-query
  "C-n" #'kmacro-cycle-ring-next
  "C-p" #'kmacro-cycle-ring-previous
  "C-v" #'kmacro-view-macro
  "C-d" #'kmacro-delete-ring-head
  "C-t" #'kmacro-swap-ring
  "C-l" #'kmacro-call-ring-2nd
  "C-f" #'kmacro-set-format
  "C-c" #'kmacro-set-counter
  "TAB" #'kmacro-insert-counter
  "C-a" #'kmacro-add-counter
  "b" #'kmacro-bind-to-key
  "n" #'kmacro-name-last-macro
  "x" #'kmacro-to-register)

(fset 'kmacro-keymap kmacro-keymap)

(define-keymap :keymap global-map
  "C-x (" #'kmacro-start-macro
  "C-x )" #'kmacro-end-macro
  "C-x e" #'kmacro-end-and-call-macro
  "C-x q" #'kbd-macro-query
  "C-x C-k" 'kmacro-keymap
  "<f3>" #'kmacro-start-macro-or-insert-counter
  "<f4>" #'kmacro-end-or-call-macro)

(provide 'kmacro)
(provide 'macros)
