;;; state-folder.el --- Where Wick keeps files between sessions  -*- lexical-binding: t -*-

(defun file--state-name (name)
  "Return the absolute name of NAME within Wick's state folder."
  (let ((chosen (getenv "XDG_STATE_HOME")))
    (expand-file-name (concat "wick/" name)
                      (if (and chosen (string-prefix-p "/" chosen)) chosen "~/.local/state"))))

(defun file--state-directory (name)
  "Return the private folder NAME within Wick's state folder, making it if need be."
  (let ((directory (file--state-name name)))
    (unless (file-directory-p directory)
      (with-file-modes #o700 (make-directory directory t)))
    directory))

;;; state-folder.el ends here
