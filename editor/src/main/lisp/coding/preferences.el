;;; preferences.el --- Which coding systems are the usual ones  -*- lexical-binding: t -*-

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

(defvar inhibit-iso-escape-detection nil
  "Non-nil means that escape sequences do not make a file count as ISO-2022-JP.")

(defvar default-process-coding-system '(utf-8-unix . utf-8-unix)
  "(DECODING . ENCODING) for subprocesses, where nothing else says.")

(defvar locale-coding-system nil
  "The coding system that the locale names, or nil.
Detection tries it after the preferred ones, before it guesses.")

(defvar system-messages-locale nil
  "The locale asked for in the system's error messages, or nil for the usual one.
Wick has no translations, so every locale gives the same messages.")

(defvar coding--preferred '(utf-8)
  "The base coding systems that detection tries before it guesses, in order.")

(defun coding--start ()
  "Set `locale-coding-system' from the environment."
  (let* ((locale (or (car (delete "" (delq nil (mapcar #'getenv '("LC_ALL" "LC_CTYPE" "LANG")))))
                     ""))
         (coding (cond ((string-suffix-p ".UTF-8" locale) 'utf-8)
                       ((string-search "." locale)
                        (save-match-data (coding--named (cadr (split-string locale "[.@]"))))))))
    (setq locale-coding-system (and coding (coding-system-change-eol-conversion coding 'unix)))))

(add-hook 'wick--startup-functions #'coding--start)

(defun coding-system-priority-list (&optional highestp)
  "Return the coding systems that detection knows, the preferred ones first.
With non-nil HIGHESTP, return only the first."
  (if highestp
      (car coding--preferred)
    (delete-dups
     (append coding--preferred
             (list 'iso-latin-1 'windows-1252 'raw-text 'iso-2022-jp 'chinese-gbk
                   'utf-8-with-signature 'utf-16be-with-signature 'utf-16le-with-signature
                   'utf-16be 'utf-16le 'japanese-shift-jis 'japanese-iso-8bit 'chinese-big5
                   'korean-iso-8bit)))))

(defun set-coding-system-priority (&rest coding-systems)
  "Have detection try CODING-SYSTEMS before all others, in that order."
  (setq coding--preferred
        (delete-dups (append (mapcar #'coding-system-base coding-systems) coding--preferred nil)))
  nil)

(defmacro with-coding-priority (coding-systems &rest body)
  "Evaluate BODY while detection tries the list CODING-SYSTEMS first."
  (declare (indent 1))
  `(let ((coding--preferred coding--preferred))
     (apply #'set-coding-system-priority ,coding-systems)
     ,@body))

(defun sort-coding-systems (codings)
  "Sort the list CODINGS in place, the preferred ones first, and return it."
  (let ((order (coding-system-priority-list)))
    (sort codings (lambda (one other)
                    (> (length (memq (coding-system-base one) order))
                       (length (memq (coding-system-base other) order)))))))

(defun set-default-coding-systems (coding-system)
  "Make CODING-SYSTEM the one for new files and for subprocesses."
  (check-coding-system coding-system)
  (setq-default buffer-file-coding-system coding-system)
  (let ((piped (coding-system-change-text-conversion (car default-process-coding-system)
                                                     coding-system)))
    (setq default-process-coding-system (cons piped piped))))

(defun prefer-coding-system (coding-system)
  "Try CODING-SYSTEM first when detecting, and use it for new files and subprocesses."
  (interactive "zPrefer coding system: ")
  (when (memq (coding-system-type coding-system) '(raw-text undecided))
    (error "Can't prefer the coding system `%s'" coding-system))
  (set-coding-system-priority coding-system)
  (set-default-coding-systems
   (coding-system-change-eol-conversion coding-system (coding--line-ends coding-system))))

(defvar current-language-environment "English"
  "The name last given to `set-language-environment'.")

(defvar set-language-environment-hook nil
  "Hook run when `set-language-environment' has done its work.")

(defconst coding--languages
  '((nil "English" "ASCII")
    (utf-8 "UTF-8" "Arabic" "Bengali" "Burmese" "Cham" "Devanagari" "Ethiopic" "Gujarati" "IPA"
           "Kannada" "Khmer" "Malayalam" "Oriya" "Persian" "Punjabi" "Sinhala" "TaiViet" "Tamil"
           "Telugu" "Welsh")
    (latin-1 "Latin-1" "Brazilian Portuguese" "Catalan" "Dutch" "French" "German" "Italian"
             "Spanish" "Swedish")
    (latin-2 "Latin-2" "Croatian" "Czech" "Polish" "Romanian" "Slovak" "Slovenian")
    (latin-3 "Latin-3" "Esperanto") (latin-4 "Latin-4") (latin-5 "Latin-5" "Turkish")
    (latin-6 "Latin-6") (latin-7 "Latin-7" "Latvian" "Lithuanian") (latin-8 "Latin-8")
    (latin-9 "Latin-9") (iso-8859-5 "Cyrillic-ISO") (koi8-r "Cyrillic-KOI8" "Russian")
    (koi8-u "Ukrainian") (cp866 "Cyrillic-ALT") (cp1251 "Belarusian" "Bulgarian")
    (iso-8859-7 "Greek") (iso-8859-8 "Hebrew") (cp1255 "Windows-1255") (tis-620 "Thai")
    ((utf-8 euc-jp shift_jis) "Japanese") (euc-kr "Korean") (gb2312 "Chinese-GB")
    (gbk "Chinese-GBK") (gb18030 "Chinese-GB18030") (big5 "Chinese-BIG5")
    (euc-tw "Chinese-EUC-TW"))
  "Entries (CODINGS NAME...): the one or more coding systems that each NAME prefers.")

(defun coding--language-names ()
  "Return the names of the language environments."
  (apply #'append (mapcar #'cdr coding--languages)))

(defun set-language-environment (language-name)
  "Prefer the coding systems that are usual for LANGUAGE-NAME, such as \"UTF-8\".
Earlier preferences are dropped.  The name may be a symbol, and nil
stands for \"English\"."
  (interactive (list (let ((completion-ignore-case t))
                       (completing-read "Set language environment: " (coding--language-names)
                                        nil t nil nil "English"))))
  (let* ((name (or (assoc-string (or language-name "English") (coding--language-names) t)
                   (error "Language environment not defined: %S" language-name)))
         (entry (seq-find (lambda (entry) (member name entry)) coding--languages))
         (codings (ensure-list (car entry))))
    (setq coding--preferred '(utf-8)
          current-language-environment name)
    (apply #'set-coding-system-priority codings)
    (set-default-coding-systems
     (and codings (coding-system-change-eol-conversion (car codings) 'unix)))
    (run-hooks 'set-language-environment-hook)))

(defun coding--require-utf-8 (coding purpose)
  "Signal an error unless CODING is nil or UTF-8.  PURPOSE says what it was meant for."
  (unless (or (not coding) (memq (coding-system-type coding) '(utf-8 undecided)))
    (error "Wick always uses UTF-8 for %s, not %s" purpose coding)))

(defun terminal-coding-system (&optional _terminal)
  "Return the coding system of what is sent to the terminal, which is always UTF-8."
  'utf-8-unix)

(defun keyboard-coding-system (&optional _terminal)
  "Return the coding system of what the terminal sends, which is always UTF-8."
  'utf-8-unix)

(defun set-terminal-coding-system (coding-system &optional _terminal)
  "Confirm that the screen uses CODING-SYSTEM.  Any but UTF-8 is an error."
  (coding--require-utf-8 coding-system "the terminal"))

(defun set-keyboard-coding-system (coding-system &optional _terminal)
  "Confirm that the keyboard uses CODING-SYSTEM.  Any but UTF-8 is an error."
  (coding--require-utf-8 coding-system "the keyboard"))

(defun set-selection-coding-system (coding-system)
  "Confirm that pasted text is in CODING-SYSTEM.  Any but UTF-8 is an error."
  (coding--require-utf-8 coding-system "pasted text"))

(defun set-file-name-coding-system (coding-system)
  "Confirm that file names are in CODING-SYSTEM.  Any but UTF-8 is an error."
  (coding--require-utf-8 coding-system "file names"))

;;; preferences.el ends here
