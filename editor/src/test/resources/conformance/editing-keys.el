;; Motion by characters and words
(case-keys "¦a😀é漢z" "C-f C-f C-f C-f C-b")
;=> "a😀é¦漢z"
(case-keys "ab¦\ncd" "<right> <right> X <left> <left> <left>")
;=> "ab¦\ncXd"
(case-keys "a¦bc" "C-u 9 C-f")
;=> ("abc¦" end-of-buffer)
(case-keys "¦abc" "C-b")
;=> ("¦abc" beginning-of-buffer)
(case-keys "¦don't stop" "M-f" #'text-mode)
;=> "don't¦ stop"
(case-keys "one, (two)...\n  ¦three" "M-b | C-b M-b")
;=> "¦one, (|two)...\n  three"
(case-keys "¦naïve привет camelCase x" "M-f | M-f | M-f")
;=> "naïve| привет| camelCase¦ x"
(case-keys "one¦ ... " "M-f M-f")
;=> "one ... ¦"

;; Motion by lines
(case-keys "one\n  tw¦o  \nthree" "C-a [ C-e ]")
;=> "one\n[  two  ]¦\nthree"
(case-keys "o¦ne\ntwo\nthree\nfour" "C-u 3 C-e | C-u 0 C-a")
;=> "one\n¦two\nthree|\nfour"
(case-keys "abcde¦fg\nab\n\nabcdefg" "C-n C-n C-n")
;=> "abcdefg\nab\n\nabcde¦fg"
(case-keys "abcde¦fg\nabc\nabcdefg" "C-n C-b C-n")
;=> "abcdefg\nabc\nab¦cdefg"
(case-keys "abcdefg\nab\nabcd¦efg" "<up> <up>")
;=> "abcd¦efg\nab\nabcdefg"
(case-keys "\t¦x\n0123456789" "C-n")
;=> "\11x\n01234567¦89"
(case-keys "abcd¦ef\n漢字かな" "C-n")
;=> "abcdef\n漢字¦かな"
(case-keys "012¦3456789\n\tx\n0123456789" "C-n C-n")
;=> "0123456789\n\11x\n012¦3456789"
(let (this-command) (case-keys "one\nt¦wo" "C-n"))
;=> ("one\ntwo¦" end-of-buffer)
(case-keys "a¦a\nbb\ncc\ndd" "M-3 C-n M-- C-n")
;=> "aa\nbb\nc¦c\ndd"
(case-keys "abcde¦f\nabcdef" "C-n" (lambda () (setq-local goal-column 2)))
;=> "abcdef\nab¦cdef"
(case-keys " \t foo ba¦r" "M-m")
;=> " \11 ¦foo bar"
(case-keys "a\n¦   \nb" "M-m")
;=> "a\n   ¦\nb"

;; Motion through the buffer
(case-keys "one\ntw¦o\nthree\n" "M-< [ M-> ]")
;=> "[one\ntwo\nthree\n]¦"
(case-keys "¦one\ntwo\nthree" "M-g g 3 RET")
;=> "one\ntwo\n¦three"
(case-keys "one\ntwo\nthr¦ee" "M-2 M-g M-g")
;=> "one\n¦two\nthree"
(case-keys "o¦ne\ntwo" "M-g g 99 RET")
;=> "one\ntwo¦"
(case-keys "¦a\tbcdef" "M-g TAB 10 RET")
;=> "a\11bc¦def"

;; Prefix arguments
(case-keys "¦" "C-u a C-u C-u b")
;=> "aaaabbbbbbbbbbbbbbbb¦"
(case-keys "¦" "M-1 2 - M-1 M-0 x")
;=> "------------xxxxxxxxxx¦"
(case-keys "¦" "C-u 5 C-u 0")
;=> "00000¦"
(case-keys "a¦b" "M-0 x")
;=> "a¦b"
(case-keys "one two three¦ four" "C-u - 2 M-f")
;=> "one ¦two three four"
(case-keys "abcdef¦gh" "C-u - C-u C-f")
;=> "ab¦cdefgh"

;; Typing, newlines and quoting
(case-keys "  one¦" "RET x" #'text-mode)
;=> "  one\n  x¦"
(case-keys "  one¦" "C-j x" #'text-mode)
;=> "  one\nx¦"
(case-keys "a¦b" "C-u 3 RET")
;=> "a\n\n\n¦b"
(case-keys "one¦two" "M-2 C-o")
;=> "one¦\n\ntwo"
(case-keys "foo ¦bar" "C-M-o")
;=> "foo ¦\n    bar"
(case-keys "¦" "C-q TAB C-q C-j C-q C-a C-u 2 C-q C-l")
;=> "\11\n\1\f\f¦"
(case-keys "¦" "C-q 101 RET C-q 351 x")
;=> "Aéx¦"
(case-keys "¦" "C-x 8 RET 1f600 RET")
;=> "😀¦"

;; Deleting characters
(case-keys "one¦\ntwo\nthree" "<deletechar> C-n C-a DEL")
;=> "onetwo¦three"
(case-keys "ab¦" "C-d")
;=> ("ab¦" end-of-buffer)
(case-keys "¦ab" "DEL")
;=> ("¦ab" beginning-of-buffer)
(case-keys "abcde¦f" "M-2 DEL C-a C-y")
;=> "de¦abcf"
(case-keys "¦one two" "M-d C-d C-d C-e C-y")
;=> "woone¦"

;; Killing
(case-keys "one ¦two\nthree" "C-k")
;=> "one ¦\nthree"
(case-keys "one\ntwo¦" "C-k")
;=> ("one\ntwo¦" end-of-buffer)
(case-keys "o¦ne\ntwo\nthree" "M-2 C-k")
;=> "o¦three"
(case-keys "¦one\ntwo\nthree" "C-k C-f C-k"
  (lambda () (setq-local kill-whole-line t)))
;=> "t¦\nthree"
(case-keys "one\ntw¦o\nthree\n" "C-S-<backspace> M-> C-y")
;=> "one\nthree\ntwo\n¦"
(case-keys "one¦, two three" "M-d")
;=> "one¦ three"
(case-keys "one two-three  ¦x" "M-DEL")
;=> "one two-¦x"
(case-keys "¦one, two, three" "M-z ,")
;=> "¦ two, three"
(case-keys "a/b/cd¦e" "M-- M-z /")
;=> "a/b¦e"
(case-keys "a¦bc" "M-z q")
;=> ("a¦bc" search-failed)

;; The kill ring
(case-keys "¦one\ntwo\nthree\n" "C-k C-k C-k C-k M-> C-y")
;=> "three\none\ntwo\n¦"
(case-keys "one two three¦" "M-DEL M-DEL [ C-y ]")
;=> "one [two three]¦"
(case-keys "¦one two three" "M-d C-f M-d C-e C-y")
;=> "  threetwo¦"
(case-keys "¦one two three" "M-d C-f C-M-w M-d C-e | C-y")
;=> "  three|onetwo¦"
(case-keys "¦a b c" "M-d C-d M-d C-d M-d C-y M-y")
;=> "b¦"
(case-keys "¦a b c" "M-d C-d M-d C-d M-d C-y M-y M-y M-- M-y")
;=> "b¦"
(case-keys "¦a b c" "M-d C-d M-d C-d M-d M-3 C-y")
;=> "a¦"
(case-keys "¦one two" "M-d C-e C-u C-y")
;=> " two¦one"
(case-keys "a¦b" "C-y")
;=> ("a¦b" error)
(case-keys "¦one two" "C-SPC M-f M-w C-e C-y C-y")
;=> "one twooneone¦"
(case-keys "¦one two three" "C-SPC M-f C-w M-d C-e | C-y")
;=> " three|one two¦"

;; Mark and region
(case-keys "one ¦two three" "C-SPC M-f C-x C-x")
;=> "one ¦two three"
(case-keys "¦one two" "C-SPC C-SPC M-f DEL")
;=> "on¦ two"
(case-keys "¦one two" "C-SPC C-SPC M-f C-w")
;=> "¦ two"
(case-keys "¦a b c d" "C-SPC M-f C-SPC M-f C-SPC C-e C-u C-SPC C-u C-SPC")
;=> "a¦ b c d"
(case-keys "¦a b c d" "C-SPC M-f C-SPC C-e C-u C-SPC C-u C-SPC C-u C-SPC")
;=> "a¦ b c d"
(case-keys "one ¦two" "C-SPC C-SPC C-a new SPC C-u C-SPC")
;=> "new one ¦two"
(case-keys "one\ntw¦o\n" "C-x h M-w C-y")
;=> "one\ntwo\n¦one\ntwo\n"
(case-keys "¦one two three" "M-@ M-@ C-w")
;=> "¦ three"
(case-keys "¦one two three" "M-d C-SPC M-f DEL C-e C-y")
;=> " threeone¦"
(case-keys "¦one two" "C-SPC M-f C-d")
;=> "one¦two"
(case-keys "¦one two" "C-SPC M-f <deletechar>")
;=> "¦ two"
(case-keys "¦one two" "C-SPC M-f xy DEL")
;=> "onex¦ two"
(case-keys "¦one two" "C-SPC M-f M-w DEL")
;=> "on¦ two"
(case-keys "one ¦two" "C-SPC M-> DEL")
;=> "one ¦"

;; Shift selection and delete-selection-mode
(case-keys "a¦bcdef" "S-<right> S-<right> DEL")
;=> "a¦def"
(case-keys "o¦ne\ntwo\nthree" "S-<down> S-<end> C-w")
;=> "o¦\nthree"
(case-keys "one two three¦" "C-S-<left> C-S-<left> DEL")
;=> "one ¦"

;; Undo and redo
(case-keys "¦" "abcdefghijklmnopqrstuvwxyz C-/")
;=> "abcdefghijklmnopqrstu¦"
(case-keys "¦" "abc C-b xy C-_")
;=> "ab¦c"
(case-keys "abcdef¦" "DEL DEL DEL C-/")
;=> "abcdef¦"
(case-keys "a¦bcdef" "C-d C-d C-e C-/")
;=> "a¦bcdef"
(case-keys "one ¦two three" "M-d M-d C-a C-/")
;=> "one ¦ three"
(case-keys "one two¦ three" "M-DEL C-e C-/")
;=> "one two¦ three"
(case-keys "a¦b" "C-/")
;=> ("a¦b" user-error)
(case-keys "a¦b" "x C-/ C-/")
;=> ("a¦b" user-error)
(case-keys "¦a b c" "M-d M-d C-/ C-/ C-e C-/")
;=> "¦ b c"
(case-keys "¦a b c" "M-d M-d C-/ C-/ C-M-_ C-M-_ C-/")
;=> "¦ b c"
(case-keys "¦a b" "M-d C-M-_")
;=> ("¦ b" user-error)
(case-keys "¦a b c" "M-d M-d C-/ C-e M-x undo-only RET")
;=> "¦a b c"
(case-keys "¦a b" "M-d C-d M-d C-y M-y C-/")
;=> "b¦"
(case-keys "¦one\ntwo" "M-u M-u M-< C-SPC C-e C-/")
;=> "¦one\nTWO"

;; Changing case
(case-keys "¦one TWO tHREE x" "M-u M-l M-c")
;=> "ONE two Three¦ x"
(case-keys "he¦llo world" "M-c")
;=> "heLlo¦ world"
(case-keys "one two three¦" "M-- M-2 M-u")
;=> "one TWO THREE¦"
(case-keys "¦straße élan" "M-u M-c")
;=> "STRASSE Élan¦"
(case-keys "¦it's 1st foo-bar" "M-4 M-c" #'text-mode)
;=> "It's 1st Foo-Bar¦"
(let ((disabled-command-function nil))
  (case-keys "ONE ÉTÉ¦ X" "C-x h C-x C-l"))
;=> "¦one été x"

;; Whitespace
(case-keys "a \t¦  b" "M-\\")
;=> "a¦b"
(case-keys "a  ¦  b" "C-u M-\\")
;=> "a¦  b"
(case-keys "a \t¦  b" "M-SPC")
;=> "a ¦b"
(case-keys "a ¦\n\n  b" "M-- M-SPC")
;=> "a ¦b"
(case-keys "a  \nb¦\t\n\n\n" "M-x delete-trailing-whitespace RET")
;=> "a\nb¦\n"

;; Indentation
(case-keys "ab  cde fg\n¦" "TAB x TAB y" #'text-mode)
;=> "ab  cde fg\n    x\11y¦"
(case-keys "ab¦c" "TAB" #'text-mode)
;=> "ab\11¦c"

;; Keyboard macros and repeat
(let ((last-kbd-macro (kbd "M-c M-f")))
  (case-keys "¦a b c d e f g" "M-3 <f4>"))
;=> "A b C d E f¦ g"
(let ((last-kbd-macro (kbd "C-e ; C-f")))
  (case-keys "¦a\nb\nc" "M-0 <f4>"))
;=> ("a;\nb;\nc;¦" end-of-buffer)

;; M-x and evaluation
(case-keys "¦one two three" "M-2 M-x forward-word RET")
;=> "one two¦ three"
(case-keys "  one¦" "M-x back-to-ind TAB RET")
;=> "  ¦one"
(case-keys "¦a b c" "M-x upcase-word RET M-x M-p RET")
;=> "A B¦ c"
(case-keys "¦" "M-: (insert SPC \"hi\") RET")
;=> "hi¦"
(case-keys "¦" "C-u M-: (list SPC 1 SPC \"a\") RET")
;=> "(1 \"a\")¦"

;; Editing in the minibuffer
(case-keys "¦" "M-: sert SPC \"xy\") C-a (in C-e C-b C-b DEL z RET")
;=> "xz¦"

;; Narrowing
(let ((disabled-command-function nil))
  (case-keys "one\n¦two\nthree" "C-SPC C-e C-x n n M-< [ M-> ]"))
;=> "[two]¦"

;; Overwriting
(case-keys "a¦bc\nd" "WXYZ" #'overwrite-mode)
;=> "aWXYZ¦\nd"
(case-keys "abc¦de" "DEL DEL" #'overwrite-mode)
;=> "a¦  de"
(case-keys "¦\tx" "ab" #'overwrite-mode)
;=> "ab¦\11x"

;; Read-only buffers
(case-keys "a¦b" "C-x C-q x")
;=> ("a¦b" buffer-read-only)
(case-keys "¦one two" "C-x C-q M-@ M-w C-x C-q C-y")
;=> "one¦one two"

;; Buffers and windows
(list (case-keys "ho¦me" "C-x b fresh RET new C-x k RET") (get-buffer "fresh"))
;=> ("ho¦me" nil)
(case-keys "¦one two" "C-x 2 C-e C-x o X")
;=> "X¦one two"
(case-keys "one ¦two" "C-x 3 C-x o C-a new SPC C-x o")
;=> "new one ¦two"
(list (case-keys "ho¦me" "C-x 2 C-x o C-x b side RET s C-x 1") (length (window-list)))
;=> ("s¦" 1)
(list (case-keys "ho¦me" "C-x 4 b side RET s C-x 0") (length (window-list)))
;=> ("ho¦me" 1)
(case-keys "a¦b" "C-x 0")
;=> ("a¦b" error)

;; Files
(progn (case-write "f" "one\n")
  (list (case-keys "" "C-x C-f f RET C-e SPC é C-x C-s")
        (case-bytes "f") (case-bytes "f~")))
;=> ("one é¦\n" "one \303\251\n" "one\n")
(list (case-keys "" "C-x C-f new RET hi C-x C-s") (case-bytes "new"))
;=> ("hi¦" "hi")
(list (case-keys "" "C-x C-f new.txt RET hi C-x C-s") (case-bytes "new.txt"))
;=> ("hi¦\n" "hi\n")
(progn (case-write "f" "old\n")
  (list (case-keys "" "C-x C-f f RET x C-x C-w g RET y C-x C-s")
        (case-bytes "f") (case-bytes "g") (buffer-name (window-buffer))))
;=> ("xy¦old\n" "old\n" "xyold\n" "g")
(progn (case-write "f" "in\n")
  (case-keys "a¦b" "C-x i f RET [ C-x C-x ]"))
;=> "a[in\n]¦b"
(progn (make-directory "folder") (case-write "folder/notes" "found\n")
  (case-keys "" "C-x C-f fol TAB n TAB RET"))
;=> "¦found\n"
(progn (case-write "f" "one two\n")
  (case-keys "" "C-x C-f f RET M-f ! C-x b keys RET C-x C-f f RET"))
;=> "one!¦ two\n"
