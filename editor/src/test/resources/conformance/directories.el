;; Listings
(progn (make-directory "d") (dolist (name '("a b" "$HOME" "-l" "é" ".hidden")) (case-write (concat "d/" name) ""))
  (insert-directory "d/*" "-1" t)
  (sort (split-string (buffer-string) "\n" t) #'string<))
;=> ("$HOME" "-l" "a b" "é")
(progn (case-write "-l" "") (insert-directory "-l" nil) (buffer-string))
;=> "-l\n"
(progn (make-directory "d") (case-write "d/a" "") (insert-directory "d" "") (buffer-string))
;=> "d\n"
(progn (make-directory "d") (case-write "d/a" "") (make-symbolic-link "d" "link")
  (insert-directory "link/" "-1" nil t)
  (buffer-string))
;=> "a\n"
(insert-directory "absent" "-l")
;=> !(file-missing "Reading directory" "No such file or directory" "absent")
(insert-directory "./*.absent" "-l" t)
;=> !(file-missing "Reading directory" "No such file or directory" "./*.absent")
(progn (case-write "a" "") (condition-case e (insert-directory "a" "--no-such-option") (error 'failed)))
;=> failed
(progn (case-write "a" "") (let ((insert-directory-program "echo")) (insert-directory "a" "-x -y" nil t)) (buffer-string))
;=> "-x -y -- a\n"
(progn (make-directory "d") (case-write "d/a" "") (case-write "d/b" "") (list-directory "d")
  (with-current-buffer "*Directory*" (prog1 (list default-directory buffer-read-only (buffer-string)) (kill-buffer))))
;=> ("/CASE/work/d/" t "Directory /CASE/work/d\na  b\n")
(progn (case-write "a.c" "") (case-write "b.h" "") (list-directory "*.c")
  (with-current-buffer "*Directory*" (prog1 (list default-directory (buffer-string)) (kill-buffer))))
;=> ("/CASE/work/" "Directory /CASE/work/*.c\na.c\n")

;; Names
(list (parse-colon-path "/a::b/:$HOME") (parse-colon-path nil))
;=> (("/a/" nil "b/" "/ROOT/home/") nil)
(progn (make-directory "far/inner" t)
  (let ((cd-path (list (expand-file-name "far/")))) (cd "inner") default-directory))
;=> "/CASE/work/far/inner/"
(progn (make-directory "$HOME") (cd-absolute "$HOME") default-directory)
;=> "/CASE/work/$HOME/"
(substitute-env-in-file-name "$HOME//$NOT_SET_ANYWHERE")
;=> "/ROOT/home//$NOT_SET_ANYWHERE"
(mapcar #'file-name-sans-versions '("a~" "a.~1~" "a.~HEAD~2~" "a.~b c~" "a~b"))
;=> ("a" "a" "a" "a.~b c" "a~b")
(let ((mounted-file-systems "/work/"))
  (list (temporary-file-directory) (file-name-directory (make-nearby-temp-file "x"))))
;=> ("/CASE/work/" "/CASE/work/")
