;;; recover-journal.el --- Find and replay the journals of ended sessions  -*- lexical-binding: t -*-

(define-error 'recover--start-lost "The text that the journal started from is gone")

(defun recover--journal-p (copy)
  "Return non-nil if the file COPY is in the folder of journals."
  (string-prefix-p (file--state-name "journal/") copy))

(defun recover--left-journal (copy wanted)
  "Return (COPY . HEADER) if the journal COPY holds lost work, and otherwise nil.
WANTED must accept its file's true name, which is empty if it had no file."
  (condition-case failure
      (let* ((pid (string-to-number (nth 1 (split-string (file-name-nondirectory copy) "-"))))
             (header (and (file-regular-p copy)
                          (not (file-symlink-p copy))
                          (not (journal--in-use-p copy pid))
                          (journal--header copy))))
        (and header (funcall wanted (car header)) (journal--summary copy) (cons copy header)))
    ;; One bad journal must not hide the others.
    (file-error (message "%s" (error-message-string failure)) nil)))

(defun recover--left-journals (wanted)
  "Return what `recover--left-journal' finds with WANTED among all journals."
  (delq nil (mapcar (lambda (copy) (recover--left-journal copy wanted))
                    (recover--state-files "journal" "\\`v1-[0-9]\\{1,10\\}-"))))

(defun recover--sibling-journals (copy)
  "Return the journals left for the same file or buffer as COPY, if that is a journal."
  (let ((header (and (recover--journal-p copy) (file-exists-p copy) (journal--header copy))))
    (mapcan (lambda (journal)
              (and (or (not (equal (car header) "")) (equal (nth 2 journal) (nth 1 header)))
                   (list (car journal))))
            (and header (recover--left-journals (lambda (name) (equal name (car header))))))))

(defun recover--journal-outdated-p (header)
  "Return non-nil if the file named in HEADER has changed since its journal began."
  (not (member (nth 2 header) (list "" (journal--stamp (car header))))))

(defun recover--find-journals (file)
  "Return a source for each journal of FILE that no running Wick is writing."
  (mapcar (lambda (journal)
            (list (car journal)
                  (if (recover--journal-outdated-p (cdr journal))
                      "unsaved edits from before the file changed"
                    "unsaved edits")
                  #'recover--read-journal))
          (recover--left-journals (lambda (name) (equal name (file-truename file))))))

(defun recover--journal-entries ()
  "Return an entry as of a session list for each journal that was left behind."
  (mapcar (lambda (journal)
            (if (equal (nth 1 journal) "") (cons nil (car journal)) (list (nth 1 journal))))
          (recover--left-journals #'stringp)))

(defun recover--replay-on (copy file coding)
  "Replay the journal COPY on FILE as read with CODING.  Return nil if it does not fit."
  (erase-buffer)
  (and (file-regular-p file)
       (coding-system-p coding)
       (let ((coding-system-for-read coding))
         (insert-file-contents file)
         (journal--replay copy))))

(defun recover--replay-large (copy hashed)
  "Replay the journal COPY on its file or a backup.  Return nil if neither fits.
Unless COPY is HASHED, only a file that has not been touched can be trusted."
  (let* ((header (journal--header copy))
         (file (car header))
         (coding (intern (nth 3 header))))
    (and (or hashed (equal (nth 2 header) (journal--stamp file)))
         (or (recover--replay-on copy file coding)
             (recover--replay-on copy file nil)
             (let ((backup (and hashed (file-newest-backup file))))
               (and backup (recover--replay-on copy backup coding)))))))

(defun recover--read-journal (copy)
  "Insert the last text of the journal COPY, or signal `recover--start-lost'."
  (let ((summary (journal--summary copy))
        (multibyte enable-multibyte-characters))
    (set-buffer-multibyte t)
    (unless (if (car summary) (recover--replay-large copy (nth 1 summary)) (journal--replay copy))
      (signal 'recover--start-lost (list copy)))
    (set-buffer-multibyte multibyte)
    nil))

(defun recover--show-passages (copy)
  "Show the new text in the journal COPY, whose starting text is gone, in a new buffer."
  (let ((name (nth 1 (journal--header copy))))
    (switch-to-buffer (generate-new-buffer (format "*Recovered from %s*" name)))
    (journal--insert-passages copy)
    (goto-char (point-min))
    (message "%s has changed, so the edits no longer fit; here is the text you added" name)))

(defun recover--stamps (copy)
  "Return the stamps of COPY and of the copies that hold only its earlier states."
  (cons (journal--stamp copy)
        (and (recover--journal-p copy) (file-exists-p copy) (cddr (journal--summary copy)))))
