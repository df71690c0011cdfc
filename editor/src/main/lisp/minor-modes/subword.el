;;; subword.el --- Treat the parts of camelCase names as words  -*- lexical-binding: t -*-

(defun subword--boundary-p ()
  "Return non-nil if a capital at point begins a new part of a word."
  (let ((case-fold-search nil))
    (and (looking-at-p "[[:upper:]]")
         (save-excursion
           (backward-char)
           (looking-at-p "[[:lower:][:digit:]]\\|[[:upper:]]\\{2\\}[[:lower:]]")))))

(defun subword--step (direction)
  "Move over one part of a word in DIRECTION, 1 or -1.  Return nil if there is none."
  (funcall (if (> direction 0) #'skip-syntax-forward #'skip-syntax-backward) "^w")
  (let ((end (save-excursion (forward-word direction) (point))))
    (unless (= end (point))
      (forward-char direction)
      (while (not (or (= (point) end) (subword--boundary-p)))
        (forward-char direction))
      t)))

(defun subword-forward (&optional count)
  "Move forward over COUNT parts of words, or backward if it is negative."
  (interactive "^p")
  (let ((count (or count 1)))
    (while (and (/= count 0) (subword--step (if (> count 0) 1 -1)))
      (setq count (if (> count 0) (1- count) (1+ count)))))
  (point))

(defun subword-backward (&optional count)
  "Move backward over COUNT parts of words, or forward if it is negative."
  (interactive "^p")
  (subword-forward (- (or count 1))))

(defun subword-kill (count)
  "Kill the next COUNT parts of words."
  (interactive "*p")
  (kill-region (point) (subword-forward count)))

(defun subword-backward-kill (count)
  "Kill the COUNT parts of words before point."
  (interactive "*p")
  (subword-kill (- count)))

(defun subword-mark (count)
  "Mark the next COUNT parts of words, or when repeated that many more."
  (interactive "p")
  (let ((from (if (and (eq last-command this-command) (mark t)) (mark t) (point))))
    (push-mark (save-excursion (goto-char from) (subword-forward count)) t t)))

(defun subword-transpose (count)
  "Move the part of a word before point past COUNT others."
  (interactive "*p")
  (transpose-subr #'subword-forward count))

(defun subword--change-case (function count)
  "Call FUNCTION on each of COUNT parts of words.  Point stays if COUNT is negative."
  (let ((start (point-marker)))
    (dotimes (_ (abs count))
      (funcall function (point) (subword-forward (if (> count 0) 1 -1))))
    (when (< count 0)
      (goto-char start))))

(defun subword-upcase (count)
  "Put the next COUNT parts of words in upper case."
  (interactive "*p")
  (subword--change-case #'upcase-region count))

(defun subword-downcase (count)
  "Put the next COUNT parts of words in lower case."
  (interactive "*p")
  (subword--change-case #'downcase-region count))

(defun subword-capitalize (count)
  "Capitalize the next COUNT parts of words."
  (interactive "*p")
  (subword--change-case #'capitalize-region count))

(defvar subword-mode-map
  (let ((map (make-sparse-keymap)))
    (dolist (pair '((forward-word . subword-forward) (right-word . subword-forward)
                    (backward-word . subword-backward) (left-word . subword-backward)
                    (kill-word . subword-kill) (backward-kill-word . subword-backward-kill)
                    (mark-word . subword-mark) (transpose-words . subword-transpose)
                    (upcase-word . subword-upcase) (downcase-word . subword-downcase)
                    (capitalize-word . subword-capitalize)))
      (define-key map (vector 'remap (car pair)) (cdr pair)))
    map)
  "The keys of `subword-mode', which take over those of the word commands.")

(define-minor-mode subword-mode
  "Make the keys for words stop at the capitals inside names such as camelCase.
Lisp that calls `forward-word' still moves over whole words."
  :lighter " ," :keymap subword-mode-map)

(define-globalized-minor-mode global-subword-mode subword-mode subword-mode
  :group 'convenience)

(provide 'subword)
