;;; fontification.el --- Let Lisp give faces to text as it comes into view  -*- lexical-binding: t -*-

(defvar fontification-functions nil
  "Functions that redisplay calls before it draws text with a nil `fontified' property.
Each gets the first such position, with the buffer current.  It should
give faces to some text from there on, and set `fontified' on that text.")

(defvar-local fontification--failure nil
  "The error that `fontification-functions' signalled here, once it has been shown.")

(defun fontification--call (function position)
  "Call FUNCTION with POSITION, showing only the first error of this buffer.
Return nil, so that the rest of the hook runs."
  (condition-case failure
      (save-excursion
        (save-restriction
          (funcall function position)))
    (error (unless fontification--failure
             (setq fontification--failure failure)
             (message "Error while highlighting: %s" (error-message-string failure)))))
  nil)

(defun fontification--cover (start end)
  "Have the text from START to END fontified, and return non-nil if any needed it."
  (let ((called nil))
    (while (and (<= (point-min) start)
                (< start (setq end (min end (point-max))))
                (setq start (text-property-any start end 'fontified nil)))
      (setq called t)
      (run-hook-wrapped 'fontification-functions #'fontification--call start)
      ;; Text that the functions left unmarked is passed over, or this would never end.
      (setq end (min end (point-max))
            start (or (and (< start end) (text-property-not-all start end 'fontified nil)) end)))
    called))

(defun fontification--run (buffer bounds)
  "Have BUFFER fontified within BOUNDS, a flat list of starts and ends.
Return non-nil if any function was called."
  (let ((called nil))
    (condition-case nil
        (let ((inhibit-quit nil)
              (deactivate-mark deactivate-mark))
          (save-match-data
            (with-current-buffer buffer
              (while (and bounds (buffer-live-p buffer))
                (when (fontification--cover (pop bounds) (pop bounds))
                  (setq called t))))))
      ;; A function that had to be interrupted would hang every later redisplay too.
      (quit (when (buffer-live-p buffer)
              (with-current-buffer buffer
                (setq-local fontification-functions nil)))
            (message "Highlighting was interrupted, and is now off in this buffer")
            (setq called t)))
    called))
