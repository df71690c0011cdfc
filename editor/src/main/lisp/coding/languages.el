;;; languages.el --- Prefer the coding systems of a language  -*- lexical-binding: t -*-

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
