;; Rectangles
(case-keys "a¦bcd\n\nij\nmnop" "C-SPC M-> C-b C-x r k M-> C-x r y")
;=> "ad\n\ni\nmpbc\n    \n  j \n  no¦"
(case-keys "a¦bcd\ne\nijkl" "C-SPC M-> C-b C-x r c")
;=> "a  d\ne\ni¦  l"
(case-keys "a¦bcd\n\nijkl" "C-SPC M-> C-b C-x r o")
;=> "a¦  bcd\n\ni  jkl"
(case-keys "¦a\nb\nc" "C-SPC M-> C-a C-x r N")
;=> "1 a\n2 b\n¦3 c"
(case-keys "¦ab\nc\nde" "C-SPC M-> C-x r M-w SPC C-x r y")
;=> "ab\nc\nde ab\n   c \n   de¦"
(progn (insert "a  b\nc d\ne") (delete-whitespace-rectangle 2 (point-max)) (buffer-string))
;=> "ab\ncd\ne"
(progn (insert "ab\n\ncd") (string-insert-rectangle 2 6 "-") (buffer-string))
;=> "a-b\n -\nc-d"
(case-keys "¦abc\ndef" "C-x SPC C-n C-f C-w M-< C-e C-y")
;=> "bca\nefd¦"
(case-keys "a¦bcd\ne" "C-x SPC C-n C-f C-f DEL")
;=> "ad\ne¦"
(case-keys "a¦bc\ndef" "C-x SPC C-n C-t - RET")
;=> "a-bc\nd-¦ef"
(case-keys "a¦bc\ndef" "C-x SPC C-n C-f C-x C-x")
;=> "a¦bc\ndef"
(case-keys "a¦bc\ndef" "C-x SPC C-n C-f C-x C-x C-x C-x")
;=> "abc\nd¦ef"
(case-keys "a¦bc\ndef" "C-x SPC C-n C-f C-x C-x C-x C-x C-x C-x")
;=> "ab¦c\ndef"
(case-keys "a¦bc\ndef" "C-x SPC C-n C-f C-x SPC C-w")
;=> "a¦f"
;; Registers
(case-keys "¦one two" "C-SPC M-f C-x r s a C-e C-x r i a")
;=> "one twoone¦"
(case-keys "¦one two" "C-SPC M-f C-u C-x r s a C-e C-u C-x r i a")
;=> " two¦one"
(case-keys "one ¦two" "C-x r SPC p C-a new SPC C-x r j p")
;=> "new one ¦two"
(case-keys "¦41 " "C-x r n n C-x r + n C-e C-x r i n")
;=> "41 42¦"
(case-keys "¦ab\ncd" "C-SPC C-n C-f C-x r r r M-< C-e C-x r i r")
;=> "aba\ncdc¦"
(progn (case-keys "a¦b" "C-x r w w C-x 2 C-e C-x r j w") (list (length (window-list)) (point)))
;=> (1 2)
(let ((register-alist (list (cons ?+ "-"))) (register-separator ?+))
  (insert "abc") (append-to-register ?a 1 2) (append-to-register ?a 2 3)
  (prepend-to-register ?a 3 4 t) (list (get-register ?a) (buffer-string)))
;=> ("c-a-b" "ab")
(case-keys "a¦b" "C-x r j z")
;=> ("a¦b" user-error)
;; Keyboard macros and repeat
(let ((last-kbd-macro (kbd "- C-e ;"))) (case-keys "¦a\nb\nc" "C-x h C-x C-k r"))
;=> "¦-a;\n-b;\n-c;"
(progn (require 'kmacro)
  (let ((last-kbd-macro (kbd "C-x C-k TAB C-u 2 C-x C-k C-a SPC")) (kmacro-counter 1))
    (case-keys "¦" "C-x e e e")))
;=> "1 4 7 ¦"
(let ((last-kbd-macro "ab"))
  (kmacro-name-last-macro 'commands-ab)
  (case-keys "¦" "M-2 M-x commands-ab RET"))
;=> "abab¦"
(let ((last-kbd-macro "a") (kmacro-ring (list (list "b" 0 "%d") (list "c" 0 "%d"))))
  (case-keys "¦" "C-x C-k C-p <f4> C-x C-k C-t <f4> C-x C-k C-n <f4>"))
;=> "bca¦"
(let ((last-kbd-macro "ab")) (case-keys "¦" "C-x C-k x m C-x r j m"))
;=> "ab¦"
(case-keys "¦a b c d e" "M-d C-x z z C-e C-y")
;=> " d ea b c¦"
(case-keys "¦abcdefgh" "M-2 C-f C-x z z X")
;=> "abcdefX¦gh"
(case-keys "¦" "a C-x z z")
;=> "aaa¦"
;; Completing words and symbols
(case-keys "zqone two three\nzq¦" "M-/ SPC M-/ SPC M-/")
;=> "zqone two three\nzqone two three¦"
(case-keys "zqone Zq¦" "M-/")
;=> "zqone Zqone¦"
(case-keys "zqone ZQ¦" "M-/")
;=> "zqone ZQONE¦"
(case-keys "Zqone zq¦" "M-/")
;=> "Zqone zqone¦"
(case-keys "ZQONE zq¦" "M-/")
;=> "ZQONE zqone¦"
(case-keys "zqOneTwo zqo¦" "M-/")
;=> "zqOneTwo zqonetwo¦"
(case-keys "zqone Zqtwo Zq¦" "M-/ M-/")
;=> "zqone Zqtwo Zqone¦"
(case-keys "zqa zqb zq¦ zqc" "M-2 M-/")
;=> "zqa zqb zqa¦ zqc"
(case-keys "zqa zqb zq¦ zqc" "M-- M-/")
;=> "zqa zqb zqc¦ zqc"
(case-keys "zqlong1 zqlong2 zq¦" "C-M-/")
;=> "zqlong1 zqlong2 zqlong¦"
(case-keys "(list most-positive-f¦)" "C-M-i" #'emacs-lisp-mode)
;=> "(list most-positive-fixnum¦)"
(progn (insert "x al") (list (completion-in-region 3 5 '("alpha1" "alpha2")) (case-show)))
;=> (t "x alpha¦")
(let ((completion-at-point-functions
       (list (lambda () (list 1 (point) '("x") :exclusive 'no))
             (lambda () (list 1 (point) '("abc") :exit-function (lambda (_ how) (insert (format " %s" how))))))))
  (insert "a") (completion-at-point) (buffer-string))
;=> "abc finished"
;; Evaluating
(case-keys "'(a b)¦" "C-u C-x C-e" #'emacs-lisp-mode)
;=> "'(a b)(a b)¦"
(case-keys "?a¦" "C-u C-x C-e" #'emacs-lisp-mode)
;=> "?a97¦"
(case-keys "(+ 1 2)¦" "C-j" #'lisp-interaction-mode)
;=> "(+ 1 2)\n3\n¦"
(case-keys "(+ 1 2)¦" "M-0 C-j" #'lisp-interaction-mode)
;=> "(+ 1 2)\n3 (#o3, #x3, ?\\C-c)\n¦"
;; Indenting Lisp
(mapcar (lambda (text)
          (with-temp-buffer
            (emacs-lisp-mode) (insert text) (indent-region 1 (point-max)) (buffer-string)))
        '("(foo a b\nc\nd)" "(foo\na b\nc)" "((a b) c\nd)" "(\"a\" b\nc)" "[a b\nc]" "(:a 1\n:b 2)"
          "( a b\nc)" "(if\na\nb\nc\nd)" "(if a b c\nd)" "(progn a\nb)" "(progn\na\nb)"
          "(when a\nb c\nd)" "(defun\nf\n(x)\ny)" "(deffoo a (b\nc)\nd)" "(lambda\n(x)\nb)"
          "(a ; x\n; y\n;; z\n;;; w\nb)" "(foo (a\nb) c\nd)" "(foo '(a\nb)\nd)" "(foo \"a\nb\" c\nd)"
          "(,a b\nc)" "(\na\nb)" "  (a)\nb" "(condition-case e\nx\n(a b)\nc)" "(defvar a\nb\nc)"
          "(let ((a\n1))\nb)" "((a\nb) c\nd)" "(foo #'a\n'b\nc)" "(dolist (a b)\nc)"
          "(with-current-buffer a\nb)" "(unless a\nb)" "(pcase a\n(b\nc))" "(with-temp-buffer\na)"))
;=> ("(foo a b\n     c\n     d)" "(foo\n a b\n c)" "((a b) c\n d)" "(\"a\" b\n c)" "[a b\n   c]" "(:a 1\n    :b 2)" "( a b\n  c)" "(if\n    a\n    b\n  c\n  d)" "(if a b c\n    d)" "(progn a\n       b)" "(progn\n  a\n  b)" "(when a\n  b c\n  d)" "(defun\n    f\n    (x)\n  y)" "(deffoo a (b\n\11   c)\n  d)" "(lambda\n  (x)\n  b)" "(a ; x\n\11\11\11\11\11; y\n ;; z\n;;; w\n b)" "(foo (a\n      b) c\n      d)" "(foo '(a\n       b)\n     d)" "(foo \"a\nb\" c\nd)" "(,a b\n    c)" "(\n a\n b)" "(a)\nb" "(condition-case e\n    x\n  (a b)\n  c)" "(defvar a\n  b\n  c)" "(let ((a\n       1))\n  b)" "((a\n  b) c\n  d)" "(foo #'a\n     'b\n     c)" "(dolist (a b)\n  c)" "(with-current-buffer a\n  b)" "(unless a\n  b)" "(pcase a\n  (b\n   c))" "(with-temp-buffer\n  a)")
(progn (emacs-lisp-mode) (case-text "¦(a\n(b\nc))\n  d") (indent-sexp) (case-show))
;=> "¦(a\n (b\n  c))\n  d"
(case-keys "(let (a)\n     b¦c)" "TAB" #'emacs-lisp-mode)
;=> "(let (a)\n  b¦c)"
(progn (emacs-lisp-mode) (set 'commands-reset 1) (case-text "(defvar commands-reset ¦2)\n")
  (list (eval-defun nil) (symbol-value 'commands-reset)))
;=> (2 2)
(case-keys "(a b\n¦c)" "TAB" #'lisp-mode)
;=> "(a b\n   ¦c)"
