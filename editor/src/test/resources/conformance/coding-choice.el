;; Names and properties
(list (coding-system-aliases 'latin-1-dos) (coding-system-get 'sjis 'mime-charset) (coding-system-type 'cp437) (coding-system-equal 'latin-9 'iso-8859-15))
;=> ((iso-latin-1-dos iso-8859-1-dos latin-1-dos) shift_jis charset t)
(mapcar (lambda (coding) (append (decode-coding-string "\244\275" coding) nil)) '(latin-2 latin-6 latin-8 latin-9 cp850 mac-roman))
;=> ((164 733) (298 8213) (266 7812) (8364 339) (241 162) (167 937))
(append (encode-coding-string "aあ\nb" 'iso-2022-jp) nil)
;=> (97 27 36 66 36 34 27 40 66 10 98)

;; Finding and detecting
(list (detect-coding-string "abc") (detect-coding-string "a\r\n" t) (detect-coding-string "\351\n" t) (car (detect-coding-string "\303\251\n")))
;=> ((undecided) undecided-dos iso-latin-1-unix utf-8-unix)
(list (find-coding-systems-string "abc") (car (find-coding-systems-string "é")) (memq 'iso-latin-1 (find-coding-systems-string "€")))
;=> ((undecided) utf-8 nil)
(check-coding-systems-region "aé€" nil '(latin-1 us-ascii utf-8))
;=> ((latin-1 2) (us-ascii 1 2))
(with-coding-priority '(koi8-r) (coding-system-base (detect-coding-string "\304\301" t)))
;=> cyrillic-koi8

;; Choosing by name and by declaration
(let ((file-coding-system-alist nil))
  (modify-coding-system-alist 'file "\\.ru\\'" 'koi8-r)
  (write-region "да" nil "f.ru")
  (insert-file-contents "f.ru")
  (list (buffer-substring-no-properties 1 3) (case-bytes "f.ru")))
;=> ("да" "\304\301")
(let ((auto-coding-alist '(("\\.ru\\'" . koi8-r))))
  (case-write "f.ru" "-*- coding: latin-1 -*-\304")
  (insert-file-contents "f.ru")
  (char-before (point-max)))
;=> 1076
(progn (case-write "f" "<?xml version=\"1.0\" encoding=\"ISO-8859-15\"?>\244")
  (insert-file-contents "f")
  (char-before (point-max)))
;=> 8364
(set-language-environment "Klingon")
;=> !(error "Language environment not defined: \"Klingon\"")
