;;; unload.el --- Taking back what a library defined  -*- lexical-binding: t -*-

(defun unload--entry (feature)
  "Return the entry of `load-history' for the file that provided FEATURE, or nil."
  (seq-find (lambda (entry) (member (cons 'provide feature) entry)) load-history))

(defun unload--dependents (entry)
  "Return the other loaded files that required a feature of ENTRY in `load-history'."
  (let ((needs (mapcar (lambda (feature) (cons 'require feature)) (unload--names entry 'provide))))
    (mapcar #'car (seq-filter (lambda (other) (seq-intersection needs (cdr other)))
                              (remq entry load-history)))))

(defun unload--names (entry kind)
  "Return the names that ENTRY of `load-history' notes as KIND, such as `defun'."
  (mapcar #'cdr (seq-filter (lambda (item) (eq (car-safe item) kind)) (cdr entry))))

(defun unload--leave-hooks (functions)
  "Take FUNCTIONS out of the default value of every hook."
  (mapatoms (lambda (symbol)
              (when (and (default-boundp symbol)
                         (string-match-p "-\\(hooks?\\|functions\\)\\'" (symbol-name symbol))
                         (proper-list-p (default-value symbol))
                         (seq-intersection functions (default-value symbol)))
                (set-default symbol (seq-difference (default-value symbol) functions))))))

(defvar unload--functions nil
  "Functions to call with the lists of functions and variables that are about to go.")

(defun unload--undefine (entry)
  "Remove the functions, variables and features in ENTRY of `load-history'."
  (let ((functions (unload--names entry 'defun))
        (variables (seq-filter #'symbolp (cdr entry))))
    (run-hook-with-args 'unload--functions functions variables)
    (unload--leave-hooks functions)
    (mapc #'fmakunbound functions)
    (mapc #'makunbound variables)))

(defun unload-feature (feature &optional force)
  "Remove the functions and variables of the file that provided FEATURE.
Refuse if another loaded file required it, unless FORCE is non-nil.
First call FEATURE-unload-function if there is one; if that returns
non-nil, the definitions are left to it."
  (interactive "SUnload feature: \nP")
  (unless (featurep feature)
    (error "%s is not a currently loaded feature" feature))
  (let* ((entry (or (unload--entry feature) (error "%s is built in and cannot be unloaded" feature)))
         (dependents (and (not force) (unload--dependents entry)))
         (own (intern-soft (format "%s-unload-function" feature))))
    (when dependents
      (error "Loaded libraries %S depend on %s" dependents (car entry)))
    (unless (and (fboundp own) (funcall own))
      (unload--undefine entry))
    (dolist (provided (unload--names entry 'provide))
      (setq features (remq provided features)))
    (setq load-history (remq entry load-history))
    nil))

(provide 'loadhist)
