;;; winner.el --- Undo and redo changes to the windows  -*- lexical-binding: t -*-

(defcustom winner-ring-size 200
  "How many earlier arrangements of windows `winner-mode' keeps."
  :type 'integer :group 'windows)

(defvar winner-mode-map
  (let ((map (make-sparse-keymap)))
    (define-key map [?\C-c left] #'winner-undo)
    (define-key map [?\C-c right] #'winner-redo)
    map)
  "The keys of `winner-mode'.")

(defvar winner--present nil
  "The arrangement after the last command, as (LAYOUT . CONFIGURATION).")

(defvar winner--past nil
  "The arrangements before `winner--present', the latest first.")

(defvar winner--future nil
  "The arrangements that have been undone, the nearest first.")

(defun winner--arrangement ()
  "Return the windows as they are now, in the form of `winner--present'."
  (cons (mapcar (lambda (window) (cons (window-buffer window) (window-edges window)))
                (window-list nil 'never (frame-first-window)))
        (current-window-configuration)))

(defun winner--record ()
  "Remember the last arrangement if the windows have changed since."
  (unless (active-minibuffer-window)
    (let ((now (winner--arrangement)))
      (when (and winner--present (not (equal (car now) (car winner--present))))
        (setq winner--past (take winner-ring-size (cons winner--present winner--past))
              winner--future nil))
      (setq winner--present now))))

(defun winner--travel (from to)
  "Restore the first arrangement in the variable FROM, adding the present one to TO."
  (winner--record)
  (unless (symbol-value from)
    (user-error "No further arrangement of windows"))
  (let ((points (mapcar (lambda (window) (cons (window-buffer window) (window-point window)))
                        (window-list))))
    (push winner--present (symbol-value to))
    (set-window-configuration (cdr (pop (symbol-value from))))
    ;; Only the windows go back, not the place that the user has reached.
    (when (assq (window-buffer) points)
      (set-window-point nil (cdr (assq (window-buffer) points))))
    (setq winner--present (winner--arrangement))))

(defun winner-undo ()
  "Go back to the previous arrangement of windows."
  (interactive)
  (winner--travel 'winner--past 'winner--future))

(defun winner-redo ()
  "Return to the arrangement of windows that `winner-undo' left."
  (interactive)
  (winner--travel 'winner--future 'winner--past))

(define-minor-mode winner-mode
  "Record changes to the windows, for `winner-undo' and `winner-redo'."
  :global t :group 'windows :keymap winner-mode-map
  (setq winner--present (and winner-mode (winner--arrangement))
        winner--past nil
        winner--future nil)
  (minor-mode--set-hooks winner-mode 'post-command-hook #'winner--record))

(provide 'winner)
