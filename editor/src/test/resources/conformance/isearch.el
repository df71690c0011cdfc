;; Incremental search
(case-keys "¦ab ab ab" "C-s ab C-s C-r RET")
;=> "ab ¦ab ab"
(case-keys "ab ab ab¦" "C-r ab C-r C-s RET")
;=> "ab ab¦ ab"
(case-keys "¦ab ab ab" "C-s ab C-s C-s DEL RET")
;=> "ab ab¦ ab"
(case-keys "¦one two one two" "C-s C-w C-w C-s RET")
;=> "one two one two¦"
(case-keys "one two ¦one two" "C-r C-w C-r RET")
;=> "¦one two one two"
(case-keys "¦foo Foo" "C-s Foo RET")
;=> "foo Foo¦"
(case-keys "¦a.c abc" "C-s b. M-r RET")
;=> "a.c ab¦c"
(case-keys "¦b ab" "C-M-s a*b RET")
;=> "b¦ ab"
(case-keys "¦b a" "C-M-s a\\|b RET")
;=> "b¦ a"
(case-keys "¦a\nb\nc" "C-M-s ^ C-s C-s RET")
;=> "a\nb\n¦c"
(case-keys "¦a [b]" "C-M-s [b C-g RET")
;=> "¦a [b]"
(case-keys "¦xé漢y" "C-s é漢 C-d")
;=> "xé漢¦"
(case-keys "¦one two\nx" "C-s tw C-a X")
;=> "X¦one two\nx"
(case-keys "¦a a a a a" "C-s a C-u 2 C-s RET")
;=> "a a a¦ a a"
(case-keys "¦a bcdef" "C-s b C-u 2 C-f X")
;=> "a bcdX¦ef"
(case-keys "¦one two" "C-s RET two RET X")
;=> "one twoX¦"
(case-keys "¦ab cd ab cd" "C-s ab RET C-s cd RET C-s M-p M-p RET RET")
;=> "ab cd ab¦ cd"
(case-keys "¦ab x ab" "M-d C-s C-y RET")
;=> " x ab¦"
(case-keys "¦foo, bar" "M-s w foo SPC bar RET")
;=> "foo, bar¦"
(case-keys "¦a-b a b" "M-s _ b C-s RET" #'emacs-lisp-mode)
;=> "a-b a b¦"
(case-keys "¦x a a" "C-s a M-% b RET !")
;=> "x b b¦"
(case-keys "¦ab abc" "C-s abc C-M-d RET")
;=> "ab ab¦c"
(case-keys "a ¦a a a" "C-s a M-s M-> RET")
;=> "a a a a¦"
;; Replacing
(case-keys "¦a a a" "M-% a RET b RET y y q C-/")
;=> "b a¦ a"
(case-keys "¦a a a" "M-% a RET bb RET , y n ^ y q")
;=> "bb bb a¦"
(case-keys "¦a a a" "M-% a RET bb RET y y U q")
;=> "a¦ a a"
(case-keys "¦a a a" "M-% a RET b RET e c RET y q")
;=> "bc bc a¦"
(case-keys "¦a a a" "M-% a RET b RET C-r X C-M-c y q")
;=> "B a¦ a"
(case-keys "¦a a a" "M-% a RET b RET C-w X C-M-c y q")
;=> "X a¦ a"
(case-keys "¦a a a" "M-% a RET b RET . M-% RET !")
;=> "b b b¦"
(case-keys "¦a ab a" "C-u M-% a RET x RET !")
;=> "x ab x¦"
(case-keys "a a a¦ a" "M-- M-% a RET xx RET y n y")
;=> "¦xx a xx a"
(case-keys "¦cat Cat CAT" "M-% cat RET dog RET !")
;=> "dog Dog DOG¦"
(case-keys "¦aaa" "M-% a RET RET y y u y q")
;=> "a¦"
(case-keys "¦aaa" "M-% a RET bb RET y y U !")
;=> "bbbbbb¦"
(case-keys "¦ab cd" "C-M-% \\(.\\)\\(\\w\\) RET \\,(upcase SPC \\2)\\1\\# RET !")
;=> "Ba0C 1¦d"
(case-keys "¦a a" "C-M-% a RET <\\?> RET y 1 RET y 2 RET")
;=> " a1\n y2\n ¦"
(mapcar (lambda (case)
          (with-temp-buffer
            (insert (cadr case))
            (goto-char 1)
            (replace-regexp (car case) "-")
            (list (buffer-string) (point))))
        '(("x*" "axbc") ("^" "a\nb\n") ("$" "a\nb\n") ("" "abc") ("\\b" "ab cd") ("^a" "aaa") (".*" "a\n\nb")))
;=> (("-a-b-c" 6) ("-a\n-b\n-" 8) ("a-\nb-\n" 6) ("-a-b-c" 6) ("-ab- -cd-" 10) ("-aa" 2) ("-\n-\n-" 6))
(progn (insert "a a a a a") (goto-char 1) (perform-replace "a" '("x" "y") nil nil nil 2) (buffer-string))
;=> "x x y y x"
(progn (insert "a A a") (list (replace-string-in-region "a" "\\" 1) (replace-regexp-in-region "z" "" 1) (buffer-string)))
;=> (2 nil "\\ A \\")
(progn (insert "ab ab") (list (replace-regexp-in-region "\\(a\\)b" "\\1" 2 6) (buffer-string)))
;=> (1 "ab a")
(replace-string-in-region "a" "b" 1 9)
;=> !(error "End after end of buffer")
;; Occur
(progn (switch-to-buffer "lines") (insert "a a\nb\nc\nd\ne\nA\nf") (occur "a" 1)
       (with-current-buffer "*Occur*" (buffer-substring-no-properties 1 (point-max))))
;=> "3 matches in 2 lines for \"a\" in buffer: lines\n      1:a a\n       :b\n-------\n       :e\n      6:A\n       :f\n"
(progn (switch-to-buffer "lines") (insert "a\nb\nc\n") (occur "a\nb")
       (with-current-buffer "*Occur*" (buffer-substring-no-properties 1 (point-max))))
;=> "1 match for \"a\nb\" in buffer: lines\n      1:a\n       :b\n"
(case-keys "¦x\ny a\nz\na" "M-s o a RET M-g n M-g n M-g p")
;=> "x\ny ¦a\nz\na"
(case-keys "¦x\ny a" "M-s o a RET C-x o C-n RET X")
;=> "x\ny X¦a"
