;;; excursions.el --- Leaving a buffer, point or restriction and coming back  -*- lexical-binding: t -*-

(defun buffer--bracket (save restore body)
  "Return code that runs BODY, then calls RESTORE on what SAVE gave before it."
  (let ((saved (make-symbol "saved")))
    `(let ((,saved ,save))
       (unwind-protect (progn ,@body)
         (,restore ,saved)))))

(defmacro save-current-buffer (&rest body)
  "Run BODY, then make the present buffer current again if it is alive."
  (declare (indent 0))
  (buffer--bracket '(current-buffer) 'buffer--return-to body))

(defmacro save-excursion (&rest body)
  "Run BODY, then return to the present buffer and position of point.
The position follows any edits, as a marker does."
  (declare (indent 0))
  (buffer--bracket '(point-marker) 'buffer--end-excursion body))

(defmacro save-restriction (&rest body)
  "Run BODY, then give the present buffer back its present narrowing.
Point is not restored."
  (declare (indent 0))
  (buffer--bracket '(buffer--restriction) 'buffer--restore-restriction body))

(defmacro with-current-buffer (buffer-or-name &rest body)
  "Run BODY with BUFFER-OR-NAME current, and return its last value."
  (declare (indent 1))
  `(save-current-buffer (set-buffer ,buffer-or-name) ,@body))

(defun buffer--enter-temporary ()
  "Make a new hidden buffer current, and return it."
  (set-buffer (generate-new-buffer " *temp*" t)))

(defun buffer--discard-temporary (buffer)
  "Kill BUFFER, which has no hooks to run, if it is still alive."
  (when (buffer-live-p buffer)
    (buffer--destroy buffer)))

(defmacro with-temp-buffer (&rest body)
  "Run BODY in a new empty buffer, which is killed afterwards."
  (declare (indent 0))
  `(save-current-buffer
     ,(buffer--bracket '(buffer--enter-temporary) 'buffer--discard-temporary body)))

(defun buffer--collect-output (function)
  "Call FUNCTION and return what it prints to `standard-output'."
  (let ((output (generate-new-buffer " *string-output*" t)))
    (unwind-protect
        (let ((standard-output output))
          (funcall function)
          (with-current-buffer output (buffer-string)))
      (buffer--discard-temporary output))))

(defmacro with-output-to-string (&rest body)
  "Run BODY and return what it prints to `standard-output', as a string."
  (declare (indent 0))
  `(buffer--collect-output (lambda () nil ,@body)))
