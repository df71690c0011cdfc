;;; store.el --- Keep a list in a private file between runs  -*- lexical-binding: t -*-

;; A file holds (KIND VERSION ENTRY...).  It is read, and never evaluated.

(defconst store--version 1
  "The version of the format that is read and written.")

(defvar store--reported nil
  "The files that the user has been told cannot be read.")

(defun store--file (chosen name)
  "Return the file CHOSEN, or if that is nil the file NAME in the state folder."
  (if chosen (expand-file-name chosen) (file--state-name name)))

(defun store--parse (kind valid-p)
  "Return the KIND of entries in this buffer, or `damaged' or `foreign'.
Each entry must satisfy VALID-P."
  (let ((header (format "(%s %d\n" kind store--version))
        (form (ignore-errors (read (current-buffer)))))
    (cond ((and (proper-list-p form) (equal (take 2 form) (list kind store--version))
                (seq-every-p valid-p (cddr form)))
           (cddr form))
          ((string-prefix-p (buffer-substring 1 (min (point-max) (1+ (length header)))) header)
           'damaged)
          (t 'foreign))))

(defun store--report (file problem)
  "Say that FILE has the PROBLEM, unless something was said about it already."
  (unless (member file store--reported)
    (push file store--reported)
    (message "%s %s" (abbreviate-file-name file) problem)))

(defun store--examine (file kind valid-p)
  "Return the entries in FILE, or report and return a symbol if there is a problem.
KIND and VALID-P are as for `store--parse'."
  (condition-case failure
      (let ((found (and (file-exists-p file)
                        (with-temp-buffer
                          (let ((coding-system-for-read 'utf-8-unix))
                            (insert-file-contents file))
                          (store--parse kind valid-p)))))
        (pcase found
          ('damaged (store--report file "is damaged; starting afresh"))
          ('foreign (store--report file "is not in a format that Wick knows; leaving it alone")))
        found)
    (file-error (store--report file (concat "is unreadable: " (error-message-string failure)))
                'foreign)))

(defun store--read (file kind valid-p)
  "Return the entries in FILE, or none.  KIND and VALID-P are as for `store--parse'."
  (let ((found (store--examine file kind valid-p)))
    (and (listp found) found)))

(defun store--text (kind entries)
  "Return the contents of a file of KIND with ENTRIES."
  (let ((print-length nil) (print-level nil) (print-circle nil) (print-escape-newlines t))
    (format "(%s %d\n%s)\n" kind store--version
            (mapconcat (lambda (entry) (format " %S\n" entry)) entries ""))))

(defun store--update (file kind valid-p merge)
  "Write to FILE what MERGE makes of its entries, which another editor may have changed.
KIND and VALID-P are as for `store--parse'.  A damaged file is kept under another name."
  (let ((found (store--examine file kind valid-p)))
    (unless (eq found 'foreign)
      (when (eq found 'damaged)
        (rename-file file (concat file ".damaged") t)
        (setq found nil))
      (with-file-modes #o700 (make-directory (file-name-directory file) t))
      (file--replace-privately (store--text kind (funcall merge found))
                               (file-truename file) 'utf-8-unix))))
