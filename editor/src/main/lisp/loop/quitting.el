;;; quitting.el --- Commands that get the user out of things  -*- lexical-binding: t -*-

(defun keyboard-quit ()
  "Cancel what is going on, and deactivate the region."
  (interactive)
  (deactivate-mark)
  (signal 'quit nil))

(defun keyboard-escape-quit ()
  "Get out of one thing: the region, a minibuffer, a recursive edit or other windows."
  (interactive)
  (cond ((region-active-p) (deactivate-mark))
        ((> (minibuffer-depth) 0) (abort-recursive-edit))
        (current-prefix-arg nil)
        ((> (recursion-depth) 0) (exit-recursive-edit))
        (t (delete-other-windows))))

(defun top-level ()
  "Abandon all recursive edits and minibuffers."
  (interactive)
  (unless noninteractive
    (message "Back to top level"))
  (throw 'top-level nil))

(define-key global-map [?\C-g] #'keyboard-quit)
(define-key esc-map [?\e ?\e] #'keyboard-escape-quit)
(define-key ctl-x-map [?\C-g] #'keyboard-quit)
