;; Reading events

(let ((unread-command-events '(?a f5 ?\M-b))) (list (read-event) (read-event) (read-event) unread-command-events))
;=> (97 f5 134217826 nil)
(let ((unread-command-events '(f5 ?a))) (read-char))
;=> !(error "Non-character input-event")
(let ((unread-command-events '(f5 ?a))) (read-char-exclusive))
;=> 97
(let ((unread-command-events '(return))) (read-char))
;=> 13
(let ((unread-command-events '((t . ?a) (no-record . ?b)))) (list (read-event) (read-event)))
;=> (97 98)
(read-event nil nil 0.01)
;=> nil
(list (input-pending-p) (let ((unread-command-events '(?a))) (input-pending-p)))
;=> (nil t)
(let ((unread-command-events '(?a))) (discard-input) unread-command-events)
;=> nil
(list (while-no-input 1 2) (let ((unread-command-events '(?a))) (while-no-input 1 2)))
;=> (2 t)
(let ((inhibit-interaction t)) (read-string "Name: "))
;=> !(inhibited-interaction)
(read-string "Name: ")
;=> !(end-of-file "Error reading from stdin")

;; Key sequences

(let ((unread-command-events '(?\C-x ?\C-f ?a))) (list (read-key-sequence nil) unread-command-events))
;=> ("\30\6" (97))
(let ((unread-command-events '(?\e ?x))) (read-key-sequence-vector nil))
;=> [27 120]
(let ((unread-command-events '(return))) (read-key-sequence-vector nil))
;=> [13]
(let ((unread-command-events '(return))) (local-set-key [return] #'ignore) (read-key-sequence-vector nil))
;=> [return]
(let ((unread-command-events '(?\C-c ?A))) (local-set-key "\C-ca" #'ignore) (list (read-key-sequence-vector nil) this-command-keys-shift-translated))
;=> ([3 97] t)
(let ((unread-command-events '(?\C-c ?A))) (local-set-key "\C-ca" #'ignore) (read-key-sequence-vector nil nil t))
;=> [3 65]
(let ((unread-command-events '(?\C-c ?A))) (list (read-key-sequence-vector nil) this-command-keys-shift-translated))
;=> ([3 65] t)
(let ((unread-command-events '(S-f7))) (local-set-key [f7] #'ignore) (list (read-key-sequence-vector nil) this-command-keys-shift-translated))
;=> ([f7] t)
(let ((unread-command-events '(f7 ?\C-f)))
  (define-key key-translation-map [f7] [?\C-x])
  (unwind-protect (list (read-key-sequence-vector nil) (this-single-command-raw-keys))
    (define-key key-translation-map [f7] nil)))
;=> ([24 6] [f7 6])
(let ((unread-command-events '(f7 ?q)))
  (define-key input-decode-map [f7 ?q] (lambda (_) [f8]))
  (unwind-protect (read-key-sequence-vector nil)
    (define-key input-decode-map [f7] nil)))
;=> [f8]
(let ((unread-command-events '(tab))) (read-key))
;=> 9

;; Prefix arguments

(mapcar (lambda (keys)
          (case-keys "" (concat keys " <f7>")
                     (lambda () (use-local-map nil) (local-set-key [f7] (lambda (raw) (interactive "P") (insert (format "%S" raw)))))))
        '("" "C-u" "C-u C-u" "C-u 1 2" "C-u -" "C-u - -" "C-u - 0 5" "M-- 3 4" "M-1 M-2" "C-u 5 C-u" "C-u - C-u" "C-3" "M-4 M--" "ESC 7"))
;=> ("nil¦" "(4)¦" "(16)¦" "12¦" "-¦" "nil¦" "-5¦" "-34¦" "12¦" "5¦" "(-4)¦" "3¦" "-4¦" "7¦")
(case-keys "" "C-u 3 C-u 7")
;=> "777¦"
(case-keys "" "C-u 3 -")
;=> "---¦"
(case-keys "" "C-u 1 2 C-c k"
           (lambda () (use-local-map nil) (local-set-key "\C-ck" (lambda () (interactive) (insert (format "%S" (list (this-single-command-keys) last-command-event)))))))
;=> "([3 107] 107)¦"
(case-keys "" "a C-u C-c k"
           (lambda () (use-local-map nil) (local-set-key "\C-ck" (lambda () (interactive) (insert (format "%S" last-command))))))
;=> "aself-insert-command¦"

;; Interactive codes

(call-interactively #'car)
;=> !(wrong-type-argument commandp car)
(call-interactively "abc")
;=> !(wrong-type-argument commandp "abc")
(let ((current-prefix-arg '(16))) (call-interactively (lambda (&rest all) (interactive "p\nP\nNCount: ") all)))
;=> (16 (16) 16)
(let ((unread-command-events '(?z ?\C-x ?\C-f))) (call-interactively (lambda (&rest all) (interactive "cChar: \nkKey: ") all)))
;=> (122 "\30\6")
(call-interactively (lambda (event) (interactive "e") event) nil [?a (click 1)])
;=> (click 1)
(let* ((prompts nil) (minibuffer-setup-hook (list (lambda () (push (minibuffer-prompt) prompts)))))
  (case-keys "" "<f7> one RET RET"
             (lambda () (use-local-map nil) (local-set-key [f7] (lambda (_first _second) (interactive "sFirst: \nsAfter %s: ")))))
  prompts)
;=> ("After one: " "First: ")
(let ((command-history nil))
  (defun loop-case-recorded (_n _raw) (interactive "p\nP"))
  (let ((current-prefix-arg '(4))) (call-interactively 'loop-case-recorded t))
  (call-interactively 'loop-case-recorded)
  command-history)
;=> ((loop-case-recorded 4 '(4)))

;; Keyboard macros

(case-keys "" "<f7> C-u 2 <f7>" (lambda () (use-local-map nil) (local-set-key [f7] "ab")))
;=> "ababab¦"
(save-window-excursion
  (switch-to-buffer (current-buffer))
  (let ((left 2)) (execute-kbd-macro "x" 0 (lambda () (>= (setq left (1- left)) 0))))
  (buffer-string))
;=> "xx"
(execute-kbd-macro 5)
;=> !(error "Keyboard macros must be strings or vectors")
(let ((defining-kbd-macro nil)) (end-kbd-macro))
;=> !(error "Not defining kbd macro")
(let ((last-kbd-macro nil)) (call-last-kbd-macro))
;=> !(error "No kbd macro has been defined")
(case-keys "" "a C-x")
;=> "a¦"
(case-keys "" "a C-g b")
;=> ("a¦" quit)

;; Recursive edits and the minibuffer

(exit-recursive-edit)
;=> !(user-error "No recursive edit is in progress")
(case-keys "" "<f7> a C-M-c b"
           (lambda () (use-local-map nil) (local-set-key [f7] (lambda () (interactive) (insert "<") (recursive-edit) (insert ">")))))
;=> "<a>b¦"
(case-keys "" "<f7> a C-] b"
           (lambda () (use-local-map nil) (local-set-key [f7] (lambda () (interactive) (insert "<") (recursive-edit) (insert ">")))))
;=> ("<a¦" quit)
(mapcar (lambda (ask)
          (let ((minibuffer-history '("newer" "older")))
            (case-keys "" (concat "<f7> " (car ask))
                       (lambda () (use-local-map nil) (local-set-key [f7] (lambda () (interactive) (insert (format "%S" (eval (cadr ask) t)))))))))
        '(("RET" (read-string "P: " nil nil '("one" "two")))
          ("RET" (read-from-minibuffer "P: " nil nil nil nil "one"))
          ("RET" (read-from-minibuffer "P: " nil nil t nil "(1)"))
          ("X RET" (read-from-minibuffer "P: " '("abc" . 2)))
          ("M-n M-n RET" (read-string "P: " nil nil '("one" "two")))
          ("M-p RET" (read-from-minibuffer "P: " nil nil nil '(minibuffer-history . 1)))
          ("a M-p M-n RET" (read-string "P: "))
          ("b C-a a RET" (list (read-string "P: ") minibuffer-history))
          ("RET" (read-number "N: " 7))
          ("x RET 2.5 RET" (read-number "N: "))
          ("eh RET yes RET" (yes-or-no-p "Sure? "))
          ("n RET" (y-or-n-p "Sure? "))
          ("a C-g" (read-string "P: "))
          ("abc" (read-string "P: "))))
;=> ("\"one\"¦" "\"\"¦" "(1)¦" "\"aXbc\"¦" "\"two\"¦" "\"older\"¦" "\"a\"¦" "(\"ab\" (\"ab\" \"newer\" \"older\"))¦" "7¦" "2.5¦" "t¦" "nil¦" "¦" "\"abc\"¦")
(let (seen)
  (case-keys "" "<f7> RET"
             (lambda ()
               (use-local-map nil)
               (local-set-key [f7] (lambda ()
                                     (interactive)
                                     (minibuffer-with-setup-hook
                                         (lambda () (setq seen (list (minibufferp) (minibuffer-depth) (minibuffer-prompt)
                                                                     (minibuffer-prompt-end) (minibuffer-contents) (buffer-name))))
                                       (read-string "Say: " "hi"))))))
  (list seen (minibufferp) (minibuffer-depth)))
;=> ((t 1 "Say: " 6 "hi" " *Minibuf-1*") nil 0)
(let ((enable-recursive-minibuffers t)) (case-keys "" "M-: (insert SPC M-: (insert SPC \"?z\") RET ) RET"))
;=> "z¦"
(list (format-prompt "Name" nil) (format-prompt "Name of %s" '("a" "b") "it") (format-prompt "Count" 3))
;=> ("Name: " "Name of it (default a): " "Count (default 3): ")
(progn (defvar loop-case-history) (setq loop-case-history nil)
       (dolist (item '("a" "a" "" "b" "a" "c")) (add-to-history 'loop-case-history item 3))
       loop-case-history)
;=> ("c" "a" "b")
(mapcar #'eval-expression-print-format '(1 65 32 40 127 1000 -1 a))
;=> (" (#o1, #x1, ?\\C-a)" " (#o101, #x41, ?A)" " (#o40, #x20, ? )" " (#o50, #x28, ?\\()" " (#o177, #x7f, ?\\C-?)" " (#o1750, #x3e8)" " (#o-1, #x-1)" nil)

;; Timers

(mapcar #'timer-duration '("2 min" "1 hour 5 sec" "1.5 days" "10" "soon" "3 parsecs"))
;=> (120 3605 129600.0 10 nil nil)
(run-at-time "never" nil #'ignore)
;=> !(error "Invalid time specification")
(run-at-time 1 -1 #'ignore)
;=> !(error "Invalid repetition interval")
(cancel-timer 'x)
;=> !(wrong-type-argument timerp x)
(with-timeout (0.01 'late) (sleep-for 5) 'finished)
;=> late
(let* ((count 0) (timer (run-at-time 0 0.005 (lambda () (setq count (1+ count))))))
  (while (< count 3) (sleep-for 0.005))
  (prog1 (and (memq timer timer-list) t) (cancel-timer timer)))
;=> t

;; The environment

(let ((process-environment '("AB=1" "A=2=3" "B" "B=4" "C="))) (mapcar #'getenv '("A" "B" "C" "D")))
;=> ("2=3" nil "" nil)
(let ((process-environment (list "A=1"))) (list (setenv "B" "$A!" t) (setenv "A") (getenv "A") (getenv "B")))
;=> ("1!" nil nil "1!")
(setenv "A=B" "c")
;=> !(error "Environment variable name ‘A=B’ contains ‘=’")
(list (with-environment-variables (("LOOP_CASE" "x")) (getenv "LOOP_CASE")) (getenv "LOOP_CASE"))
;=> ("x" nil)
(list noninteractive emacs-major-version (user-login-name 0) (user-login-name 987654))
;=> (t 28 "root" nil)
