;;; counter.el --- The counter that keyboard macros insert  -*- lexical-binding: t -*-

(defvar kmacro-counter 0
  "The number that `kmacro-insert-counter' inserts next.")

(defvar kmacro-counter-format "%d"
  "The format in which `kmacro-insert-counter' inserts the counter.")

(defvar kmacro-default-counter-format "%d"
  "The `kmacro-counter-format' that a new macro starts with.")

(defvar kmacro-initial-counter-value nil
  "The number that the next new macro's counter starts from, or nil for 0.")

(defvar kmacro-last-counter 0
  "The value that the counter had before it last changed.")

(defvar kmacro--round-counter 0
  "The value that the counter had when this run of the macro began.")

(defun kmacro--inside-p ()
  "Return non-nil if a keyboard macro is being defined or run."
  (or defining-kbd-macro executing-kbd-macro))

(defun kmacro--change-counter (value)
  "Make VALUE the counter, and show it unless a macro is running."
  (setq kmacro-last-counter kmacro-counter
        kmacro-counter value)
  (unless executing-kbd-macro
    (message "New macro counter value: %s (%d)" (format kmacro-counter-format value) value)))

(defun kmacro-insert-counter (step)
  "Insert `kmacro-counter' and add STEP, the prefix argument, to it.
With a plain \\[universal-argument], insert its previous value and leave it alone."
  (interactive "*P")
  (when kmacro-initial-counter-value
    (setq kmacro-counter kmacro-initial-counter-value
          kmacro-initial-counter-value nil))
  (insert (format kmacro-counter-format (if (consp step) kmacro-last-counter kmacro-counter)))
  (unless (consp step)
    (kmacro--change-counter (+ kmacro-counter (prefix-numeric-value step)))))

(defun kmacro-set-counter (value)
  "Set the counter to VALUE, or outside a macro make that its next first value.
With a plain \\[universal-argument], go back to the value at the start of this run of the macro."
  (interactive "NMacro counter value: ")
  (if (kmacro--inside-p)
      (kmacro--change-counter (if (consp current-prefix-arg) kmacro--round-counter value))
    (setq kmacro-initial-counter-value value)
    (message "New macro counter value: %d" value)))

(defun kmacro-add-counter (amount)
  "Add AMOUNT to the counter.
With a plain \\[universal-argument], go back to its previous value."
  (interactive "NAdd to macro counter: ")
  (let ((counter (or kmacro-initial-counter-value kmacro-counter)))
    (setq kmacro-initial-counter-value nil)
    (kmacro--change-counter
     (if (consp current-prefix-arg) kmacro-last-counter (+ counter amount)))))

(defun kmacro-set-format (format)
  "Insert the counter with FORMAT from now on, or plainly if that is empty.
Outside a macro, this holds for new macros too."
  (interactive "sMacro Counter Format: ")
  (setq kmacro-counter-format (if (equal format "") "%d" format))
  (unless (kmacro--inside-p)
    (setq kmacro-default-counter-format kmacro-counter-format)))
