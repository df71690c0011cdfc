;; JSON
(json-parse-string "{\"a\":1,\"b\":[true,null,-2.5e1],\"a\":\"\\ud83d\\ude00\\n\"}" :object-type 'alist)
;=> ((a . "😀\n") (b . [t :null -25.0]))
(json-parse-string "{\"a\":[false,null,{}]}" :object-type 'plist :array-type 'list :null-object 0 :false-object 'no)
;=> (:a (no 0 nil))
(gethash "é" (json-parse-string "{\"é\":[1]}"))
;=> [1]
(mapcar (lambda (s) (condition-case e (json-parse-string s) (error e))) '("" "[1,]" "1 2" "99999999999999999999"))
;=> ((json-end-of-file "unexpected token near end of file" "<string>" 1 0 0) (json-parse-error "unexpected token near ']'" "<string>" 1 4 4) (json-trailing-content "end of file expected near '2'" "<string>" 1 3 3) (json-parse-error "too big integer near '99999999999999999999'" "<string>" 1 20 20))
(mapcar (lambda (s) (condition-case e (json-parse-string s) (error (car e)))) '("[1," "\"a" "\"\\ud800\"" "01" "{1:2}" "tru"))
;=> (json-end-of-file json-end-of-file json-parse-error json-parse-error json-parse-error json-parse-error)
(json-parse-string "1" :object-type 'x)
;=> !(error "One of hash-table, alist or plist should be specified" x)
(json-serialize '(:a [1.0 0.1 1e20 1e-7] :a 2 b ((c . "\e\"é") (d . :null)) :e nil))
;=> "{\"a\":[1.0,0.10000000000000001,1e20,9.9999999999999995e-8],\"b\":{\"c\":\"\\u001B\\\"é\",\"d\":null},\"e\":{}}"
(mapcar (lambda (v) (condition-case e (json-serialize v) (error e))) '([a] (1 2) (:a)))
;=> ((wrong-type-argument json-value-p a) (wrong-type-argument symbolp 1) (wrong-type-argument consp nil))
(let ((v (vector 1))) (aset v 0 v) (json-serialize v))
;=> !(json-object-too-deep)
(progn (json-insert [1 nil] :null-object nil) (insert " 2") (goto-char 1) (list (json-parse-buffer) (point)))
;=> ([1 :null] 9)
(progn (require 'json) (mapcar (lambda (s) (condition-case e (json-read-from-string s) (error e))) '("" "x" "nul" "[1 2]" "{\"a\":1,\"a\":[false,null]}")))
;=> ((json-end-of-file) (json-readtable-error 120) (json-unknown-keyword "nul") (json-array-format "," 50) ((a . 1) (a . [:json-false nil])))
(progn (require 'json) (mapcar #'json-encode '((:a 1 :b (1 2)) ((a . "x\1") ("b" . :json-false)) nil [] sym ((a 1)))))
;=> ("{\"a\":1,\"b\":[1,2]}" "{\"a\":\"x\\u0001\",\"b\":false}" "null" "[]" "\"sym\"" "{\"a\":[1]}")
(progn (require 'json) (insert "{\"b\":[1,{}],\"a\":null}\n[]\n") (json-pretty-print-buffer-ordered) (buffer-string))
;=> "{\n  \"a\": null,\n  \"b\": [\n    1,\n    {}\n  ]\n}\n[]\n"
;; Bytes
(list (base64-encode-string (make-string 58 ?a)) (base64url-encode-string "\377\376" t) (base64-decode-string "dw" t) (base64-decode-string "dw==dw=="))
;=> ("YWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFh\nYQ==" "__4" "w" "ww")
(progn (insert "<d2l*>") (list (condition-case e (base64-decode-region 2 6) (error e)) (buffer-string)))
;=> ((error "Invalid base64 data") "<d2l*>")
(progn (insert "fête") (list (buffer-hash) (md5 (current-buffer) 2 4) (md5 "é" nil nil 'latin-1) (secure-hash 'sha224 "é")))
;=> ("4f110107f02c66ee6201eec06ca9d8e62af39ccb" "cbdd77b39d37cc84bc991993aec770d3" "3406877694691ddd1dfb0aca54681407" "33dd9448e5538d16ddc6df32dd7f16240cac6cb5238c1c22cb33ae66")
(progn (require 'url-util) (list (url-hexify-string "a b/é~") (url-unhex-string "%C3%A9%0a+%zz")))
;=> ("a%20b%2F%C3%A9~" "\303\251 +%zz")
;; Shell words
(split-string-shell-command (mapconcat #'shell-quote-argument '("a b" "it's" "$x\n;") " "))
;=> ("a b" "it's" "$x\n;")
;; Printing
(mapcar #'pp-to-string '(1 "a\n" (a (b c) d) ((a . 1) (b . 2)) (defun f (x) (let ((y 1)) (if x 'a '(b)))) [1 (2) [3]] (:a 1 :b (1 2) :c "x (")))
;=> ("1" "\"a\\n\"" "(a\n (b c)\n d)\n" "((a . 1)\n (b . 2))\n" "(defun f\n    (x)\n  (let\n      ((y 1))\n    (if x 'a\n      '(b))))\n" "[1\n (2)\n [3]]\n" "(:a 1 :b\n    (1 2)\n    :c \"x (\")\n")
(let ((print-circle t) (print-gensym t) (print-continuous-numbering t) (print-number-table nil) (x (list 1)) (g (make-symbol "g"))) (list (prin1-to-string (list x x g)) (prin1-to-string (list x g))))
;=> ("(#1=(1) #1# #2=#:g)" "(#1# #2#)")
(let ((s (propertize "x" 'a 1 'b 2 'c 3))) (list (text-properties-at 0 s) s (concat s) (substring s) (copy-sequence s) (propertize s 'd 4 'e 5) (upcase s) (mapconcat #'identity (list s) "")))
;=> ((a 1 b 2 c 3) #("x" 0 1 (c 3 b 2 a 1)) #("x" 0 1 (a 1 b 2 c 3)) #("x" 0 1 (a 1 b 2 c 3)) #("x" 0 1 (a 1 b 2 c 3)) #("x" 0 1 (a 1 b 2 c 3 e 5 d 4)) #("X" 0 1 (a 1 b 2 c 3)) #("x" 0 1 (a 1 b 2 c 3)))
(let ((s (propertize "x" 'a 1 'b 2 'c 3))) (list (format "%s" s) (format "%s." s) (format (concat s "%d") 1) (progn (insert s) (buffer-substring 1 2))))
;=> (#("x" 0 1 (c 3 b 2 a 1)) #("x." 0 1 (a 1 b 2 c 3)) #("x1" 0 1 (c 3 b 2 a 1)) #("x" 0 1 (c 3 b 2 a 1)))
(mapcar #'char-resolve-modifiers '(#x4000025 #x2000061 #x4000061 #x4000020 #x400003f #x8000061 #x2000020 #x2000031))
;=> (67108901 65 1 0 127 134217825 32 33554481)
;; Dates
(progn (require 'iso8601) (mapcar #'iso8601-parse '("2020-01-15T16:12:21.5+01:30" "2020-01" "2020" "2020-W03-3" "2020-046" "20200115T1612Z" "--01-15")))
;=> ((21 12 16 15 1 2020 nil nil 5400) (nil nil nil nil 1 2020 nil -1 nil) (nil nil nil nil nil 2020 nil -1 nil) (nil nil nil 15 1 2020 nil -1 nil) (nil nil nil 15 2 2020 nil -1 nil) (0 12 16 15 1 2020 nil nil 0) (nil nil nil 15 1 nil nil -1 nil))
(progn (require 'iso8601) (mapcar #'iso8601-parse-duration '("P1Y2M3DT4H5M6S" "P2W")))
;=> ((6 5 4 3 2 1 nil -1 nil) (nil nil nil 14 nil nil nil -1 nil))
(progn (require 'time-date) (list (decoded-time-add '(0 0 0 31 1 2020 5 nil 0) '(nil nil 25 nil 1 nil nil nil nil)) (decoded-time-add '(0 0 0 29 2 2020 5 nil 0) '(nil nil nil nil nil 1 nil nil 3600))))
;=> ((0 0 1 1 3 2020 5 nil 0) (0 0 1 28 2 2021 5 nil 0))
;; Encodings
(mapcar (lambda (c) (string-to-list (encode-coding-string "a€\n" c))) '(utf-16le-dos utf-16be utf-16 windows-1252))
;=> ((97 0 172 32 13 0 10 0) (0 97 32 172 0 10) (254 255 0 97 32 172 0 10) (97 128 10))
(mapcar (lambda (s) (string-to-list (decode-coding-string s 'utf-16))) '("\377\376=\330\0\336" "\376\377\0h" ""))
;=> ((128512) (104) nil)
(list (string-to-list (decode-coding-string "\200\237\351" 'cp1252)) (multibyte-string-p (decode-coding-string "\351" 'raw-text)))
;=> ((8364 376 233) nil)
(let ((text (mapconcat #'number-to-string (number-sequence 1 30000) "é\n"))) (let ((coding-system-for-write 'utf-16le-with-signature-dos)) (write-region text nil "wide" nil 0)) (insert-file-contents "wide") (list last-coding-system-used (equal text (buffer-string))))
;=> (utf-16le-with-signature-dos t)

;; A unibyte key is read as UTF-8
(let ((table (make-hash-table :test 'equal))) (puthash "\303\251" 1 table) (json-serialize table))
;=> "{\"é\":1}"

;; A backslash before a newline in double quotes.
(split-string-shell-command "\"e\\\nf\"")
;=> ("e\nf")

;; Values of every length, one after another
(with-temp-buffer (require 'json) (dotimes (n 1100) (insert (make-string n ?\s) "12345.5e1")) (goto-char 1) (let ((sum 0)) (insert " ") (delete-char 9) (dotimes (_ 1099) (setq sum (+ sum (json-read)))) (list sum (eobp))))
;=> (135677045.0 t)
(with-temp-buffer (require 'json) (dotimes (n 300) (insert "[\"" (make-string n ?é) "\\ud83d\\ude00\",true]")) (goto-char 1) (let ((sum 0)) (while (not (eobp)) (setq sum (+ sum (length (aref (json-read) 0))))) sum))
;=> 45150
