(save-window-excursion
  (with-temp-buffer
    (switch-to-buffer (current-buffer))
    (setq header-line-format "h")
    (list (window-header-line-height) (- (nth 1 (window-edges nil t t t)) (nth 1 (window-edges)))
          (- (nth 3 (window-edges)) (nth 3 (window-body-edges))))))
;=> (1 1 1)
(list (window-body-width nil t) (window-total-width nil 'floor) (window-size nil t t t)
      (= (window-body-height nil t) (window-text-height nil t) (1- (window-total-height nil 'ceiling))))
;=> (80 80 80 t)
(save-window-excursion
  (split-window nil 12 nil t)
  (mapcar (lambda (ignore) (window-resizable nil -100 nil ignore)) (list nil t 'safe (selected-window) (next-window))))
;=> (-8 -10 -11 -10 -8)
(save-window-excursion
  (split-window nil -11)
  (mapcar (lambda (ignore) (window-resizable nil 100 nil ignore)) (list nil t (selected-window) (next-window))))
;=> (7 9 7 9)
(save-window-excursion
  (split-window nil nil t)
  (list (window-resizable nil -100 t) (window-resizable nil -100 t t) (window-resizable nil 100 t 'safe)))
;=> (-30 -38 38)
(save-window-excursion (split-window nil 12) (window-resize nil -10 nil t) (window-total-height))
;=> 2
(save-window-excursion
  (with-temp-buffer
    (switch-to-buffer (current-buffer))
    (split-window)
    (insert "a\nb\n")
    (list (progn (fit-window-to-buffer) (window-total-height))
          (progn (fit-window-to-buffer nil nil 1 nil nil) (window-total-height)))))
;=> (4 3)
(save-window-excursion
  (let ((split-height-threshold 2) (split-width-threshold 20) (window-min-height 20))
    (and (split-window-sensibly) (window-total-width))))
;=> 40
(save-window-excursion
  (let ((other (split-window)))
    (set-window-parameter other 'no-other-window t)
    (mapcar (lambda (find) (list (funcall find nil nil t t) (eq other (funcall find nil nil t))))
            '(get-lru-window get-mru-window get-largest-window))))
;=> ((nil t) (nil t) (nil t))
(save-window-excursion
  (split-window)
  (other-window 1 nil t)
  (delete-other-windows nil t)
  (length (window-list)))
;=> 1
(progn (save-window-excursion (set-window-dedicated-p nil t)) (window-dedicated-p))
;=> nil
(save-window-excursion
  (set-window-dedicated-p nil 'soft)
  (save-window-excursion (with-temp-buffer (set-window-buffer nil (current-buffer))))
  (window-dedicated-p))
;=> soft
(save-window-excursion (set-window-dedicated-p nil t) (window-dedicated-p (split-window)))
;=> nil
(save-window-excursion
  (with-temp-buffer
    (let ((saved (current-window-configuration)))
      (set-window-buffer (minibuffer-window) (current-buffer))
      (mapcar (lambda (keep)
                (set-window-configuration saved t keep)
                (eq (window-buffer (minibuffer-window)) (current-buffer)))
              '(t nil)))))
;=> (t nil)
(list (truncate-string-to-width "abcdefghij" 5 nil nil "..." t) (truncate-string-to-width "abc" 5 nil nil t t))
;=> (#("abcdefghij" 2 10 (display "...")) "abc")
(with-temp-buffer (insert "ab\ncd") (goto-char 2) (list (vertical-motion 1 nil 1) (point)))
;=> (1 4)
