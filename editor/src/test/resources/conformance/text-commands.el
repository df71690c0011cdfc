;; Sentences and pages
(case-keys "¦One.  Two? Still.\nThree\n\nFour." "M-e | M-e | M-e | M-e")
;=> "One.|  Two? Still.|\nThree|\n\nFour.¦"
(case-keys "One.  Two.\n\n  Three.  Fo¦ur." "M-a | C-b M-a M-a")
;=> "One.  ¦Two.\n\n  Three.  |Four."
(case-keys "One.  T¦wo.  Three." "M-k C-x DEL")
;=> "One.  ¦  Three."
(case-keys "One.¦" "M-e")
;=> ("One.¦" end-of-buffer)
(case-keys "¦a\n\fb\n\fc" "C-x ] C-x ] C-x [")
;=> "a\n\f¦b\n\fc"
(case-keys "a\n\fb¦b\n\fc" "C-x C-p C-w")
;=> "a\n\f¦c"

;; Transposing
(case-keys "a¦bcd" "C-u 2 C-t")
;=> "bca¦d"
(case-keys "abc¦" "C-t")
;=> "acb¦"
(case-keys "abc¦d" "M-- C-t")
;=> "ac¦bd"
(case-keys "one, t¦wo three" "M-t")
;=> "one, three two¦"
(case-keys "one two¦" "M-t")
;=> ("one ¦two" error)
(case-keys "¦one two" "M-t")
;=> "two one¦"
(case-keys "a b c¦ d" "M-- M-2 M-t")
;=> "c¦ a b d"
(case-keys "¦a b c" "C-SPC M-f M-f M-0 M-t")
;=> "¦c b a"
(case-keys "a\nb¦" "C-x C-t")
;=> "b\na\n¦"
(case-keys "¦a\nb\n" "C-x C-t")
;=> "b\na\n¦"
(case-keys "a\n¦b\nc\nd\n" "M-2 C-x C-t")
;=> "b\nc\na\n¦d\n"
(case-keys "(a b)¦ \"c\" d" "C-M-t")
;=> "\"c\" (a b)¦ d"
(case-keys "(a¦)" "C-M-t")
;=> ("(a¦)" user-error)
(case-keys "fo¦o bar" "C-M-t")
;=> "bar foo¦"
(case-keys "A b.¦  C d.  E." "M-x transpose-sentences RET")
;=> "C d.  A b.¦  E."
(case-keys "a\n¦\nb\n\nc\n" "M-x transpose-paragraphs RET")
;=> "\nb\na\n¦\nc\n"

;; White space
(case-keys "a\n\n ¦ \n\nb" "C-x C-o")
;=> "a\n¦  \nb"
(case-keys "a¦\n\n\nb" "C-x C-o")
;=> "a¦\nb"
(case-keys "a\n\n¦\n\n" "C-x C-o")
;=> "a\n¦"
(case-keys "¦\n\nb" "C-x C-o")
;=> "¦\nb"
(case-keys "a¦" "C-x C-o")
;=> "a¦"
(case-keys "f(\n  ¦a\n  )" "M-^ C-u M-^")
;=> "f(a¦)"
(case-keys "¦a\n b\n c\nd" "C-SPC C-n C-n M-^")
;=> "a¦ b c\nd"
(case-keys "¦a\n b\n c\nd" "C-SPC C-n C-e M-^")
;=> "a¦ b\n c\nd"
(case-keys "¦a\nb\nc\n" "C-x h C-x TAB <right> <right> S-<right> <left> x")
;=> "x¦       a\n       b\n       c\n"
(case-keys "¦ a\n\n   b\n" "C-x h M-- M-2 C-x TAB")
;=> "¦a\n\n b\n"
(case-keys "¦a,b,c" "M-x zap-up-to-char RET ,")
;=> "¦,b,c"
(case-keys "a¦ b" "C-M-o")
;=> "a ¦\n  b"
(case-keys "a  ¦ b" "C-c c" (lambda () (use-local-map (make-sparse-keymap)) (local-set-key "\C-cc" #'cycle-spacing)))
;=> "a ¦b"
(case-keys "a  ¦ b" "C-c c C-c c" (lambda () (use-local-map (make-sparse-keymap)) (local-set-key "\C-cc" #'cycle-spacing)))
;=> "a¦b"
(case-keys "a  ¦ b" "C-c c C-c c C-c c" (lambda () (use-local-map (make-sparse-keymap)) (local-set-key "\C-cc" #'cycle-spacing)))
;=> "a  ¦ b"
(progn (insert "a\t") (backward-delete-char-untabify 2) (buffer-string))
;=> "a     "
(progn (insert "a\tb        c") (untabify 1 3) (tabify 9 (point-max)) (buffer-string))
;=> "a       b\11 c"
(progn (insert "a \t ") (let ((backward-delete-char-untabify-method 'hungry)) (backward-delete-char-untabify 1)) (buffer-string))
;=> "a"
(progn (insert "one two\nthree") (goto-char 2) (list (count-words 1 14) (call-interactively #'count-words) (what-cursor-position) (what-line)))
;=> (3 "Buffer has 2 lines, 3 words, and 13 characters." "Char: n (110, #o156, #x6e) point=2 of 13 (8%) column=1" "Line 1")
(unwind-protect (case-keys "¦one two" "C-SPC M-f x" (lambda () (delete-selection-mode))) (delete-selection-mode -1))
;=> "x¦ two"
(unwind-protect (case-keys "¦one two" "C-SPC M-f C-d" (lambda () (delete-selection-mode))) (delete-selection-mode -1))
;=> "¦ two"
(unwind-protect (case-keys "¦one two" "C-SPC M-f RET" (lambda () (delete-selection-mode))) (delete-selection-mode -1))
;=> "\n¦two"
(unwind-protect (case-keys "¦one two" "C-SPC M-f M-w C-x h C-y" (lambda () (delete-selection-mode))) (delete-selection-mode -1))
;=> "one¦"

;; Sorting
(progn (insert "b\nB\na\n") (sort-lines t (point-min) (point-max)) (buffer-string))
;=> "b\na\nB\n"
(progn (insert "b\n\na") (sort-lines nil (point-min) (point-max)) (buffer-string))
;=> "\na\nb"
(progn (insert "x b\ny a\n") (sort-fields -1 (point-min) (point-max)) (buffer-string))
;=> "y a\nx b\n"
(progn (insert "x b\ny\n") (sort-fields 2 (point-min) (point-max)) (buffer-string))
;=> !(error "Line has too few fields: y")
(progn (insert "0x10\n9\n010\n-1.5\n") (sort-numeric-fields 1 (point-min) (point-max)) (buffer-string))
;=> "-1.5\n010\n9\n0x10\n"
(progn (insert "c\nd\n\na\n\nb") (sort-paragraphs nil (point-min) (point-max)) (buffer-string))
;=> "a\n\nb\n\nc\nd\n"
(progn (insert "b=1, a=3; c=2") (sort-regexp-fields t "[a-z]=\\(.\\)" "\\1" (point-min) (point-max)) (buffer-string))
;=> "a=3, c=2; b=1"
(progn (insert "a\nb\nc\n") (reverse-region (point-min) (point-max)) (buffer-string))
;=> "c\nb\na\n"
(progn (insert "a\nb\na\n\n\nb") (delete-duplicate-lines (point-min) (point-max)) (buffer-string))
;=> "a\nb\n\n"
(progn (insert "a\n\f\nbb\n\fc") (goto-char 6) (narrow-to-page) (buffer-string))
;=> "bb\n"
(progn (insert "a\nb\na\nc\n") (delete-duplicate-lines 1 (point-max) t) (buffer-string))
;=> "b\na\nc\n"

;; TAB and DEL in Lisp
(case-keys "(with-temp-buf¦)" "TAB" (lambda () (emacs-lisp-mode) (setq-local tab-always-indent 'complete)))
;=> "(with-temp-buffer¦)"
(case-keys "a\t¦x" "DEL" #'emacs-lisp-mode)
;=> "a      ¦x"
