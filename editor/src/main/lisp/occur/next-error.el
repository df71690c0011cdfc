;;; next-error.el --- Step through the places that a buffer lists  -*- lexical-binding: t -*-

(defvar-local next-error-function nil
  "The function that visits a place that this buffer lists, or nil.
It receives how many places to move by, and whether to count from the first.")

(defvar next-error-last-buffer nil
  "The buffer whose places `next-error' steps through.")

(defvar next-error-hook nil
  "Functions to call after `next-error' has visited a place.")

(defun next-error--lists-places-p (buffer)
  "Return non-nil if BUFFER is live and has a `next-error-function'."
  (and (buffer-live-p buffer) (buffer-local-value 'next-error-function buffer)))

(defun next-error (&optional count reset)
  "Visit the next place in the latest list, such as that of `occur'.
Move by COUNT places.  With RESET or a plain \\[universal-argument], count from the start."
  (interactive "P")
  (setq next-error-last-buffer
        (or (seq-find #'next-error--lists-places-p
                      `(,(current-buffer) ,next-error-last-buffer ,@(buffer-list)))
            (user-error "No buffers contain error message locations")))
  (set-buffer next-error-last-buffer)
  (funcall next-error-function (if (consp count) 1 (prefix-numeric-value count)) (or reset (consp count)))
  (run-hooks 'next-error-hook))

(defun previous-error (&optional count)
  "Visit the previous place in the latest list, or move back by COUNT places."
  (interactive "p")
  (next-error (- (or count 1))))

(defun first-error (&optional count)
  "Visit the first place in the latest list, or the COUNTth."
  (interactive "p")
  (next-error count t))

(defun next-error-no-select (&optional count)
  "Show the next place, or move by COUNT places, and stay in this window."
  (interactive "p")
  (save-selected-window (next-error count)))

(defun previous-error-no-select (&optional count)
  "Show the previous place, or move back by COUNT places, and stay in this window."
  (interactive "p")
  (next-error-no-select (- (or count 1))))

(define-key ctl-x-map "`" #'next-error)
(dolist (key '("n" [?\M-n]))
  (define-key goto-map key #'next-error))
(dolist (key '("p" [?\M-p]))
  (define-key goto-map key #'previous-error))
