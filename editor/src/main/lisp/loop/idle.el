;;; idle.el --- Auto-save while waiting for the next command  -*- lexical-binding: t -*-

(defcustom auto-save-interval 300
  "How many input events pass between auto-saves, or 0 not to count them."
  :type 'integer
  :group 'auto-save)

(defcustom auto-save-timeout 30
  "The seconds of idleness that bring an auto-save, or nil or 0 for never."
  :type '(choice number (const nil))
  :group 'auto-save)

(defvar command--auto-saved-at 0
  "The value of `num-nonmacro-input-events' at the latest auto-save.")

(defun command--auto-save ()
  "Auto-save all buffers that need it."
  (setq command--auto-saved-at num-nonmacro-input-events)
  (save-current-buffer (auto-save--automatically)))

(defun command--idle ()
  "Wait for the user's next key, running idle timers and auto-saving meanwhile."
  (when (and (natnump auto-save-interval)
             (<= 1 auto-save-interval (- num-nonmacro-input-events command--auto-saved-at)))
    (command--auto-save))
  (wait--idly
    (when (and (numberp auto-save-timeout)
               (> auto-save-timeout 0)
               (not (wait--for-typing (wait--deadline auto-save-timeout))))
      (command--auto-save))
    (wait--for-typing nil)))
