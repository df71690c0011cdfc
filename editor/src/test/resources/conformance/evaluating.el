;; Evaluating buffers
(progn (defvar evaluating-seen nil)
  (insert ";; -*- lexical-binding: t -*-\n(setq evaluating-seen (let ((x 1)) (lambda () x)))\n; end")
  (list (eval-buffer) (funcall evaluating-seen)))
;=> (nil 1)
(progn (insert "(+ 1 2) (list 'a) (car 1)") (with-output-to-string (eval-region 1 18 standard-output)))
;=> "\n3\n\n(a)\n"
(progn (insert "(list 1") (condition-case nil (eval-buffer) (end-of-file 'unfinished)))
;=> unfinished

;; Keys in docstrings
(progn (defvar evaluating-map (make-sparse-keymap)) (define-key evaluating-map "z" 'ignore)
  (substring-no-properties (substitute-command-keys "\\[forward-char], \\<evaluating-map>\\[ignore] \\=\\[x]")))
;=> "C-f, z \\[x]"

;; Warnings
(progn (lwarn '(pack part) :error "Bad %d" 1 ) (display-warning 'pack "Hidden" :debug)
  (let ((warning-suppress-log-types '((pack)))) (display-warning '(pack part) "Hidden"))
  (with-current-buffer "*Warnings*" (prog1 (buffer-substring-no-properties 1 (1- (point-max))) (kill-buffer))))
;=> "Error (pack): Bad 1"
