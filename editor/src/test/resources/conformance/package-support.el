;; Colours
(progn (require 'color) (list (color-rgb-to-hex 1 0.5 0) (color-rgb-to-hex 1 0.5 0 2) (color-clamp 2) (color-name-to-rgb "no such")))
;=> ("#ffff7fff0000" "#ff7f00" 1.0 nil)
(progn (require 'color) (mapcar (lambda (rgb) (mapcar (lambda (part) (round (* 1000 part))) (apply #'color-rgb-to-hsl rgb)))
                                '((1.0 0.0 0.0) (0.2 0.4 0.6) (0.5 0.5 0.5) (0.9 0.1 0.8) (0.1 0.7 0.2))))
;=> ((0 1000 500) (583 500 400) (0 0 500) (854 800 500) (361 750 400))
(progn (require 'color) (mapcar (lambda (hsl) (mapcar (lambda (part) (round (* 1000 part))) (apply #'color-hsl-to-rgb hsl)))
                                '((0.0 1.0 0.5) (0.6 0.5 0.4) (0.3 0.0 0.2) (0.9 0.2 0.8))))
;=> ((1000 0 0) (200 360 600) (200 200 200) (840 760 808))
(progn (require 'color) (list (color-lighten-hsl 0.5 0.5 0.5 50) (color-darken-hsl 0.5 0.5 0.5 50) (color-saturate-hsl 0.5 0.5 0.5 25)))
;=> ((0.5 0.5 1.0) (0.5 0.5 0.0) (0.5 0.75 0.5))
(progn (require 'color) (color-gradient '(0 0 0) '(1 1 0) 3))
;=> ((0.25 0.25 0.0) (0.5 0.5 0.0) (0.75 0.75 0.0))

(progn (require 'color) (list (mapcar #'round (color-srgb-to-lab 0.2 0.4 0.6)) (mapcar (lambda (part) (round (* 100 part))) (color-lab-to-srgb 50 20 -30))))
;=> ((42 0 -33) (50 43 67))

;; Menus
(let ((map (make-sparse-keymap)))
  (easy-menu-define ps-menu map "Test." '("Ps" ["Go" forward-char t] "--" ("More" ["Back" backward-char :active t])))
  (easy-menu-add-item ps-menu '("More") ["End" end-of-line])
  (easy-menu-remove-item ps-menu nil "Go")
  (list (keymapp ps-menu) (commandp 'ps-menu) (lookup-key map [menu-bar ps More Back]) (lookup-key map [menu-bar ps More End])
        (lookup-key map [menu-bar ps Go])))
;=> (t t backward-char end-of-line nil)

;; Definitions by name
(progn (require 'imenu) (insert "def a\nvar b\ndef c\n")
  (mapcar (lambda (entry) (if (markerp (cdr entry)) (cons (car entry) (+ 0 (cdr entry))) (list (car entry) (caadr entry))))
          (imenu--generic-function '((nil "^def \\(.\\)" 1) ("Vars" "^var \\(.\\)" 1)))))
;=> (("Vars" "b") ("a" . 1) ("c" . 13))
(progn (require 'imenu) (insert "def a\ndef c\n") (setq imenu-generic-expression '((nil "^def \\(.\\)" 1)))
  (imenu "c") (list (point) (mark t)))
;=> (7 13)

;; Unloading
(let ((load-path (cons default-directory load-path)))
  (case-write "ps-one.el" "(defvar ps-one-value 1) (defun ps-one-run ()) (add-hook 'ps-some-hook 'ps-one-run) (provide 'ps-one)")
  (case-write "ps-two.el" "(require 'ps-one) (provide 'ps-two)")
  (require 'ps-two)
  (list (condition-case nil (unload-feature 'ps-one) (error 'refused)) (unload-feature 'ps-two) (unload-feature 'ps-one)
        (featurep 'ps-one) (boundp 'ps-one-value) (fboundp 'ps-one-run) (symbol-value 'ps-some-hook)))
;=> (refused nil nil nil nil nil nil)
(unload-feature 'ps-never-loaded)
;=> !(error "ps-never-loaded is not a currently loaded feature")

;; Old names of faces
(progn (defface ps-new '((t :weight bold)) "Test.") (define-obsolete-face-alias 'ps-old 'ps-new "1")
  (face-attribute 'ps-old :weight))
;=> bold

;; Colour escapes
(progn (require 'ansi-color)
  (mapcar (lambda (text) (setq ansi-color-context nil) (ansi-color-apply text))
          '("a\e[31mred\e[0m b" "\e[1;32mx\e[22my\e[39mz" "\e[44;4mx\e[24;49my" "\e[91mx\e[101my\e[m" "a\e[Kb\e[2Jc")))
;=> (#("ared b" 1 4 (font-lock-face (:foreground "red3"))) #("xyz" 0 1 (font-lock-face (ansi-color-bold (:foreground "green3"))) 1 2 (font-lock-face (:foreground "green3"))) #("xy" 0 1 (font-lock-face (ansi-color-underline (:background "blue2")))) #("xy" 0 1 (font-lock-face (:foreground "red2")) 1 2 (font-lock-face ((:foreground "red2") (:background "red2")))) "abc")
(progn (require 'ansi-color)
  (list (ansi-color-apply "a\e[3") (ansi-color-apply "1mb") (ansi-color-apply "c\e[m") (ansi-color-filter-apply "\e[1md")))
;=> ("a" #("b" 0 1 (font-lock-face (:foreground "red3"))) #("c" 0 1 (font-lock-face (:foreground "red3"))) "d")
(progn (require 'ansi-color) (insert "a\e[3") (ansi-color-apply-on-region 1 (point))
  (let ((start (point))) (insert "1mred\e[0m b") (ansi-color-apply-on-region start (point)))
  (list (buffer-string) (get-char-property 1 'face) (get-char-property 4 'face) (get-char-property 5 'face)))
;=> ("ared b" nil (:foreground "red3") nil)
(progn (require 'ansi-color) (insert "a\e[1mb") (ansi-color-apply-on-region 1 (point) t)
  (list (buffer-size) (invisible-p 2) (invisible-p 6) (get-char-property 6 'face)))
;=> (6 t nil ansi-color-bold)
(progn (require 'ansi-color) (insert "a\e[1mb\e[0m") (ansi-color-filter-region 1 (point)) (list (buffer-string) (overlays-at 2)))
;=> ("ab" nil)

;; Words and lines near point
(mapcar (lambda (case)
          (erase-buffer) (emacs-lisp-mode) (insert (car case)) (goto-char (cadr case))
          (list (current-word) (current-word t) (current-word nil t) (current-word t t)))
        '(("a foo-bar b" 5) ("a  , b" 4) ("  , b" 2) ("a\n  \nb" 4) ("ab cd" 3) ("ab - cd" 5) ("" 1)))
;=> (("foo-bar" "foo-bar" "foo" "foo") ("a" nil "a" nil) ("b" nil "b" nil) (nil nil nil nil) ("ab" "ab" "ab" "ab") ("-" "-" "ab" nil) (nil nil nil nil))
(progn (insert "  oneTwo three\nfour") (backward-to-indentation) (subword-mode)
  (list (point) (progn (forward-word-strictly 2) (point)) (progn (backward-word-strictly 2) (point))))
;=> (3 15 3)
(let ((indent-tabs-mode nil)) (indent-to-column 3) (buffer-string))
;=> "   "

;; Options that a package's autoloads announce
(let ((load-path (cons default-directory load-path)))
  (case-write "ps-late.el" "(defcustom ps-late-size 1 \"Size.\" :set (lambda (o v) (set o (* 2 v)))) (provide 'ps-late)")
  (custom-autoload 'ps-late-size "ps-late")
  (list (featurep 'ps-late) (progn (custom-set-variables '(ps-late-size 4)) (featurep 'ps-late)) (symbol-value 'ps-late-size)))
;=> (nil t 8)
(progn (case-write "ps-autoloads.el" "(autoload 'ps-auto \"ps-auto\") (register-definition-prefixes \"ps-auto\" '(\"ps-\")) (defvar ps-after 1)")
  (load (expand-file-name "ps-autoloads.el") nil t) (symbol-value 'ps-after))
;=> 1
(progn (require 'help-mode) (insert "see this") (define-button-type 'ps-link :supertype 'help-xref 'help-function #'insert)
  (re-search-backward "th\\(is\\)") (help-xref-button 1 'ps-link "a" "b") (button-activate (button-at 7)) (buffer-substring-no-properties 1 (point-max)))
;=> "see abthis"
(progn (defcustom ps-delayed 5 "Test." :initialize #'custom-initialize-delay) (symbol-value 'ps-delayed))
;=> 5
(progn (set-variable 'tab-width 3 t) (list tab-width (default-value 'tab-width)))
;=> (3 8)
(list (display-images-p) (char-displayable-p ?a))
;=> (nil t)
(save-window-excursion
  (let ((buffer (get-buffer-create "ps-shown")))
    (display-buffer buffer)
    (quit-windows-on "ps-shown" t)
    (list (buffer-live-p buffer) (length (window-list)))))
;=> (nil 1)

;; What the last command was
(progn (defun case-last () (interactive) (insert (symbol-name last-command)))
       (case-keys "¦" "M-> M-x case-last RET"))
;=> "end-of-buffer¦"
(case-keys "¦a\nb\nc\n" "C-k M-x kill-line RET M-> C-y")
;=> "b\nc\na\n¦"

;; Predicates as keywords, and a loop's value in Common Lisp's manner
(progn (require 'cl-lib)
       (list (cl-remove nil '(1 2 3) :if #'cl-oddp)
             (cl-remove nil '((1) (2)) :if-not #'cl-oddp :key #'car)
             (cl-position nil [1 2] :if #'cl-evenp)))
;=> ((2) ((1)) 1)
(progn (require 'cl-lib)
       (list (cl-loop for x in '(1 2) when (> x 5) return x finally (return 'none))
             (cl-loop for x in '(1 9) when (> x 5) return x finally (return 'none))))
;=> (none 9)

;; Styles of completion
(let ((completion-styles-alist
       '((ends (lambda (string _table _predicate point) (cons (concat string "!") point))
               (lambda (string table _predicate _point)
                 (nconc (seq-filter (lambda (name) (string-suffix-p string name)) table) 0))
               "")))
      (completion-styles '(ends)))
  (list (completion-all-completions "ar" '("bar" "ark" "car") nil 2)
        (completion-try-completion "ar" '("bar" "ark" "car") nil 2)))
;=> (("bar" "car" . 0) ("ar!" . 2))
(progn (get-buffer-create "pineapple")
       (case-keys "¦" "M-: (insert SPC (read-buffer SPC \"\")) RET neapp TAB RET"))
;=> "pineapple¦"
(let ((completion-category-overrides '((fruit (styles substring))))
      (table (lambda (string predicate action)
               (if (eq action 'metadata)
                   '(metadata (category . fruit))
                 (complete-with-action action '("pineapple" "pear") string predicate)))))
  (completion-try-completion "app" table nil 3))
;=> ("pineapple" . 9)

;; Comparing files and buffers
(progn (require 'diff)
       (case-write "a.txt" "one\ntwo\n")
       (find-file "a.txt")
       (insert "zero\n")
       (with-current-buffer (diff-no-select "a.txt" (current-buffer) nil t)
         (goto-char (point-min))
         (re-search-forward "^@@.*\n\\(?:[ +-].*\n\\)+")
         (list major-mode buffer-read-only (match-string-no-properties 0))))
;=> (diff-mode t "@@ -1,2 +1,3 @@\n+zero\n one\n two\n")

;; View mode
(case-keys "¦one" "M-x view-mode RET > e x")
;=> "onex¦"
(case-keys "¦one" "M-x view-mode RET C-k")
;=> ("one¦" buffer-read-only)
(let ((view-read-only t))
  (list (progn (read-only-mode 1) view-mode) (progn (read-only-mode -1) view-mode) buffer-read-only))
;=> (t nil nil)
(progn (case-write "a.txt" "one")
       (view-file "a.txt")
       (list view-mode buffer-read-only (progn (View-quit) (get-buffer "a.txt"))))
;=> (t t nil)

;; Helpers for tests
(progn (require 'ert-x)
       (list (ert-with-message-capture said (message "a %d" 1) (message nil) (message "b") said)
             (ert-simulate-keys "yes\r" (read-string "Well? "))
             (progn (add-hook 'post-command-hook (lambda () (insert "!")) nil t)
                    (ert-simulate-command '(newline 2))
                    (list (buffer-string) last-command))))
;=> ("a 1\nb\n" "yes" ("\n\n!" newline))

;; Odds and ends
(list (timer-next-integral-multiple-of-time 120 60) (timer-relative-time '(0 100 0 0) 60 5))
;=> ((0 180 0 0) (0 160 5 0))
(list (case-keys "  > a¦ b" "M-x beginning-of-line-text RET")
      (case-keys "  a\n¦" "M-x indent-relative-first-indent-point RET"))
;=> ("  > ¦a b" "  a\n  ¦")
(list (dont-compile 1 2) (byte-code-function-p (lambda ())) (window-margins) (window-system))
;=> (2 nil (nil) nil)
(progn (case-write "grouped.el" "(defgroup case-group nil \"\") (defcustom case-member 1 \"\")")
       (load (expand-file-name "grouped.el") nil t)
       (get 'case-group 'custom-group))
;=> ((case-member custom-variable))
(save-window-excursion (window-height (split-window nil -1)))
;=> 1
(let ((table (make-display-table)))
  (set-display-table-slot table 'wrap ?>)
  (list (display-table-slot table 1) (glyph-char (make-glyph-code ?a 'bold))
        (glyph-face (make-glyph-code ?a 'bold))))
;=> (62 97 bold)
(progn (modify-syntax-entry ?# "<" (set-syntax-table (make-syntax-table)))
       (modify-syntax-entry ?\n ">")
       (setq-local comment-start "#" font-lock-defaults '(nil))
       (insert "a ## c\nb")
       (font-lock-ensure)
       (mapcar (lambda (at) (get-text-property at 'face)) '(3 6 7 8)))
;=> (font-lock-comment-delimiter-face font-lock-comment-face font-lock-comment-face nil)

;; A name that completion left unfinished must be confirmed
(progn (case-write "note-a" "a") (case-write "note-b" "b")
       (case-keys "¦" "C-x C-f no TAB RET b RET")
       (list (and (get-buffer "note-b") t) (get-buffer "note-")))
;=> (t nil)
