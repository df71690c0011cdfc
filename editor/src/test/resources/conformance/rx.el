;; or
(mapcar #'rx-to-string '((or) (or "a" "b") (or "ab" "a" digit) (or (any "a") (any "c")) (or "ab" (or "ac" ?x)) (or ?a (any "x-z")) (| bol "x") (or "ab")))
;=> ("\\(?:\\`a\\`\\)" "[ab]" "\\(?:ab\\|a\\|[[:digit:]]\\)" "[ac]" "\\(?:a[bc]\\|x\\)" "[ax-z]" "\\(?:^\\|x\\)" "\\(?:ab\\)")

;; any
(mapcar #'rx-to-string '((any) (any "a-z" ?- ?\] ?^ digit) (any "^a") (any "^-") (any "^") (any "abc") (in "ab" (?0 . ?9)) (any "A-]") (any "+--") (any "^" space) (any ".")))
;=> ("\\(?:\\`a\\`\\)" "[]^a-z[:digit:]-]" "[a^]" "[-^]" "\\^" "[a-c]" "[0-9ab]" "[]A-\\]" "[+--]" "[[:space:]^]" "\\.")

;; not
(mapcar #'rx-to-string '((not (any "a")) (not "a") (not digit) (not (any "\n")) (not (syntax word)) (not (category greek)) (not (not "a")) (not word-boundary) (not (or "a" "c")) (not (any)) (not-char "^x") (intersection (any "a-z") (not (any "m"))) (or (not "a") (not "b"))))
;=> ("[^a]" "[^a]" "[^[:digit:]]" "." "\\Sw" "\\Cg" "a" "\\B" "[^ac]" "[^z-a]" "[^x^]" "[a-ln-z]" "[^z-a]")

;; seq
(mapcar #'rx-to-string '((seq) (seq bol "a" eol) (seq "a" bol eol "b") (: bos "a.b" eos) (and bow word eow) (seq "a" (regexp "ab")) (seq symbol-start (literal "*") anything nonl)))
;=> ("\\(?:\\)" "\\(?:^a$\\)" "\\(?:\\(?:a\\(?:^\\)$\\)b\\)" "\\(?:\\`a\\.b\\'\\)" "\\(?:\\<[[:word:]]\\>\\)" "\\(?:a\\(?:ab\\)\\)" "\\(?:\\_<\\*[^z-a].\\)")

;; repetition
(mapcar #'rx-to-string '((* "") (* bol) (+ "ab") (? "a") (?? "a") (*? "a") (* (* "a")) (** 1 2 "ab") (= 3 "a") (>= 2 digit) (repeat 2 "a") (repeat 2 3 "a") (* (regexp "[ab]")) (minimal-match (seq (0+ "a") (* "b") (opt "c")))))
;=> ("\\(?:\\)" "\\(?:\\(?:^\\)*\\)" "\\(?:\\(?:ab\\)+\\)" "\\(?:a?\\)" "\\(?:a??\\)" "\\(?:a*?\\)" "\\(?:\\(?:a*\\)*\\)" "\\(?:ab\\)\\{1,2\\}" "a\\{3\\}" "[[:digit:]]\\{2,\\}" "a\\{2\\}" "a\\{2,3\\}" "\\(?:[ab]*\\)" "\\(?:a*?b*c??\\)")

;; group
(rx (group "a" (or "b" digit)) (group-n 5 "x") (backref 1) (syntax whitespace) (category latin))
;=> "\\(a\\(?:b\\|[[:digit:]]\\)\\)\\(?5:x\\)\\1\\s-\\cl"

;; literal
(let ((text "a.b") (pattern "x\\|y")) (list (rx bol (literal text) (regexp pattern)) (rx (* (literal text))) (rx (eval (list 'or "p" "q")))))
;=> ("^a\\.b\\(?:x\\|y\\)" "\\(?:a\\.b\\)*" "[pq]")

;; rx-define
(progn (rx-define case-number (+ digit)) (rx-define case-list (item &rest gap) (seq item (* gap item))) (list (rx-to-string '(case-list case-number "," " ")) (condition-case e (rx-to-string '(case-list)) (error e))))
;=> ("\\(?:[[:digit:]]+\\(?:, [[:digit:]]+\\)*\\)" (error "Expanding rx def ‘case-list’: too few arguments (got 0, need at least 1)"))

;; rx-let
(rx-let ((vowel (any "aeiou")) (twice (x) (seq x x))) (rx-let ((other (not vowel))) (list (rx (twice vowel)) (rx other))))
;=> ("[aeiou][aeiou]" "[^aeiou]")

;; rx-let-eval
(rx-let-eval '((quoted (x) (seq "'" x "'"))) (rx-to-string '(quoted (+ alpha))))
;=> "\\(?:'[[:alpha:]]+'\\)"

;; pcase
(mapcar (lambda (value) (pcase value ((rx bos (let key (+ alpha)) "=" (let number (+ digit))) (list key number)) ((rx (let c nonl) (backref c)) c) ((rx "z") 'z))) '("ab=12" "xoo" "z" "q" 5))
;=> (("ab" "12") "o" z nil nil)

;; errors
(mapcar (lambda (form) (condition-case e (rx-to-string form) (error e))) '(nonsense (nonsense) (any "z-a") (any 1.5) (not "ab") (** 3 2 "a") (backref 0) (group-n 0 "a") (syntax nonsense) (literal x) 1.5))
;=> ((error "Unknown rx symbol ‘nonsense’") (error "Unknown rx form ‘nonsense’") (error "Invalid rx ‘any’ range: z-a") (error "Invalid rx ‘any’ argument: 1.5") (error "Illegal argument to rx ‘not’: \"ab\"") (error "rx ‘**’ range error") (error "rx ‘backref’ requires an argument in the range 1..9") (error "rx ‘group-n’ requires a positive number as first argument") (error "Unknown rx syntax name ‘nonsense’") (error "rx ‘literal’ form with non-string argument") (error "Bad rx expression: 1.5"))

;; regexp-opt
(mapcar #'regexp-opt '(nil ("") ("a") ("abc") ("" "a") ("" "ab") ("a" "b" "cd") ("ab" "cb") ("a" "ab" "abc" "a") ("abc" "xbc" "q") ("if" "in" "int" "else" "elif") ("" "a" "b") ("ad" "d") ("abx" "acx") ("*." "*+" "é")))
;=> ("\\(?:\\`a\\`\\)" "\\(?:\\)" "a" "\\(?:abc\\)" "a?" "\\(?:ab\\)?" "\\(?:cd\\|[ab]\\)" "\\(?:[ac]b\\)" "\\(?:a\\(?:bc?\\)?\\)" "\\(?:abc\\|q\\|xbc\\)" "\\(?:el\\(?:if\\|se\\)\\|i\\(?:nt\\|[fn]\\)\\)" "[ab]?" "\\(?:a?d\\)" "\\(?:a\\(?:[bc]x\\)\\)" "\\(?:\\*[+.]\\|é\\)")

;; regexp-opt
(mapcar (lambda (paren) (regexp-opt '("cat" "car") paren)) '(t words symbols "\\(?3:"))
;=> ("\\(ca[rt]\\)" "\\<\\(ca[rt]\\)\\>" "\\_<\\(ca[rt]\\)\\_>" "\\(?3:ca[rt]\\)")

;; regexp-opt-charset
(mapcar #'regexp-opt-charset '(nil (?a) (?^) (?^ ?-) (?\] ?^ ?- ?a) (?a ?b ?c) (?d ?a ?b ?c ?x)))
;=> ("\\`a\\`" "a" "\\^" "[-^]" "[]a^-]" "[abc]" "[a-dx]")

;; regexp-opt-depth
(mapcar #'regexp-opt-depth '("" "\\(a\\(b\\)\\)" "\\(?:a\\)" "[\\(]" "\\\\(" "\\(?2:a\\)"))
;=> (0 2 0 0 0 0)

;; repetition
(mapcar (lambda (text) (list (string-match (rx bos (opt (= 2 "a")) eos) text) (string-match (rx bos (* (= 2 "a")) eos) text) (string-match (rx bos (= 2 (= 2 "a")) eos) text))) '("" "a" "aa" "aaa" "aaaa"))
;=> ((0 0 nil) (nil nil nil) (0 0 nil) (nil nil nil) (nil 0 0))

;; A set may start with a range from the caret.
(let ((case-fold-search nil)) (mapcar (lambda (text) (string-match-p (rx (any "^-z")) text)) '("^" "a" "z" "A")))
;=> (0 0 nil 0)
