;; Filling and paragraphs
(case-keys "one two three ¦four five six seven eight" "M-q" (lambda () (setq fill-column 18)))
;=> "one two three ¦four\nfive six seven\neight"
(case-keys "¦- one two three four five six" "M-q" (lambda () (setq fill-column 15)))
;=> "¦- one two three\n  four five six"
(case-keys "> one two\n> ¦three four five six" "M-q" (lambda () (setq fill-column 12)))
;=> "> one two\n> ¦three four\n> five six"
(case-keys "aaa bbb¦ ccc ddd   \n" "M-q" (lambda () (setq fill-column 7)))
;=> "aaa bbb¦\nccc ddd\n"
(case-keys "aaa bbb ¦ccc ddd" "M-q" (lambda () (setq fill-column 7)))
;=> "aaa bbb\n¦ccc ddd"
(case-keys "  aaa bbb ¦ccc ddd" "M-q" (lambda () (setq fill-column 9)))
;=> "  aaa bbb\n  ¦ccc ddd"
(case-keys "¦a b c dddd ee ff gg hhhhh i" "C-u M-q" (lambda () (setq fill-column 13)))
;=> "¦a b c dddd ee\nff gg hhhhh i"
(case-keys "x\n# one ¦two three four\n# five\n#\n# six\ny" "M-q"
  (lambda () (setq fill-column 12) (setq-local comment-start "# ") (setq-local comment-end "")))
;=> "x\n# one ¦two\n# three four\n# five\n#\n# six\ny"
(case-keys "¦one\n\ntwo\n \nthree" "M-} | M-} | M-} | M-{ M-{")
;=> "¦one\n|\ntwo\n| \nthree|"
(case-keys "one\n\ntw¦o\n\nthree" "M-h C-w")
;=> "one\n¦\nthree"
(mapcar (lambda (how) (with-temp-buffer (setq fill-column 12 indent-tabs-mode nil) (insert "one two three four five") (fill-region 1 (point-max) how) (buffer-string)))
        '(left right center))
;=> ("one two\nthree four\nfive" "     one two\n  three four\n        five" "  one two\n three four\n    five")
(progn (setq fill-column 14 fill-prefix "> ") (insert "> quoted words\n> run on and on here\n>\n> more\n") (fill-region 1 (point-max)) (buffer-string))
;=> "> quoted words\n> run on and\n> on here\n> more\n"
(progn (setq fill-column 10) (insert "日本語の文章を\n折り返します") (fill-region 1 (point-max)) (buffer-string))
;=> "日本語の文\n章を折り返\nします"
(progn (insert "a  b\n\nc\n") (fill-region-as-paragraph 1 (point-max)) (list (point) (buffer-string)))
;=> (7 "a b c\n")

;; Filling in code, and centering
(case-keys "(defun f (x)\n  \"Some doc that is short.\nIt goes\non¦ and on.\n\nMore\ntext.\"\n  (foo\n   x))\n" "M-q" #'emacs-lisp-mode)
;=> "(defun f (x)\n  \"Some doc that is short.\nIt goes on¦ and on.\n\nMore\ntext.\"\n  (foo\n   x))\n"
(case-keys "(defun f (x)\n  \"Some¦ doc that is short.\nIt goes\non and on.\"\n  (foo\n   x))\n" "M-q" #'emacs-lisp-mode)
;=> "(defun f (x)\n  \"Some¦ doc that is short.\nIt goes on and on.\"\n  (foo\n   x))\n"
(case-keys "(defun f (x)\n  \"aaa bbb ccc ddd eee fff ggg hhh iii jjj kkk lll mmm nnn ooo ppp qqq rrr sss¦ ttt\"\n  (foo\n   x))\n" "M-q" #'emacs-lisp-mode)
;=> "(defun f (x)\n  \"aaa bbb ccc ddd eee fff ggg hhh iii jjj kkk lll mmm nnn ooo ppp\nqqq rrr sss¦ ttt\"\n  (foo\n   x))\n"
(case-keys "(defun f (x)\n  \"Doc.\naaa bbb ccc ddd eee fff ggg hhh iii jjj kkk lll mmm nnn ooo ppp q r rrr sss¦ ttt\"\n  (foo\n   x))\n" "M-q" #'emacs-lisp-mode)
;=> "(defun f (x)\n  \"Doc.\naaa bbb ccc ddd eee fff ggg hhh iii jjj kkk lll mmm nnn ooo ppp q\nr rrr sss¦ ttt\"\n  (foo\n   x))\n"
(case-keys "(defun f (x)\n  \"Doc.\"\n  (f¦oo ; c\n   x\n   y))\n" "M-q" #'emacs-lisp-mode)
;=> "(defun f (x)\n  \"Doc.\"\n  (f¦oo ; c\n   x\n   y))\n"
(case-keys "(defun f (x)\n  \"Doc.\"\n  (foo\n   ¦x\n   y))\n" "M-q" #'emacs-lisp-mode)
;=> "(defun f (x)\n  \"Doc.\"\n  (foo ¦x y))\n"
(case-keys "(setq a\n      '(b\n        c¦\n        d))\n" "M-q" #'emacs-lisp-mode)
;=> "(setq a '(b c¦ d))\n"
(case-keys "int f() {\n  a¦();\n  b(); // c\n  d();\n}\n" "M-q" #'c-mode)
;=> "int f() {\n  a¦();\n  b(); // c\n  d();\n}\n"
(case-keys "class A {\n  int¦ a;\n  int b;\n}\n" "M-q" #'java-mode)
;=> "class A {\n  int¦ a;\n  int b;\n}\n"
(case-keys "if a; then\n  b¦ # c\n  d\nfi\n" "M-q" #'sh-mode)
;=> "if a; then\n  b¦ # c\n  d\nfi\n"
(case-keys "all: a¦\n\tb\n\tc\n" "M-q" #'makefile-mode)
;=> "all: a¦\n\11b\n\11c\n"
(case-keys "  a¦b  \n\nc\nd\n" "M-x center-line RET" #'text-mode)
;=> "\11\11\11\11  a¦b\n\nc\nd\n"
(case-keys "ab\n\nc¦\ndd\n" "M-x center-paragraph RET" #'text-mode)
;=> "ab\n\n\11\11\11\11  c¦\n\11\11\11\11  dd\n"
(case-keys "a¦b\n\nc\n" "M-2 M-x center-line RET" #'text-mode)
;=> "\11\11\11\11  ab\n\11\11\11\11   \n¦c\n"
(case-keys "ab\n\nc¦\n" "M-- M-x center-line RET" #'text-mode)
;=> "ab\n¦\n\11\11\11\11  c\n"
(case-keys "ab\n\nc¦\n" "C-x h M-x center-region RET" #'text-mode)
;=> "¦\11\11\11\11  ab\n\n\11\11\11\11  c\n"
