;;; file-settings.el --- Read the settings that a file's text asks for  -*- lexical-binding: t -*-

(defvar inhibit-local-variables-regexps
  (list "\\.\\(?:tar\\|tgz\\|zip\\|jar\\|diff\\|patch\\)\\'")
  "Regexps for the names of files whose text never gives a mode or a variable.
Such files hold parts of other files, with settings that are not their own.")

(defconst file-settings--reach 3000
  "How many characters at each end of a buffer can hold settings.")

(defun file-settings--inhibited-p ()
  "Return non-nil if `inhibit-local-variables-regexps' covers the visited file."
  (and buffer-file-name
       (let ((case-fold-search t)
             (name (file-name-sans-versions buffer-file-name)))
         (seq-some (lambda (regexp) (string-match-p regexp name))
                   inhibit-local-variables-regexps))))

(defun file-settings--entry (text start)
  "Read NAME: VALUE at START in TEXT.  Return ((SYMBOL . VALUE) . END)."
  (unless (eql start (string-match "[ \t]*\\([^][ \t\n;\"'()]+?\\)[ \t]*:[ \t]*" text start))
    (error "Malformed local variable: %S" (car (split-string (substring text start) "\n"))))
  (let* ((name (match-string 1 text))
         (read-circle nil)
         (value (read-from-string text (match-end 0))))
    (cons (cons (intern (if (member (downcase name) '("mode" "coding")) (downcase name) name))
                (car value))
          (cdr value))))

(defun file-settings--entries (text separator)
  "Return the (SYMBOL . VALUE) of each entry in TEXT.
The regexp SEPARATOR matches what to skip after a value."
  (let ((start 0)
        (entries nil))
    (while (string-match-p "[^ \t\n]" text start)
      (let ((found (file-settings--entry text start)))
        (push (car found) entries)
        (string-match separator text (cdr found))
        (setq start (match-end 0))))
    (nreverse entries)))

(defun file-settings--header-text ()
  "Return the text between the -*- marks at the top of the buffer, or nil."
  (goto-char (point-min))
  (skip-chars-forward " \t\n" (+ (point) file-settings--reach))
  ;; An interpreter or a manual page's preprocessor claims the first line.
  (let ((end (line-end-position (if (looking-at-p "#!\\|'\\\\\"") 2 1))))
    (and (re-search-forward "-\\*-[ \t]*\\(.*?\\)[ \t]*-\\*-"
                            (min end (+ (point) file-settings--reach)) t)
         (match-string-no-properties 1))))

(defun file-settings--header ()
  "Return the settings of the -*- line.  One that makes no sense gives none."
  (let ((text (file-settings--header-text)))
    (cond ((null text) nil)
          ((string-match-p "\\`[^ \t:;]+\\'" text) (list (cons 'mode (intern text))))
          ((string-match-p ":" text)
           (condition-case nil
               (file-settings--entries text "[ \t;]*")
             (error (ignore (message "Malformed -*- line: %S" text))))))))

(defun file-settings--bare-line (prefix suffix)
  "Return the line at point without the PREFIX and SUFFIX that it must have."
  (let ((line (string-trim-right (buffer-substring-no-properties (point) (line-end-position)))))
    (unless (string-prefix-p prefix line)
      (error "Local variables entry is missing the prefix"))
    (unless (string-suffix-p suffix (substring line (length prefix)))
      (error "Local variables entry is missing the suffix"))
    (substring line (length prefix) (- (length line) (length suffix)))))

(defun file-settings--footer ()
  "Return the settings of the list of local variables on the buffer's last page."
  (goto-char (point-max))
  (search-backward "\n\f" (max (point-min) (- (point) file-settings--reach)) 'move)
  (when (re-search-forward "Local Variables[:][ \t]*" nil t)
    (let* ((suffix (buffer-substring-no-properties (point) (line-end-position)))
           (prefix (buffer-substring-no-properties (line-beginning-position) (match-beginning 0)))
           (lines nil))
      (setq prefix (string-trim-right prefix)
            suffix (string-trim-right suffix))
      (forward-line 1)
      (let ((end (save-excursion
                   (and (re-search-forward (concat "^" (regexp-quote prefix) "[ \t]*End:[ \t]*"
                                                   (regexp-quote suffix) "[ \t\r]*$")
                                           nil t)
                        (match-beginning 0)))))
        (unless end
          (message "Local variables list is not properly terminated"))
        (while (and end (< (point) end))
          (push (file-settings--bare-line prefix suffix) lines)
          (forward-line 1)))
      (file-settings--entries (mapconcat #'identity (nreverse lines) "\n") ".*\n*"))))

(defun file-settings--read (part)
  "Call PART, which reads one place for settings, without disturbing the buffer."
  (unless (file-settings--inhibited-p)
    (save-excursion
      (save-restriction
        (widen)
        (let ((case-fold-search t))
          (save-match-data (funcall part)))))))
