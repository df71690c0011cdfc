;;; init.el --- A first init file for Wick  -*- lexical-binding: t -*-

;; Copy this file to ~/.config/wick/init.el.  Wick runs it each time it starts.
;;
;;   To try it first:   wick --init-directory sample-init
;;   After a change:    wick --check-init
;;
;; C-h o explains any name below, and C-x C-e after a form runs that form now.

;;;; Settings

;; `setq' sets a variable.  For one that each buffer may have its own value
;; of, `setq-default' sets the value that buffers start with.
(setq kill-whole-line t)            ; C-k at the start of a line takes the newline too
(setq-default indent-tabs-mode nil) ; indent with spaces

;; A mode is a function: 1 turns it on, -1 turns it off.
(column-number-mode 1)

;;;; Backups and auto-saves, all in one folder

;; Normally notes.txt~ and #notes.txt# lie beside notes.txt.  Start your own
;; names with a prefix such as my-, so that they cannot clash with Wick's.
(defvar my-safety-folder
  (expand-file-name "wick/copies/" (or (getenv "XDG_STATE_HOME") "~/.local/state"))
  "The folder that holds backups and auto-save files.")

;; Copies of private files end up here, so only you may look inside.
(with-file-modes #o700
  (make-directory my-safety-folder t))

;; Each entry starts with a regexp for the files that it applies to.  In the
;; backquoted lists, a comma puts in the value of what follows it.  The final t
;; keeps apart files of the same name from different folders.
(setq backup-directory-alist `(("." . ,my-safety-folder))
      auto-save-file-name-transforms `((".*" ,my-safety-folder t)))

;; The first save after opening a file backs it up.  Number those backups, as
;; in notes.txt.~3~, and keep the oldest and the five newest without asking.
(setq version-control t
      kept-old-versions 1
      kept-new-versions 5
      delete-old-versions t)

;;;; A save hook

;; A hook is a list of functions that Wick calls at some moment.  Give yours a
;; name: then `remove-hook' can take it off again.
(defun my-tidy-before-save ()
  "Delete blanks at the ends of lines, except where they carry meaning."
  (unless (derived-mode-p 'diff-mode 'markdown-mode)
    (delete-trailing-whitespace)))

(add-hook 'before-save-hook #'my-tidy-before-save)

;;;; Commands of your own

;; `interactive' makes a function a command and says where its arguments come
;; from.  "F" asks for the name of a file, which need not exist.
(defun my-save-a-copy (file)
  "Write the whole buffer to FILE, and go on editing the original."
  (interactive "FSave a copy as: ")
  ;; nil for the start means all the text; the last t asks before overwriting.
  (write-region nil nil file nil nil nil t))

;; "r" passes the two ends of the region.  `user-error' stops a command with a
;; message, and in a format %d is an integer and %.2f has two decimal places.
(defun my-sum-region (start end)
  "Show the count, sum, mean and range of the numbers between START and END."
  (interactive "r")
  (let ((numbers nil))
    (save-excursion                     ; puts point back afterwards
      (goto-char start)
      (while (re-search-forward "-?[0-9]*\\.?[0-9]+" end t)
        (push (string-to-number (match-string 0)) numbers)))
    (unless numbers
      (user-error "The region holds no numbers"))
    (let ((sum (apply #'+ numbers)))
      ;; Dividing two integers drops the fraction, hence `float'.
      (message "Count %d, sum %.2f, mean %.2f, from %s to %s"
               (length numbers) sum (/ (float sum) (length numbers))
               (apply #'min numbers) (apply #'max numbers)))))

;;;; Keys

;; C-c followed by a letter is kept free for you.  C-h k shows how to spell a key.
(keymap-global-set "C-c w" #'my-save-a-copy)
(keymap-global-set "C-c s" #'my-sum-region)
(keymap-global-set "C-c l" #'my-checklist-mode)

;;;; A small minor mode

(defun my-checklist-toggle ()
  "Tick or clear the box at the start of this line, or add one if there is none."
  (interactive "*")                     ; * refuses a read-only buffer
  (save-excursion
    (back-to-indentation)
    (cond ((looking-at "\\[ ]") (replace-match "[x]" t))
          ((looking-at "\\[x]") (replace-match "[ ]" t))
          (t (insert "[ ] ")))))

;; A mode's keys work only while it is on.  It finds this keymap by its name.
(defvar-keymap my-checklist-mode-map
  :doc "The keys of `my-checklist-mode'."
  "C-c x" #'my-checklist-toggle)

;; This defines a command that switches the mode, a variable and a hook.  To have
;; it in all text files: (add-hook 'text-mode-hook #'my-checklist-mode)
(define-minor-mode my-checklist-mode
  "Keep a list of things to do, with a box to tick on each line."
  :lighter " List")                     ; shown in the mode line

;;; init.el ends here
