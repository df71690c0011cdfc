;;; unloading.el --- Take buffers out of the modes of a library that is unloaded  -*- lexical-binding: t -*-

(defun unload--leave-buffers (functions variables)
  "Have no buffer, timer or file name lead to FUNCTIONS or keep VARIABLES."
  (dolist (buffer (buffer-list))
    (with-current-buffer buffer
      (dolist (mode (seq-intersection functions (append local-minor-modes global-minor-modes)))
        (funcall mode -1))
      (when (memq major-mode functions)
        (fundamental-mode))
      (mapc #'kill-local-variable variables)))
  (mapc #'cancel-function-timers functions)
  (setq auto-mode-alist (seq-remove (lambda (entry) (memq (cdr entry) functions)) auto-mode-alist)))

(add-hook 'unload--functions #'unload--leave-buffers)
