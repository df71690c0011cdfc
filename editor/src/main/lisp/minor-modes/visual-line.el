;;; visual-line.el --- Wrap at words, and edit by screen lines  -*- lexical-binding: t -*-

(defvar-local visual-line--displaced nil
  "The local values that `visual-line-mode' replaced, as (VARIABLE . VALUE).")

(defconst visual-line--settings
  '((word-wrap . t) (line-move-visual . t) (truncate-lines) (truncate-partial-width-windows))
  "The local values that `visual-line-mode' sets.")

(defun beginning-of-visual-line (&optional count)
  "Move to the start of this screen line, or of the one COUNT - 1 further down."
  (interactive "^p")
  (let ((origin (point)))
    (vertical-motion (1- (or count 1)))
    (goto-char (constrain-to-field (point) origin (not (memq count '(nil 1)))))))

(defun end-of-visual-line (&optional count)
  "Move to the end of this screen line, or of the one COUNT - 1 further down."
  (interactive "^p")
  (vertical-motion (cons (window-width) (1- (or count 1)))))

(defun visual-line--pass-rest ()
  "Move over the text that `kill-visual-line' takes without an argument."
  (when (eobp)
    (signal 'end-of-buffer nil))
  (let ((origin (point))
        (with-newline (or (and kill-whole-line (bolp)) (looking-at-p "[ \t]*$"))))
    (vertical-motion 1)
    (when (and (bolp) (> (point) origin) (not with-newline))
      (backward-char))))

(defun kill-visual-line (&optional arg)
  "Kill the rest of this screen line, and a newline if only blanks are left.
With a prefix ARG, kill up to the start of the screen line ARG lines down."
  (interactive "P")
  (if arg
      (killing--over #'beginning-of-visual-line (1+ (prefix-numeric-value arg)))
    (killing--over #'visual-line--pass-rest)))

(defvar-keymap visual-line-mode-map
  :doc "The keys of `visual-line-mode'."
  "<remap> <move-beginning-of-line>" #'beginning-of-visual-line
  "<remap> <move-end-of-line>" #'end-of-visual-line
  "<remap> <kill-line>" #'kill-visual-line)

(defun visual-line--restore ()
  "Put back the settings that `visual-line-mode' replaced."
  (pcase-dolist (`(,variable . ,local) visual-line--displaced)
    (if local (set variable (car local)) (kill-local-variable variable)))
  (setq visual-line--displaced nil))

(define-minor-mode visual-line-mode
  "Wrap long lines between words, and make the line commands act on screen lines."
  :lighter " Wrap"
  (visual-line--restore)
  (when visual-line-mode
    (pcase-dolist (`(,variable . ,value) visual-line--settings)
      (push (cons variable (and (local-variable-p variable) (list (symbol-value variable))))
            visual-line--displaced)
      (set (make-local-variable variable) value))))

(defun turn-on-visual-line-mode ()
  "Turn on `visual-line-mode', unless this is a minibuffer."
  (unless (minibufferp)
    (visual-line-mode 1)))

(define-globalized-minor-mode global-visual-line-mode visual-line-mode turn-on-visual-line-mode)
