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
