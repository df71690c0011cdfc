;;; display-time.el --- Show the time in the mode line  -*- lexical-binding: t -*-

(defcustom display-time-24hr-format nil
  "Non-nil means that the clock counts hours to 23, without AM or PM."
  :type 'boolean :group 'display-time)

(defcustom display-time-day-and-date nil
  "Non-nil means that the clock shows the day and date too."
  :type 'boolean :group 'display-time)

(defcustom display-time-format nil
  "A format for `format-time-string' that replaces the clock's own, or nil."
  :type '(choice string (const nil)) :group 'display-time)

(defcustom display-time-interval 60
  "The seconds between updates of the clock."
  :type 'number :group 'display-time)

(defvar display-time-hook nil
  "Functions to call after each update of the clock.")

(defvar display-time-string nil
  "The text of the clock in the mode line.")

(defvar display-time--timer nil
  "The timer that updates the clock, or nil.")

(defun display-time-update ()
  "Bring the clock in the mode line up to date."
  (setq display-time-string
        (format-time-string
         (or display-time-format
             (concat (and display-time-day-and-date "%a %b %e ")
                     (if display-time-24hr-format "%H:%M" "%-I:%M%p")))))
  (run-hooks 'display-time-hook)
  (force-mode-line-update t))

(define-minor-mode display-time-mode
  "Show the time of day in the mode line, without the load or news of mail."
  :global t :group 'display-time
  (when display-time--timer
    (cancel-timer display-time--timer))
  (setq display-time--timer nil
        global-mode-string (remq 'display-time-string (ensure-list global-mode-string)))
  (when display-time-mode
    ;; A list that began with a symbol would be read as a condition.
    (setq global-mode-string (append (or global-mode-string '("")) '(display-time-string))
          display-time--timer (run-at-time t display-time-interval #'display-time-update))
    (display-time-update)
    ;; The init file may choose the format after it has turned the clock on.
    (unless after-init-time
      (add-hook 'after-init-hook #'display-time-update))))

(defun display-time ()
  "Turn on `display-time-mode'."
  (interactive)
  (display-time-mode 1))

(provide 'time)
