;;; temporary.el --- Showing output in a buffer of its own  -*- lexical-binding: t -*-

(defvar temp-buffer-setup-hook nil
  "Functions to call in the emptied buffer of `with-output-to-temp-buffer'.")

(defvar temp-buffer-show-hook nil
  "Functions to call in the window that `with-output-to-temp-buffer' has shown.")

(defvar temp-buffer-window-setup-hook nil
  "Functions to call in the emptied buffer of `with-temp-buffer-window'.")

(defvar temp-buffer-window-show-hook nil
  "Functions to call in the window that `with-temp-buffer-window' has shown.")

(defcustom temp-buffer-show-function nil
  "A function that shows the buffer for `with-output-to-temp-buffer', or nil."
  :type '(choice (const nil) function))

(defun window--emptied-buffer (name hook)
  "Return the buffer NAME, emptied for output and set up by HOOK."
  (let ((directory default-directory))
    (with-current-buffer (get-buffer-create name)
      (kill-all-local-variables)
      (setq default-directory directory
            buffer-read-only nil
            buffer-file-name nil
            buffer-undo-list t)
      (let ((inhibit-read-only t))
        (erase-buffer))
      (run-hooks hook)
      (current-buffer))))

(defun window--show-output (buffer action hook)
  "Show BUFFER from its start by the display ACTION, run HOOK there and return the window."
  (with-current-buffer buffer
    (set-buffer-modified-p nil)
    (setq buffer-read-only t)
    (goto-char (point-min))
    (when-let* ((window (display-buffer buffer action)))
      (set-window-hscroll window 0)
      (set-window-start window (point-min) t)
      (set-window-point window (point-min))
      (setq minibuffer-scroll-window window)
      (with-selected-window window (run-hooks hook))
      window)))

(defun window--with-output (name work)
  "Do the job of `with-output-to-temp-buffer' for the buffer NAME and the function WORK."
  (let ((buffer (window--emptied-buffer name 'temp-buffer-setup-hook)))
    (prog1 (let ((standard-output buffer)) (funcall work))
      (with-current-buffer buffer
        (set-buffer-modified-p nil)
        (when (eq major-mode 'fundamental-mode)
          (help-mode)))
      (if temp-buffer-show-function
          (funcall temp-buffer-show-function buffer)
        (window--show-output buffer nil 'temp-buffer-show-hook)))))

(defmacro with-output-to-temp-buffer (name &rest body)
  "Run BODY with `standard-output' going to the emptied buffer NAME, then show that.
The buffer is neither made current nor selected.  Return BODY's value."
  (declare (indent 1))
  `(window--with-output ,name (lambda () ,@body)))

(defun window--with-output-window (name action finish work)
  "Do the job of `with-temp-buffer-window' for NAME, ACTION, FINISH and the function WORK."
  (let* ((buffer (window--emptied-buffer name 'temp-buffer-window-setup-hook))
         (value (let ((standard-output buffer)) (funcall work)))
         (window (window--show-output buffer action 'temp-buffer-window-show-hook)))
    (if finish (funcall finish window value) value)))

(defmacro with-temp-buffer-window (name action finish &rest body)
  "Run BODY printing to the emptied buffer NAME, then show that by the display ACTION.
Return BODY's value, or what the function FINISH makes of the window and that value."
  (declare (indent 3))
  `(window--with-output-window ,name ,action ,finish (lambda () ,@body)))

(defmacro with-current-buffer-window (name action finish &rest body)
  "Run BODY in the buffer NAME, as `with-temp-buffer-window' does with ACTION and FINISH."
  (declare (indent 3))
  `(with-temp-buffer-window ,name ,action ,finish
     (with-current-buffer standard-output ,@body)))
