;;; ert-x.el --- Helpers for tests of commands, messages and files  -*- lexical-binding: t -*-

(require 'ert)

(defun ert-simulate-command (command)
  "Run COMMAND, a list (FUNCTION ARGUMENT...), between the hooks of the command loop.
Return its value."
  (pcase-let ((`(,function . ,arguments) command))
    (setq this-command (or (command-remapping function) function)
          real-this-command this-command)
    (command--run-hook 'pre-command-hook)
    (prog1 (apply this-command arguments)
      ;; The command loop finishes in the selected window's buffer.
      (save-window-excursion
        (set-window-buffer nil (current-buffer))
        (command--finish)))))

(defmacro ert-simulate-keys (keys &rest body)
  "Run BODY with KEYS, a string or vector, as the user's answers to its prompts."
  (declare (indent 1))
  `(let ((executing-kbd-macro (vconcat (listify-key-sequence ,keys)))
         (executing-kbd-macro-index 0))
     ,@body))

(defun ert-run-idle-timers ()
  "Call the function of each idle timer now."
  (mapc #'timer--call timer-idle-list))

(cl-defmacro ert-with-test-buffer ((&key name) &rest body)
  "Run BODY in a new buffer, called after NAME, which is kept if BODY fails."
  (declare (indent 1))
  (let ((buffer (make-symbol "buffer")))
    `(let ((,buffer (generate-new-buffer (format "*Test buffer%s*"
                                                 (if-let ((name ,name)) (format ": %s" name) "")))))
       (prog1 (with-current-buffer ,buffer ,@body)
         (kill-buffer ,buffer)))))

(defmacro ert-with-message-capture (variable &rest body)
  "Run BODY with VARIABLE bound to a string of its messages so far, a line each."
  (declare (indent 1))
  (let ((watcher (make-symbol "watcher")))
    `(let* ((,variable "")
            (,watcher (lambda (template &rest arguments)
                        (unless (member template '(nil ""))
                          (setq ,variable (concat ,variable
                                                  (apply #'format-message template arguments)
                                                  "\n"))))))
       (advice-add 'message :before ,watcher)
       (unwind-protect (progn ,@body)
         (advice-remove 'message ,watcher)))))

(defun ert--with-temp-file (options work)
  "Call WORK with a file that the plist OPTIONS of `ert-with-temp-file' describes."
  (let ((file (let ((coding-system-for-write (plist-get options :coding)))
                (make-temp-file (or (plist-get options :prefix) "emacs-test-")
                                (plist-get options :directory)
                                (plist-get options :suffix)
                                (plist-get options :text)))))
    (unwind-protect
        (funcall work (if (plist-get options :directory) (file-name-as-directory file) file))
      (if (file-directory-p file) (delete-directory file t) (delete-file file)))))

(defmacro ert-with-temp-file (name &rest body)
  "Run BODY with NAME bound to the name of a new file, and delete the file afterwards.
BODY may start with :prefix and :suffix for the name, :text and :coding
for the contents, and :directory to make a folder instead."
  (declare (indent 1))
  (let ((options nil))
    (while (keywordp (car body))
      (unless (memq (car body) '(:prefix :suffix :text :coding :directory))
        (error "Invalid keyword: %s" (car body)))
      (setq options `(,@options ,(pop body) ,(pop body))))
    `(ert--with-temp-file (list ,@options) (lambda (,name) ,@body))))

(defmacro ert-with-temp-directory (name &rest body)
  "Run BODY with NAME bound to a new folder, as `ert-with-temp-file' does with a file."
  (declare (indent 1))
  `(ert-with-temp-file ,name :directory t ,@body))

(provide 'ert-x)
