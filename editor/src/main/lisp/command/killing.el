;;; killing.el --- Commands that cut and copy text  -*- lexical-binding: t -*-

(defcustom kill-whole-line nil
  "Non-nil makes `kill-line' at the start of a line take its newline too."
  :type 'boolean :group 'killing)

(defcustom kill-read-only-ok nil
  "Non-nil means that killing read-only text copies it without an error."
  :type 'boolean :group 'killing)

(defun killing--text (start end region delete)
  "Return the text from START to END, or that of the region if REGION.
With DELETE, take it out of the buffer."
  (unless (or region (and start end))
    (user-error "The mark is not set now, so there is no region"))
  (if region
      (funcall region-extract-function delete)
    (filter-buffer-substring start end delete)))

(defun killing--keep (text backward)
  "Put TEXT in the kill ring.
Right after a kill, join it to that one, in front if BACKWARD."
  (if (eq last-command 'kill-region)
      (kill-append text backward)
    (kill-new text))
  (setq deactivate-mark t)
  nil)

(defun copy-region-as-kill (start end &optional region)
  "Put the text from START to END in the kill ring, leaving it in the buffer.
If REGION is non-nil, take the text of the region instead."
  (interactive (list (mark) (point) 'region))
  (killing--keep (killing--text start end region nil) (and start end (< end start))))

(defun kill-ring-save (start end &optional region)
  "Copy the text from START to END, or of the region if REGION, for yanking.
Interactively, say how much was copied if the region was not highlighted."
  (interactive (list (mark) (point) 'region))
  (copy-region-as-kill start end region)
  (when (and (called-interactively-p 'interactive) (not (region-active-p)))
    (message "Copied %d characters" (abs (- end start)))))

(defun kill-region (start end &optional region)
  "Delete the text from START to END and put it in the kill ring.
If REGION is non-nil, take the text of the region instead.  Kills in a
row make one text.  Read-only text is copied, and then an error says so."
  (interactive (list (or (mark) (user-error "The mark is not set now, so there is no region"))
                     (point) 'region))
  (let ((backward (and start end (< end start))))
    (condition-case failure
        (killing--keep (killing--text start end region t) backward)
      ((buffer-read-only text-read-only)
       (copy-region-as-kill start end region)
       (setq this-command 'kill-region)
       (unless kill-read-only-ok
         (signal (car failure) (cdr failure)))
       (message "The text is read-only, so it was only copied"))))
  (setq this-command 'kill-region)
  nil)

(defun append-next-kill (&optional interactive)
  "Make a kill by the next command join the last one.
From Lisp, with INTERACTIVE nil, this goes for the next kill in this command."
  (interactive "p")
  (if (not interactive)
      (setq last-command 'kill-region)
    (setq this-command 'kill-region)
    (message "A kill now will join the last one")))

(defun killing--over (motion &rest arguments)
  "Kill from point to where MOTION, called with ARGUMENTS, takes it."
  (let ((origin (point)))
    (apply motion arguments)
    (kill-region origin (point))))

(defun killing--pass-rest-of-line ()
  "Move over the text that `kill-line' takes without an argument."
  (when (eobp)
    (signal 'end-of-buffer nil))
  (let ((with-newline (or (and kill-whole-line (bolp)) (looking-at-p "[ \t]*$"))))
    (line-move--to-end)
    (when (and with-newline (not (eobp)))
      (forward-char))))

(defun killing--pass-lines (count)
  "Move to the start of the line COUNT lines down, but not into a prompt."
  (let ((origin (point)))
    (line-move--over-lines count)
    (when (<= count 0)
      (constrain-to-field nil origin))))

(defun kill-line (&optional arg)
  "Kill the rest of this line, and its newline if only blanks are left.
With a prefix ARG, kill up to the start of the line ARG lines down: zero
kills back to the start of this one.  See also the option `kill-whole-line'."
  (interactive "P")
  (if arg
      (killing--over #'killing--pass-lines (prefix-numeric-value arg))
    (killing--over #'killing--pass-rest-of-line)))

(defun kill-whole-line (&optional count)
  "Kill COUNT whole lines starting with this one, by default one.
If COUNT is negative, kill upward and take the newline before the lines.
If it is zero, kill this line without its newline."
  (interactive "p")
  (let* ((count (or count 1))
         (start (save-excursion
                  (killing--pass-lines (min 0 (1+ count)))
                  (if (and (< count 0) (bolp) (not (bobp))) (1- (point)) (point))))
         (end (save-excursion
                (if (> count 0) (line-move--over-lines count) (line-move--to-end))
                (point))))
    (when (and (= start end) (/= count 0))
      (signal (if (< count 0) 'beginning-of-buffer 'end-of-buffer) nil))
    (cond ((and (eq last-command 'kill-region) (not buffer-read-only))
           ;; The earlier kill was at point, so it goes between the two parts.
           (kill-region (point) end)
           (kill-region (point) start))
          ((< count 0) (kill-region end start))
          (t (kill-region start end)))))

(defun kill-word (count)
  "Kill up to the end of the COUNTth word after point; backward if negative."
  (interactive "p")
  (killing--over #'forward-word count))

(defun backward-kill-word (count)
  "Kill back to the start of the COUNTth word before point."
  (interactive "p")
  (kill-word (- count)))

(defun zap-to-char (count character)
  "Kill up to and including the COUNTth CHARACTER after point; backward if negative."
  (interactive "p\ncZap to char: ")
  (killing--over #'search-forward (string character) nil nil count))

(defun zap-up-to-char (count character)
  "Kill up to the COUNTth CHARACTER after point, sparing it; backward if negative."
  (interactive "p\ncZap up to char: ")
  (let ((step (if (< count 0) -1 1)))
    (kill-region (point) (save-excursion
                           (forward-char step)
                           (- (search-forward (string character) nil nil count) step)))))

(define-keymap :keymap global-map
  "C-w" #'kill-region
  "M-w" #'kill-ring-save
  "C-M-w" #'append-next-kill
  "C-k" #'kill-line
  "C-S-<backspace>" #'kill-whole-line
  "M-d" #'kill-word
  "C-<delete>" #'kill-word
  "M-DEL" #'backward-kill-word
  "C-<backspace>" #'backward-kill-word
  "M-z" #'zap-to-char)
