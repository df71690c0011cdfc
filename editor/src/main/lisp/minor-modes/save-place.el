;;; save-place.el --- Come back to where point was in each file  -*- lexical-binding: t -*-

(defcustom save-place-file nil
  "The file that keeps the places, or nil for \"places\" in the state folder."
  :type '(choice (const nil) file) :group 'save-place)

(defcustom save-place-limit 400
  "How many files' places are kept, or nil for all."
  :type '(choice (const nil) integer) :group 'save-place)

(defcustom save-place-ignore-files-regexp "/\\(?:COMMIT_EDIT\\|MERGE_\\|TAG_EDIT\\)MSG\\'"
  "Regexp for the files whose places are not kept, or nil."
  :type '(choice (const nil) regexp) :group 'save-place)

(defvar save-place--noted nil
  "The places left in this run, as (FILE . POSITION), latest first.")

(defun save-place--entry-p (entry)
  "Return non-nil if ENTRY is (FILE . POSITION)."
  (and (stringp (car-safe entry)) (fixnump (cdr entry))))

(defun save-place--note ()
  "Remember where point is in the current buffer's file."
  (when (and buffer-file-name
             (not (and save-place-ignore-files-regexp
                       (string-match-p save-place-ignore-files-regexp buffer-file-name))))
    (setq save-place--noted (cons (cons (substring-no-properties buffer-file-name) (point))
                                  (assoc-delete-all buffer-file-name save-place--noted)))))

(defun save-place--return ()
  "Move to where point last was in the current buffer's file."
  (when-let ((place (or (assoc buffer-file-name save-place--noted)
                        (assoc buffer-file-name
                               (store--read (store--file save-place-file "places")
                                            'wick-places #'save-place--entry-p)))))
    (unless revert-buffer-in-progress-p
      (goto-char (cdr place)))))

(defun save-place--save ()
  "Write the places of this run to `save-place-file', except in batch."
  (dolist (buffer (reverse (buffer-list)))
    (with-current-buffer buffer (save-place--note)))
  (when (and save-place--noted (not noninteractive))
    (store--update (store--file save-place-file "places") 'wick-places #'save-place--entry-p
                   (lambda (stored)
                     (take (or save-place-limit most-positive-fixnum)
                           (append save-place--noted
                                   (seq-remove (lambda (old) (assoc (car old) save-place--noted))
                                               stored)))))))

(define-minor-mode save-place-mode
  "Put point where it last was when a file is visited again, also in a later run."
  :global t :group 'save-place
  (minor-mode--set-hooks save-place-mode
                         'find-file-hook #'save-place--return
                         'kill-buffer-hook #'save-place--note
                         'kill-emacs-hook #'save-place--save))

(provide 'saveplace)
