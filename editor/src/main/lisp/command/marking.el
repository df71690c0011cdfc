;;; marking.el --- Commands that set the mark or go back to it  -*- lexical-binding: t -*-

(defcustom shift-select-mode t
  "Non-nil makes motion with the shift key select text.
Motion without it ends the selection, unless the value is `permanent'."
  :type '(choice boolean (const permanent)) :group 'editing-basics)

(defcustom set-mark-command-repeat-pop nil
  "Non-nil makes `set-mark-command' go on jumping right after a jump to the mark."
  :type 'boolean :group 'editing-basics)

(defun handle-shift-selection ()
  "Start a selection if this command was typed with shift, or else end one.
A \"^\" in an `interactive' string calls this."
  (let ((shifted (and shift-select-mode this-command-keys-shift-translated))
        (selecting (eq (car-safe transient-mark-mode) 'only)))
    (cond ((not shifted)
           (when selecting
             (mark--end-temporary-mode)
             (deactivate-mark t)))
          ((eq shift-select-mode 'permanent)
           (unless (region-active-p)
             (push-mark nil t)
             (activate-mark)))
          ((not (and selecting mark-active))
           (mark--end-temporary-mode)
           (setq-local transient-mark-mode (cons 'only transient-mark-mode))
           (push-mark nil nil t)))))

(defun pop-to-mark-command ()
  "Jump to the mark, and take the next one from `mark-ring'."
  (interactive)
  (goto-char (or (mark t) (user-error "No mark set in this buffer")))
  (pop-mark))

(defun pop-global-mark ()
  "Go to the buffer and place of the newest mark in `global-mark-ring'.
That mark moves to the end of the ring."
  (interactive)
  (while (and global-mark-ring (not (marker-buffer (car global-mark-ring))))
    (pop global-mark-ring))
  (let ((marker (or (car global-mark-ring) (user-error "No global mark set"))))
    (setq global-mark-ring (append (cdr global-mark-ring) (list marker)))
    (switch-to-buffer (marker-buffer marker))
    (unless (<= (point-min) marker (point-max))
      (widen))
    (goto-char marker)))

(defun push-mark-command (always &optional quiet)
  "Set the mark at point and activate it.
If it is there already, only activate it, unless ALWAYS.  Say so unless QUIET."
  (interactive "P")
  (if (or always (not (eql (mark t) (point))))
      (push-mark nil quiet t)
    (activate-mark t)
    (unless quiet
      (message "Mark activated"))))

(defun set-mark-command (arg)
  "Set the mark at point and activate it; when repeated, deactivate it.
With a prefix ARG, jump to the mark instead and take the next one from
`mark-ring'.  With two \\[universal-argument], set the mark whatever came before."
  (interactive "P")
  (let ((repeated (eq last-command 'set-mark-command)))
    (when (or (eq transient-mark-mode 'lambda) (consp transient-mark-mode))
      (deactivate-mark))
    (cond ((and (consp arg) (> (car arg) 4)) (push-mark-command nil))
          ((or arg (and set-mark-command-repeat-pop (eq last-command 'pop-to-mark-command)))
           (setq this-command 'pop-to-mark-command)
           (pop-to-mark-command))
          ((not repeated) (push-mark-command nil))
          ((region-active-p) (deactivate-mark) (message "Mark deactivated"))
          (t (activate-mark) (message "Mark activated")))))

(defun exchange-point-and-mark (&optional arg)
  "Swap point and the mark, and activate the mark.
A prefix ARG leaves the mark inactive in Transient Mark mode, and
otherwise turns that mode on for this region."
  (interactive "P")
  (let ((target (or (mark t) (user-error "No mark set in this buffer"))))
    (set-mark (point))
    (goto-char target)
    (when (and arg (not (consp transient-mark-mode)))
      (if (region-active-p) (deactivate-mark) (activate-mark)))
    nil))

(defun mark-whole-buffer ()
  "Put point at the start of the accessible text and an active mark at its end."
  (interactive)
  (push-mark)
  (push-mark (point-max) nil t)
  (goto-char (minibuffer-prompt-end)))

(defun marking--over (motion arg allow-extend)
  "Set the mark where MOTION goes for the count that the prefix ARG gives.
ALLOW-EXTEND is as for `mark-word'."
  (let* ((extend (and allow-extend (mark t)
                      (or (region-active-p) (eq last-command this-command))))
         (count (if (and extend (not arg) (< (mark t) (point))) -1 (prefix-numeric-value arg)))
         (target (save-excursion
                   (when extend
                     (goto-char (mark t)))
                   (funcall motion count)
                   (point))))
    (if extend (set-mark target) (push-mark target nil t))))

(defun mark-word (&optional arg allow-extend)
  "Set the mark ARG words from point, by default one.
If ALLOW-EXTEND is non-nil, as it is interactively, and the region is
active or this command is repeated, move the mark on from where it is."
  (interactive "P\np")
  (marking--over #'forward-word arg allow-extend))

(define-keymap :keymap global-map
  "C-@" #'set-mark-command
  "C-SPC" #'set-mark-command
  "M-@" #'mark-word
  "C-x h" #'mark-whole-buffer
  "C-x C-x" #'exchange-point-and-mark
  "C-x C-@" #'pop-global-mark
  "C-x C-SPC" #'pop-global-mark)
