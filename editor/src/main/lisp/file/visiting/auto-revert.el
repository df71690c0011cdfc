;;; auto-revert.el --- Keep buffers in step with their files  -*- lexical-binding: t -*-

(defvar auto-revert--timer nil
  "The timer for the next check, or nil if no buffer needs one.")

(defcustom auto-revert-interval 5
  "Seconds between checks for changed files."
  :type 'number
  :group 'files
  :set (lambda (symbol value)
         (set-default symbol value)
         (when auto-revert--timer
           (auto-revert-set-timer))))

(defcustom auto-revert-verbose t
  "Non-nil means to say so when a buffer is reverted automatically."
  :type 'boolean
  :group 'files)

(defcustom auto-revert-stop-on-user-input t
  "Non-nil means that typing puts off the rest of a check until the next one."
  :type 'boolean
  :group 'files)

(defcustom auto-revert-remote-files nil
  "Non-nil means also to check the files that a handler says are remote."
  :type 'boolean
  :group 'files)

(defcustom auto-revert-mode-text " ARev"
  "What the mode line shows for `auto-revert-mode'."
  :type 'string
  :group 'files)

(defcustom auto-revert-tail-mode-text " Tail"
  "What the mode line shows for `auto-revert-tail-mode'."
  :type 'string
  :group 'files)

(defcustom global-auto-revert-mode-text ""
  "What the mode line shows for `global-auto-revert-mode'."
  :type 'string
  :group 'files)

(defcustom global-auto-revert-non-file-buffers nil
  "Non-nil means that `global-auto-revert-mode' covers buffers without a file.
Such a buffer needs its own `buffer-stale-function' and `revert-buffer-function'."
  :type 'boolean
  :group 'files)

(defcustom global-auto-revert-ignore-modes nil
  "The major modes whose buffers `global-auto-revert-mode' leaves alone."
  :type '(repeat symbol)
  :group 'files)

(defvar-local global-auto-revert-ignore-buffer nil
  "Non-nil means that `global-auto-revert-mode' leaves this buffer alone.
A function is called with the buffer, and decides.")

(defvar auto-revert--postponed nil
  "The buffers that the last check did not reach.")

(defconst auto-revert--cut-sequence
  "\\(?:[\302-\364]\\|[\340-\364][\200-\277]\\|[\360-\364][\200-\277][\200-\277]\\)\\'"
  "Matches a UTF-8 sequence that the end of some bytes cuts short.")

(define-minor-mode auto-revert-mode
  "Revert this buffer when its file changes, unless it has unsaved changes.
The file is checked every `auto-revert-interval' seconds."
  :lighter auto-revert-mode-text
  (when (and auto-revert-mode (bound-and-true-p auto-revert-tail-mode))
    (auto-revert-tail-mode -1))
  (auto-revert--switched auto-revert-mode))
(put 'auto-revert-mode 'permanent-local t)

(define-minor-mode auto-revert-tail-mode
  "Add to this buffer what is added to the end of its file, as suits a log.
Unsaved changes stay.  If the file changes without growing, an unmodified
buffer reads all of it again."
  :lighter auto-revert-tail-mode-text
  (when auto-revert-tail-mode
    (unless buffer-file-name
      (setq auto-revert-tail-mode nil)
      (error "This buffer is not visiting a file"))
    (when auto-revert-mode
      (auto-revert-mode -1)))
  (auto-revert--switched auto-revert-tail-mode))
(put 'auto-revert-tail-mode 'permanent-local t)

(define-minor-mode global-auto-revert-mode
  "Revert every buffer whose file changes, unless it has unsaved changes.
See `global-auto-revert-ignore-modes' and `global-auto-revert-non-file-buffers'."
  :global t
  :group 'files
  :lighter global-auto-revert-mode-text
  (if global-auto-revert-mode (auto-revert-buffers) (auto-revert-set-timer)))

(defun turn-on-auto-revert-mode ()
  "Switch `auto-revert-mode' on."
  (auto-revert-mode 1))

(defun turn-on-auto-revert-tail-mode ()
  "Switch `auto-revert-tail-mode' on."
  (auto-revert-tail-mode 1))

(defun auto-revert--switched (on)
  "Adjust the timer to a buffer's mode, and if that is now ON, check the buffer."
  (when (and on (not revert-buffer-in-progress-p))
    (auto-revert--check (current-buffer)))
  ;; Restarting a running timer would put off the other buffers' check.
  (unless (and on auto-revert--timer)
    (auto-revert-set-timer)))

(defun auto-revert-set-timer ()
  "Make the next check for changed files come `auto-revert-interval' seconds from now."
  (interactive)
  (when auto-revert--timer
    (cancel-timer auto-revert--timer))
  (setq auto-revert--timer
        (and (or global-auto-revert-mode (seq-some #'auto-revert--watched-p (buffer-list)))
             (run-with-timer auto-revert-interval nil #'auto-revert-buffers))))

(defun auto-revert--watched-p (buffer)
  "Return non-nil if BUFFER is live and one of the modes covers it."
  (and (buffer-live-p buffer)
       (with-current-buffer buffer
         (or auto-revert-mode
             auto-revert-tail-mode
             (and global-auto-revert-mode
                  (or buffer-file-name global-auto-revert-non-file-buffers)
                  (not (memq major-mode global-auto-revert-ignore-modes))
                  (not (if (functionp global-auto-revert-ignore-buffer)
                           (funcall global-auto-revert-ignore-buffer buffer)
                         global-auto-revert-ignore-buffer)))))))

(defun auto-revert-buffers ()
  "Bring up to date the buffers that the auto-revert modes cover."
  (unwind-protect
      (save-match-data
        (setq auto-revert--postponed (delete-dups (append auto-revert--postponed (buffer-list))))
        (while (and auto-revert--postponed
                    (not (and auto-revert-stop-on-user-input (input-pending-p))))
          (auto-revert--check (pop auto-revert--postponed))))
    (auto-revert-set-timer)))

(defun auto-revert--check (buffer)
  "Bring BUFFER up to date if it is watched.  A failure is only reported."
  (let ((name (buffer-name buffer))
        (remote-file-name-inhibit-cache t))
    (condition-case failure
        (when (auto-revert--watched-p buffer)
          (with-current-buffer buffer
            (when (or auto-revert-remote-files
                      (not (file-remote-p (or buffer-file-name default-directory))))
              (auto-revert--refresh))))
      (error (message "Cannot revert %s: %s" name (error-message-string failure))))))

(defun auto-revert--refresh ()
  "Read what has changed in the current buffer's source, if anything."
  (let* ((growth (and auto-revert-tail-mode (auto-revert--growth)))
         (stale (if growth
                    (> (cdr growth) (cdr visited--stamp))
                  (and (not (and buffer-file-name (buffer-modified-p)))
                       (funcall (or buffer-stale-function #'buffer-stale--default-function) t)))))
    (when stale
      (when (and auto-revert-verbose (not (eq stale 'fast)))
        (message "Reverting buffer `%s'" (buffer-name)))
      (auto-revert--following-end
       (lambda ()
         (if growth
             (auto-revert--append growth)
           (let ((buffer-read-only buffer-read-only))
             (revert-buffer t t t))))))))

(defun auto-revert--following-end (change)
  "Call CHANGE, keeping at the end of a file's text each point that is there now."
  (let* ((end (and buffer-file-name (point-max)))
         (at-end (eql (point) end))
         (windows (seq-filter (lambda (window) (eql (window-point window) end))
                              (get-buffer-window-list nil nil t))))
    (funcall change)
    (when at-end
      (goto-char (point-max)))
    (dolist (window windows)
      (set-window-point window (point-max)))))

(defun auto-revert--unfinished (start end)
  "Return how many of the visited file's bytes from START to END must wait for more.
They are the beginning of a UTF-8 sequence or of a CR LF pair."
  (let* ((coding buffer-file-coding-system)
         (file buffer-file-name)
         (last-coding-system-used nil)
         (bytes (with-temp-buffer
                  (set-buffer-multibyte nil)
                  (insert-file-contents-literally file nil (max start (- end 3)) end)
                  (buffer-string)))
         (cut (or (and (memq (coding-system-type coding) '(utf-8 undecided))
                       (string-match-p auto-revert--cut-sequence bytes))
                  (and (memq (coding--line-ends coding) '(1 nil))
                       (string-match-p "\r\\'" bytes)))))
    (if cut (- (length bytes) cut) 0)))

(defun auto-revert--growth ()
  "Return the visited file's stamp if it is longer than when last read or written.
Its size leaves out a character or line end that is only half written."
  (let ((known (cdr-safe visited--stamp))
        (now (and buffer-file-name (visited--stamp-of buffer-file-name))))
    (and known (consp now) (> (cdr now) known)
         ;; A handler's text, such as that of a compressed file, has other offsets.
         (not (find-file-name-handler buffer-file-name 'insert-file-contents))
         (cons (car now) (- (cdr now) (auto-revert--unfinished known (cdr now)))))))

(defun auto-revert--append (stamp)
  "Add the bytes by which the visited file had grown at STAMP to the buffer."
  (let ((revert-buffer-in-progress-p t)
        (modified (buffer-modified-p))
        (file buffer-file-name))
    (run-hooks 'before-revert-hook)
    ;; Without a file name, the insertion neither locks nor asks about the change on disk.
    (let ((buffer-file-name nil)
          (inhibit-read-only t)
          (coding-system-for-read buffer-file-coding-system))
      (save-excursion
        (save-restriction
          (widen)
          (goto-char (point-max))
          (insert-file-contents file nil (cdr visited--stamp) (cdr stamp))))
      (set-buffer-modified-p modified))
    ;; The first bytes beyond ASCII settle how the file must be saved.
    (when (eq (coding-system-base buffer-file-coding-system) 'undecided)
      (setq buffer-file-coding-system last-coding-system-used))
    (setq visited--stamp stamp)
    ;; The journal of a large file must start from what the file holds now.
    (unless modified
      (journal--note-saved))
    (run-hooks 'after-revert-hook)))

(provide 'autorevert)
