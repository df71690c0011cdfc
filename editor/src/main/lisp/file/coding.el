;;; coding.el --- Choose how text and bytes convert  -*- lexical-binding: t -*-

(defvar coding-system-for-read nil
  "If non-nil, the coding system with which files are read.  Bind it, do not set it.")

(defvar coding-system-for-write nil
  "If non-nil, the coding system with which files are written.  Bind it, do not set it.")

(defvar last-coding-system-used nil
  "The coding system of the latest reading, writing or conversion.")

(defvar-local buffer-file-coding-system 'utf-8-unix
  "The coding system in which this buffer's text is written.")
(put 'buffer-file-coding-system 'permanent-local t)

(defvar inhibit-eol-conversion nil
  "Non-nil means that line ends are read and written as they are.")

(defvar inhibit-null-byte-detection nil
  "Non-nil means that a NUL does not make a file count as binary.")

(defun check-coding-system (coding-system)
  "Return CODING-SYSTEM if it is one or is nil, and otherwise signal an error."
  (coding-system-base coding-system)
  coding-system)

(defun coding-system-list (&optional base-only)
  "Return the coding systems.  Unless BASE-ONLY, include each kind of line end."
  (mapcan (lambda (base)
            (let ((variants (coding-system-eol-type base)))
              (cons base (and (not base-only) (vectorp variants) (append variants nil)))))
          (coding--bases)))

(defun coding--line-ends (coding)
  "Return the number of CODING's line ends, or nil if it leaves them open."
  (let ((type (and coding (coding-system-eol-type coding))))
    (and (integerp type) type)))

(defun coding-system-change-eol-conversion (coding-system eol-type)
  "Return CODING-SYSTEM with the line ends EOL-TYPE.
That is `unix', `dos' or `mac', or 0, 1 or 2, or nil to leave them open."
  (let* ((base (coding-system-base coding-system))
         (variants (coding-system-eol-type base))
         (index (or (cdr (assq eol-type '((unix . 0) (dos . 1) (mac . 2)))) eol-type)))
    (if (and index (vectorp variants)) (aref variants index) base)))

(defun coding-system-change-text-conversion (coding-system coding)
  "Return CODING, or `undecided' for nil, with the line ends of CODING-SYSTEM."
  (coding-system-change-eol-conversion (or coding 'undecided) (coding--line-ends coding-system)))

(defun coding--undecided-p (coding)
  "Return non-nil if CODING leaves the character set open."
  (memq (coding-system-base coding) '(undecided prefer-utf-8)))

(defun merge-coding-systems (first second)
  "Return the coding system FIRST, with whatever it leaves open taken from SECOND."
  (coding-system-change-eol-conversion
   (if (and second (eq (coding-system-base first) 'undecided)) second first)
   (or (coding--line-ends first) (coding--line-ends second))))

(defun coding--obey-line-end-setting (coding)
  "Return CODING, with plain newlines if `inhibit-eol-conversion' says so."
  (if inhibit-eol-conversion (coding-system-change-eol-conversion coding 'unix) coding))

(defun coding--for-reading ()
  "Return the coding system with which to read a file into the current buffer."
  (let* ((asked (or coding-system-for-read 'undecided))
         (base (coding-system-base asked)))
    (coding--obey-line-end-setting
     (cond ((eq base 'no-conversion) asked)
           ((not enable-multibyte-characters)
            (coding-system-change-text-conversion asked 'raw-text))
           ((and inhibit-null-byte-detection (eq base 'undecided))
            (coding-system-change-text-conversion asked 'prefer-utf-8))
           (t asked)))))

(defun coding--adopt (used)
  "Make USED, with which a file was read, the current buffer's coding system."
  (unless (eq used 'undecided)
    (setq buffer-file-coding-system
          (coding-system-change-eol-conversion
           used (or (coding--line-ends used) (coding--line-ends buffer-file-coding-system))))))

(defun coding--for-writing (source)
  "Return the coding system with which to write SOURCE.
SOURCE is a string or (START . END).  If the usual one would lose a
character, offer UTF-8, or signal an error where nobody can be asked."
  (let* ((asked (or coding-system-for-write buffer-file-coding-system 'undecided))
         (coding (coding-system-change-eol-conversion
                  (if (and (coding--undecided-p asked) (not (coding--ascii-p source)))
                      'utf-8
                    asked)
                  (or (coding--line-ends asked) (coding--line-ends buffer-file-coding-system) 0)))
         (offset (car (coding--unencodable source coding 1))))
    (coding--obey-line-end-setting
     (if offset (coding--ask-for-wider coding source offset) coding))))

(defun coding--ask-for-wider (coding source offset)
  "Offer UTF-8 because CODING lacks the character at OFFSET in SOURCE."
  (let ((problem (format "%s cannot encode %c" (coding-system-base coding)
                         (if (stringp source)
                             (aref source offset)
                           (char-after (+ (min (car source) (cdr source)) offset))))))
    (if (and (not noninteractive)
             (not coding-system-for-write)
             (y-or-n-p (concat problem "; write UTF-8 instead? ")))
        (coding-system-change-text-conversion coding 'utf-8)
      (error "%s" problem))))

(defun unencodable-char-position (start end coding-system &optional count string)
  "Return the first position from START to END that CODING-SYSTEM cannot encode.
With COUNT, return a list of up to that many.  With STRING, look there
instead of in the current buffer."
  (let ((found (mapcar (lambda (offset) (+ (min start end) offset))
                       (coding--unencodable (if string (substring string start end) (cons start end))
                                            coding-system (or count 1)))))
    (if count found (car found))))

(defun coding--deliver (text buffer)
  "Return TEXT, or if BUFFER is one, insert it after point there and return its length."
  (if (not (bufferp buffer))
      text
    (with-current-buffer buffer (save-excursion (insert text)))
    (length text)))

(defun encode-coding-string (string coding-system &optional _nocopy buffer)
  "Return the bytes that CODING-SYSTEM makes of STRING, as a unibyte string.
With BUFFER, insert them after point there and return how many there are."
  (file--check-string string)
  (coding--deliver (if coding-system (coding--encode string coding-system) (copy-sequence string))
                   buffer))

(defun coding--decode-string (string coding)
  "Return STRING decoded with CODING, as a unibyte string if that gives only bytes."
  (let ((text (coding--decode string (coding--obey-line-end-setting coding))))
    (if (memq (coding-system-base coding) '(no-conversion raw-text))
        (string-as-unibyte text)
      text)))

(defun decode-coding-string (string coding-system &optional _nocopy buffer)
  "Return the text that the bytes of STRING stand for in CODING-SYSTEM.
With BUFFER, insert it after point there and return its length."
  (file--check-string string)
  (coding--deliver (if coding-system
                       (coding--decode-string string coding-system)
                     (copy-sequence string))
                   buffer))

(defun coding--convert-region (converter start end coding destination)
  "Apply CONVERTER with CODING to the text from START to END.
DESTINATION is as for `encode-coding-region'."
  (let ((text (funcall converter (buffer-substring-no-properties start end) coding)))
    (if destination
        (coding--deliver text destination)
      (save-excursion
        (goto-char (min start end))
        (delete-region start end)
        (insert text))
      (length text))))

(defun encode-coding-region (start end coding-system &optional destination)
  "Replace the text from START to END with its bytes in CODING-SYSTEM.
Return how many there are.  If DESTINATION is t, return the bytes
instead; if it is a buffer, insert them after point there."
  (coding--convert-region #'encode-coding-string start end coding-system destination))

(defun decode-coding-region (start end coding-system &optional destination)
  "Replace the bytes from START to END with the text they are in CODING-SYSTEM.
Return its length.  DESTINATION is as for `encode-coding-region'."
  (coding--convert-region #'decode-coding-string start end coding-system destination))

(defun read-coding-system (prompt &optional default-coding-system)
  "Read a coding system with PROMPT.  No answer gives DEFAULT-CODING-SYSTEM."
  (let ((name (completing-read prompt (mapcar #'symbol-name (coding-system-list)) nil nil nil nil
                               (and default-coding-system (format "%s" default-coding-system)))))
    (and (not (equal name "")) (check-coding-system (intern name)))))

(defun set-buffer-file-coding-system (coding-system &optional force nomodify)
  "Have the next save write this buffer in CODING-SYSTEM.
What that leaves open stays as it was, unless FORCE is non-nil.  The
buffer becomes modified, unless NOMODIFY is non-nil."
  (interactive (list (read-coding-system "Coding system for saving file: ") current-prefix-arg))
  (check-coding-system coding-system)
  (setq buffer-file-coding-system
        (if (and coding-system (not force))
            (merge-coding-systems coding-system buffer-file-coding-system)
          coding-system))
  (unless nomodify
    (set-buffer-modified-p t)))

;;; coding.el ends here
