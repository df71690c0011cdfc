;;; redisplay.el --- Bringing the screen up to date  -*- lexical-binding: t -*-

(defvar inhibit-redisplay nil
  "Non-nil means leave the screen as it is.")

(defvar window--decorate-hook nil
  "Functions that adorn what the windows show, called before painting and after scrolling.")

(defun window--decorate ()
  "Run `window--decorate-hook', and return the start of each window if it has functions."
  (when window--decorate-hook
    (save-match-data (command--run-hook 'window--decorate-hook))
    (mapcar #'window-start (window-list))))

(defun window--update-display ()
  "Paint the screen between the window hooks, and return t if it was painted."
  (window--report-changes)
  (let ((starts (window--decorate)))
    (and (display--update)
         (if (or (window--report-scrolling)
                 (and starts (not (equal starts (mapcar #'window-start (window-list))))))
             (progn (window--decorate) (display--update))
           t))))

(defun redisplay (&optional force)
  "Bring the screen up to date, and return t if that was done.
Pending input prevents it, unless FORCE is non-nil."
  (and (or force noninteractive (not (input-pending-p)))
       (or noninteractive (window--update-display))))
