;;; mark.el --- The mark and its rings  -*- lexical-binding: t -*-

(defvar transient-mark-mode nil
  "Non-nil if an active region is highlighted and commands act on it.
A buffer's own value may be temporary: `lambda' lasts until the mark is
deactivated, and (only . OLD) until then or the next unshifted motion.")

(define-minor-mode transient-mark-mode
  "Highlight the region while the mark is active, and let commands act on it."
  :global t
  :variable (default-value 'transient-mark-mode))

(defun mark--start-up ()
  "Turn on Transient Mark mode, unless this is a batch run."
  (setq-default transient-mark-mode (not noninteractive)))

(add-hook 'wick--startup-functions #'mark--start-up)

(defcustom mark-even-if-inactive t
  "Non-nil lets commands use the mark while it is not active."
  :type 'boolean :group 'editing-basics)

(defcustom mark-ring-max 16
  "How many earlier marks each buffer keeps."
  :type 'integer :group 'editing-basics)

(defcustom global-mark-ring-max 16
  "How many marks `global-mark-ring' keeps."
  :type 'integer :group 'editing-basics)

(defvar-local mark-ring nil
  "Markers at the earlier marks of this buffer, newest first.")
(put 'mark-ring 'permanent-local t)

(defvar global-mark-ring nil
  "A marker for each time that the mark was set in another buffer, newest first.")

(defvar activate-mark-hook nil
  "Functions to run when the mark becomes active.")

(defvar deactivate-mark-hook nil
  "Functions to run when the mark stops being active.")

(define-error 'mark-inactive "The mark is not active now")

(defun mark (&optional force)
  "Return the position of the mark, or nil if it was never set.
An inactive mark is an error if `mark-even-if-inactive' and FORCE are nil."
  (when (and transient-mark-mode (not (or force mark-active mark-even-if-inactive)))
    (signal 'mark-inactive nil))
  (marker-position (mark-marker)))

(defun mark--required ()
  "Return the position of the mark, which must be set and usable."
  (or (mark) (error "The mark is not set now, so there is no region")))

(defun activate-mark (&optional no-transient)
  "Make the mark active, if it is set.
Turn on Transient Mark mode for as long as it is, unless NO-TRANSIENT."
  (when (and (mark t) (not (region-active-p)))
    (setq mark-active t)
    (unless (or transient-mark-mode no-transient)
      (setq-local transient-mark-mode 'lambda))
    (run-hooks 'activate-mark-hook)))

(defun mark--end-temporary-mode ()
  "Give `transient-mark-mode' the value that it had before a temporary one."
  (when (eq (car-safe transient-mark-mode) 'only)
    (setq transient-mark-mode (cdr transient-mark-mode)))
  (when (eq transient-mark-mode 'lambda)
    (setq transient-mark-mode nil))
  (when (eq transient-mark-mode (default-value 'transient-mark-mode))
    (kill-local-variable 'transient-mark-mode)))

(defun deactivate-mark (&optional force)
  "Make the mark inactive.  Without Transient Mark mode, do so only if FORCE."
  (when (or force (region-active-p))
    (mark--end-temporary-mode)
    (setq mark-active nil)
    (run-hooks 'deactivate-mark-hook)))

(defun set-mark (position)
  "Put the mark at POSITION and activate it, or unset it if POSITION is nil.
The old mark is lost; `push-mark' keeps it."
  (unless position
    (deactivate-mark t))
  (set-marker (mark-marker) position (current-buffer))
  (activate-mark t))

(defun mark--add-to-ring (ring limit)
  "Return RING with a copy of the mark in front and at most LIMIT markers."
  (let ((longer (cons (copy-marker (mark-marker)) ring)))
    (dolist (dropped (nthcdr limit longer))
      (set-marker dropped nil))
    (take limit longer)))

(defun push-mark (&optional position quiet activate)
  "Put the mark at POSITION, by default point, and the old one in `mark-ring'.
Say so unless QUIET.  In Transient Mark mode, activate it only if ACTIVATE."
  (when (mark t)
    (setq mark-ring (mark--add-to-ring mark-ring mark-ring-max)))
  (set-marker (mark-marker) (or position (point)) (current-buffer))
  (unless (and global-mark-ring (eq (marker-buffer (car global-mark-ring)) (current-buffer)))
    (setq global-mark-ring (mark--add-to-ring global-mark-ring global-mark-ring-max)))
  (unless (or quiet executing-kbd-macro (> (minibuffer-depth) 0))
    (message "Mark set"))
  (when (or activate (not transient-mark-mode))
    (activate-mark t))
  nil)

(defun pop-mark ()
  "Move the mark to the newest place in `mark-ring', and the old one to its end."
  (when mark-ring
    (let ((newest (car mark-ring))
          (present (mark t)))
      (set-marker (mark-marker) newest (current-buffer))
      (setq mark-ring (append (cdr mark-ring) (and present (list (set-marker newest present)))))))
  (deactivate-mark))

(defmacro save-mark-and-excursion (&rest body)
  "Run BODY, then restore point, the current buffer, the mark and its activity."
  (declare (indent 0))
  `(mark--preserve (lambda () (save-excursion ,@body))))

(defun mark--preserve (work)
  "Call WORK, then restore the mark and whether it is active."
  (let ((saved (copy-marker (mark-marker)))
        (active mark-active))
    (unwind-protect (funcall work)
      (set-marker (mark-marker) (marker-position saved))
      (set-marker saved nil)
      (unless (eq (not active) (not mark-active))
        (setq mark-active active)
        (run-hooks (if active 'activate-mark-hook 'deactivate-mark-hook))))))

