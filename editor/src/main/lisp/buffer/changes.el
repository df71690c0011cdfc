;;; changes.el --- Hooks that watch changes to buffers  -*- lexical-binding: t -*-

(defvar inhibit-read-only nil
  "Non-nil allows changes to read-only buffers and text.
A list allows them only in text whose `read-only' property is in it.")

(defvar inhibit-modification-hooks nil
  "Non-nil keeps changes from running hooks and from locking files.")

(defvar first-change-hook nil
  "Hook run before a change to an unmodified buffer.")

(defvar before-change-functions nil
  "Functions called before each change, with the start and end of the old text.
If one signals an error, this variable is set to nil.")

(defvar after-change-functions nil
  "Functions called after each change.
They receive the start and end of the new text and the length of the
old.  If one signals an error, this variable is set to nil.")

(defun buffer--run-first-change-hook ()
  "Run `first-change-hook' so that its own changes run no hooks."
  (let ((inhibit-modification-hooks t))
    (save-current-buffer (command--run-incidental-hook 'first-change-hook))))

(defun buffer--run-change-hook (hook arguments)
  "Run HOOK with ARGUMENTS.  Empty it if it fails, so that editing can go on."
  (let ((inhibit-modification-hooks t)
        (finished nil))
    (unwind-protect
        (save-current-buffer
          (apply #'run-hook-with-args hook arguments)
          (setq finished t))
      (unless finished
        (set hook nil)))))

(defun buffer--call-change-functions (functions start end)
  "Call FUNCTIONS, which come from a text property, with START and END."
  (let ((inhibit-modification-hooks t))
    (dolist (function functions)
      (save-current-buffer (funcall function start end)))))

(defun buffer--call-silently (function)
  "Call FUNCTION as the body of `with-silent-modifications'."
  (let ((buffer (current-buffer))
        (clean (not (buffer-modified-p)))
        (inhibit-modification-hooks t)
        (inhibit-read-only t)
        (buffer-undo-list t))
    (unwind-protect (funcall function)
      (when (and clean (buffer-live-p buffer))
        (with-current-buffer buffer (restore-buffer-modified-p nil))))))

(defmacro with-silent-modifications (&rest body)
  "Run BODY, which changes only text properties, as if it changed nothing.
Its changes ignore read-only settings, run no hooks, cannot be undone
and leave the modified flag alone."
  (declare (indent 0))
  `(buffer--call-silently (lambda () nil ,@body)))

(defun buffer--call-as-one-change (start end function)
  "Call FUNCTION, telling the change hooks of one change from START to END."
  (if inhibit-modification-hooks
      (funcall function)
    (let ((old-length (- end start))
          (from (+ start 0))
          (to (copy-marker end t)))
      (buffer--run-change-hook 'before-change-functions (list from (+ to 0)))
      (prog1 (let ((before-change-functions nil)
                   (after-change-functions nil))
               (funcall function))
        (buffer--run-change-hook 'after-change-functions (list from (+ to 0) old-length))))))

(defmacro combine-change-calls (start end &rest body)
  "Run BODY, which changes only the text from START to END.
The change hooks run once for all of it."
  (declare (indent 2))
  `(buffer--call-as-one-change ,start ,end (lambda () nil ,@body)))

(defun buffer--call-deferring-after-change (function)
  "Call FUNCTION, then run `after-change-functions' once for all it changed."
  (let ((buffer (current-buffer))
        (old-size (buffer-size))
        (head nil)
        (tail nil))
    (unwind-protect
        (let ((after-change-functions
               (list (lambda (start end _old-length)
                       (let ((following (- (1+ (buffer-size)) end)))
                         (setq head (min (1- start) (or head start))
                               tail (min following (or tail following))))))))
          (funcall function))
      (when (and head (buffer-live-p buffer))
        (with-current-buffer buffer
          (buffer--run-change-hook
           'after-change-functions
           (list (1+ head) (- (1+ (buffer-size)) tail) (- old-size head tail))))))))

(defmacro combine-after-change-calls (&rest body)
  "Run BODY, reporting its changes to `after-change-functions' as one.
That holds for a local hook while `before-change-functions' is empty."
  (declare (indent 0))
  `(funcall (if (and (local-variable-p 'after-change-functions) (not before-change-functions))
                #'buffer--call-deferring-after-change
              #'funcall)
            (lambda () nil ,@body)))
