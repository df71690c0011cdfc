;;; names.el --- Read the names of buffers, commands and options  -*- lexical-binding: t -*-

(defvar buffer-name-history nil
  "The buffer names that were entered in the minibuffer.")

(defvar read-buffer-function nil
  "A function that does the work of `read-buffer', or nil for the usual way.")

(defcustom read-buffer-completion-ignore-case nil
  "Non-nil makes the completion of buffer names ignore case."
  :type 'boolean :group 'minibuffer)

(defcustom confirm-nonexistent-file-or-buffer 'after-completion
  "Whether visiting a new file or making a new buffer takes a second RET.
With `after-completion' it does so only right after TAB."
  :type '(choice boolean (const after-completion)) :group 'minibuffer)

(defun confirm-nonexistent-file-or-buffer ()
  "Return the REQUIRE-MATCH that `confirm-nonexistent-file-or-buffer' stands for."
  (pcase confirm-nonexistent-file-or-buffer
    ('nil nil)
    ('after-completion 'confirm-after-completion)
    (_ 'confirm)))

(defun internal-complete-buffer (string predicate action)
  "Complete STRING as the name of a buffer, in the way that ACTION asks.
PREDICATE gets (NAME . BUFFER).  A name that starts with a space is offered
only if STRING does too."
  (if (eq action 'metadata)
      '(metadata (category . buffer))
    (complete-with-action action
                          (mapcan (lambda (buffer)
                                    (when (eq (string-prefix-p " " (buffer-name buffer))
                                              (string-prefix-p " " string))
                                      (list (cons (buffer-name buffer) buffer))))
                                  (buffer-list))
                          string predicate)))

(defun read-buffer (prompt &optional default require-match predicate)
  "Read the name of a buffer after PROMPT, with completion, and return it.
Empty input gives DEFAULT, a buffer, a name or a list of names, which the
prompt shows.  REQUIRE-MATCH is as for `completing-read', and PREDICATE
as for `internal-complete-buffer'."
  (let ((default (if (bufferp default) (buffer-name default) default))
        (completion-ignore-case read-buffer-completion-ignore-case))
    (if read-buffer-function
        (apply read-buffer-function prompt default require-match (and predicate (list predicate)))
      (completing-read (if default
                           (format-prompt "%s" default (string-trim-right prompt ":? *"))
                         prompt)
                       #'internal-complete-buffer predicate require-match nil
                       'buffer-name-history default))))

(defun completion--read-symbol (prompt predicate default)
  "Read after PROMPT a symbol that PREDICATE accepts; empty input gives DEFAULT."
  (intern (completing-read prompt obarray predicate t nil nil
                           (mapcar (lambda (name) (format "%s" name)) (ensure-list default)))))

(defun read-command (prompt &optional default)
  "Read the name of a command after PROMPT, and return its symbol.
Empty input gives DEFAULT, or its first element."
  (completion--read-symbol prompt #'commandp default))

(defun read-variable (prompt &optional default)
  "Read the name of a user option after PROMPT, and return its symbol.
Empty input gives DEFAULT, or its first element."
  (completion--read-symbol prompt #'custom-variable-p default))

