;;; recentf.el --- List the files that were visited lately  -*- lexical-binding: t -*-

(defcustom recentf-save-file nil
  "The file that keeps the list, or nil for \"recent\" in the state folder."
  :type '(choice (const nil) file) :group 'recentf)

(defun recentf--name-save-file ()
  "Spell out the usual `recentf-save-file', as packages take it for a file name."
  (setq recentf-save-file (file--state-name "recent")))

(add-hook 'wick--startup-functions #'recentf--name-save-file)

(defcustom recentf-max-saved-items 20
  "How many recent files are kept for the next run, or nil for all."
  :type '(choice (const nil) integer) :group 'recentf)

(defcustom recentf-exclude nil
  "Regexps and predicates for the names of files to leave out."
  :type '(repeat (choice regexp function)) :group 'recentf)

(defvar recentf-list nil
  "The names of the recent files, latest first.")

(defvar recentf--loaded nil
  "The names that were in `recentf-save-file' when it was last read or written.")

(defun recentf-include-p (file)
  "Return non-nil unless `recentf-exclude' leaves out FILE."
  (not (seq-some (lambda (rule) (if (stringp rule) (string-match-p rule file) (funcall rule file)))
                 recentf-exclude)))

(defun recentf-add-file (file)
  "Put FILE first among the recent files, unless it is excluded."
  (let ((name (substring-no-properties (expand-file-name file))))
    (when (recentf-include-p name)
      (setq recentf-list (cons name (remove name recentf-list))))))

(defun recentf--note ()
  "Put the current buffer's file first among the recent files."
  (when buffer-file-name
    (recentf-add-file buffer-file-name)))

(defun recentf-cleanup ()
  "Forget the recent files that are excluded or can no longer be read."
  (interactive)
  (setq recentf-list (seq-filter (lambda (file) (and (recentf-include-p file) (file-readable-p file)))
                                 recentf-list)))

(defun recentf-load-list ()
  "Add the files in `recentf-save-file' to the end of `recentf-list'."
  (interactive)
  (setq recentf--loaded (store--read (store--file recentf-save-file "recent") 'wick-recent #'stringp)
        recentf-list (seq-union recentf-list recentf--loaded)))

(defun recentf-save-list ()
  "Write `recentf-list' to `recentf-save-file', with what other editors have added there."
  (interactive)
  (store--update (store--file recentf-save-file "recent") 'wick-recent #'stringp
                 (lambda (stored)
                   (let ((fresh (seq-take-while (lambda (file) (not (equal file (car recentf--loaded))))
                                                recentf-list)))
                     (take (or recentf-max-saved-items most-positive-fixnum)
                           (seq-uniq (append fresh (seq-difference stored recentf--loaded)
                                             recentf-list)))))))

(define-minor-mode recentf-mode
  "Keep a list of the files visited lately, for `recentf-open-files'."
  :global t :group 'recentf
  (when recentf-mode
    (recentf-load-list))
  (minor-mode--set-hooks recentf-mode
                         'find-file-hook #'recentf--note
                         'after-save-hook #'recentf--note)
  (minor-mode--set-hooks (and recentf-mode (not noninteractive))
                         'kill-emacs-hook #'recentf-save-list))

(defun recentf--visit ()
  "Visit the file on this line, or the one whose digit was typed."
  (interactive)
  (when (memq last-command-event (string-to-list "1234567890"))
    (goto-char (point-min))
    (forward-line (mod (- last-command-event ?1) 10)))
  (let ((file (or (get-text-property (line-beginning-position) 'recentf--file)
                  (user-error "No file on this line")))
        (listing (current-buffer)))
    (find-file file)
    (kill-buffer listing)))

(defvar-keymap recentf-dialog-mode-map
  :doc "The keys of the list of recent files."
  :parent special-mode-map
  "n" #'next-line
  "p" #'previous-line)

(dolist (key (string-to-list "\r1234567890"))
  (define-key recentf-dialog-mode-map (vector key) #'recentf--visit))

(define-derived-mode recentf-dialog-mode special-mode "Recent"
  "Switch to the major mode for recent files, where RET or a digit visits one.")

(defun recentf-open-files (&optional files buffer-name)
  "List FILES, by default the recent ones, in the buffer BUFFER-NAME to choose from."
  (interactive)
  (unless (or files (recentf-cleanup))
    (user-error (if recentf-mode "There are no recent files" "Turn on recentf-mode first")))
  (switch-to-buffer (or buffer-name "*Open Recent*"))
  (recentf-dialog-mode)
  (let ((inhibit-read-only t))
    (erase-buffer)
    (seq-do-indexed (lambda (file index)
                      (insert (propertize (concat (if (< index 10) (format "[%d] " (% (1+ index) 10)) "    ")
                                                  (abbreviate-file-name file) "\n")
                                          'recentf--file file)))
                    (or files recentf-list)))
  (set-buffer-modified-p nil)
  (goto-char (point-min)))

(provide 'recentf)
