;;; loading.el --- Let `load' read files as visiting does  -*- lexical-binding: t -*-

(defun file--loadable-p (file)
  "Return non-nil if FILE is a regular file, or a handler can read it."
  (if (file--handler 'file-exists-p file)
      (and (file-readable-p file) (not (file-directory-p file)))
    (file-regular-p file)))

(defun file--load-handler (file)
  "Return the handler that loads FILE, if there are both."
  (let ((handler (file--handler 'load file)))
    (and handler (file--loadable-p file) handler)))

(defun file--read-source (file)
  "Return the text of FILE for `load', or nil if it is not a regular file."
  (when (file--loadable-p file)
    (if (file--handler 'insert-file-contents file)
        (with-temp-buffer
          (insert-file-contents file)
          (buffer-string))
      (let ((last-coding-system-used nil))
        (file--read file (lambda (edges) (coding--for-loading file edges)))))))

(defun file--take-over-loading ()
  "Make `load' find and decode files as visiting does."
  (setq load--expand-function #'expand-file-name
        load--read-function #'file--read-source
        load--handler-function #'file--load-handler))

(add-hook 'wick--startup-functions #'file--take-over-loading)
