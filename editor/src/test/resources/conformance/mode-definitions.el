;; Minor modes
(progn (define-minor-mode md-plain-mode "Test." :lighter " P") (list (mapcar #'md-plain-mode '(nil toggle toggle 0 1 -1 t)) (assq 'md-plain-mode minor-mode-alist) (local-variable-p 'md-plain-mode)))
;=> ((t nil t nil t nil t) (md-plain-mode " P") t)
(progn (define-minor-mode md-keys-mode "Test." :keymap '(("a" . md-a))) (list (key-binding "a") (progn (md-keys-mode) (key-binding "a")) (memq 'md-keys-mode local-minor-modes)))
;=> (self-insert-command md-a (md-keys-mode))
(progn (defvar md-log nil) (define-minor-mode md-order-mode "Test." :after-hook (push 'after md-log) (push 'body md-log)) (add-hook 'md-order-mode-hook (lambda () (push 'hook md-log))) (md-order-mode) md-log)
;=> (after hook body)
(progn (define-minor-mode md-wide-mode "Test." :global t) (customize-set-variable 'md-wide-mode t) (list (with-temp-buffer md-wide-mode) (and (memq 'md-wide-mode global-minor-modes) t) (md-wide-mode -1)))
;=> (t t nil)
(progn (defvar md-cell (list nil)) (define-minor-mode md-place-mode "Test." :variable (car md-cell)) (list (md-place-mode) md-cell (boundp 'md-place-mode)))
;=> (t (t) nil)
(progn (define-minor-mode md-old-mode "Test." t " Old" nil) (list md-old-mode (assq 'md-old-mode minor-mode-alist)))
;=> (t (md-old-mode " Old"))
(progn (define-minor-mode md-quiet-mode "Test." :interactive nil) (commandp 'md-quiet-mode))
;=> nil
(progn (define-minor-mode md-each-mode "Test.") (define-globalized-minor-mode md-all-mode md-each-mode (lambda () (md-each-mode 1)) :predicate '((not special-mode) t)) (md-all-mode) (prog1 (mapcar (lambda (mode) (funcall mode) md-each-mode) '(text-mode special-mode prog-mode)) (md-all-mode -1)))
;=> (t nil t)

;; Major modes
(progn (defvar md-steps nil) (define-derived-mode md-base-mode text-mode "Base" :after-hook (push 'base-after md-steps) (push 'base md-steps)) (define-derived-mode md-leaf-mode md-base-mode "Leaf" :after-hook (push 'leaf-after md-steps) (push 'leaf md-steps)) (add-hook 'md-base-mode-hook (lambda () (push 'base-hook md-steps))) (add-hook 'md-leaf-mode-hook (lambda () (push 'leaf-hook md-steps))) (md-leaf-mode) (list (reverse md-steps) mode-name (derived-mode-p 'prog-mode 'text-mode) (char-syntax ?')))
;=> ((base leaf base-hook leaf-hook base-after leaf-after) "Leaf" text-mode 119)
(progn (define-derived-mode md-view-mode special-mode "View") (md-view-mode) (list buffer-read-only (key-binding "q") (key-binding "x") (get 'md-view-mode 'mode-class)))
;=> (t quit-window undefined special)
(progn (text-mode) (setq-local md-local 1) (fundamental-mode) (list major-mode mode-name (boundp 'md-local) (current-local-map)))
;=> (fundamental-mode "Fundamental" nil nil)

;; A major mode's hook has the last word over a globalized mode
(progn (define-minor-mode md-opt-mode "Test.") (define-globalized-minor-mode md-all-opt-mode md-opt-mode (lambda () (md-opt-mode 1))) (define-derived-mode md-out-mode text-mode "Out") (add-hook 'md-out-mode-hook (lambda () (md-opt-mode -1))) (md-all-opt-mode 1) (prog1 (list (progn (md-out-mode) md-opt-mode) (progn (text-mode) md-opt-mode) (progn (md-out-mode) (md-all-opt-mode 1) md-opt-mode) (progn (md-out-mode) md-opt-mode)) (md-all-opt-mode -1)))
;=> (nil t t nil)

;; Modes for programs pass over comments; a minor mode is never taken for the major one
(progn (define-derived-mode md-code-mode prog-mode "Code") (md-code-mode) parse-sexp-ignore-comments)
;=> t
(progn (insert "-*- mode: text; mode: auto-fill -*-\n") (normal-mode) major-mode)
;=> text-mode
