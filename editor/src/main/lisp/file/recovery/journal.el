;;; journal.el --- Say where journals go and what they are about  -*- lexical-binding: t -*-

;; The writing itself is Java's.  It follows every auto-saving buffer, and
;; calls `journal--new-name' and `journal--make-header' to begin a journal.

(defvar-local journal--start-stamp nil
  "What `visited--stamp' was when the buffer last agreed with its file.")
(put 'journal--start-stamp 'permanent-local t)

(defvar-local journal--covers nil
  "Stamps of the other copies that hold only earlier states of the buffer.
The journal lists them, so that they can go once its text is saved.")
(put 'journal--covers 'permanent-local t)

(defvar-local journal--auto-save-stamp nil
  "The stamp of the auto-save file that the buffer last wrote, or nil.")
(put 'journal--auto-save-stamp 'permanent-local t)

(defvar journal--keep nil
  "Non-nil means that exiting keeps the journals, as the user did not choose it.")

(defun journal--stamp-text (stamp)
  "Return STAMP, a value of `visited--stamp', as a journal spells it."
  (cond ((and (consp stamp) (cdr stamp))
         (format "%d %d" (car (time-convert (car stamp) 1000000000)) (cdr stamp)))
        ((eq stamp 'absent) "absent")
        (t "")))

(defun journal--stamp (file)
  "Return a string that changes whenever FILE does."
  (journal--stamp-text (visited--stamp-of file)))

(defun journal--new-name ()
  "Return the name for a new journal, in a folder that only the user can enter."
  (let* ((inhibit-quit t)
         (default-directory "/")
         (folder (save-match-data (file--state-directory "journal"))))
    (when (file-symlink-p folder)
      (error "%s is a symbolic link" folder))
    (unless (eql (file-modes folder) #o700)
      (set-file-modes folder #o700))
    (format "%s/v1-%d-%s" folder (emacs-pid) (file--random-word))))

(defun journal--make-header (buffer)
  "Return the strings (FILE BUFFER STAMP CODING) that begin a journal of BUFFER."
  (let ((inhibit-quit t))
    (with-current-buffer buffer
      (list (if buffer-file-name (save-match-data (file-truename buffer-file-name)) "")
            (buffer-name)
            (journal--stamp-text (or journal--start-stamp visited--stamp))
            (symbol-name (if enable-multibyte-characters
                             buffer-file-coding-system
                           'no-conversion))))))

(defun journal--note-saved ()
  "Note that the current buffer agrees with its file, and so needs no journal."
  (setq journal--start-stamp visited--stamp
        journal--auto-save-stamp nil
        journal--covers nil)
  (journal--start-from-file))

(defun journal--update-covers ()
  "Work out `journal--covers' for the current buffer."
  (setq journal--covers (remq nil (cons journal--auto-save-stamp recover--restored-stamps))))

(defun journal--note-auto-saved ()
  "Note that the current buffer's auto-save file has just been written."
  (when auto-save--own-file
    (setq journal--auto-save-stamp (journal--stamp auto-save--own-file))
    (journal--update-covers)))

(defun journal--finish ()
  "Delete the journals as Wick ends, or complete them if `journal--keep' says so."
  (unless journal--keep
    (journal--discard-all))
  (journal--commit))
