;;; minibuffer.el --- Read a line of text in the echo area  -*- lexical-binding: t -*-

(defvar minibuffer-local-map (make-sparse-keymap)
  "The keymap for reading plain text in the minibuffer.")

(defvar minibuffer-setup-hook nil
  "Functions to call in the minibuffer just before the user gets to edit it.")

(defvar minibuffer-exit-hook nil
  "Functions to call in the minibuffer when it is left, in whatever way.")

(defvar minibuffer-default nil
  "The default, or the list of them, of the present minibuffer.")

(defvar minibuffer-allow-text-properties nil
  "Non-nil means that text from the minibuffer keeps its properties.")

(defcustom enable-recursive-minibuffers nil
  "Non-nil lets a command in the minibuffer use a minibuffer of its own."
  :type 'boolean
  :group 'minibuffer)

(defcustom minibuffer-prompt-properties '(read-only t face minibuffer-prompt)
  "The text properties of the minibuffer's prompt."
  :type 'plist
  :group 'minibuffer)

(defcustom minibuffer-message-timeout 2
  "The seconds for which `minibuffer-message' shows its text."
  :type 'number
  :group 'minibuffer)

(defvar minibuffer--active nil
  "The minibuffers in use, innermost first, as (BUFFER PROMPT CALLING-WINDOW).")

(defvar-local minibuffer--owned nil
  "Non-nil in a buffer that serves as a minibuffer.")

(put 'minibuffer--owned 'permanent-local t)

(define-error 'minibuffer-quit "Quit" 'quit)

(defun minibuffer-depth ()
  "Return how many minibuffers are in use."
  (length minibuffer--active))

(defun minibufferp (&optional buffer live)
  "Return t if BUFFER, by default the current one, is a minibuffer.
BUFFER may be a name.  With LIVE, it must also be in use."
  (let ((buffer (if buffer (get-buffer buffer) (current-buffer))))
    (and (buffer-live-p buffer)
         (if live (assq buffer minibuffer--active) (buffer-local-value 'minibuffer--owned buffer))
         t)))

(defun minibuffer-prompt ()
  "Return the prompt of the innermost minibuffer, or nil if none is in use."
  (nth 1 (car minibuffer--active)))

(defun minibuffer-selected-window ()
  "Return the window that was selected before the minibuffer, if that is selected now."
  (let ((window (nth 2 (car minibuffer--active))))
    (and (eq (selected-window) (minibuffer-window)) (window-live-p window) window)))

(defmacro with-minibuffer-selected-window (&rest body)
  "Run BODY in the window that the minibuffer was entered from, if it is selected now."
  (declare (indent 0))
  `(when (minibuffer-selected-window)
     (with-selected-window (minibuffer-selected-window) ,@body)))

(defun minibuffer-window-active-p (window)
  "Return t if WINDOW shows a minibuffer that is being read from."
  (and window (eq window (active-minibuffer-window))))

(defun minibuffer-prompt-end ()
  "Return the position after the prompt, or the start of a buffer that has none."
  (if (and minibuffer--owned (get-text-property (point-min) 'field))
      (or (next-single-property-change (point-min) 'field) (point-max))
    (point-min)))

(defun minibuffer-contents ()
  "Return the text of the current buffer after the prompt."
  (buffer-substring (minibuffer-prompt-end) (point-max)))

(defun minibuffer-contents-no-properties ()
  "Return the text of the current buffer after the prompt, without properties."
  (buffer-substring-no-properties (minibuffer-prompt-end) (point-max)))

(defun delete-minibuffer-contents ()
  "Delete the text of the current buffer after the prompt."
  (interactive)
  (delete-region (minibuffer-prompt-end) (point-max)))

(defun minibuffer--insert-prompt (prompt)
  "Insert PROMPT as a field that typing does not join."
  (let ((start (point)))
    (insert prompt)
    (add-text-properties start (point) '(field t front-sticky t rear-nonsticky t))
    (let ((properties minibuffer-prompt-properties))
      (while properties
        (let ((name (pop properties))
              (value (pop properties)))
          (unless (and (eq name 'face) (text-property-not-all start (point) 'face nil))
            (put-text-property start (point) name value)))))))

(defun minibuffer--clear ()
  "Empty the current buffer, prompt and all."
  (let ((inhibit-read-only t)
        (inhibit-modification-hooks t))
    (erase-buffer)))

(defun minibuffer--fill (prompt initial keymap directory)
  "Make the current buffer a minibuffer with PROMPT, INITIAL, KEYMAP and DIRECTORY."
  (kill-all-local-variables)
  (setq minibuffer--owned t
        major-mode 'minibuffer-mode
        mode-name "Minibuffer"
        default-directory directory
        buffer-read-only nil
        mark-active nil
        buffer-undo-list t)
  (use-local-map (or keymap minibuffer-local-map))
  (minibuffer--clear)
  (let ((inhibit-read-only t)
        (inhibit-modification-hooks t))
    (minibuffer--insert-prompt prompt)
    (insert (or (if (consp initial) (car initial) initial) "")))
  (when (integerp (cdr-safe initial))
    (goto-char (+ (minibuffer-prompt-end) (max 0 (1- (cdr initial))))))
  (setq buffer-undo-list nil))

(defun minibuffer--leave (buffer configuration)
  "Tidy up the minibuffer BUFFER, and go back to the window CONFIGURATION."
  (unwind-protect
      (when (buffer-live-p buffer)
        (with-current-buffer buffer
          (command--run-hook 'minibuffer-exit-hook)
          (minibuffer--clear)
          (setq buffer-undo-list nil)))
    (window--activate-minibuffer (car (nth 1 minibuffer--active)))
    (set-window-configuration configuration)))

(defun minibuffer--set-up-with (function)
  "Call FUNCTION from `minibuffer-setup-hook', so that it cannot spoil every prompt.
An error in one that was added for this prompt alone goes to the caller."
  (if (and (symbolp function) (get function 'minibuffer--once))
      (ignore (funcall function))
    (command--call-hook-function function 'minibuffer-setup-hook)))

(defun minibuffer--edit (prompt initial keymap)
  "Let the user edit INITIAL after PROMPT with KEYMAP, and return the text."
  (when (and minibuffer--active (not enable-recursive-minibuffers))
    (user-error "Command attempted to use minibuffer while in minibuffer"))
  (let* ((buffer (get-buffer-create (format " *Minibuf-%d*" (1+ (minibuffer-depth)))))
         (directory default-directory)
         (configuration (current-window-configuration))
         (minibuffer--active (cons (list buffer prompt (selected-window)) minibuffer--active))
         ;; The commands in the minibuffer must leave no trace on the one that asks.
         (current-prefix-arg current-prefix-arg)
         (this-command this-command)
         (real-this-command real-this-command)
         (this-command-keys-shift-translated nil)
         (deactivate-mark nil)
         (event--command-keys nil)
         (key--latest key--latest)
         (overriding-local-map nil))
    (save-current-buffer
      (unwind-protect
          (progn
            (set-buffer buffer)
            (minibuffer--fill prompt initial keymap directory)
            (window--activate-minibuffer buffer)
            (select-window (minibuffer-window))
            (display--echo nil)
            (run-hook-wrapped 'minibuffer-setup-hook #'minibuffer--set-up-with)
            (command--edit-recursively)
            (with-current-buffer buffer
              (if minibuffer-allow-text-properties
                  (minibuffer-contents)
                (minibuffer-contents-no-properties))))
        (minibuffer--leave buffer configuration)))))

(defun read-from-minibuffer (prompt &optional initial keymap read history default
                                    _inherit-input-method)
  "Show PROMPT in the minibuffer and return the text that the user enters.
INITIAL is the text to start with, or (TEXT . POSITION) to place point too.
KEYMAP replaces `minibuffer-local-map'.  With READ, return the Lisp object
that the text holds.  HISTORY is the history variable, (VARIABLE . POSITION)
to start within it, or t for none.  DEFAULT is a string or a list of them
that \\[next-history-element] offers; with READ, empty text stands for the first.
In batch, read a line of standard input, unless a keyboard macro runs."
  (unless (stringp prompt)
    (signal 'wrong-type-argument (list 'stringp prompt)))
  (event--check-interaction)
  (let* ((minibuffer-history-variable (or (if (consp history) (car history) history) 'minibuffer-history))
         (minibuffer-history-position (or (cdr-safe history) 0))
         (minibuffer-default default)
         (history--typed nil)
         (from-pipe (and noninteractive (not executing-kbd-macro)))
         (text (if from-pipe
                   (stdio--read-line prompt)
                 (minibuffer--edit prompt initial keymap)))
         (first-default (if (consp default) (car default) default))
         (answer (if (and (equal text "") (stringp first-default)) first-default text)))
    (setq interactive--prompted t)
    (when (and history-add-new-input (not from-pipe) (not (eq minibuffer-history-variable t)))
      (add-to-history minibuffer-history-variable answer))
    (if read (read--whole-string answer) text)))

(defun exit-minibuffer ()
  "Accept the text of the minibuffer."
  (interactive)
  (unless minibuffer--active
    (user-error "No minibuffer is in use"))
  (throw 'exit nil))

(defun abort-minibuffers ()
  "Quit the minibuffer and the command that uses it."
  (interactive)
  (command--leave (lambda () (signal 'minibuffer-quit nil))))

(defun minibuffer-keyboard-quit ()
  "Deactivate the region in the minibuffer, or quit the minibuffer if there is none."
  (interactive)
  (if (region-active-p) (deactivate-mark) (abort-minibuffers)))

(defun minibuffer-message (format-string &rest arguments)
  "Show FORMAT-STRING, filled in with ARGUMENTS, after the text of the minibuffer.
It stays until input comes or `minibuffer-message-timeout' is over.
Outside the minibuffer, show it in the echo area."
  (let ((text (if arguments (apply #'format-message format-string arguments) format-string)))
    (cond ((not (minibufferp nil t)) (message "%s" text))
          ((not (or noninteractive executing-kbd-macro))
           (let ((message-log-max nil))
             (message "%s" text)
             (when (sit-for minibuffer-message-timeout)
               (message nil)))))))

(defmacro minibuffer-with-setup-hook (function &rest body)
  "Run BODY, and call FUNCTION in the first minibuffer that it sets up.
FUNCTION comes before `minibuffer-setup-hook', or after if it is (:append FUNCTION)."
  (declare (indent 1))
  (if (eq (car-safe function) :append)
      `(minibuffer--with-setup ,(nth 1 function) t (lambda () ,@body))
    `(minibuffer--with-setup ,function nil (lambda () ,@body))))

(defun minibuffer--with-setup (function last work)
  "Call WORK with FUNCTION in `minibuffer-setup-hook' for one use, at its end if LAST."
  (let ((once (make-symbol "minibuffer-setup")))
    (fset once (lambda ()
                 (remove-hook 'minibuffer-setup-hook once)
                 (funcall function)))
    (put once 'minibuffer--once t)
    (add-hook 'minibuffer-setup-hook once last)
    (unwind-protect (funcall work)
      (remove-hook 'minibuffer-setup-hook once))))

(define-key minibuffer-local-map [?\r] #'exit-minibuffer)
(define-key minibuffer-local-map [?\n] #'exit-minibuffer)
(define-key minibuffer-local-map [?\C-g] #'abort-minibuffers)
(define-key minibuffer-local-map [?\t] #'self-insert-command)
