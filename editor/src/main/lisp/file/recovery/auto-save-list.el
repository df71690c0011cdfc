;;; auto-save-list.el --- Record which files a session auto-saves  -*- lexical-binding: t -*-

;; A list has Emacs's layout, which leaves no room for a header, so the
;; version of the format is in the default prefix of its name.

(defcustom auto-save-list-file-prefix nil
  "The start of the names of session lists, or nil to keep no list.
It starts as \"sessions/v1-\" within Wick's state folder."
  :type '(choice (const nil) string)
  :group 'auto-save)

(defvar auto-save-list-file-name nil
  "The file in which auto-saving lists this session's auto-save files.
Outside batch, nil is replaced at the first auto-save by a name that
begins with `auto-save-list-file-prefix'.")

(defvar auto-save--listed nil
  "(FILE . TEXT) of the session list that was last written.")

(defun auto-save--choose-list-prefix ()
  "Put session lists in the state folder."
  (setq auto-save-list-file-prefix (file--state-name "sessions/v1-")))

(add-hook 'wick--startup-functions #'auto-save--choose-list-prefix)

(defun auto-save--list-line (name)
  "Return the line of a session list for NAME, a file name or nil."
  (let ((print-escape-newlines t)
        (name (if name (expand-file-name name) "")))
    (concat (if (string-search "\n" name) (prin1-to-string (substring-no-properties name)) name)
            "\n")))

(defun auto-save--list-text ()
  "Return what the session list should hold now."
  (mapconcat (lambda (buffer)
               (with-current-buffer buffer
                 (and (stringp buffer-auto-save-file-name)
                      (concat (auto-save--list-line buffer-file-name)
                              (auto-save--list-line buffer-auto-save-file-name)))))
             (buffer-list) ""))

(defun auto-save--write-list (file text)
  "Make TEXT the contents of the session list FILE."
  (unless (and (equal auto-save--listed (cons file text)) (file-exists-p file))
    (with-file-modes #o700 (make-directory (file-name-directory file) t))
    (file--replace-privately text file 'utf-8-emacs-unix)
    (setq auto-save--listed (cons file text))
    (add-hook 'kill-emacs-hook #'auto-save--retire-list)))

(defun auto-save--update-list ()
  "Bring the session list up to date.  Return a complaint, or nil if all went well."
  (condition-case failure
      (let ((text (auto-save--list-text)))
        (when (and auto-save-list-file-prefix
                   (not (or auto-save-list-file-name noninteractive (equal text ""))))
          ;; A process number comes round again, and must not claim a crashed session's list.
          (setq auto-save-list-file-name
                (format "%s%d-%s-%s~" (expand-file-name auto-save-list-file-prefix)
                        (emacs-pid) (system-name) (file--random-word))))
        (when auto-save-list-file-name
          (auto-save--write-list (expand-file-name auto-save-list-file-name) text))
        nil)
    (error (auto-save--complaint failure "the session list"))))

(defun auto-save--retire-list ()
  "Delete the session list, unless it leads to text that was never saved."
  (when (and auto-save-list-file-name
             (not (memq t (mapcar (lambda (buffer)
                                    (with-current-buffer buffer
                                      (and (buffer-modified-p) (recent-auto-save-p))))
                                  (buffer-list)))))
    (delete-file auto-save-list-file-name)))

(defun auto-save--other-lists ()
  "Return the names of the lists that other sessions have left."
  (let* ((prefix (expand-file-name auto-save-list-file-prefix))
         (folder (file-name-directory prefix))
         (pattern (concat "\\`" (regexp-quote (file-name-nondirectory prefix)) "[0-9]+-.*~\\'")))
    (and (file-directory-p folder)
         (remove auto-save-list-file-name (directory-files folder t pattern)))))

(defun auto-save--read-list (file)
  "Return the entries (VISITED . AUTO-SAVE) of the session list FILE.
VISITED is nil for a buffer that had no file."
  (let ((names (mapcar (lambda (line)
                         (cond ((string-prefix-p "/" line) line)
                               ((string-prefix-p "\"" line) (read line))))
                       (split-string (file--read file 'utf-8-emacs-unix) "\n")))
        (entries nil))
    (while (cadr names)
      (push (cons (car names) (cadr names)) entries)
      (setq names (cddr names)))
    (when (delq nil names)
      (error "%s is not a list of auto-save files" file))
    (nreverse entries)))
