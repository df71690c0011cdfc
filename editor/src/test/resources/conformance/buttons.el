;;; buttons.el --- Buttons and help windows  -*- lexical-binding: t -*-

(progn (insert "a ") (insert-text-button "one") (insert-text-button "two") (insert " ")
       (insert-button "three" 'colour 'red) (goto-char 1)
       (list (button-label (forward-button 1)) (button-label (forward-button 1))
             (button-get (forward-button 1) 'colour) (forward-button 1 nil nil t)
             (button-start (forward-button 1 t)) (button-end (backward-button 1 t))))
;=> ("one" "two" red nil 3 15)

(let (pressed)
  (define-button-type 'case-parent 'action (lambda (button) (push (button-label button) pressed)))
  (define-button-type 'case-child :supertype 'case-parent 'size 3)
  (insert-text-button "go" :type 'case-child)
  (insert " ")
  (list (push-button 1) (push-button 3) pressed (button-type (button-at 1))
        (button-has-type-p (button-at 1) 'case-parent) (button-get (button-at 2) 'size)
        (button-get (button-at 1) 'face) (key-binding "\r" nil nil 1)))
;=> (t nil ("go") case-child t 3 button push-button)

(progn (insert-text-button "a" 'skip t) (insert " ") (insert-text-button "b") (insert " end")
       (button-put (button-at 3) 'size 9)
       (list (button-label (backward-button 1)) (button-get (button-at 3) 'size)
             (backward-button 1 nil nil t) (previous-button 1) (next-button 3)))
;=> ("b" 9 nil nil nil)

(insert-button "x" 'type 'case-no-such-type)
;=> !(error "Unknown button type ‘case-no-such-type’")

(list (with-help-window "*case help*" (princ "text") 7)
      (with-current-buffer "*case help*" (list (char-after 1) major-mode buffer-read-only)))
;=> (7 (116 help-mode t))

(apropos-internal "\\`forward-\\(char\\|word\\)\\'" #'commandp)
;=> (forward-char forward-word)

(let ((here (current-buffer)))
  (with-help-window "*case help*" (eq here (current-buffer))))
;=> t
