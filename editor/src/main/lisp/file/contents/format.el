;;; format.el --- Convert between a file's format and a buffer's text  -*- lexical-binding: t -*-

(defvar format-alist (list (list 'plain "Text as it stands." nil nil nil nil nil))
  "List of (NAME DOC REGEXP DECODER ENCODER MODIFY MODE PRESERVE) for file formats.
A file that starts with a match for REGEXP is decoded as it is read.

DECODER gets the start and the end of the text, converts it in place and
returns the new end.  ENCODER also gets the buffer that is being written.
If MODIFY is non-nil it works like DECODER, on a copy of the text;
otherwise it returns annotations as `write-region-annotate-functions' do.
Either may be a shell command that filters the text, or nil for no change.

MODE, unless nil, is called with 1 on visiting such a file.  Non-nil
PRESERVE makes `format-write-file' keep the format.")

(defun format--entry (name)
  "Return the element of `format-alist' for NAME, which must have one."
  (or (assq name format-alist) (error "Unknown format %s" name)))

(defun format--filter (command from to direction)
  "Replace the text from FROM to TO with what the shell COMMAND makes of it.
Return the new end.  DIRECTION is \"encoding\" or \"decoding\".  If the
command fails, the text stays and the error has the command's complaint."
  (let ((text (buffer-substring-no-properties from to))
        (multibyte enable-multibyte-characters)
        (complaints (make-temp-file "wick-format")))
    (unwind-protect
        (with-temp-buffer
          (set-buffer-multibyte multibyte)
          (let* ((coding-system-for-write 'utf-8-unix)
                 (coding-system-for-read (if multibyte 'utf-8-unix 'no-conversion))
                 (status (call-process-region text nil shell-file-name nil (list t complaints) nil
                                              shell-command-switch command)))
            (unless (eql status 0)
              (error "Format %s failed: %s ended with %s: %s" direction command status
                     (string-trim (file--read complaints 'utf-8)))))
          (setq text (buffer-string)))
      (delete-file complaints))
    (save-excursion
      (goto-char from)
      (delete-region from to)
      (insert text)
      (point))))

(defun format-decode-run-method (method from to &optional buffer)
  "Decode the text from FROM to TO with METHOD, and return its new end.
METHOD is a function or a shell command.  The text is in BUFFER, by
default the current one."
  (with-current-buffer (or buffer (current-buffer))
    (if (stringp method)
        (format--filter method from to "decoding")
      (funcall method from to))))

(defun format-encode-run-method (method from to &optional buffer)
  "Encode the text from FROM to TO with METHOD, a function or a shell command.
A function also gets BUFFER, the one being written, and its value is returned."
  (if (stringp method)
      (ignore (format--filter method from to "encoding"))
    (funcall method from to buffer)))

(defun format--recognize (end passed-over)
  "Return the format of the text from point to END, or nil.
The elements of `format-alist' in PASSED-OVER do not count."
  (catch 'found
    (dolist (entry format-alist)
      (when (and (nth 2 entry)
                 (not (memq entry passed-over))
                 (save-match-data (and (looking-at (nth 2 entry)) (< (match-end 0) end))))
        (throw 'found entry)))))

(defun format--decode-layer (entry end visiting)
  "Undo the format ENTRY on the text from point to END, and return the new end.
If VISITING, also turn on the format's mode."
  (let ((start (point))
        (size (buffer-size)))
    (when (nth 3 entry)
      (let ((answer (format-decode-run-method (nth 3 entry) start end)))
        (setq end (if (integer-or-marker-p answer) (+ answer 0) (+ end (- (buffer-size) size))))))
    (when (and visiting (nth 6 entry))
      (funcall (nth 6 entry) 1))
    (goto-char start)
    end))

(defun format-decode (format length &optional visit-flag)
  "Decode the LENGTH characters after point, and return their new number.
FORMAT is a name from `format-alist' or a list of them, outermost first.
If it is nil, decode for as long as the text starts like some format.
With non-nil VISIT-FLAG, turn on the formats' modes and record them in
`buffer-file-format'.  An unmodified buffer stays so."
  (let ((end (+ (point) length))
        (modified (buffer-modified-p))
        (named (mapcar #'format--entry (ensure-list format)))
        (idle nil)
        (entry nil)
        (layers nil))
    (while (setq entry (if format (pop named) (format--recognize end idle)))
      (let ((tick (buffer-chars-modified-tick)))
        (setq end (format--decode-layer entry end visit-flag))
        (push (car entry) layers)
        ;; A decoder that changed nothing would be chosen for ever.
        (when (eql tick (buffer-chars-modified-tick))
          (push entry idle))))
    (when visit-flag
      (setq buffer-file-format layers))
    (when (and layers (not modified))
      (set-buffer-modified-p nil))
    (- end (point))))

(defun format-read (&optional prompt)
  "Read the name of a format with PROMPT.  Return a list of it, or nil for none."
  (let ((name (completing-read (or prompt "Format: ")
                               (mapcar (lambda (entry) (symbol-name (car entry))) format-alist)
                               nil t)))
    (and (not (equal name "")) (list (intern name)))))

(defun format-decode-buffer (&optional format)
  "Decode the buffer from FORMAT, or from whatever it starts like if that is nil.
Saving then encodes it again."
  (interactive (list (format-read "Decode buffer from format (default guess): ")))
  (save-excursion
    (goto-char (point-min))
    (format-decode format (- (point-max) (point)) t)))

(defun format-decode-region (from to &optional format)
  "Decode the text from FROM to TO from FORMAT, or from whatever it starts like."
  (interactive (list (region-beginning) (region-end)
                     (format-read "Decode region from format (default guess): ")))
  (save-excursion
    (goto-char (min from to))
    (format-decode format (abs (- to from)))))

(defun format-insert-annotations (list &optional offset)
  "Insert each (POSITION . STRING) of LIST, which is in order of position.
OFFSET, if non-nil, is the position that stands for the buffer's start."
  (dolist (annotation (reverse list))
    (goto-char (- (car annotation) (1- (or offset 1))))
    (insert (cdr annotation))))

(defun format--encode-accessible (formats original)
  "Encode the accessible text in each of FORMATS, on behalf of the buffer ORIGINAL."
  (dolist (name formats)
    (let* ((entry (assq name format-alist))
           (encoder (nth 4 entry))
           (result (and encoder
                        (save-current-buffer
                          (format-encode-run-method encoder (point-min) (point-max) original)))))
      (unless (nth 5 entry)
        (format-insert-annotations result)))))

(defun format-encode-region (beg end &optional format)
  "Encode the text from BEG to END in FORMAT, by default `buffer-file-format'.
FORMAT is a name from `format-alist' or a list of them, innermost first."
  (interactive (list (region-beginning) (region-end) (format-read "Encode region in format: ")))
  (save-excursion
    (save-restriction
      (narrow-to-region beg end)
      (format--encode-accessible (ensure-list (or format buffer-file-format)) (current-buffer)))))

(defun format-encode-buffer (&optional format)
  "Encode the buffer in FORMAT, as `format-encode-region' does."
  (interactive (list (format-read "Encode buffer in format: ")))
  (format-encode-region (point-min) (point-max) format))

(defun format-replace-strings (alist &optional reverse beg end)
  "For each (FROM . TO) of ALIST in turn, replace the string FROM with TO.
Non-nil REVERSE replaces TO with FROM.  The work goes from BEG, by default
the start of the buffer, to END.  TO takes the properties of what it replaces."
  (save-excursion
    (save-restriction
      (narrow-to-region (or beg (point-min)) (or end (point-max)))
      (dolist (pair alist)
        (let ((old (if reverse (cdr pair) (car pair)))
              (new (if reverse (car pair) (cdr pair))))
          (goto-char (point-min))
          (while (and (not (equal old "")) (search-forward old nil t))
            (replace-match (apply #'propertize new (text-properties-at (match-beginning 0)))
                           t t)))))))

(defun format-find-file (filename format)
  "Visit FILENAME and decode it from FORMAT.  If that is nil, decode nothing."
  (interactive (list (read-file-name "Find file: ") (format-read "Its format: ")))
  (mapc #'format--entry (ensure-list format))
  (let ((known (find-buffer-visiting filename)))
    (let ((format-alist nil))
      (find-file filename))
    ;; Text that is decoded already would be spoilt by a second round.
    (when (and format (not (and known buffer-file-format)))
      (let ((inhibit-read-only t))
        (format-decode-buffer format)))))

(defun format-insert-file (filename format &optional beg end)
  "Insert FILENAME after point, decoded from FORMAT, or as it stands if that is nil.
BEG, END and the value are as for `insert-file-contents'."
  (interactive (list (read-file-name "Insert file: ") (format-read "Its format: ")))
  (mapc #'format--entry (ensure-list format))
  (let ((read (let ((format-alist nil))
                (insert-file-contents filename nil beg end))))
    (list (car read) (if format (format-decode format (cadr read)) (cadr read)))))

(defun format-write-file (filename format &optional confirm)
  "Save the buffer in FILENAME in FORMAT, and keep both for later saves.
Present formats with the PRESERVE flag of `format-alist' stay, after
FORMAT.  CONFIRM is as for `write-file'."
  (interactive (list (read-file-name "Write file: ") (format-read "In format: ")
                     (not current-prefix-arg)))
  (let ((formats (reverse (ensure-list format)))
        (before buffer-file-format)
        (written nil))
    (mapc #'format--entry formats)
    (dolist (name before)
      (when (and (nth 7 (assq name format-alist)) (not (memq name formats)))
        (push name formats)))
    (setq buffer-file-format (nreverse formats))
    (unwind-protect (prog1 (write-file filename confirm) (setq written t))
      (unless written
        (setq buffer-file-format before)))))

(provide 'format)
