;;; locals.el --- Forgetting a buffer's local variables  -*- lexical-binding: t -*-

(defvar change-major-mode-hook nil
  "Hook run by `kill-all-local-variables' before it does anything else.")

(defun buffer--lasting-hook-functions (functions)
  "Return those of the local hook FUNCTIONS that outlive a change of mode."
  (let (lasting)
    (dolist (function (reverse functions) lasting)
      (when (or (eq function t)
                (and (symbolp function) (get function 'permanent-local-hook)))
        (push function lasting)))))

(defun kill-all-local-variables ()
  "Return this buffer to Fundamental mode by forgetting its local variables.
That includes its local keymap and syntax table.  A variable with a
`permanent-local' property stays.  If that is `permanent-local-hook',
only the functions on it that have such a property stay."
  (command--run-incidental-hook 'change-major-mode-hook)
  (dolist (local (buffer-local-variables))
    (let* ((variable (if (consp local) (car local) local))
           (permanence (get variable 'permanent-local)))
      (cond ((not permanence)
             (kill-local-variable variable))
            ((and (eq permanence 'permanent-local-hook) (consp (cdr-safe local)))
             (set variable (buffer--lasting-hook-functions (cdr local)))))))
  (setq major-mode 'fundamental-mode
        mode-name "Fundamental"
        buffer-invisibility-spec t)
  nil)
