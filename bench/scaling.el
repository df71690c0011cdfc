;;; scaling.el --- Time large files at two sizes  -*- lexical-binding: t -*-

;; From the project's root: bin/wick -Q --script bench/scaling.el

(defun scaling--seconds (function)
  "Return how many seconds a call of FUNCTION takes."
  (car (benchmark-call function)))

(defun scaling--write (file megabytes)
  "Fill FILE with about MEGABYTES of text."
  (with-temp-buffer
    (dotimes (_ 16000)
      (insert "2024-03-01 10:00:07 info a request from the café took 37 ms.\n"))
    (dotimes (_ megabytes)
      (let ((write-region-inhibit-fsync t))
        (write-region nil nil file t 'silent)))))

(defun scaling--file (megabytes)
  "Print the times to open, search and save a file of MEGABYTES."
  (let* ((folder (make-temp-file "/var/tmp/scaling" t))
         (file (expand-file-name "large.txt" folder))
         (large-file-warning-threshold nil)
         (make-backup-files nil))
    (unwind-protect
        (progn
          (scaling--write file megabytes)
          (princ (format "%3d MB: open %.2f s, search %.2f s, save %.2f s\n" megabytes
                         (scaling--seconds (lambda () (find-file file)))
                         (scaling--seconds (lambda () (re-search-forward "warn[a-z]+" nil t)))
                         (scaling--seconds (lambda () (insert "x") (save-buffer)))))
          (kill-buffer))
      (delete-directory folder t))))

(defun scaling--replace (matches)
  "Print the time to replace MATCHES occurrences of a word."
  (with-temp-buffer
    (buffer-enable-undo)
    (dotimes (_ matches)
      (insert "one cat here\n"))
    (goto-char (point-min))
    (princ (format "%d replacements: %.2f s\n" matches
                   (scaling--seconds (lambda () (perform-replace "cat" "tiger" nil nil nil)))))))

(let ((inhibit-message t))
  (mapc #'scaling--file '(50 500))
  (mapc #'scaling--replace '(10000 100000 1000000)))
