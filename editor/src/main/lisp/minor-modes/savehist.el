;;; savehist.el --- Keep the minibuffer's histories between runs  -*- lexical-binding: t -*-

(defcustom savehist-file nil
  "The file that keeps the histories, or nil for \"history\" in the state folder."
  :type '(choice (const nil) file) :group 'savehist)

(defcustom savehist-additional-variables nil
  "More variables to keep, such as `kill-ring'.  (VARIABLE . COUNT) keeps COUNT elements."
  :type '(repeat sexp) :group 'savehist)

(defcustom savehist-ignored-variables nil
  "The histories that are not kept."
  :type '(repeat symbol) :group 'savehist)

(defcustom savehist-autosave-interval 300
  "The seconds between saves, or nil to save only on exit.  Set it before the mode."
  :type '(choice (const nil) integer) :group 'savehist)

(defvar savehist-minibuffer-history-variables nil
  "The histories that prompts have used.")

(defvar savehist--waiting nil
  "The stored entries, as (VARIABLE . VALUE), that have not been restored yet.")

(defvar savehist--timer nil
  "The timer that saves the histories, or nil.")

(defun savehist--entry-p (entry)
  "Return non-nil if ENTRY is (VARIABLE . VALUE)."
  (and (consp entry) (symbolp (car entry))))

(defun savehist--plain (value)
  "Return VALUE without text properties.  Throw `unreadable' unless it is plain data."
  (cond ((stringp value) (substring-no-properties value))
        ((or (symbolp value) (numberp value)) value)
        ((proper-list-p value) (mapcar #'savehist--plain value))
        ((and (consp value) (atom (cdr value)))
         (cons (savehist--plain (car value)) (savehist--plain (cdr value))))
        ((vectorp value) (vconcat (mapcar #'savehist--plain value)))
        (t (throw 'unreadable nil))))

(defun savehist--entry (wanted)
  "Return the entry for WANTED, a variable or (VARIABLE . COUNT), or nil if it has none."
  (let ((variable (if (consp wanted) (car wanted) wanted)))
    (when (and (boundp variable) (not (memq variable savehist-ignored-variables)))
      (let ((value (default-value variable)))
        (when (proper-list-p value)
          (setq value (seq-filter (lambda (element) (catch 'unreadable (savehist--plain element) t))
                                  (if (consp wanted) (take (cdr wanted) value) value))))
        (catch 'unreadable (cons variable (savehist--plain value)))))))

(defun savehist--restore (variable)
  "Give VARIABLE its stored value, if that is still waiting."
  (when-let ((entry (assq variable savehist--waiting)))
    (setq savehist--waiting (delq entry savehist--waiting))
    (unless (memq variable savehist-ignored-variables)
      (set variable (cdr entry))
      (when (eq variable 'kill-ring)
        (setq kill-ring-yank-pointer kill-ring)))))

(defun savehist--restore-additional ()
  "Restore `savehist-additional-variables'."
  (dolist (wanted savehist-additional-variables)
    (savehist--restore (if (consp wanted) (car wanted) wanted))))

(defun savehist--adopt (variable)
  "Restore the history in VARIABLE, and keep it from now on."
  (savehist--restore variable)
  (add-to-list 'savehist-minibuffer-history-variables variable))

(defun savehist--note-prompt ()
  "Adopt the history of the present minibuffer."
  (unless (eq minibuffer-history-variable t)
    (savehist--adopt minibuffer-history-variable)))

(defun savehist--load ()
  "Read `savehist-file'.
The file must not choose which variables are set, as some hold code.  So
one that is not named as a history waits until a prompt or the user names it."
  (setq savehist--waiting (store--read (store--file savehist-file "history")
                                       'wick-history #'savehist--entry-p))
  (dolist (entry (copy-sequence savehist--waiting))
    (when (and (string-suffix-p "-history" (symbol-name (car entry)))
               (proper-list-p (cdr entry)) (seq-every-p #'stringp (cdr entry)))
      (savehist--adopt (car entry))))
  (savehist--restore-additional))

(defun savehist-save ()
  "Write the histories and `savehist-additional-variables' to `savehist-file'."
  (interactive)
  (let ((entries (delq nil (mapcar #'savehist--entry
                                   (seq-union savehist-additional-variables
                                              savehist-minibuffer-history-variables)))))
    (store--update (store--file savehist-file "history") 'wick-history #'savehist--entry-p
                   (lambda (stored)
                     (append entries
                             (seq-remove (lambda (old)
                                           (or (assq (car old) entries)
                                               (memq (car old) savehist-ignored-variables)))
                                         stored))))))

(define-minor-mode savehist-mode
  "Keep the minibuffer's histories from one run to the next, except in batch."
  :global t :group 'savehist
  (let ((saving (and savehist-mode (not noninteractive))))
    (when (and savehist-mode (not (memq #'savehist--note-prompt minibuffer-setup-hook)))
      (savehist--load))
    (minor-mode--set-hooks savehist-mode
                           'minibuffer-setup-hook #'savehist--note-prompt
                           'after-init-hook #'savehist--restore-additional)
    (minor-mode--set-hooks saving 'kill-emacs-hook #'savehist-save)
    (when savehist--timer
      (cancel-timer savehist--timer))
    (setq savehist--timer
          (and saving savehist-autosave-interval
               (run-with-timer savehist-autosave-interval savehist-autosave-interval
                               #'savehist-save)))))

(provide 'savehist)
