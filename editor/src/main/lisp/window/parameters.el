;;; parameters.el --- Values that Lisp keeps with a window  -*- lexical-binding: t -*-

(defun window-parameters (&optional window)
  "Return a new alist of the parameters of WINDOW."
  (copy-alist (window--get (window--valid window) 'parameters)))

(defun window-parameter (window parameter)
  "Return the value that WINDOW has for PARAMETER, or nil."
  (cdr (assq parameter (window-parameters window))))

(defun set-window-parameter (window parameter value)
  "Give WINDOW the VALUE for PARAMETER, and return VALUE."
  (window--put (window--valid window) 'parameters
               (cons (cons parameter value) (assq-delete-all parameter (window-parameters window))))
  value)

(defun window-dedicated-p (&optional window)
  "Return non-nil if WINDOW is kept for the buffer that it shows."
  (window--get (window--live window) 'dedicated))

(defun set-window-dedicated-p (window flag)
  "Keep WINDOW for its buffer if FLAG is non-nil, and return FLAG.
`display-buffer' avoids such a window.  If FLAG is t, `set-window-buffer'
refuses to put another buffer in it too."
  (window--put (window--live window) 'dedicated flag)
  flag)

;;; parameters.el ends here
