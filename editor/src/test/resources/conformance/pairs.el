;;; pairs.el --- Typing brackets and quotes in pairs, and mending blanks  -*- lexical-binding: t -*-

(case-keys "¦" "( ( ) )" #'electric-pair-local-mode)
;=> "(())¦"
(case-keys "((¦)" ")" #'electric-pair-local-mode)
;=> "(()¦)"
(case-keys "(a¦  )" ")" #'electric-pair-local-mode)
;=> "(a  )¦"
(case-keys "¦word" "(" #'electric-pair-local-mode)
;=> "(¦)word"
(case-keys "\"ab¦" "\"" (lambda () (emacs-lisp-mode) (electric-pair-local-mode 1)))
;=> "\"ab\"¦"
(case-keys "\"a¦b\"" "\"" (lambda () (emacs-lisp-mode) (electric-pair-local-mode 1)))
;=> "\"a\"¦\"b\""
(case-keys "¦ab\"" "\"" (lambda () (emacs-lisp-mode) (electric-pair-local-mode 1)))
;=> "\"¦ab\""
(case-keys "?\\¦" "(" (lambda () (emacs-lisp-mode) (electric-pair-local-mode 1)))
;=> "?\\(¦"
(case-keys "(a \")\" ¦)" "(" (lambda () (emacs-lisp-mode) (electric-pair-local-mode 1)))
;=> "(a \")\" (¦))"
(case-keys "; ¦" "( \" a \"" (lambda () (emacs-lisp-mode) (electric-pair-local-mode 1)))
;=> "; (\"a\"¦)"
(case-keys "(a¦)\n(b" ")" (lambda () (emacs-lisp-mode) (electric-pair-local-mode 1)))
;=> "(a)¦\n(b"
(case-keys "¦" "\" a \" SPC \"" (lambda () (text-mode) (electric-pair-local-mode 1)))
;=> "\"a\" \"¦\""
(case-keys "¦one two" "M-@ )" #'electric-pair-local-mode)
;=> "(one)¦ two"
(case-keys "¦one two" "M-@ \"" #'electric-pair-local-mode)
;=> "\"¦one\" two"
(case-keys "¦one two" "C-SPC M-f (" #'electric-pair-local-mode)
;=> "(¦one) two"
(case-keys "¦a" "C-SPC C-f (" #'electric-pair-local-mode)
;=> "(¦a)"
(case-keys "¦" "{ RET" #'electric-pair-local-mode)
;=> "{\n¦\n}"
(case-keys "¦" "M-3 (" #'electric-pair-local-mode)
;=> "(((¦)"
(with-temp-buffer (insert "\n\n        a \n \tb\n\n") (whitespace-cleanup) (buffer-string))
;=> "\11a\n\11b\n"
