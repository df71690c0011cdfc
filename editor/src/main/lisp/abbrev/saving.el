;;; saving.el --- Keep abbrevs in a file between runs  -*- lexical-binding: t -*-

(defvar abbrev-file-name "~/.config/wick/abbrev_defs"
  "The file that `write-abbrev-file' and `read-abbrev-file' use by default.")

(defcustom save-abbrevs t
  "Non-nil offers to save changed abbrevs on exit; `silently' saves without asking."
  :type '(choice boolean (const silently)) :group 'abbrev)

(defun abbrev--definitions (table)
  "Return the user's abbrevs in TABLE as `define-abbrev-table' takes them."
  (let ((found nil))
    (mapatoms (lambda (symbol)
                (when (abbrev--own-p symbol)
                  (push `(,(symbol-name symbol) ,(symbol-value symbol) ,(symbol-function symbol)
                          ,@(symbol-plist symbol))
                        found)))
              table)
    (sort found (lambda (a b) (string< (car a) (car b))))))

(defun write-abbrev-file (&optional file verbose)
  "Write the user's abbrevs as Lisp to FILE, by default `abbrev-file-name'.
Non-nil VERBOSE, as when you call it as a command, says where they went."
  (interactive (list (read-file-name "Write abbrev file: " nil abbrev-file-name) t))
  (let ((coding-system-for-write 'utf-8)
        (print-length nil)
        (print-level nil))
    (with-temp-file (or file abbrev-file-name)
      (dolist (name abbrev-table-name-list)
        (let ((definitions (abbrev--definitions (symbol-value name))))
          (when definitions
            (insert (format "(define-abbrev-table '%S '%S)\n" name definitions)))))))
  (when verbose
    (message "Wrote %s" (expand-file-name (or file abbrev-file-name))))
  (setq abbrevs-changed nil))

(defun read-abbrev-file (&optional file quietly)
  "Load the abbrevs in FILE, by default `abbrev-file-name'.
Non-nil QUIETLY shows no message."
  (interactive (list (read-file-name "Read abbrev file: " nil abbrev-file-name t)))
  (load (expand-file-name (or file abbrev-file-name)) nil quietly t)
  (setq abbrevs-changed nil))

(defun quietly-read-abbrev-file (&optional file)
  "Load the abbrevs in FILE, by default `abbrev-file-name', without a message."
  (read-abbrev-file file t))

(defun abbrev--offer-to-save ()
  "Save changed abbrevs as `save-abbrevs' says, and return t."
  (when (and abbrevs-changed save-abbrevs
             (or (eq save-abbrevs 'silently)
                 (y-or-n-p (format "Save abbrevs in %s? " abbrev-file-name))))
    (make-directory (file-name-directory (expand-file-name abbrev-file-name)) t)
    (write-abbrev-file))
  t)

(defun abbrev--load-saved ()
  "Read the user's abbrevs and arrange to save them, unless the init file was skipped.
If they cannot be read, they are not saved over either."
  (when (and user-init-file (not noninteractive))
    (when (file-exists-p abbrev-file-name)
      (quietly-read-abbrev-file))
    (setq abbrevs-changed nil)
    (add-hook 'kill-emacs-query-functions #'abbrev--offer-to-save)))
