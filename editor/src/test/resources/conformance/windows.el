;; The screen in batch
(list (frame-width) (frame-height) (- (window-total-height) (window-body-height)) (window-body-width))
;=> (80 25 1 80)
(list (windowp (selected-window)) (windowp 1) (framep (selected-frame)) (window-minibuffer-p (minibuffer-window)))
;=> (t nil t t)
(select-window 3)
;=> !(wrong-type-argument window-live-p 3)
(window-buffer 3)
;=> !(wrong-type-argument windowp 3)
(window-total-height 3)
;=> !(wrong-type-argument window-valid-p 3)

;; Splitting and deleting
(save-window-excursion
  (let ((new (split-window-right)))
    (list (window-total-width) (window-body-width) (window-left-column new) (window-body-width new))))
;=> (40 39 40 40)
(save-window-excursion
  (let ((new (split-window nil -7 'above)))
    (list (window-total-height new) (eq (next-window new) (selected-window)) (and (window-combined-p) t))))
;=> (7 t t)
(save-window-excursion (split-window-below 3) (condition-case e (split-window) (error (car e))))
;=> error
(split-window (minibuffer-window))
;=> !(error "Attempt to split minibuffer window")
(delete-window (minibuffer-window))
;=> !(error "Attempt to delete minibuffer or sole ordinary window")
(save-window-excursion
  (let* ((right (split-window-right)) (corner (split-window right)))
    (delete-window right)
    (list (length (window-list)) (window-live-p right) (window-left-column corner))))
;=> (2 nil 40)
(save-window-excursion
  (let ((first (selected-window)) (second (split-window)))
    (delete-window first)
    (list (eq (selected-window) second) (one-window-p) (window-parent))))
;=> (t t nil)
(save-window-excursion
  (let* ((second (split-window)) (third (split-window-right)))
    (other-window -1)
    (list (eq (selected-window) second) (progn (other-window 2) (eq (selected-window) third)))))
;=> (t t)

;; Sizes
(save-window-excursion
  (let ((right (split-window-right)))
    (enlarge-window-horizontally 7)
    (list (window-total-width) (window-total-width right)
          (progn (balance-windows) (window-total-width)))))
;=> (47 33 40)
(save-window-excursion (split-window-right) (list (window-resizable nil 99 t) (window-resizable nil -99 t)))
;=> (30 -30)

;; Configurations
(let ((saved (current-window-configuration)) new inside)
  (setq new (split-window) inside (current-window-configuration))
  (set-window-configuration saved)
  (list (window-live-p new)
        (progn (set-window-configuration inside) (window-live-p new))
        (progn (set-window-configuration saved) (length (window-list)))))
;=> (nil t 1)
(save-window-excursion
  (switch-to-buffer (current-buffer))
  (insert "abcdef")
  (save-window-excursion (goto-char 3))
  (point))
;=> 3
(save-window-excursion
  (switch-to-buffer "doomed")
  (save-window-excursion (kill-buffer "doomed"))
  (buffer-live-p (window-buffer)))
;=> t

;; Choosing a window
(save-window-excursion
  (let ((one (display-buffer (get-buffer-create "one"))) (two (display-buffer (get-buffer-create "two"))))
    (list (eq one two) (eq one (selected-window)) (length (window-list)))))
;=> (t nil 2)
(save-window-excursion
  (let ((home (selected-window)))
    (pop-to-buffer "popped")
    (list (buffer-name) (eq home (selected-window))
          (progn (quit-window t) (list (eq home (selected-window)) (one-window-p) (get-buffer "popped"))))))
;=> ("popped" nil (t t nil))
(save-window-excursion
  (let ((display-buffer-alist '(("^here" display-buffer-same-window))))
    (eq (display-buffer (get-buffer-create "here")) (selected-window))))
;=> t
(save-window-excursion
  (select-window (split-window))
  (switch-to-buffer "kept")
  (set-window-dedicated-p nil t)
  (list (condition-case e (set-window-buffer nil (get-buffer-create "other")) (error e))
        (progn (kill-buffer "kept") (one-window-p))))
;=> ((error "Window is dedicated to ‘kept’") t)
(save-window-excursion
  (switch-to-buffer "lower") (switch-to-buffer "upper") (bury-buffer)
  (list (buffer-name (window-buffer)) (buffer-name (car (last (buffer-list))))))
;=> ("lower" "upper")

;; Rows and scrolling
(progn (insert (make-string 200 ?a) "\nb\nc") (goto-char 1)
  (list (vertical-motion 1) (point) (vertical-motion 9) (point) (vertical-motion -9) (point) (count-screen-lines)))
;=> (1 80 3 205 -4 1 5)
(progn (insert "one\ntwo\n") (list (count-screen-lines) (count-screen-lines 1 9 t) (count-screen-lines 2 2)))
;=> (2 3 0)
(save-window-excursion
  (switch-to-buffer (current-buffer))
  (dotimes (i 100) (insert (format "%d\n" i)))
  (goto-char 150)
  (list (progn (recenter) (line-number-at-pos (window-start))) (progn (recenter 0) (line-number-at-pos (window-start)))))
;=> (43 54)
(save-window-excursion (switch-to-buffer (current-buffer)) (insert "short") (scroll-down))
;=> !(beginning-of-buffer)

;; Widths
(mapcar #'char-width '(0 9 10 127 128 160 173 #x300 #x200b #x3fff80 #x1f600 ?漢))
;=> (2 8 0 2 4 1 1 0 0 4 2 2)
(let ((ctl-arrow nil)) (string-width "\C-a"))
;=> 4
(string-width "abc" 2 1)
;=> !(args-out-of-range "abc" 2 1)

;; Faces
(set-face-attribute 'bold nil :weight 'enormous)
;=> !(error "Invalid face weight" enormous)
(face-attribute 'bold :no-such-attribute)
;=> !(error "Invalid face attribute name" :no-such-attribute)
(progn (defface window-case-face '((default :slant italic) (((min-colors 99999)) :weight bold) (t :underline t)) "Doc.")
  (mapcar (lambda (name) (face-attribute 'window-case-face name)) '(:slant :weight :underline)))
;=> (italic unspecified t)
(progn (copy-face 'bold 'window-case-copy) (face-attribute 'window-case-copy :weight))
;=> bold
