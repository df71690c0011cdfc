;;; echo-area.el --- Showing messages and keeping a log of them  -*- lexical-binding: t -*-

(defcustom message-log-max 1000
  "How many lines the *Messages* buffer keeps: a number, t for all or nil for none."
  :type 'sexp)

(defcustom max-mini-window-height 0.25
  "How far the echo area may grow: a number of rows, or a fraction of the screen."
  :type 'number)

(defcustom resize-mini-windows t
  "Non-nil means that the echo area grows to fit its text.  With nil it keeps to one row."
  :type 'boolean)

(defvar cursor-in-echo-area nil
  "Non-nil means put the cursor after the message in the echo area.")

(defvar echo-area--last-logged nil
  "The list (TEXT TIMES START TICK) for the last entry of the log.
It came TIMES times in a row and begins at START.  TICK tells whether the
log has changed since.")

(defun messages-buffer ()
  "Return the buffer *Messages*, making it if it has been killed."
  (or (get-buffer "*Messages*")
      (with-current-buffer (get-buffer-create "*Messages*")
        (setq buffer-undo-list t
              buffer-read-only t
              mode-name "Messages")
        (current-buffer))))

(defun echo-area--append (text)
  "Add TEXT to the end of the log, which is current, or count it if it is a repeat."
  (let* ((last echo-area--last-logged)
         (repeat (and (equal text (car last)) (eq (nth 3 last) (buffer-chars-modified-tick))))
         (times (if repeat (1+ (nth 1 last)) 1)))
    (when repeat
      (delete-region (nth 2 last) (point-max)))
    (goto-char (point-max))
    (insert text (if repeat (format " [%d times]\n" times) "\n"))
    (let ((length (- (point) (if repeat (nth 2 last) (- (point) (length text) 1)))))
      (when (natnump message-log-max)
        (forward-line (- message-log-max))
        (delete-region (point-min) (point)))
      (setq echo-area--last-logged
            (list text times (max 1 (- (point-max) length)) (buffer-chars-modified-tick))))))

(defun echo-area--log (text)
  "Record TEXT in *Messages*, unless `message-log-max' is nil."
  (when (and message-log-max (not (equal text "")))
    (with-current-buffer (messages-buffer)
      (let ((inhibit-read-only t)
            (inhibit-modification-hooks t)
            (deactivate-mark nil)
            (following (eobp)))
        (save-excursion
          (save-restriction
            (widen)
            (echo-area--append (substring-no-properties text))))
        (when following
          (goto-char (point-max)))))))

(defmacro with-temp-message (message &rest body)
  "Show MESSAGE, unless it is nil, while BODY runs.  Then restore the echo area."
  (declare (indent 1))
  (let ((text (make-symbol "text"))
        (before (make-symbol "before")))
    `(let ((,text ,message)
           (,before (current-message)))
       (unwind-protect
           (progn (when ,text (message "%s" ,text))
                  ,@body)
         (when ,text (display--echo ,before))))))
