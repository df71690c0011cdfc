;;; sentences.el --- Move over, mark and kill sentences  -*- lexical-binding: t -*-

(defcustom sentence-end nil
  "A regexp for the end of a sentence and the space after it, or nil.
With nil, the function `sentence-end' builds one from the other options."
  :type '(choice regexp (const nil)) :group 'paragraphs)

(defcustom sentence-end-double-space t
  "Non-nil if a period ends a sentence only before two spaces or a line's end."
  :type 'boolean :group 'fill)
(put 'sentence-end-double-space 'safe-local-variable #'booleanp)

(defcustom sentence-end-base "[.?!…‽][]\"'”’)}»›]*"
  "A regexp for the punctuation that ends a sentence if white space follows."
  :type 'regexp :group 'paragraphs)

(defcustom sentence-end-without-space "。．？！"
  "The characters that end a sentence whatever follows them."
  :type 'string :group 'paragraphs)

(defcustom sentence-end-without-period nil
  "Non-nil if a word followed by two spaces ends a sentence."
  :type 'boolean :group 'paragraphs)

(defun sentence-end ()
  "Return a regexp for the end of a sentence and the white space after it."
  (or sentence-end
      (let* ((space "[ \u00a0]")
             (gap (if sentence-end-double-space (concat space "\\(?:$\\|" space "\\)") space))
             (endings (list (and sentence-end-without-period (concat "\\w" space space))
                            (concat sentence-end-base "\\(?:$\\|\t\\|" gap "\\)")
                            (and (> (length sentence-end-without-space) 0)
                                 (concat "[" sentence-end-without-space "]+")))))
        (concat "\\(" (string-join (delq nil endings) "\\|") "\\)[ \u00a0\t\n]*"))))

(defun sentence--forward (ending)
  "Move past the next match of ENDING, less its white space, within the paragraph."
  (let ((limit (save-excursion (end-of-paragraph-text) (point))))
    (if (re-search-forward ending limit 'move)
        (skip-chars-backward " \t\n"))))

(defun sentence--backward (ending)
  "Move to the last place before point where ENDING ends, within the paragraph."
  (let ((origin (point))
        (limit (save-excursion (start-of-paragraph-text) (point)))
        (target nil))
    (while (and (not target) (re-search-backward ending limit t))
      (when (and (looking-at ending) (< (match-end 0) origin))
        (setq target (match-end 0))))
    (goto-char (or target limit))))

(defun forward-sentence (&optional count)
  "Move to the end of the COUNTth sentence after point; backward if it is negative."
  (interactive "^p")
  (let ((origin (point))
        (count (or count 1))
        (ending (sentence-end)))
    (dotimes (_ (abs count))
      (if (> count 0) (sentence--forward ending) (sentence--backward ending)))
    (constrain-to-field nil origin t)))

(defun backward-sentence (&optional count)
  "Move to the start of the COUNTth sentence before point; forward if it is negative."
  (interactive "^p")
  (forward-sentence (- (or count 1))))

(defun kill-sentence (&optional count)
  "Kill from point to the end of the COUNTth sentence; backward if it is negative."
  (interactive "p")
  (killing--over #'forward-sentence count))

(defun backward-kill-sentence (&optional count)
  "Kill from point back to the start of the COUNTth sentence."
  (interactive "p")
  (killing--over #'backward-sentence count))

(defun mark-end-of-sentence (count)
  "Set the mark after COUNT sentences; when repeated, move it on by as many."
  (interactive "p")
  (let ((from (if (eq last-command this-command) (or (mark t) (point)) (point))))
    (push-mark (save-excursion (goto-char from) (forward-sentence count) (point)) nil t)))

(define-keymap :keymap global-map
  "M-a" #'backward-sentence
  "M-e" #'forward-sentence
  "M-k" #'kill-sentence
  "C-x DEL" #'backward-kill-sentence)
