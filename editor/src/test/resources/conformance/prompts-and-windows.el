;; Completion tables
(let ((table (completion-table-merge '("ab" "ac") '("abd" "x"))))
  (list (try-completion "a" table) (try-completion "x" table) (all-completions "ab" table) (test-completion "x" table)))
;=> ("a" t ("ab" "abd") t)
(let ((table (completion-table-in-turn '("ab") '("abd" "x"))))
  (list (all-completions "a" table) (all-completions "x" table) (try-completion "q" table)))
;=> (("ab") ("x") nil)
(all-completions "A" (completion-table-case-fold '("ab" "Ac")))
;=> ("ab" "Ac")
(let* ((calls 0) (table (completion-table-with-cache (lambda (_) (setq calls (1+ calls)) '("abc" "b")))))
  (list (all-completions "a" table) (all-completions "ab" table) (all-completions "b" table) calls))
;=> (("abc") ("abc") ("b") 2)
(list (completion-table-with-context "x/" '("abc") "a" nil nil)
      (completion-table-with-predicate '("a" "ab") (lambda (s) (equal s "ab")) t "a" nil t)
      (completion-table-with-predicate '("a" "ab") #'ignore nil "a" nil t))
;=> ("x/abc" ("ab") ("a" "ab"))
(let ((table (completion-table-subvert '("old-one" "old-two") "new-" "old-")))
  (list (try-completion "new-o" table) (all-completions "new-" table) (test-completion "new-two" table)))
;=> ("new-one" ("one" "two") t)

;; Prompts
(case-keys "¦" "M-: (insert SPC (format SPC \"%S\" SPC (completing-read-multiple SPC \">\" SPC '(\"red\" SPC \"green\") SPC nil SPC t))) RET r TAB , g RET")
;=> "(\"red\" \"green\")¦"
(case-keys "¦" "M-: (insert SPC (read-char-from-minibuffer SPC \">\" SPC '(?a SPC ?b))) RET b")
;=> "b¦"
(case-keys "¦" "M-: (insert SPC (read-passwd SPC \">\")) RET abc DEL RET")
;=> "ab¦"
(case-keys "¦" "M-: (insert SPC (read-answer SPC \">\" SPC '((\"all\" SPC ?a SPC \"All\")))) RET all RET")
;=> "all¦"
(case-keys "¦" "M-: (insert SPC (cadr SPC (read-multiple-choice SPC \">\" SPC '((?a SPC \"all\") (?n SPC \"none\"))))) RET n")
;=> "none¦"
(let ((unread-command-events (listify-key-sequence "yn!")) (last-nonmenu-event ?a) (done nil))
  (list (map-y-or-n-p "%s? " (lambda (item) (push item done)) '(1 2 3 4)) done))
;=> (3 (4 3 1))
(let ((unread-command-events (listify-key-sequence "n.")) (last-nonmenu-event ?a) (done nil))
  (list (map-y-or-n-p (lambda (item) (if (= item 1) t "Go? ")) (lambda (item) (push item done)) '(1 2 3 4)) done))
;=> (2 (3 1))
(let ((sum 0)) (list (dotimes-with-progress-reporter (i 4 sum) "Adding" (setq sum (+ sum i)))
                     (dolist-with-progress-reporter (i '(1 2)) "Adding" (setq sum (+ sum i))) sum))
;=> (6 nil 9)
(let ((minibuffer-history '("one" "two")))
  (case-keys "¦" "M-: (insert SPC (read-string SPC \">\")) RET <up> <up> <down> ! RET"))
;=> "!one¦"
(let ((minibuffer-history '("one" "two" "three")))
  (case-keys "¦" "M-: (insert SPC (read-string SPC \">\")) RET M-r w RET ! RET"))
;=> "t!wo¦"

;; Windows
(save-window-excursion
  (list (with-output-to-temp-buffer "*Out*" (princ "text") 7)
        (with-current-buffer (window-buffer (get-buffer-window "*Out*"))
          (list (buffer-substring-no-properties 1 5) (point) buffer-read-only major-mode))))
;=> (7 ("text" 1 t help-mode))
(case-keys "a¦" "C-x b b RET b C-x b c RET c C-x <left> C-x <left> C-x <right>")
;=> "b¦"
(list (case-keys "a¦" "C-x 4 b b RET C-x 4 0") (get-buffer "b") (length (window-list)))
;=> ("a¦" nil 1)
(save-window-excursion (list (scroll-left 5) (scroll-right 2) (scroll-right 9)))
;=> (5 3 0)
(progn (tabulated-list-mode)
       (setq tabulated-list-format [("Name" 6 t) ("N" 3 nil)]
             tabulated-list-padding 2
             tabulated-list-sort-key '("Name")
             tabulated-list-entries (list (list 1 (vector "pear" "1")) (list 2 (vector "fig" "2"))))
       (tabulated-list-print)
       (tabulated-list-put-tag "D" t)
       (tabulated-list-set-col "N" "9" t)
       (list (buffer-substring-no-properties 1 (point-max)) (tabulated-list-get-id) (tabulated-list-get-entry)))
;=> ("D fig    2\n  pear   9\n" 1 ["pear" "9"])
(save-window-excursion
  (delete-other-windows)
  (let* ((split-window-preferred-function (lambda (window) (split-window window nil 'right)))
         (window (display-buffer (get-buffer-create "side") '(nil (window-width . 20)))))
    (list (window-total-width window) (window-full-height-p window) (window-full-width-p window))))
;=> (20 t nil)
(save-window-excursion
  (delete-other-windows)
  (let ((display-buffer-base-action '(display-buffer-same-window)))
    (list (eq (display-buffer (get-buffer-create "side")) (selected-window)) (count-windows))))
;=> (t 1)
(save-window-excursion
  (delete-other-windows)
  (let ((right (split-window-right)))
    (list (eq (window-in-direction 'right) right) (window-in-direction 'left)
          (eq (get-window-with-predicate #'windowp) right))))
;=> (t nil t)
(case-keys "¦" "M-: (insert SPC (read-no-blanks-input SPC \">\")) RET ab SPC c")
;=> "abc¦"
