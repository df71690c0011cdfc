;;; auto-save-visited.el --- Save files when the user pauses  -*- lexical-binding: t -*-

(defvar auto-save--visited-timer nil
  "The idle timer of `auto-save-visited-mode', or nil while that is off.")

(defcustom auto-save-visited-interval 5
  "The seconds of idleness after which `auto-save-visited-mode' saves.
A value set with `setq' counts from when the mode is next turned on."
  :type 'number
  :set (lambda (option seconds)
         (set-default option seconds)
         (when auto-save--visited-timer
           (timer-set-idle-time auto-save--visited-timer seconds t)))
  :group 'auto-save)

(define-minor-mode auto-save-visited-mode
  "Save modified files whenever you pause for `auto-save-visited-interval' seconds.
These are real saves, with their hooks.  A buffer in which this variable
is locally nil is left alone, and one whose save needs an answer is reported."
  :global t
  :group 'auto-save
  (when auto-save--visited-timer
    (cancel-timer auto-save--visited-timer))
  (setq auto-save--visited-timer
        (and auto-save-visited-mode
             (run-with-idle-timer auto-save-visited-interval t #'auto-save--save-visited))))

(defun auto-save--save-visited ()
  "Save each modified file for which `auto-save-visited-mode' is on, asking nothing."
  (dolist (buffer (buffer-list))
    (when (buffer-live-p buffer)
      (with-current-buffer buffer
        (when (and auto-save-visited-mode buffer-file-name (buffer-modified-p))
          (condition-case failure
              (let ((inhibit-interaction t)
                    (inhibit-message t))
                (save-buffer))
            (inhibited-interaction
             (message "%s was not saved, as that needs an answer from you" (buffer-name)))
            (error (message "%s" (auto-save--complaint failure)))))))))
