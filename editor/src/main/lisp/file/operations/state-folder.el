;;; state-folder.el --- Where Wick keeps files between sessions  -*- lexical-binding: t -*-

(defun file--xdg-name (name variable default)
  "Return the absolute name of NAME in the folder that the environment VARIABLE gives.
If that is unset or relative, the folder is DEFAULT."
  (let ((chosen (getenv variable)))
    (expand-file-name name (if (and chosen (string-prefix-p "/" chosen)) chosen default))))

(defun file--state-name (name)
  "Return the absolute name of NAME within Wick's state folder."
  (file--xdg-name (concat "wick/" name) "XDG_STATE_HOME" "~/.local/state"))

(defun file--state-directory (name)
  "Return the private folder NAME within Wick's state folder, making it if need be."
  (let ((directory (file--state-name name)))
    (unless (file-directory-p directory)
      (with-file-modes #o700 (make-directory directory t)))
    directory))
