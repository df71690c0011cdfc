;; Fields that overlays make
(progn (insert "abcdefgh") (overlay-put (make-overlay 1 4) 'field 'a)
  (list (constrain-to-field 1 6) (constrain-to-field 8 2)))
;=> (4 4)
(progn (insert "abcdefgh") (overlay-put (make-overlay 1 4) 'field 'a) (goto-char 1)
  (list (forward-word) (point)))
;=> (nil 4)
(progn (insert (propertize "abc" 'field 'a) "def")
  (list (constrain-to-field 100 100) (let ((inhibit-field-text-motion t)) (constrain-to-field 100 5))))
;=> (100 100)

;; A temporary buffer takes its indirect buffers with it
(let (base indirect)
  (with-temp-buffer (setq base (current-buffer) indirect (make-indirect-buffer base "view")))
  (list (buffer-live-p base) (buffer-live-p indirect)))
;=> (nil nil)

;; Letters that become several leave properties and point with their text
(progn (insert "aß" (propertize "cd" 'face 'bold) "e") (goto-char 5) (upcase-region 1 6)
  (list (buffer-string) (point)))
;=> (#("ASSCDE" 3 5 (face bold)) 6)
(progn (insert "ﬁsh " (propertize "x" 'a 1) " ﬁn maß ßa") (capitalize-region 1 (point-max)) (buffer-string))
;=> #("Fish X Fin Maß Ssa" 5 6 (a 1))
(progn (insert "ᾳ ΐ ŉ ﬃ é") (upcase-region 1 (point-max)) (buffer-string))
;=> "ΑΙ Ϊ́ ʼN FFI É"
(progn (insert "ᾳ ΐ ŉ ﬃ ᾲ é") (capitalize-region 1 (point-max)) (buffer-string))
;=> "ᾼ Ϊ́ ʼN Ffi Ὰͅ É"
(progn (insert "aİb ΑΣ") (downcase-region 1 (point-max)) (buffer-string))
;=> "ai̇b ας"
(progn (insert "aßb") (setq buffer-undo-list nil) (upcase-region 1 4) (primitive-undo 1 buffer-undo-list) (buffer-string))
;=> "aßb"

;; The case commands keep to a rectangular region
(progn (insert "abc\ndef") (transient-mark-mode 1) (goto-char 2) (rectangle-mark-mode 1) (goto-char 7)
  (call-interactively 'upcase-region) (buffer-string))
;=> "aBc\ndEf"

;; Syntax properties are looked up like any others
(progn (insert "abc") (put-text-property 2 3 'alias '(1)) (goto-char 1)
  (let ((parse-sexp-lookup-properties t) (char-property-alias-alist '((syntax-table alias))))
    (skip-syntax-forward "w")))
;=> 1

;; Other arguments
(save-window-excursion (insert (propertize "abc" 'a 1)) (set-window-buffer nil (current-buffer))
  (list (get-pos-property 2 'a (selected-window)) (get-pos-property 0 'a (buffer-string))))
;=> (1 1)
(progn (insert "ÀΣς" "àσσ") (compare-buffer-substrings nil 1 4 nil 4 7))
;=> 0

;; Errors quote in the chosen style, and leave the quotes in a name alone
(let ((taken (get-buffer-create "it's")) (text-quoting-style 'grave))
  (list (condition-case err (rename-buffer "it's") (error (cadr err)))
        (let ((text-quoting-style 'curve))
          (condition-case err (make-indirect-buffer "isn't" "view") (error (cadr err))))
        (progn (kill-buffer taken) (condition-case err (buffer-swap-text taken) (error (cadr err))))))
;=> ("Buffer name `it's' is in use" "No such buffer: ‘isn't’" "Cannot swap a dead buffer's text")
