;;; show-paren.el --- Highlight the brackets that pair up at point  -*- lexical-binding: t -*-

(defcustom show-paren-style 'parenthesis
  "What `show-paren-mode' highlights: each `parenthesis', or the whole `expression'.
With `mixed', it is the expression only if its other end is off the screen."
  :type '(choice (const parenthesis) (const expression) (const mixed)) :group 'paren-showing)

(defcustom show-paren-delay 0.125
  "For how many seconds the user must pause before brackets are highlighted."
  :type 'number :group 'paren-showing)

(defcustom show-paren-when-point-inside-paren nil
  "Non-nil highlights brackets also when point is on their inner side."
  :type 'boolean :group 'paren-showing)

(defcustom show-paren-highlight-openparen t
  "Nil leaves an opening bracket plain while the cursor is on it."
  :type 'boolean :group 'paren-showing)

(defface show-paren-match '((t :background "turquoise" :foreground "black"))
  "Face for brackets that belong together."
  :group 'paren-showing)

(defface show-paren-match-expression '((t :inherit show-paren-match))
  "Face for a whole expression whose brackets belong together."
  :group 'paren-showing)

(defface show-paren-mismatch '((t :background "purple" :foreground "white"))
  "Face for a bracket with the wrong partner, or none."
  :group 'paren-showing)

(defvar show-paren--overlays nil
  "The overlays that highlight brackets now.")

(defvar show-paren--timer nil
  "The timer that will highlight brackets at the next pause, or nil.")

(defun show-paren--bracket (position class)
  "Return POSITION if the character there is a bracket of the syntax CLASS."
  (and (eq (syntax-class (syntax-after position)) class)
       (save-excursion (goto-char position) (cl-evenp (skip-syntax-backward "/\\")))
       position))

(defun show-paren--near-point ()
  "Return the position of the bracket to highlight, or nil."
  (or (show-paren--bracket (1- (point)) 5)
      (show-paren--bracket (point) 4)
      (and show-paren-when-point-inside-paren
           (or (show-paren--bracket (1- (point)) 4) (show-paren--bracket (point) 5)))))

(defun show-paren--partner (bracket)
  "Return the position of the bracket that pairs with the one at BRACKET, or nil."
  (save-restriction
    (when-let ((reach blink-matching-paren-distance))
      (narrow-to-region (max (point-min) (- bracket reach)) (min (point-max) (+ bracket reach))))
    (ignore-error scan-error
      (if (show-paren--bracket bracket 4)
          (when-let ((end (scan-lists bracket 1 0))) (1- end))
        (scan-lists (1+ bracket) -1 0)))))

(defun show-paren--highlight (first last face)
  "Show the characters from FIRST through LAST in FACE."
  (push (make-overlay first (1+ last) nil t) show-paren--overlays)
  (overlay-put (car show-paren--overlays) 'priority 1000)
  (overlay-put (car show-paren--overlays) 'face face))

(defun show-paren--clear ()
  "Remove the highlights, and the timer that would make new ones."
  (when show-paren--timer
    (cancel-timer show-paren--timer))
  (mapc #'delete-overlay show-paren--overlays)
  (setq show-paren--overlays nil show-paren--timer nil))

(defun show-paren--pair (here there)
  "Highlight the bracket at HERE and its partner at THERE as `show-paren-style' asks."
  (let* ((first (min here there))
         (last (max here there))
         (wrong (and (blink-matching-check-mismatch first (1+ last)) 'show-paren-mismatch)))
    (if (or (eq show-paren-style 'expression)
            (and (eq show-paren-style 'mixed) (not (pos-visible-in-window-p there))))
        (show-paren--highlight first last (or wrong 'show-paren-match-expression))
      (dolist (bracket (list first last))
        (when (or show-paren-highlight-openparen (/= bracket (point)))
          (show-paren--highlight bracket bracket (or wrong 'show-paren-match)))))))

(defun show-paren-function ()
  "Highlight the bracket next to point and its partner, in place of any others."
  (show-paren--clear)
  (when-let ((here (show-paren--near-point)))
    (if-let ((there (show-paren--partner here)))
        (show-paren--pair here there)
      (show-paren--highlight here here 'show-paren-mismatch))))

(define-minor-mode show-paren-mode
  "Highlight the bracket next to point and its partner."
  :global t :group 'paren-showing
  (show-paren--clear)
  (if show-paren-mode
      (add-hook 'post-command-hook #'show-paren--schedule)
    (remove-hook 'post-command-hook #'show-paren--schedule)))

(defun show-paren--schedule ()
  "Arrange to highlight brackets once the user pauses."
  (show-paren--clear)
  (when show-paren-mode
    (setq show-paren--timer (run-with-idle-timer show-paren-delay nil #'show-paren-function))))

(provide 'paren)
