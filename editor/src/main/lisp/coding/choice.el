;;; choice.el --- Choose the coding system for reading or writing a file  -*- lexical-binding: t -*-

(defvar-local coding--chosen nil
  "The coding system that the user chose for reading this buffer's file, or nil.")
(put 'coding--chosen 'permanent-local t)

(defvar-local coding--settled nil
  "(DECLARED . BASE): what the text declared when BASE became its coding system.
While both stay the same, saving does not go by the declaration.  A mark
or the user may have overruled it.")
(put 'coding--settled 'permanent-local t)

;;;; Reading

(defun coding--in-bytes (bytes name size)
  "Return the coding system that the file NAME declares, or nil.
BYTES are its two ends, and SIZE is its whole size."
  (with-temp-buffer
    (set-buffer-multibyte nil)
    (save-excursion (insert bytes))
    (let ((found (find-auto-coding name (buffer-size))))
      (cond ((not found) (coding--report-unknown-cookie name))
            ((not (eq (coding-system-type (car found)) 'utf-16)) (car found))
            ;; A declaration that is legible as ASCII is not in UTF-16,
            ;; and an odd last byte would not survive saving.
            ((or (memq (cdr found) '(:coding auto-coding-functions)) (= (% size 2) 1)) 'undecided)
            (t (car found))))))

(defun coding--report-unknown-cookie (name)
  "Say so if the file NAME, whose bytes follow point, has a useless cookie.  Return nil."
  (let ((cookie (save-match-data (let ((case-fold-search t)) (coding--cookie (buffer-size))))))
    (when cookie
      (message "Ignoring the unknown coding system %s in %s" cookie name))
    nil))

(defun coding--by-name (name)
  "Return the coding system that `file-coding-system-alist' gives for reading NAME."
  (car (find-operation-coding-system 'insert-file-contents name)))

(defun coding--of-file (file edges)
  "Return the coding system that the name FILE or its EDGES call for, or nil.
EDGES is a value of `file--edges'."
  (or (and edges (coding--in-bytes (cdr edges) file (car edges)))
      (coding--by-name file)))

(defun coding--for-reverting ()
  "Return the user's earlier choice, if the current buffer is reverting and still uses it."
  (when (and coding--chosen (bound-and-true-p revert-buffer-in-progress-p))
    (let ((current buffer-file-coding-system))
      (cond ((coding-system-equal (merge-coding-systems coding--chosen current) current)
             coding--chosen)
            ((eq (coding-system-base coding--chosen) (coding-system-base current))
             (coding-system-base current))))))

(defun coding--suit-buffer (coding)
  "Return CODING, or `undecided' for nil, as it applies in the current buffer."
  (let ((asked (or coding 'undecided)))
    (coding--detection-start
     (if (or enable-multibyte-characters (eq (coding-system-base asked) 'no-conversion))
         asked
       (coding-system-change-text-conversion asked 'raw-text)))))

(defun coding--for-reading (file edges)
  "Return the coding system with which to read FILE into the current buffer.
EDGES is a value of `file--edges'."
  (coding--suit-buffer (or coding-system-for-read
                           (coding--for-reverting)
                           (coding--of-file file edges))))

(defun coding--for-loading (file edges)
  "Return the coding system with which to load FILE, which has EDGES."
  (or coding-system-for-read (coding--of-file file edges) 'prefer-utf-8))

(defun decode-coding-inserted-region (from to filename &optional visit _beg _end _replace)
  "Decode the bytes from FROM to TO as if they had been read from FILENAME.
With non-nil VISIT, the buffer takes the coding system that was used."
  (let* ((bytes (string-as-unibyte (buffer-substring-no-properties from to)))
         (coding (coding--for-reading filename (cons (length bytes) bytes)))
         (modified (buffer-modified-p)))
    (decode-coding-region from to coding)
    (restore-buffer-modified-p modified)
    (when visit
      (coding--adopt last-coding-system-used))))

(defun coding--declared-in (start end)
  "Return the coding system that the current buffer declares from START to END, or nil."
  (when enable-multibyte-characters
    (save-match-data
      (save-excursion
        (goto-char (min start end))
        (car (coding--declared (abs (- end start))))))))

(defun coding--settle ()
  "Note that the current buffer's coding system stands, whatever its text now declares."
  (save-restriction
    (widen)
    (setq coding--settled (cons (coding--declared-in (point-min) (point-max))
                                (coding-system-base buffer-file-coding-system)))))

(defun coding--adopt (used)
  "Make USED, with which a file was read, the current buffer's coding system."
  (unless (eq used 'undecided)
    (setq buffer-file-coding-system
          (coding-system-change-eol-conversion
           used (or (coding--line-ends used) (coding--line-ends buffer-file-coding-system)))))
  (setq coding--chosen (or coding-system-for-read (coding--for-reverting)))
  (coding--settle))

;;;; Writing

(defun coding--newly-declared (source)
  "Return the coding system that SOURCE declares, unless that is settled already."
  (let ((declared (and (consp source) (coding--declared-in (car source) (cdr source))))
        (current (coding-system-base buffer-file-coding-system)))
    (cond ((or (not declared) (equal (cons declared current) coding--settled)) nil)
          ;; Declaring UTF-8 is no reason to drop a byte-order mark.
          ((and (eq current 'utf-8-with-signature) (eq (coding-system-base declared) 'utf-8))
           (coding-system-change-text-conversion declared current))
          (t declared))))

(defun coding--usual-for-writing (source file)
  "Return the coding system that SOURCE, the current buffer or the name FILE calls for."
  (or (and (not (eq buffer-file-coding-system 'no-conversion)) (coding--newly-declared source))
      (and (local-variable-p 'buffer-file-coding-system) buffer-file-coding-system)
      (and file (cdr (find-operation-coding-system 'write-region (car-safe source)
                                                   (cdr-safe source) file)))
      buffer-file-coding-system
      'undecided))

(defun coding--decide (coding source)
  "Return CODING, or one that can hold SOURCE if CODING leaves that open."
  (cond ((or (not (coding--undecided-p coding)) (coding--ascii-p source)) coding)
        ((eq (coding-system-base coding) 'prefer-utf-8) 'utf-8)
        ((seq-find (lambda (preferred) (not (coding--unencodable source preferred 1)))
                   coding--preferred))))

(defun coding--for-writing (source &optional file)
  "Return the coding system with which to write SOURCE to FILE.
SOURCE is a string or (START . END).  If the usual one would lose a
character, offer UTF-8, or signal an error where nobody can be asked."
  (let* ((usual (and (or (not coding-system-for-write)
                         (eq (coding-system-base coding-system-for-write) 'undecided))
                     (coding--usual-for-writing source file)))
         (asked (merge-coding-systems (or coding-system-for-write usual) usual))
         (coding (coding-system-change-eol-conversion
                  (coding--decide asked source)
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
             (y-or-n-p (concat problem "; write UTF-8 instead"
                               (and (consp source)
                                    (coding--declared-in (car source) (cdr source))
                                    ", although the text declares otherwise")
                               "? ")))
        (coding-system-change-text-conversion coding 'utf-8)
      (error "%s" problem))))
