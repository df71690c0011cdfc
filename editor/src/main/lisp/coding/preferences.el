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
It changes nothing: Wick gives those messages in English, as the \"C\" locale does.")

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
