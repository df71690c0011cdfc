;;; exit.el --- End the session  -*- lexical-binding: t -*-

(defvar noninteractive t
  "Non-nil in batch, where there is no screen and prompts read standard input.")

(defvar kill-emacs-hook nil
  "Functions that `kill-emacs' calls just before Wick ends.")

(defconst exit--failure 255
  "The exit status after an error that nothing handled in batch.")

(defvar exit--under-way nil
  "Non-nil while `kill-emacs-hook' runs.")

(defun exit--call-safely (function)
  "Call FUNCTION, and report its failure so that Wick can still end."
  (condition-case failure
      (funcall function)
    ((error quit)
     (message "Error in kill-emacs-hook (%S): %s" function (error-message-string failure))))
  nil)

(defun kill-emacs (&optional status)
  "Run `kill-emacs-hook' and end Wick, without asking about unsaved buffers.
An integer STATUS is the exit status; anything else means 0."
  (interactive "P")
  (unless exit--under-way
    (let ((exit--under-way t))
      (run-hook-wrapped 'kill-emacs-hook #'exit--call-safely)))
  (exit--call-safely #'journal--finish)
  (exit--call-safely #'lock--release-all)
  (startup--halt (if (fixnump status) (logand status 255) 0)))

(defun exit--hang-up (status)
  "Auto-save and end with STATUS, as nobody is left to answer a question."
  (setq quit-flag nil)
  (let ((inhibit-quit t)
        ;; The signal may have found Lisp at the bottom of a deep recursion.
        (max-lisp-eval-depth most-positive-fixnum)
        (inhibit-interaction t)
        (journal--keep t))
    (journal--commit)
    (unwind-protect
        (do-auto-save t)
      (kill-emacs status))))

(defun exit--fail (failure)
  "Report FAILURE on standard error and end the batch run."
  (let ((inhibit-message nil))
    (message "%s" (errors--describe failure)))
  (let ((journal--keep t))
    (kill-emacs exit--failure)))
