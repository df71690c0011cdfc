;;; recover-sources.el --- Find text that never reached its file  -*- lexical-binding: t -*-

;; A source is a list (COPY DESCRIPTION READER).  COPY is the file that holds
;; the text.  READER is called with COPY in an empty buffer, and inserts the
;; text.  It returns the coding system to save with, or nil if it knows none.

(defvar recover--finders
  '(recover--find-journals recover--find-auto-saves recover--find-set-aside recover--find-rescues)
  "Functions that take an absolute file name and return sources of its text.")

(defvar recover--listed nil
  "Entries (VISITED . AUTO-SAVE) of the session lists that are being recovered.")

(defvar-local recover--restored nil
  "The copy whose text was restored into the current buffer and awaits saving.")
(put 'recover--restored 'permanent-local t)

(defvar-local recover--restored-stamps nil
  "The stamps of `recover--restored' and of the copies that it makes needless.")
(put 'recover--restored-stamps 'permanent-local t)

(defun recover--covered-p (copy)
  "Return non-nil if the text restored into the current buffer makes COPY needless."
  (and recover--restored-stamps
       (file-exists-p copy)
       (member (journal--stamp copy) recover--restored-stamps)))

(defun recover--state-files (name &optional regexp)
  "Return the files in the state folder NAME, or only those that match REGEXP."
  (let ((folder (file--state-name name)))
    (and (file-directory-p folder)
         (directory-files folder t (or regexp "\\`[^.]")))))

;;;; Auto-save files

(defun recover--read-auto-save (copy)
  "Insert the text of the auto-save file COPY."
  (let ((coding-system-for-read (auto-save--coding-for-reading)))
    (insert-file-contents copy))
  nil)

(defun recover--current-p (copy file)
  "Return non-nil if the auto-save file COPY may hold work that FILE lacks."
  (and (not (equal copy file))
       (file-regular-p copy)
       (not (file-symlink-p copy))
       ;; An interrupted save makes the file newer without making it whole.
       (or (file-newer-than-file-p copy file) (recover--find-rescues file))))

(defun recover--auto-save-names (file)
  "Return the names under which FILE may have been auto-saved."
  (let ((buffer (get-file-buffer file)))
    (delete-dups
     (delq nil (append (list (and buffer (buffer-local-value 'buffer-auto-save-file-name buffer))
                             ;; A user's replacement for this function takes no argument.
                             (let ((buffer-file-name file)) (make-auto-save-file-name)))
                       (mapcar (lambda (entry) (and (equal (car entry) file) (cdr entry)))
                               recover--listed))))))

(defun recover--find-auto-saves (file)
  "Return a source for each auto-save file of FILE that is newer than it."
  (mapcan (lambda (copy)
            (and (recover--current-p copy file)
                 (list (list copy "newer auto-save data" #'recover--read-auto-save))))
          (recover--auto-save-names file)))

;;;; Auto-save files that a later session moved out of its way

(defun recover--set-aside-prefix (file)
  "Return how the names of the auto-save files set aside for FILE begin."
  (concat "v1-" (secure-hash 'sha1 (encode-coding-string (file-truename file) 'utf-8-emacs-unix))))

(defun recover--protect (copy)
  "Keep any unrecovered work in COPY, which the current buffer is about to replace."
  (when (and buffer-file-name
             (not (member copy (list auto-save--own-file recover--restored)))
             (not (recover--covered-p copy))
             (recover--current-p copy buffer-file-name))
    (let ((kept (expand-file-name
                 (concat (recover--set-aside-prefix buffer-file-name) "-" (file--random-word))
                 (file--state-directory "unrecovered"))))
      (file--copy-whole copy kept)
      (set-file-modes kept #o600)
      (set-file-times kept (recover--time copy))
      (delete-file copy))))

(defun recover--find-set-aside (file)
  "Return a source for each auto-save file that `recover--protect' kept for FILE."
  (and (recover--state-files "unrecovered")
       (mapcar (lambda (copy) (list copy "earlier auto-save data" #'recover--read-auto-save))
               (recover--state-files "unrecovered" (recover--set-aside-prefix file)))))

;;;; Rescue copies

(defun recover--rescue-header (copy)
  "Return (FILE . OFFSET): whose text the rescue COPY holds, and from which byte.
Return nil if COPY is of another version, or was cut off before FILE was touched."
  (with-temp-buffer
    (set-buffer-multibyte nil)
    (insert-file-contents-literally copy nil 0 8192)
    (save-match-data
      (when (looking-at "wick-rescue 1 \\([0-9]+\\) \\([0-9]+\\)\n")
        (let ((name-end (+ (match-end 0) (string-to-number (match-string 1)))))
          (and (< name-end (point-max))
               (= (file-attribute-size (file-attributes copy))
                  (+ name-end (string-to-number (match-string 2))))
               (cons (decode-coding-string (buffer-substring (match-end 0) name-end) 'utf-8-unix)
                     name-end)))))))

(defun recover--read-rescue (copy)
  "Insert the text of the rescue COPY, and return its coding system."
  (let* ((header (recover--rescue-header copy))
         (folder (make-temp-file (expand-file-name "x" (file--state-directory "scratch")) t))
         ;; Under the file's own name, the bytes meet the same handlers and coding rules.
         (twin (expand-file-name (concat "./" (file-name-nondirectory (car header))) folder)))
    (unwind-protect
        (progn (with-temp-buffer
                 (set-buffer-multibyte nil)
                 (insert-file-contents-literally copy nil (cdr header))
                 (file--replace-privately (cons (point-min) (point-max)) twin 'no-conversion))
               (insert-file-contents twin)
               last-coding-system-used)
      (delete-directory folder t))))

(defun recover--find-rescues (file)
  "Return a source for each rescue copy that an interrupted save of FILE left."
  (mapcan (lambda (copy)
            (and (equal (car (recover--rescue-header copy)) (file-truename file))
                 (list (list copy "text from before an interrupted save" #'recover--read-rescue))))
          (recover--state-files "rescue")))

(defun recover--rescued-files ()
  "Return the names of the files that have a rescue copy."
  (delq nil (mapcar (lambda (copy) (car (recover--rescue-header copy)))
                    (recover--state-files "rescue"))))

;;;; All together

(defun recover--time (copy)
  "Return when the file COPY was written."
  (file-attribute-modification-time (file-attributes copy)))

(defun recover--sources (file)
  "Return the sources of unsaved text for FILE, newest first.
What the buffer of FILE wrote itself comes last, as that is not lost."
  (let* ((buffer (get-file-buffer file))
         (own (and buffer (buffer-local-value 'auto-save--own-file buffer))))
    (sort (mapcan (lambda (finder) (funcall finder file)) recover--finders)
          (lambda (a b)
            (and (not (equal (car a) own))
                 (or (equal (car b) own) (file-newer-than-file-p (car a) (car b))))))))
