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
