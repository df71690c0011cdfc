;;; headless.el --- Drive a whole editor from a test  -*- lexical-binding: t -*-

(define-error 'headless--error "Error in a headless editor")

(cl-defun headless-start (&key (columns 80) (rows 24) (directory default-directory)
                               init-file arguments environment (timeout 30))
  "Start an editor without a terminal, and return it once it waits for a key.
Its screen has COLUMNS and ROWS, and its working folder is DIRECTORY.
It loads INIT-FILE, if given, and acts on the command line ARGUMENTS.
ENVIRONMENT is a list of NAME=VALUE strings; without HOME, the editor
gets an empty home of its own.  A call that takes longer than TIMEOUT
seconds interrupts it and signals.  End it with `headless-close'."
  (headless--start (expand-file-name directory) columns rows
                   (if init-file
                       (cons (concat "--init-file=" (expand-file-name init-file)) arguments)
                     arguments)
                   environment timeout))

(defmacro with-headless-editor (spec &rest body)
  "Run BODY with NAME bound to a new headless editor, and close that afterwards.
KEYWORDS are those of `headless-start'.

\(fn (NAME KEYWORDS...) BODY...)"
  (declare (indent 1))
  `(let ((,(car spec) (headless-start ,@(cdr spec))))
     (unwind-protect (progn ,@body)
       (headless-close ,(car spec)))))

(defun headless--read (printed)
  "Return the value that PRINTED stands for, or PRINTED if it cannot be read."
  (condition-case nil
      (car (read-from-string printed))
    (invalid-read-syntax printed)))

(defun headless--pass-on (symbol data message)
  "Signal here the error of another editor, given its printed SYMBOL, DATA and MESSAGE."
  (let ((condition (intern symbol))
        (details (headless--read data)))
    (if (and (get condition 'error-conditions) (listp details))
        (signal condition details)
      (error "%s" message))))

(defun headless-eval (editor form)
  "Evaluate FORM in the selected buffer of EDITOR, and return a copy of its value.
FORM may also be a string of source code.  A value that cannot be read
back, such as a buffer, comes as its printed text.  An error in FORM is
signalled here."
  (let ((source (if (stringp form)
                    form
                  (let ((print-length nil) (print-level nil) (print-circle t) (print-gensym t))
                    (prin1-to-string form)))))
    (condition-case failure
        (headless--read (headless--eval editor source))
      (headless--error (apply #'headless--pass-on (cdr failure))))))

(defun headless-text (editor)
  "Return the accessible text of the selected buffer of EDITOR, without properties."
  (headless-eval editor '(buffer-substring-no-properties (point-min) (point-max))))

(provide 'headless)
