;;; hooks.el --- Adding functions to hooks and removing them  -*- lexical-binding: t -*-

(defun hook--functions (hook local)
  "Return the list of functions in HOOK: its value here if LOCAL, else its default."
  (let ((value (if local (symbol-value hook) (default-value hook))))
    (if (or (not (listp value)) (functionp value)) (list value) value)))

(defun hook--store (hook local functions)
  "Make FUNCTIONS the value of HOOK here if LOCAL, else its default."
  (if local (set hook functions) (set-default hook functions)))

(defun hook--ensure-bound (hook)
  "Make HOOK empty wherever it is void."
  (unless (default-boundp hook) (set-default hook nil))
  (unless (boundp hook) (set hook nil)))

(defun hook--detached-p (hook)
  "Return t if HOOK has a local value that does not run the global functions."
  (and (local-variable-p hook)
       (not (memq t (hook--functions hook t)))))

(defun hook--depth (hook function)
  "Return the depth at which FUNCTION was added to HOOK."
  (or (cdr (assoc function (get hook 'hook--depths))) 0))

(defun hook--set-depth (hook function depth)
  "Remember that FUNCTION is at DEPTH in HOOK."
  (let* ((depths (get hook 'hook--depths))
         (others (delq (assoc function depths) depths)))
    (put hook 'hook--depths (if (eql depth 0) others (cons (cons function depth) others)))))

(defun hook--insert (hook function functions)
  "Return FUNCTIONS of HOOK with FUNCTION added where its depth puts it."
  (let ((depth (hook--depth hook function))
        (earlier nil))
    (while (and functions (funcall (if (> depth 0) #'<= #'<) (hook--depth hook (car functions)) depth))
      (push (pop functions) earlier))
    (nconc (nreverse earlier) (cons function functions))))

(defun add-hook (hook function &optional depth local)
  "Add FUNCTION to the variable HOOK, unless it is there.
Functions run in order of DEPTH, a number from -100 to 100: nil means 0,
and any other symbol 90.  Among its equals, FUNCTION goes last if DEPTH
is above 0, and otherwise first.  With LOCAL, only this buffer is affected."
  (hook--ensure-bound hook)
  (when (and local (not (local-variable-p hook)))
    (set (make-local-variable hook) (list t)))
  (let* ((local (or local (hook--detached-p hook)))
         (functions (hook--functions hook local)))
    (unless (member function functions)
      (hook--set-depth hook function (cond ((numberp depth) depth) (depth 90) (t 0)))
      (setq functions (hook--insert hook function functions)))
    (when (and local (symbolp function) (get function 'permanent-local-hook)
               (not (get hook 'permanent-local)))
      (put hook 'permanent-local 'permanent-local-hook))
    (hook--store hook local functions)))

(defun remove-hook (hook function &optional local)
  "Take FUNCTION out of the variable HOOK: its value in this buffer if LOCAL."
  (hook--ensure-bound hook)
  (when (or (not local) (local-variable-p hook))
    (let* ((local (or local (hook--detached-p hook)))
           (functions (remove function (hook--functions hook local))))
      ;; Other buffers may still have the function in their local values.
      (unless local
        (hook--set-depth hook function 0))
      (if (and local (equal functions '(t)))
          (kill-local-variable hook)
        (hook--store hook local functions)))))
