;;; leave.el --- Leave the editor without losing unsaved text  -*- lexical-binding: t -*-

(defvar kill-emacs-query-functions nil
  "Functions that `save-buffers-kill-emacs' calls.  One that returns nil stops it.")

(defcustom confirm-kill-emacs nil
  "Nil, or a function such as `y-or-n-p' with which to ask before leaving."
  :type '(choice (const nil) function)
  :group 'files)

(defun leave--objects-p (function)
  "Return non-nil if FUNCTION objects to leaving.  One that is broken does not."
  (condition-case failure
      (not (funcall function))
    (user-error (signal (car failure) (cdr failure)))
    (error (ignore (message "Error in kill-emacs-query-functions (%S): %s"
                            function (error-message-string failure))))))

(defun save-buffers-kill-emacs (&optional arg)
  "Offer to save each modified buffer, then leave the editor.
With non-nil ARG, save them without asking.  If any stay unsaved, ask
whether to leave anyway."
  (interactive "P")
  (save-some-buffers arg t)
  (when (and (or (not (save-some--candidates t))
                 (yes-or-no-p "Modified buffers exist; exit anyway? "))
             (process--may-exit-p)
             (not (run-hook-wrapped 'kill-emacs-query-functions #'leave--objects-p))
             (or (not confirm-kill-emacs) (funcall confirm-kill-emacs "Really exit Wick? ")))
    (kill-emacs)))

(defun save-buffers-kill-terminal (&optional arg)
  "Leave the editor, which has one terminal, as `save-buffers-kill-emacs' does with ARG."
  (interactive "P")
  (save-buffers-kill-emacs arg))
