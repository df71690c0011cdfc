;; Key notation
(mapcar #'kbd '("3*a" "^a \\101 ;; c" "<<foo>>" "M-12" "<RET> <a>" "é" "C-é C-A M-<RET>" "<remap> <kill-line>" "REM x" "M-<" "C--" "- a" "a\nb" "C-x <" "<" ">"))
;=> ("aaa" "\1A" [134217848 102 111 111 13] [134217777 134217778] [13 a] [233] [67109097 1 134217741] [remap kill-line] "" [134217788] [67108909] "-a" "ab" "\30<" "<" ">")
(mapcar #'key-description '([27 27 ?a] [27 f1] [27] [27 ?\M-a] (?a ?b) "\M-x" [?\M-\t] [?\C-\M-m] [(?a . ?z)] [C-down-mouse-1] [?\C-/] [?\M-\d]))
;=> ("ESC M-a" "ESC <f1>" "ESC" "ESC M-a" "a b" "M-x" "C-M-i" "M-RET" "a..z" "C-<down-mouse-1>" "C-/" "M-DEL")
(mapcar #'text-char-description '(1 127 ?a 200))
;=> ("^A" "^?" "a" "È")
(single-key-description 1.0)
;=> !(error "KEY must be an integer, cons, symbol, or string")
(mapcar #'event-modifiers '(mouse-1 C-down-mouse-1 double-mouse-1 ?\C-\M-\S-a A-C-H-M-S-s-f1 C-mouse-2))
;=> ((click) (control down) (double) (shift control meta) (meta control shift hyper super alt) (control click))
(mapcar #'event-convert-list '((control ?A) (control ??) (control ?\s) (control shift ?a) (down control mouse-1) (meta ?A)))
;=> (33554433 67108927 67108896 33554433 C-down-mouse-1 134217793)
(event-convert-list '(a b))
;=> !(error "Two bases given in one event")
(mapcar #'eventp '(nil a :a 1 (a) (1) "a" 1.0))
;=> (nil t nil t t nil nil nil)

;; Structure
(let ((map (make-sparse-keymap "Title"))) (define-key map "a" 'y) (list map (keymap-prompt map)))
;=> ((keymap (97 . y) "Title") "Title")
(let ((map (make-sparse-keymap))) (define-key map [(?a . ?c)] 'x) (define-key map "z" 'y) (list (lookup-key map "b") (length map)))
;=> (x 2)
(let ((map (make-sparse-keymap))) (define-key map "\M-a" 'x) (define-key map "\M-bc" 'x) (list (accessible-keymaps map) (where-is-internal 'x (list map))))
;=> ((([] keymap (27 keymap (98 keymap (99 . x)) (97 . x))) ([27] keymap (98 keymap (99 . x)) (97 . x)) ([134217826] keymap (99 . x))) ([134217825] [134217826 99]))
(let ((map (make-sparse-keymap))) (define-key map "ab" map) (define-key map "c" 'x) (list (mapcar #'car (accessible-keymaps map)) (lookup-key map "ababc")))
;=> (([] [97]) x)
(let ((map (make-sparse-keymap))) (define-key map "abc" 'x) (define-key map "de" 'x) (mapcar #'car (accessible-keymaps map "a")))
;=> ([97] [97 98])
(let ((map (make-keymap)) seen) (define-key map [(?a . ?c)] 'x) (define-key map [f1] 'y) (map-keymap (lambda (event binding) (push (list (copy-tree event) binding) seen)) map) seen)
;=> ((f1 y) ((97 . 99) x))
(let ((map (list 'keymap '(a . 1) '(b . 2) 'keymap '(c . 3)))) (define-key-after map [x] 'late 'a) (define-key-after map [y] 'last) map)
;=> (keymap (a . 1) (x . late) (b . 2) (y . last) keymap (c . 3))
(let* ((parent (make-sparse-keymap)) (map (make-keymap))) (set-keymap-parent map parent) (define-key map "ab" 'old) (let ((copy (copy-keymap map))) (define-key copy "ab" 'new) (list (eq (keymap-parent copy) parent) (lookup-key map "ab") (lookup-key copy "ab"))))
;=> (t old new)
(let ((parent (make-keymap)) (map (make-keymap))) (define-key parent "a" 'x) (define-key parent "b" 'x) (set-keymap-parent map parent) (define-key map "a" nil) (list (lookup-key map "a") (lookup-key map "b") (where-is-internal 'x (list map))))
;=> (nil x nil)
(let ((old (make-sparse-keymap)) (new (make-sparse-keymap))) (define-key old "\C-ca" 'x) (substitute-key-definition 'x 'y new old) new)
;=> (keymap (3 keymap (97 . y)))
(progn (define-prefix-command 'edge-prefix) (let ((map (make-sparse-keymap))) (define-key map "p" 'edge-prefix) (define-key map "pq" 'x) (list (symbol-function 'edge-prefix) (where-is-internal 'x (list map)))))
;=> ((keymap (113 . x)) ([112 113]))
(list (lookup-key nil "a") (lookup-key '((keymap (?a . 1)) (keymap (?b . second))) "b") (lookup-key (list 'keymap [nil one]) "\C-a"))
;=> (nil second one)
(keymap-parent 3)
;=> !(wrong-type-argument keymapp 3)
(lookup-key '(keymap (t . default)) [?\M-a] t)
;=> default

;; The name of a character is no event to bind
(mapcar (lambda (name) (condition-case e (define-key (make-sparse-keymap) (vector name) 'a) (error (cadr e)))) '(RET TAB ESC SPC DEL LFD M-C-TAB down-RET))
;=> ("To bind the key RET, use [?\\r], not [RET]" "To bind the key TAB, use [?\\t], not [TAB]" "To bind the key ESC, use [?\\e], not [ESC]" "To bind the key SPC, use [? ], not [SPC]" "To bind the key DEL, use [?\\d], not [DEL]" a "To bind the key C-M-TAB, use [?\\C-\\M-\\t], not [C-M-TAB]" "To bind the key down-RET, use [?\\r], not [down-RET]")

;; Events written as lists
(let ((m (make-sparse-keymap))) (list (define-key m "b" [(control ?x) (meta f1) ?a (mouse-1 (a))]) (lookup-key m "b")))
;=> ([24 M-f1 97 (mouse-1 (a))] [24 M-f1 97 (mouse-1 (a))])
(mapcar #'event-convert-list '((click mouse-1) (control click mouse-2) (click)))
;=> (mouse-1 C-mouse-2 click)
(mapcar #'event-modifiers '(mouse-1 wheel-up C-wheel-down double-wheel-up mouse-movement))
;=> ((click) (click) (control click) (double) nil)

;; Sorted walks
(let ((m (make-keymap)) r) (define-key m "z" 1) (define-key m [(?a . ?c)] 2) (define-key m [f1] 1) (define-key m "A" 1) (map-keymap (lambda (k _) (push k r)) m t) (nreverse r))
;=> (65 (97 . 99) 122 f1)
(let (r) (map-keymap-sorted (lambda (k b) (push (cons k b) r)) '(keymap (?b . 1) (?a . 2) (f2 . 3) (f1 . 4))) (nreverse r))
;=> ((97 . 2) (98 . 1) (f1 . 4) (f2 . 3))

;; The one key to show is never a menu item
(let ((m (make-sparse-keymap))) (define-key m [menu-bar file foo] 'a) (list (where-is-internal 'a (list m) t) (where-is-internal 'a (list m) 'non-ascii)))
;=> (nil [menu-bar file foo])
(let ((m (make-sparse-keymap))) (define-key m [f5 f6] 'a) (define-key m [menu-bar foo] 'a) (define-key m [C-down-mouse-3 foo] 'a) (where-is-internal 'a (list m) t))
;=> [f5 f6]

;; A string as an event, as old menus have
(let ((map (make-sparse-keymap)) (name "Open")) (define-key map (vector 'menu-bar name) 'find-file) (list map (lookup-key map (vector 'menu-bar name)) (lookup-key map [menu-bar "Open"])))
;=> ((keymap (menu-bar keymap ("Open" . find-file))) find-file nil)
(list (event-modifiers 'drag-n-drop) (event-basic-type 'drag-n-drop))
;=> ((drag) n-drop)
