;;; transposing.el --- Swap neighbouring pieces of text  -*- lexical-binding: t -*-

(defun transposing--swap (one other)
  "Exchange the texts of ONE and OTHER, each a pair of positions in any order."
  (pcase-let ((`(,a ,b) (sort (list (car one) (cdr one)) #'<))
              (`(,c ,d) (sort (list (car other) (cdr other)) #'<)))
    (when (> (min b d) (max a c))
      (error "Don't have two things to transpose"))
    (when (or (> a c) (> b d))
      (cl-rotatef a c)
      (cl-rotatef b d))
    (let ((first (buffer-substring a b))
          (second (buffer-substring c d)))
      (atomic-change-group
        (save-excursion
          (pcase-dolist (`(,start ,end ,text) (list (list c d first) (list a b second)))
            (goto-char start)
            (insert text)
            (delete-char (- end start))))))))

(defun transpose-subr (mover count &optional special)
  "Drag the unit of text before point forward past COUNT others.
A negative COUNT drags it backward; zero swaps the units at point and mark.
MOVER moves over as many units as its argument says.  If SPECIAL, it
instead returns the two ends of the text that it would pass, as a pair."
  (let ((span (lambda (units)
                (if special
                    (funcall mover units)
                  (funcall mover units)
                  (cons (point) (progn (funcall mover (- units)) (point)))))))
    (if (zerop count)
        (let ((there (or (mark) (error "No mark set in this buffer")))
              (here (save-excursion (funcall span 1))))
          (transposing--swap here (save-excursion (goto-char there) (funcall span 1)))
          (exchange-point-and-mark))
      (let ((dragged (funcall span -1)))
        (when (< count 0)
          (goto-char (car dragged)))
        (let ((passed (funcall span count)))
          (transposing--swap dragged passed)
          (goto-char (+ (car passed) (if (< count 0) (- (cdr dragged) (car dragged)) 0))))))))

(defun transpose-chars (arg)
  "Swap the characters around point and move on; at a line's end, the last two.
With a prefix ARG, drag the character before point past that many others."
  (interactive "*P")
  (when (and (eolp) (not arg) (not (bobp)) (not (get-text-property (1- (point)) 'read-only)))
    (backward-char))
  (transpose-subr #'forward-char (prefix-numeric-value arg)))

(defun transpose-words (count)
  "Drag the word at or before point past COUNT others; see `transpose-subr'."
  (interactive "*p")
  (transpose-subr #'forward-word count))

(defun transposing--over-lines (count)
  "Move over COUNT lines, adding those that the end of the text lacks."
  (let ((missing (forward-line count)))
    (when (> count 0)
      (insert-char ?\n (if (bolp) missing (1+ missing))))))

(defun transpose-lines (count)
  "Drag the previous line down past COUNT lines; see `transpose-subr'."
  (interactive "*p")
  (transpose-subr #'transposing--over-lines count))

(defun transposing--sexps (count)
  "Return the far and the near end of the next COUNT expressions, as a pair."
  (let ((forward (> count 0)))
    ;; Point in a symbol counts as after it, as it does for words.
    (when (and (memq (char-syntax (or (char-before) ?\s)) '(?w ?_))
               (memq (char-syntax (or (char-after) ?\s)) '(?w ?_)))
      (skip-syntax-forward "w_"))
    (if forward (skip-syntax-forward " .") (skip-syntax-backward " ."))
    (forward-sexp count)
    (let ((far (point)))
      (forward-sexp (- count))
      (if forward (skip-syntax-forward ".") (skip-syntax-backward "."))
      (cons far (point)))))

(defun transpose-sexps (count &optional interactive)
  "Drag the balanced expression before point past COUNT others.
If INTERACTIVE, a lack of expressions is a `user-error'."
  (interactive "*p\nd")
  (condition-case failure
      (transpose-subr #'transposing--sexps count t)
    (scan-error (if interactive
                    (user-error "Not between two complete sexps")
                  (signal (car failure) (cdr failure))))))

(defun transpose-sentences (count)
  "Drag the sentence at or before point past COUNT others; see `transpose-subr'."
  (interactive "*p")
  (transpose-subr #'forward-sentence count))

(defun transpose-paragraphs (count)
  "Drag the paragraph at or before point past COUNT others; see `transpose-subr'."
  (interactive "*p")
  (transpose-subr #'forward-paragraph count))

(define-keymap :keymap global-map
  "C-t" #'transpose-chars
  "M-t" #'transpose-words
  "C-M-t" #'transpose-sexps
  "C-x C-t" #'transpose-lines)
