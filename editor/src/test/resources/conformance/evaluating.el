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

;; eval-defun replaces a face, and resets variables in a progn or behind a macro.
(progn (emacs-lisp-mode) (dolist (look '(":weight bold" ":slant italic")) (erase-buffer) (insert "(defface case-again '((t " look ")) \"\")") (eval-defun nil)) (list (face-attribute 'case-again :weight) (face-attribute 'case-again :slant)))
;=> (unspecified italic)
(progn (emacs-lisp-mode) (defvar case-reset 0) (defalias 'case-define (cons 'macro (lambda (name value) (list 'defvar name value)))) (mapcar (lambda (text) (erase-buffer) (insert text) (list (eval-defun nil) (default-value 'case-reset))) '("(defvar case-reset 1)" "(progn (defvar case-reset 2) 'done)" "(case-define case-reset 3)" "(defcustom case-reset 4 \"\")" "(defvar-local case-reset 5)")))
;=> ((1 1) (done 2) (3 3) (case-reset 4) (case-reset 5))

;; Only the whole name on the first line asks for lexical binding.
(mapcar (lambda (line) (erase-buffer) (insert line "\n(put 'case-binding 'lexical lexical-binding)") (eval-buffer) (get 'case-binding 'lexical)) '(";; -*- my-lexical-binding: t -*-" ";; -*-lexical-binding:t-*-" ";; -*-lexical-binding:nil-*-" "#!/bin/x\n;; -*- mode: lisp; lexical-binding: t -*-"))
;=> (nil t nil t)

;; Levels of warning have other names.
(mapcar (lambda (level) (display-warning 'case "x" level "case-log") (with-current-buffer "case-log" (prog1 (car (split-string (buffer-substring-no-properties 1 12))) (kill-buffer)))) '(error warning info critical))
;=> ("Error" "Warning" "Warning" "Emergency")

;; pp follows the settings of Lisp indentation.
(progn (require 'pp) (defalias 'case-when 'when) (list (pp-to-string '(case-when (a) (b))) (let ((lisp-body-indent 3)) (pp-to-string '(when (a) (b)))) (let ((lisp-indent-offset 3)) (pp-to-string '(f (a) (b))))))
;=> ("(case-when\n    (a)\n  (b))\n" "(when\n      (a)\n   (b))\n" "(f\n   (a)\n   (b))\n")

;; Requiring url-vars makes the variables of a request dynamic.
(progn (require 'url-vars) (mapcar #'special-variable-p '(url-request-method url-request-data url-request-extra-headers)))
;=> (t t t)
