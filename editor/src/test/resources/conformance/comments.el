;; Line comments
(case-keys "¦(a)" "M-; x" (lambda () (emacs-lisp-mode)))
;=> "(a)\11\11\11\11\11;x¦"
(case-keys "¦" "M-; x" (lambda () (emacs-lisp-mode)))
;=> ";; x¦"
(case-keys "¦(a) ; b" "M-;" (lambda () (emacs-lisp-mode)))
;=> "(a)\11\11\11\11\11; ¦b"
(case-keys "¦(a) ; b\n(c)" "C-u M-;" (lambda () (emacs-lisp-mode)))
;=> "¦(a)\n(c)"
(case-keys "¦(a\n\n  b)\n" "C-x h M-;" (lambda () (emacs-lisp-mode)))
;=> "¦;; (a\n\n;;   b)\n"
(case-keys "¦;; (a\n;;   b)\n" "C-x h M-;" (lambda () (emacs-lisp-mode)))
;=> "¦(a\n  b)\n"
(case-keys "¦(a \";\")" "M-;" (lambda () (emacs-lisp-mode)))
;=> "(a \";\")\11\11\11\11\11;¦"
(case-keys "¦a\nb\nc" "C-x C-; C-x C-;" (lambda () (emacs-lisp-mode)))
;=> ";; a\n;; b\n¦c"
(case-keys "a\nb\n¦c" "M-- C-x C-;" (lambda () (emacs-lisp-mode)))
;=> "a\n¦;; b\nc"
(case-keys "¦a b" "C-SPC M-f M-;" (lambda () (emacs-lisp-mode)))
;=> ";; a¦\nb"
(case-keys ";; a¦ b" "M-j" (lambda () (emacs-lisp-mode)))
;=> ";; a\n;; ¦b"
(case-keys "(a) ; b¦ c" "M-j" (lambda () (emacs-lisp-mode)))
;=> "(a) ; b\n    ; ¦c"
(case-keys "¦a\n" "C-x h M-3 M-;" (lambda () (emacs-lisp-mode)))
;=> "¦;;; a\n"
(case-keys "¦;;; a\n" "C-x h M-1 M-;" (lambda () (emacs-lisp-mode)))
;=> "¦;; a\n"
(case-keys "(a) ; b¦b cc dd ee ff gg" "C-u 14 C-x f M-q" (lambda () (emacs-lisp-mode)))
;=> "(a) ; b¦b cc dd\n    ; ee ff gg"
(case-keys "  ¦a\n    b\n" "C-x h M-;" (lambda () (setq-local comment-start "#")))
;=> "¦  # a\n  #   b\n"
(case-keys "¦a" "M-;" (lambda () (setq-local comment-start "#")))
;=> "a\11\11\11\11#¦"
(case-keys "¦  # a\n  #b\n" "C-x h M-;" (lambda () (setq-local comment-start "#")))
;=> "¦  # # a\n  # #b\n"

;; Block comments
(case-keys "¦a" "M-; x" (lambda () (setq-local comment-start "/* " comment-end " */")))
;=> "a\11\11\11\11/* x¦ */"
(case-keys "¦" "M-; x" (lambda () (setq-local comment-start "/* " comment-end " */")))
;=> "/* x¦ */"
(case-keys "¦a /* b */\nc\n" "C-x h M-;" (lambda () (setq-local comment-start "/* " comment-end " */")))
;=> "¦/* a /\\* b *\\/ */\n/* c */\n"
(case-keys "¦/* a /\\* b *\\/ */\n/* c */\n" "C-x h M-;" (lambda () (setq-local comment-start "/* " comment-end " */")))
;=> "¦a /* b */\nc\n"
(case-keys "/* a¦ b */" "M-j" (lambda () (setq-local comment-start "/* " comment-end " */")))
;=> "/* a */\n/* ¦b */"
(case-keys "¦/*\n * a\n * b\n */\n" "C-x h M-;" (lambda () (setq-local comment-start "/* " comment-end " */")))
;=> "¦a\nb\n"
(progn (setq-local comment-start "/* " comment-end " */") (insert "  a\n  bcd\n") (let ((comment-style 'plain)) (comment-region 1 (point-max))) (buffer-string))
;=> "/*   a */\n/*   bcd */\n"
(progn (emacs-lisp-mode) (insert "  a\n  bcd\n") (let ((comment-style 'plain)) (comment-region 1 (point-max))) (buffer-string))
;=> ";;   a\n;;   bcd\n"
(progn (setq-local comment-start "/* " comment-end " */") (insert "  a\n  bcd\n") (let ((comment-style 'aligned)) (comment-region 1 (point-max))) (buffer-string))
;=> "  /* a */\n  /* bcd */\n"
(progn (emacs-lisp-mode) (insert "  a\n  bcd\n") (let ((comment-style 'aligned)) (comment-region 1 (point-max))) (buffer-string))
;=> "  ;; a\11 ;;\n  ;; bcd ;;\n"
(progn (setq-local comment-start "/* " comment-end " */") (insert "  a\n  bcd\n") (let ((comment-style 'box)) (comment-region 1 (point-max))) (buffer-string))
;=> "  /*******/\n  /* a\11 */\n  /* bcd */\n  /*******/\n"
(progn (emacs-lisp-mode) (insert "  a\n  bcd\n") (let ((comment-style 'box)) (comment-region 1 (point-max))) (buffer-string))
;=> "  ;;;;;;;;;\n  ;; a\11 ;;\n  ;; bcd ;;\n  ;;;;;;;;;\n"
(progn (setq-local comment-start "/* " comment-end " */") (insert "  a\n  bcd\n") (let ((comment-style 'extra-line)) (comment-region 1 (point-max))) (buffer-string))
;=> "  /*\n   * a\n   * bcd\n   */\n"
(progn (emacs-lisp-mode) (insert "  a\n  bcd\n") (let ((comment-style 'extra-line)) (comment-region 1 (point-max))) (buffer-string))
;=> "  ;; a\n  ;; bcd\n"
(progn (setq-local comment-start "/* " comment-end " */") (insert "  a\n  bcd\n") (let ((comment-style 'multi-line)) (comment-region 1 (point-max))) (buffer-string))
;=> "  /* a\n   * bcd */\n"
(progn (emacs-lisp-mode) (insert "  a\n  bcd\n") (let ((comment-style 'multi-line)) (comment-region 1 (point-max))) (buffer-string))
;=> "  ;; a\n  ;; bcd\n"
(progn (setq-local comment-start "/* " comment-end " */") (insert "  a\n  bcd\n") (let ((comment-style 'box-multi)) (comment-region 1 (point-max))) (buffer-string))
;=> "  /*******\n   * a\11 *\n   * bcd *\n   *******/\n"
(progn (emacs-lisp-mode) (insert "  a\n  bcd\n") (let ((comment-style 'box-multi)) (comment-region 1 (point-max))) (buffer-string))
;=> "  ;;;;;;;;;\n  ;; a\11 ;;\n  ;; bcd ;;\n  ;;;;;;;;;\n"

;; Auto Fill
(case-keys "aaa bbb ccc¦" "SPC d" (lambda () (setq fill-column 10) (auto-fill-mode)))
;=> "aaa bbb\nccc d¦"
(case-keys "  aaa bbb ccc¦" "RET d" (lambda () (setq fill-column 10) (auto-fill-mode)))
;=> "  aaa bbb\n  ccc\n  d¦"
(case-keys "- aaa bbb ccc¦" "SPC d" (lambda () (setq fill-column 10) (auto-fill-mode)))
;=> "- aaa bbb\n  ccc d¦"
(case-keys "aaaaaaaaaaaaa¦" "SPC b SPC" (lambda () (setq fill-column 10) (auto-fill-mode)))
;=> "aaaaaaaaaaaaa\nb ¦"
(case-keys "aaaaa bbbb¦" "SPC c" (lambda () (setq fill-column 10) (auto-fill-mode)))
;=> "aaaaa bbbb c¦"
(case-keys ";; aaa bbb ccc¦" "SPC d" (lambda () (emacs-lisp-mode) (setq fill-column 10) (auto-fill-mode)))
;=> ";; aaa bbb\n;; ccc d¦"
(case-keys "aaa bbb ccc¦" "SPC d" (lambda () (emacs-lisp-mode) (setq-local comment-auto-fill-only-comments t) (setq fill-column 10) (auto-fill-mode)))
;=> "aaa bbb ccc d¦"
