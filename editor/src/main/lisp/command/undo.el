;;; undo.el --- Commands that take changes back  -*- lexical-binding: t -*-

(defvar pending-undo-list nil
  "The changes that the present run of undos has yet to take back, or t if none.")

(defvar undo-in-progress nil
  "Non-nil while changes are being taken back.")

(defvar undo-in-region nil
  "Non-nil if the present run of undos keeps to a region.")

(defcustom undo-no-redo nil
  "Non-nil makes `undo' pass over earlier undos instead of taking them back."
  :type 'boolean :group 'undo)

(defvar undo-equiv-table (make-hash-table :test 'eq :weakness 'key)
  "For each tail of an undo list that an undo made, the older tail with the same text.
The value is t if that is the start of history, and `undo-in-region' if
the undo kept to a region, so that no older tail has the same text.")

(defun undo--past-boundaries (history)
  "Return HISTORY, a tail of an undo list, without the boundaries at its front."
  (while (and (consp history) (null (car history)))
    (setq history (cdr history)))
  history)

(defun undo--made-by-undo (history)
  "Return the entry of `undo-equiv-table' for the newest step of HISTORY, or nil."
  (gethash (undo--past-boundaries history) undo-equiv-table))

(defun undo-start (&optional start end)
  "Begin a run of undos at the newest change, or at the newest from START to END."
  (when (eq buffer-undo-list t)
    (user-error "No undo information in this buffer"))
  (setq pending-undo-list (if (and start end (/= start end))
                              (undo-make-selective-list (min start end) (max start end))
                            buffer-undo-list)))

(defun undo-more (count)
  "Take back COUNT more steps of the run that `undo-start' began."
  (unless (listp pending-undo-list)
    (user-error "No further undo information%s" (if undo-in-region " for region" "")))
  (let ((undo-in-progress t))
    (setq pending-undo-list (or (primitive-undo count pending-undo-list) t))))

(defun undo--begin-run (in-region)
  "Begin a run of undos, which keeps to the region if IN-REGION."
  (setq undo-in-region in-region)
  (if in-region (undo-start (region-beginning) (region-end)) (undo-start))
  ;; The history starts with the boundary that was put before this command.
  (undo-more 1))

(defun undo--skip-undone ()
  "Move `pending-undo-list' past the steps that undos made or took back."
  (let ((older nil))
    (while (and (setq older (undo--made-by-undo pending-undo-list))
                (not (eq older 'undo-in-region)))
      (setq pending-undo-list older))))

(defun undo--forget-point ()
  "Drop the positions of point from the newest step, so that redoing shows the change."
  (let ((cell buffer-undo-list))
    (while (and (consp cell) (car cell) (cadr cell))
      (if (integerp (cadr cell))
          (setcdr cell (cddr cell))
        (setq cell (cdr cell))))))

(defun undo--report (text)
  "Show TEXT, unless that would cover the minibuffer."
  (unless (minibufferp)
    (message "%s" text)))

(defun undo (&optional arg)
  "Take back the last change; repeat the command to take back earlier ones.
After any other command, the undos are changes that can be undone too.
A numeric ARG is a repeat count.  If the region is active, or with a
plain \\[universal-argument], take back only changes within the region."
  (interactive "*P")
  (let ((modified (buffer-modified-p))
        (auto-saved (recent-auto-save-p)))
    ;; If the run cannot begin, the next undo must not try to go on with it.
    (setq this-command 'undo-start)
    (unless (and (eq last-command 'undo)
                 (or (eq pending-undo-list t) (undo--made-by-undo buffer-undo-list)))
      (undo--begin-run (or (region-active-p) (consp arg))))
    (setq this-command 'undo)
    (when (and undo-no-redo (not undo-in-region))
      (undo--skip-undone))
    (let ((redo (undo--made-by-undo pending-undo-list))
          (before buffer-undo-list))
      (undo-more (if (numberp arg) arg 1))
      (undo--forget-point)
      (unless (eq before buffer-undo-list)
        (puthash (undo--past-boundaries buffer-undo-list)
                 (if undo-in-region 'undo-in-region pending-undo-list)
                 undo-equiv-table))
      (undo--report (concat (if redo "Redo" "Undo") (and undo-in-region " in region"))))
    (when (and modified (not (buffer-modified-p)))
      (delete-auto-save-file-if-necessary auto-saved))))

(defun undo-only (&optional count)
  "Take back COUNT changes, by default one, without ever redoing an undone one."
  (interactive "*p")
  (let ((undo-no-redo t))
    (undo count)))

(defun undo-redo (&optional count)
  "Take back the last COUNT undos, by default one, and drop them from the history."
  (interactive "*p")
  (dotimes (_ (or count 1))
    (unless (undo--made-by-undo buffer-undo-list)
      (user-error "No undone changes to redo"))
    (let ((undo-in-progress t))
      (setq buffer-undo-list (primitive-undo 1 (undo--past-boundaries buffer-undo-list)))))
  (undo--report "Redo"))

(define-keymap :keymap global-map
  "C-_" #'undo
  "C-/" #'undo
  "C-x u" #'undo
  "C-M-_" #'undo-redo
  "C-?" #'undo-redo)
