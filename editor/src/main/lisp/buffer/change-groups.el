;;; change-groups.el --- Changes that stand or fall together  -*- lexical-binding: t -*-

(defun prepare-change-group (&optional buffer)
  "Return a handle on the present state of BUFFER, by default the current one.
Pass it to `activate-change-group', and later to `accept-change-group'
or `cancel-change-group'.  Handles joined by `nconc' act as one."
  (let ((buffer (or buffer (current-buffer))))
    (list (cons buffer (buffer-local-value 'buffer-undo-list buffer)))))

(defun undo--in-each-buffer (handle function)
  "Call FUNCTION in each live buffer of HANDLE, with its earlier undo list."
  (dolist (state handle)
    (when (buffer-live-p (car state))
      (with-current-buffer (car state)
        (funcall function (cdr state))))))

(defun undo--entries-since (earlier)
  "Return the entries that this buffer's undo list has gained since EARLIER."
  (let ((tail buffer-undo-list)
        ;; Amalgamation may have removed a boundary at the head of EARLIER.
        (unbounded (and (consp earlier) (null (car earlier)) (cdr earlier)))
        (entries nil))
    (while (and (consp tail) (not (eq tail earlier)) (not (eq tail unbounded)))
      (push (pop tail) entries))
    (when (and (consp earlier) (atom tail))
      (error "The undo list no longer reaches back to the start of the change group"))
    (nreverse entries)))

(defun activate-change-group (handle)
  "Start recording the changes of the group HANDLE, even where undo is off."
  (undo--in-each-buffer
   handle
   (lambda (_earlier)
     (buffer-enable-undo)
     ;; Otherwise the group's first insertion could merge into this one.
     (when (integerp (car-safe (car buffer-undo-list)))
       (push (list 'apply #'ignore) buffer-undo-list)))))

(defun accept-change-group (handle)
  "End the group HANDLE, keeping its changes."
  (undo--in-each-buffer
   handle
   (lambda (earlier)
     (unless (listp earlier)
       (buffer-disable-undo)))))

(defun cancel-change-group (handle)
  "End the group HANDLE, taking its changes back."
  (undo--in-each-buffer
   handle
   (lambda (earlier)
     (save-excursion
       (save-restriction
         (widen)
         (primitive-undo 1 (delq nil (undo--entries-since earlier)))))
     (setq buffer-undo-list earlier))))

(defun undo-amalgamate-change-group (handle)
  "Make the changes of the group HANDLE one step of undo."
  (undo--in-each-buffer
   handle
   (lambda (earlier)
     (when (consp buffer-undo-list)
       (setq buffer-undo-list (nconc (delq nil (undo--entries-since earlier))
                                     (and (listp earlier) earlier)))))))

(defun undo--call-in-group (function finish)
  "Call FUNCTION in a change group, and return its value.
However it ends, call FINISH with the handle and with t if it returned."
  (let ((group (prepare-change-group))
        (returned nil)
        (undo-limit most-positive-fixnum)
        (undo-strong-limit most-positive-fixnum)
        (undo-outer-limit nil))
    (activate-change-group group)
    (unwind-protect (prog1 (funcall function) (setq returned t))
      (funcall finish group returned))))

(defun undo--commit-or-cancel (group returned)
  "Keep the changes of GROUP if its body RETURNED, and else take them back."
  (funcall (if returned #'accept-change-group #'cancel-change-group) group))

(defun undo--commit-as-one-step (group _returned)
  "Keep the changes of GROUP, as one step of undo."
  (undo-amalgamate-change-group group)
  (accept-change-group group))

(defmacro atomic-change-group (&rest body)
  "Run BODY, and take back its changes to this buffer if it exits non-locally."
  (declare (indent 0))
  `(undo--call-in-group (lambda () nil ,@body) #'undo--commit-or-cancel))

(defmacro with-undo-amalgamate (&rest body)
  "Run BODY so that its changes to this buffer are one step of undo."
  (declare (indent 0))
  `(undo--call-in-group (lambda () nil ,@body) #'undo--commit-as-one-step))
