;; Motion
(case-keys "ab\nc¦d" "M-5 C-p")
;=> ("¦ab\ncd" beginning-of-buffer)
(case-keys "a¦b\ncd" "M-5 C-e")
;=> "ab\ncd¦"
(case-keys "ab\nc¦d" "M-- M-5 C-e")
;=> "¦ab\ncd"
(case-keys "a¦b\ncd" "M-5 C-a")
;=> "ab\n¦cd"
(case-keys "a¦b\ncd\n" "C-n C-n X")
;=> "ab\ncd\nX¦"
(case-keys "ab¦\ncdef\ng" "C-n X" (lambda () (setq-local track-eol t)))
;=> "ab\ncdefX¦\ng"
(case-keys "a¦b" "C-n X" (lambda () (setq-local next-line-add-newlines t)))
;=> "ab\nX¦"
(case-keys "¦0\n1\n2\n3\n4\n5\n6\n7\n8\n9\n" "M-5 M-< X M-2 M-> Y")
;=> "0\n1\n2\n3\n4\n5\nX6\n7\n8\nY¦9\n"
(case-keys "one ¦two" "M-> C-x C-x X")
;=> "one X¦two"

;; The mark
(case-keys "a¦b" "C-x C-x")
;=> ("a¦b" user-error)
(case-keys "a¦b" "C-u C-SPC")
;=> ("a¦b" user-error)
(case-keys "a¦b" "M-w")
;=> ("a¦b" error)
(case-keys "a¦bcd" "S-<right> <right> DEL")
;=> "ab¦d"
(case-keys "one two th¦ree" "M-- M-@ M-@ C-w")
;=> "one ¦ree"
(case-keys "¦one two" "C-SPC M-f C-u C-x C-x C-f DEL")
;=> "¦ne two"
(case-keys "¦a b c" "C-SPC C-f C-SPC C-f C-SPC C-e C-u C-SPC C-SPC C-SPC" (lambda () (setq-local set-mark-command-repeat-pop t)))
;=> "¦a b c"
(let ((transient-mark-mode t)) (insert "abcdef") (set-mark 2) (save-mark-and-excursion (set-mark 5) (deactivate-mark)) (list (mark) mark-active))
;=> (2 t)
(let ((transient-mark-mode t) (mark-even-if-inactive nil)) (push-mark nil t) (region-beginning))
;=> !(mark-inactive)
(let ((mark-ring-max 2)) (insert "abcdef") (dotimes (i 5) (push-mark (1+ i) t)) (mapcar #'marker-position mark-ring))
;=> (4 3)
(progn (insert "abcdef") (set-mark 1) (narrow-to-region 3 5) (list (region-beginning) (region-end) (region-bounds)))
;=> (3 5 ((3 . 5)))

;; Typing and indenting
(case-keys "¦" "M-- x")
;=> ("¦" error)
(case-keys "  one  ¦two" "RET")
;=> "  one\n  ¦two"
(case-keys "  one¦" "RET RET x")
;=> "  one\n\nx¦"
(case-keys "  one¦" "RET x C-j y" (lambda () (electric-indent-local-mode -1)))
;=> "  one\nx\ny¦"
(case-keys "a¦漢b" "x" #'overwrite-mode)
;=> "ax¦ b"
(case-keys "abc def\n\n¦" "TAB x TAB y")
;=> "abc def\n\n    x\11y¦"
(case-keys "    a\n¦b\n\nc" "C-x h TAB")
;=> "¦a\nb\n\nc"
(case-keys "a\nb¦" "C-x h M-3 C-M-\\")
;=> "¦   a\n   b"
(case-keys "a¦" "M-i b M-i c M-i d" (lambda () (setq-local tab-stop-list '(3 5))))
;=> "a  b c d¦"
(case-keys "a¦" "TAB" (lambda () (setq-local tab-always-indent nil) (setq indent-tabs-mode nil)))
;=> "a       ¦"
(case-keys "¦" "C-x 8 RET latin SPC small SPC letter SPC a RET")
;=> "a¦"
(case-keys "a ¦ b" "M-3 M-SPC")
;=> "a   ¦b"
(case-keys "a \n¦b \nc \n" "C-SPC C-n M-x delete-trailing-whitespace RET")
;=> "a \nb\n¦c \n"

;; Killing and yanking
(case-keys "one¦  \ntwo" "C-k")
;=> "one¦two"
(case-keys "one\ntw¦o" "M-0 C-k M-- C-k C-e C-y")
;=> "oone\ntw¦"
(case-keys "one\ntw¦o\nthree" "M-0 C-S-<backspace>")
;=> "one\n¦\nthree"
(case-keys "one\ntw¦o\nthree" "M-- C-S-<backspace> M-> C-y")
;=> "one\nthree\ntwo¦"
(case-keys "one\ntwo\nth¦ree" "C-S-<backspace> C-S-<backspace>")
;=> ("one\ntwo\n¦" end-of-buffer)
(case-keys "one\ntwo\nth¦ree\nfour" "M-- M-2 C-S-<backspace>")
;=> "one¦\nfour"
(case-keys "one ¦two three" "M-d M-DEL C-e C-y")
;=> " threeone two¦"
(case-keys "¦a b" "M-d C-d M-d C-u C-y M-y")
;=> "¦a"
(case-keys "¦one two" "C-x C-q M-d C-x C-q C-y" (lambda () (setq-local kill-read-only-ok t)))
;=> "oneone¦ two"
(case-keys "¦one two" "C-x C-q M-d")
;=> ("one¦ two" buffer-read-only)
(let (kill-ring kill-ring-yank-pointer (kill-ring-max 2)) (mapc #'kill-new '("a" "b" "c")) (kill-append "<" t) (list (current-kill 1) (current-kill 1 t) kill-ring))
;=> ("b" "<c" ("<c" "b"))
(let (kill-ring kill-ring-yank-pointer (interprogram-paste-function (lambda () "outside"))) (yank) (list (buffer-string) kill-ring))
;=> ("outside" ("outside"))
(progn (insert-for-yank (concat (propertize "a" 'read-only t 'face 'bold) (propertize "b" 'yank-handler '(nil "B")))) (list (buffer-substring-no-properties 1 3) (mapcar (lambda (name) (get-text-property 1 name)) '(read-only face rear-nonsticky))))
;=> ("aB" (nil bold t))

;; Undo
(case-keys "¦one two three" "M-d C-e M-DEL C-a x C-SPC C-e C-/")
;=> "x two three¦"
(case-keys "¦a\nb\nc" "1 C-n 2 C-n 3 M-< 00 C-n C-a C-SPC C-e C-/")
;=> "001a\nb¦\nc3"
(case-keys "¦a\nb" "1 C-n 2 C-a C-SPC C-e C-/ C-/")
;=> ("1a\nb¦" user-error)
(case-keys "¦a b c" "M-d M-d M-d M-2 C-/")
;=> "¦ b c"
(case-keys "¦a b" "M-d C-/ C-f C-/ C-f M-x undo-only RET")
;=> "¦a b"
(case-keys "¦a b c" "M-d M-d C-/ C-/ M-2 C-M-_")
;=> "¦ c"
(case-keys "¦" "ab RET cd C-/ C-/")
;=> "ab¦"
(progn (buffer-disable-undo) (undo))
;=> !(user-error "No undo information in this buffer")

;; Completion
(mapcar (lambda (input) (completion-try-completion input '("forward-word" "forward-char" "fill") nil (length input))) '("fo" "f-w" "fill" "x" "f"))
;=> (("forward-" . 8) ("forward-word" . 12) t nil ("f" . 1))
(substring-no-properties (car (completion-all-completions "f-c" '("forward-word" "forward-char") nil 3)))
;=> "forward-char"
(let ((completion-styles '(substring))) (completion-try-completion "wo" '("forward-word" "fill") nil 2))
;=> ("forward-word" . 12)
(completion-boundaries "/usr/lo" #'completion-file-name-table nil "cal/bin")
;=> (5 . 3)
(case-keys "¦" "M-: (insert SPC (completing-read SPC \">\" SPC '(\"apple\" SPC \"pear\") SPC nil SPC t)) RET ap RET")
;=> "apple¦"
(case-keys "¦" "M-: (insert SPC (completing-read SPC \">\" SPC '(\"apple\") SPC nil SPC t)) RET x RET DEL a RET")
;=> "apple¦"
(case-keys "¦" "M-: (insert SPC (completing-read SPC \">\" SPC '(\"apple\") SPC nil SPC 'confirm)) RET x RET y RET RET")
;=> "xy¦"
(case-keys "¦" "M-: (insert SPC (completing-read SPC \">\" SPC nil SPC nil SPC t SPC nil SPC nil SPC '(\"d\" SPC \"e\"))) RET RET")
;=> "d¦"
(case-keys "  a¦" "M-x back SPC to SPC ind RET")
;=> "  ¦a"
(progn (case-write "a b" "x") (case-write "a b~" "y") (case-keys "" "C-x C-f a TAB RET"))
;=> "¦x"
(progn (case-write "f" "x") (case-keys "¦" "M-: (insert SPC (read-file-name SPC \">\" SPC nil SPC \"given\")) RET RET"))
;=> "given¦"
(case-keys "¦" "M-: (insert SPC (read-file-name SPC \">\")) RET /etc/hosts RET")
;=> "/etc/hosts¦"
(case-keys "¦" "M-: (insert SPC (read-directory-name SPC \">\" SPC \"/usr/\")) RET RET")
;=> "/usr/¦"

;; Kills that join, white space and indenting
(progn (insert "one\ntwo\nthree\n") (goto-char 6) (kill-new "K") (let ((last-command 'kill-region)) (kill-whole-line)) (list (car kill-ring) (buffer-string)))
;=> ("tKwo\n" "one\nthree\n")
(progn (insert "one\ntwo\nthree\n") (goto-char 6) (kill-new "K") (let ((last-command 'kill-region)) (kill-whole-line -1)) (list (car kill-ring) (buffer-string)))
;=> ("\ntKwo" "one\nthree\n")
(progn (insert "a \f \nb\u00a0\r\n \t\nc ") (delete-trailing-whitespace) (buffer-string))
;=> "a \f\nb\n\nc"
(progn (insert "a   \nb  \n") (delete-trailing-whitespace 3 8) (buffer-string))
;=> "a\nb  \n"
(progn (insert "a\n\n> b\n  c\n") (let ((fill-prefix "> ")) (indent-region 1 (point-max))) (buffer-string))
;=> "> a\n\n> b\n>   c\n"
(progn (emacs-lisp-mode) (insert "  (a\n     b)\n  c") (goto-char 1) (indent-for-tab-command '(4)) (list (buffer-string) (point)))
;=> ("(a\n   b)\n  c" 1)
(progn (insert "3\n\n1\n") (sort-numeric-fields 1 1 (point-max)))
;=> !(error "Line has too few fields: ")
(let ((completion-styles '(emacs21))) (list (completion-try-completion "fo" '("foo-bar" "fxo") nil 1) (completion-try-completion "fb" '("foo-bar") nil 1)))
;=> (("foo-bar" . 7) nil)

;; Rectangles whose edges cut a tab
(progn (insert "abcdef\n\tx\nabcdef") (extract-rectangle 3 (1- (point-max))))
;=> ("cde" "      " "cde")
(progn (insert "abcdefghijkl\n\tx\nabcdefghijkl") (kill-rectangle 3 (1- (point-max))) killed-rectangle)
;=> ("cdefghijk" "\11x  " "cdefghijk")
(progn (insert "abcdefghijkl\n\tx\nabcdefghijkl") (let ((indent-tabs-mode nil)) (clear-rectangle 3 (1- (point-max)))) (buffer-string))
;=> "ab         l\n        x\nab         l"
(progn (insert "abcdef\n\tx\nabcdef") (delete-rectangle 3 (1- (point-max))) (buffer-string))
;=> "abf\n  \11x\nabf"

;; Expanding abbrevs
(let ((local-abbrev-table (make-abbrev-table '(:regexp "\\(;[a-z]+\\)")))) (define-abbrev local-abbrev-table ";ab" "foo") (insert "x ;ab") (expand-abbrev) (buffer-string))
;=> "x foo"
(let* ((parent (make-abbrev-table '(:regexp "\\(;[a-z]+\\)"))) (local-abbrev-table (make-abbrev-table (list :parents (list parent))))) (define-abbrev parent ";ab" "foo") (insert "x ;ab") (expand-abbrev) (buffer-string))
;=> "x foo"
(let ((local-abbrev-table (make-abbrev-table))) (define-abbrev local-abbrev-table "ab" "foo" (lambda () (insert "!"))) (insert "ab  ") (expand-abbrev) (list (buffer-string) (point)))
;=> ("foo!  " 7)
(mapcar (lambda (answer) (let ((local-abbrev-table (make-abbrev-table)) (abbrev-mode t) (hook (make-symbol "hook"))) (fset hook (lambda () (insert "()") (backward-char) answer)) (put hook 'no-self-insert t) (define-abbrev local-abbrev-table "ab" "foo" hook) (erase-buffer) (insert "ab") (self-insert-command 1 ?\s) (list (buffer-string) (point)))) '(t nil))
;=> (("foo()" 5) ("foo( )" 6))

;; Keyboard macros from text
(let ((last-kbd-macro nil)) (insert "C-x a b") (list (read-kbd-macro "a b") (read-kbd-macro "a b" t) (read-kbd-macro 1 8) last-kbd-macro))
;=> ("ab" [97 98] "\30ab" "\30ab")
(case-keys "a¦b" "C-w")
;=> ("a¦b" user-error)

;; A range that ends beyond the buffer
(progn (insert "a\nb\na\n") (list (delete-duplicate-lines 1 50) (buffer-string)))
;=> (1 "a\nb\n")
(progn (insert "a = 1\nbbb = 2\n") (align-regexp 1 50 "\\(\\s-*\\)=") (buffer-string))
;=> "a\11= 1\nbbb\11= 2\n"
(progn (python-mode) (insert "a\nb\n") (python-indent-shift-right 1 50 2) (buffer-string))
;=> "  a\n  b\n"
