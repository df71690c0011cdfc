;;; compression.el --- Read and write gzip files as their contents  -*- lexical-binding: t -*-

(defvar auto-mode-alist)

(defconst compression--handler-entry
  '("\\.\\(?:gz\\|tgz\\|svgz\\)\\(?:~\\|\\.~[0-9]+~\\)?\\'" . jka-compr-handler)
  "The element of `file-name-handler-alist' for gzip files and their backups.")

(defconst compression--mode-entry '("\\.gz\\'" nil jka-compr)
  "The element of `auto-mode-alist' that takes the mode from the inner name.")

(defvar-local compression--unpacked nil
  "Non-nil if this buffer's text was unpacked from its visited file.")
(put 'compression--unpacked 'permanent-local t)

(defun compression--signature-p (text)
  "Return non-nil if the string TEXT starts as gzip data does."
  (and (> (length text) 1)
       (eq (aref text 0) #x1f)
       (eq (aref (string-to-multibyte (substring text 1 2)) 0) (unibyte-char-to-multibyte #x8b))))

(defun compression--begun-p (file)
  "Return non-nil if the gzip FILE holds text.  Signal an error if it is damaged."
  ;; Text added after damage could never be read back.
  (and (file-regular-p file)
       (with-temp-buffer
         (let ((last-coding-system-used nil))
           (file--insert file 'no-conversion most-positive-fixnum nil nil)
           (> (file--insert file 'no-conversion 0 1 nil) 0)))))

(defun compression--packed-p (start end)
  "Return non-nil if what `write-region' takes for START and END needs no packing."
  (cond ((stringp start) (compression--signature-p start))
        (find-file-literally (not compression--unpacked))
        ((not compression--unpacked)
         (save-restriction
           (widen)
           (let ((from (if start (min start end) (point-min))))
             (compression--signature-p (buffer-substring from (min (+ from 2) (point-max)))))))))

(defun compression--insert (file &optional visit &rest arguments)
  "Unpack FILE into the buffer.  VISIT and ARGUMENTS are for `insert-file-contents'."
  (let ((file--compressed (and (not (and visit find-file-literally)) (expand-file-name file))))
    (prog1 (apply #'file--pass-on 'jka-compr-handler 'insert-file-contents file visit arguments)
      (when visit
        (setq compression--unpacked (and file--compressed t))))))

(defun compression--write (start end file &optional append &rest arguments)
  "Pack text into FILE.  START, END, APPEND and ARGUMENTS are for `write-region'."
  (let ((file--compressed (and (not (compression--packed-p start end)) (expand-file-name file))))
    (when (and file--compressed (numberp append))
      (signal 'file-error (list "Cannot write at an offset in a compressed file" file)))
    (apply #'file--pass-on 'jka-compr-handler 'write-region start end file append arguments)))

(defun compression--local-copy (file)
  "Return the name of a new temporary file with the unpacked bytes of FILE."
  (let ((bytes (let ((file--compressed (expand-file-name file)))
                 (file--read file--compressed 'no-conversion)))
        (copy (make-temp-file "wick-unpacked")))
    (file--write bytes copy 'no-conversion nil nil nil)
    copy))

(defun jka-compr-handler (operation &rest arguments)
  "Perform the file OPERATION with ARGUMENTS on the contents of a gzip file."
  (cond ((eq operation 'insert-file-contents) (apply #'compression--insert arguments))
        ((eq operation 'write-region) (apply #'compression--write arguments))
        ((eq operation 'file-local-copy) (apply #'compression--local-copy arguments))
        (t (apply #'file--pass-on 'jka-compr-handler operation arguments))))

(put 'jka-compr-handler 'operations '(insert-file-contents write-region file-local-copy))

(defun compression--register (on)
  "Enter gzip files in the lists of handlers, modes and endings if ON, else remove them."
  (setq file-name-handler-alist (remove compression--handler-entry file-name-handler-alist)
        auto-mode-alist (remove compression--mode-entry auto-mode-alist)
        load-file-rep-suffixes (remove ".gz" load-file-rep-suffixes))
  (when on
    (push compression--handler-entry file-name-handler-alist)
    (setq auto-mode-alist (append auto-mode-alist (list compression--mode-entry))
          load-file-rep-suffixes (append load-file-rep-suffixes (list ".gz")))))

(define-minor-mode auto-compression-mode
  "Unpack gzip files on reading and loading, and pack them on writing."
  :global t
  :init-value t
  :group 'files
  (compression--register auto-compression-mode))

(compression--register t)

(defmacro with-auto-compression-mode (&rest body)
  "Evaluate BODY with `auto-compression-mode' on, and then put it back as it was."
  (declare (indent 0))
  `(let ((auto-compression-mode t)
         (file-name-handler-alist file-name-handler-alist)
         (auto-mode-alist auto-mode-alist)
         (load-file-rep-suffixes load-file-rep-suffixes))
     (compression--register t)
     ,@body))
