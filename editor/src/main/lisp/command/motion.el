;;; motion.el --- Move by characters and words, and to places in the buffer  -*- lexical-binding: t -*-

(defvar goto-line-history nil
  "The line numbers that `goto-line' has read.")

(defun right-char (&optional count)
  "Move COUNT characters to the right, by default one."
  (interactive "^p")
  (forward-char count))

(defun left-char (&optional count)
  "Move COUNT characters to the left, by default one."
  (interactive "^p")
  (backward-char count))

(defun backward-word (&optional count)
  "Move to the start of the COUNTth word before point, by default the first.
Return nil if the edge of the buffer or of a field came first."
  (interactive "^p")
  (forward-word (- (or count 1))))

(defun right-word (&optional count)
  "Move COUNT words to the right, by default one."
  (interactive "^p")
  (forward-word count))

(defun left-word (&optional count)
  "Move COUNT words to the left, by default one."
  (interactive "^p")
  (backward-word count))

(defun move-beginning-of-line (count)
  "Move to the start of the line, after going COUNT - 1 lines down.
A newline that is invisible does not end a line."
  (interactive "^p")
  (let ((origin (point)))
    (line-move--over-lines (1- (or count 1)))
    (line-move--to-start)
    (constrain-to-field nil origin (not (memq count '(nil 1))) t)
    nil))

(defun move-end-of-line (count)
  "Move to the end of the line, after going COUNT - 1 lines down.
A newline that is invisible does not end a line."
  (interactive "^p")
  (if (< (line-move--over-lines (1- (or count 1))) 0)
      (goto-char (point-min))
    (line-move--to-end))
  nil)

(defun forward-to-indentation (&optional arg)
  "Move down ARG lines, by default one, to the first character that is not blank."
  (interactive "^p")
  (forward-line (or arg 1))
  (skip-chars-forward " \t"))

(defun backward-to-indentation (&optional arg)
  "Move up ARG lines, by default one, to the first character that is not blank."
  (interactive "^p")
  (forward-to-indentation (- (or arg 1))))

(defun back-to-indentation ()
  "Move to the first character of this line that is not blank."
  (interactive "^")
  (beginning-of-line)
  (skip-syntax-forward " " (line-end-position))
  nil)

(defun beginning-of-line-text (&optional count)
  "Move to the text of this line, past its indentation and any fill prefix.
First move forward COUNT - 1 lines."
  (interactive "^p")
  (beginning-of-line count)
  (skip-chars-forward " \t")
  (when (if fill-prefix
            (looking-at (regexp-quote (string-trim-left fill-prefix)))
          (and adaptive-fill-mode (looking-at adaptive-fill-regexp)))
    (goto-char (match-end 0))))

(defun motion--leave-mark ()
  "Set the mark before a long jump, unless the jump is extending the region."
  (unless (region-active-p)
    (push-mark)))

(defun motion--to-edge (edge direction arg)
  "Go to EDGE, or ARG tenths of the text from it in DIRECTION, 1 or -1.
ARG is a raw prefix argument; a list means not to set the mark."
  (unless (consp arg)
    (motion--leave-mark))
  (if (listp arg)
      (goto-char edge)
    (goto-char (+ edge (* direction
                          (/ (* (- (point-max) (point-min)) (prefix-numeric-value arg)) 10))))
    (forward-line 1))
  nil)

(defun beginning-of-buffer (&optional arg)
  "Move to the start of the accessible text, leaving the mark behind.
With a number ARG, move to the line ARG tenths of the way in.  An active
mark stays where it is, as does any mark after a plain \\[universal-argument]."
  (interactive "^P")
  (motion--to-edge (minibuffer-prompt-end) 1 arg))

(defun end-of-buffer (&optional arg)
  "Move to the end of the accessible text, leaving the mark behind.
With a number ARG, move to the line ARG tenths of the way back.  An active
mark stays where it is, as does any mark after a plain \\[universal-argument]."
  (interactive "^P")
  (motion--to-edge (point-max) -1 arg)
  (when (and (listp arg)
             (not noninteractive)
             (eq (current-buffer) (window-buffer))
             (not (minibufferp))
             (not (pos-visible-in-window-p)))
    (recenter -3)))

(defun goto-line (line &optional buffer relative)
  "Move to the start of LINE, counting from 1, and leave the mark behind.
With BUFFER, go there first, in another window.  Lines count from the
start of the whole buffer, or of its accessible part if RELATIVE.
Interactively, LINE is the numeric prefix argument or else is asked for."
  (interactive (list (if (integerp current-prefix-arg)
                         current-prefix-arg
                       (read-number "Goto line: " (line-number-at-pos nil t) 'goto-line-history))))
  (when buffer
    (switch-to-buffer-other-window buffer))
  (motion--leave-mark)
  (let ((target (save-restriction
                  (unless relative
                    (widen))
                  (goto-char (point-min))
                  (forward-line (1- line))
                  (point))))
    (unless (<= (point-min) target (point-max))
      (widen))
    (goto-char target)))

(define-keymap :keymap global-map
  "C-f" #'forward-char
  "C-b" #'backward-char
  "<right>" #'right-char
  "<left>" #'left-char
  "M-f" #'forward-word
  "M-b" #'backward-word
  "C-<right>" #'right-word
  "C-<left>" #'left-word
  "M-<right>" #'right-word
  "M-<left>" #'left-word
  "ESC <right>" #'forward-word
  "ESC <left>" #'backward-word
  "C-a" #'move-beginning-of-line
  "C-e" #'move-end-of-line
  "<home>" #'move-beginning-of-line
  "<end>" #'move-end-of-line
  "M-m" #'back-to-indentation
  "M-<" #'beginning-of-buffer
  "M->" #'end-of-buffer
  "C-<home>" #'beginning-of-buffer
  "C-<end>" #'end-of-buffer
  "M-g g" #'goto-line
  "M-g M-g" #'goto-line
  "M-g c" #'goto-char
  "M-g TAB" #'move-to-column)
