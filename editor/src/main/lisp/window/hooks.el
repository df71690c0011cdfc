;;; hooks.el --- Telling Lisp that windows have changed  -*- lexical-binding: t -*-

(defvar window-configuration-change-hook nil
  "Functions to call before redisplay if windows came, went, or changed size or buffer.
A buffer-local one is called with each changed window on its buffer selected.")

(defvar window-size-change-functions nil
  "Functions to call before redisplay if a window is new or changed size or buffer.
A global one gets the frame, a buffer-local one each such window on its buffer.")

(defvar window-buffer-change-functions nil
  "Functions to call before redisplay if windows came, went or changed buffer.
The argument is as for `window-size-change-functions'.")

(defvar window-selection-change-functions nil
  "Functions to call before redisplay if another window has been selected.
The argument is as for `window-size-change-functions'.")

(defvar window-state-change-functions nil
  "Functions to call before redisplay if windows changed in buffer, size or selection.
The argument is as for `window-size-change-functions'.")

(defvar window-state-change-hook nil
  "Functions to call, without arguments, after `window-state-change-functions'.")

(defvar window-scroll-functions nil
  "Functions to call with a window and its start when redisplay finds it scrolled.")

(defvar window--last-states nil
  "The value of `window--states' at the last redisplay.")

(defvar window--reporting nil
  "Non-nil while window hooks run, so that a redisplay in one does not run them again.")

(defun window--states ()
  "Return (WINDOW BUFFER SIZE SELECTED) for each window but the minibuffer's."
  (mapcar (lambda (window)
            (list window (window-buffer window)
                  (cons (window-total-width window) (window-total-height window))
                  (eq window (selected-window))))
          (window--leaves (frame-root-window))))

(defun window--call-safely (functions arguments)
  "Call each of the hook value FUNCTIONS with ARGUMENTS, only reporting failures."
  (dolist (function (if (functionp functions) (list functions) (remq t functions)))
    (condition-case failure
        (apply function arguments)
      (error (message "Error in a window hook (%S): %s" function (error-message-string failure))))))

(defun window--report (hook before fields &optional deleted)
  "Run HOOK for the windows whose state differs from BEFORE at the indexes FIELDS.
DELETED non-nil runs its global part even if there are none."
  (let ((plain (memq hook '(window-configuration-change-hook window-state-change-hook)))
        (changed deleted))
    (dolist (state window--last-states)
      (let ((window (car state)))
        (dolist (field fields)
          (when (and (window-live-p window)
                     (not (equal (nth field state) (nth field (assq window before)))))
            (setq changed t)
            (when (local-variable-p hook (window-buffer window))
              (with-current-buffer (window-buffer window)
                (if plain
                    (with-selected-window window (window--call-safely (symbol-value hook) nil))
                  (window--call-safely (symbol-value hook) (list window)))))
            (setq window nil)))))
    (when changed
      (window--call-safely (default-value hook) (and (not plain) (list (selected-frame)))))))

(defun window--report-changes ()
  "Run the hooks for what has happened to the windows since the last call."
  (let ((before window--last-states))
    (unless (or window--reporting (equal before (setq window--last-states (window--states))))
      (let ((window--reporting t)
            (deleted (memq nil (mapcar #'window-live-p (mapcar #'car before)))))
        (wait--aside
         (lambda ()
           (window--report 'window-buffer-change-functions before '(1) deleted)
           (window--report 'window-size-change-functions before '(1 2))
           (window--report 'window-selection-change-functions before '(3))
           (window--report 'window-state-change-functions before '(1 2 3) deleted)
           (window--report 'window-configuration-change-hook before '(1 2) deleted)
           (window--report 'window-state-change-hook before '(1 2 3) deleted)))))))

(defun window--report-scrolling ()
  "Run `window-scroll-functions' where they are due, and return non-nil if any ran."
  (let ((ran nil))
    (dolist (window (and (not window--reporting) (mapcar #'car window--last-states)) ran)
      (when (and (window-live-p window)
                 (buffer-local-value 'window-scroll-functions (window-buffer window)))
        (let ((view (cons (window-buffer window) (window-start window)))
              (window--reporting t))
          (unless (equal view (window--get window 'reported-view))
            (window--put window 'reported-view view)
            (setq ran t)
            (with-current-buffer (car view)
              (run-hook-wrapped 'window-scroll-functions #'window--call-safely
                                (list window (cdr view))))))))))
