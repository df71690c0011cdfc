;;; defuns.el --- Move over, mark and narrow to top-level definitions  -*- lexical-binding: t -*-

(define-key esc-map "\C-a" #'beginning-of-defun)
(define-key esc-map "\C-e" #'end-of-defun)
(define-key esc-map "\C-h" #'mark-defun)
(define-key esc-map [C-home] #'beginning-of-defun)
(define-key esc-map [C-end] #'end-of-defun)
(define-key global-map [C-M-home] #'beginning-of-defun)
(define-key global-map [C-M-end] #'end-of-defun)
(define-key ctl-x-map "nd" #'narrow-to-defun)

(defcustom defun-prompt-regexp nil
  "Regexp for what may stand on a line before the bracket that opens a defun, or nil."
  :type '(choice (const nil) regexp) :group 'lisp)
(make-variable-buffer-local 'defun-prompt-regexp)

(defcustom open-paren-in-column-0-is-defun-start t
  "Non-nil means that a defun starts at a bracket in the first column.
With nil, and no `defun-prompt-regexp', every outermost list is a defun."
  :type 'boolean :group 'lisp)

(defcustom narrow-to-defun-include-comments nil
  "Non-nil makes the command `narrow-to-defun' keep the comments above the defun."
  :type 'boolean :group 'lisp)

(defvar beginning-of-defun-function nil
  "Function that does the work of `beginning-of-defun-raw', given the count, or nil.")

(defvar end-of-defun-function #'forward-sexp
  "Function that moves from the start of a defun to its end.")

(defun defuns--mark-departure (command)
  "Push the mark if the user has just begun to move with COMMAND."
  (when (and (eq this-command command) (not (eq last-command command)) (not (region-active-p)))
    (push-mark)))

(defun defuns--opening-regexp ()
  "Return the regexp that matches from the start of a defun through its bracket."
  (cond ((not defun-prompt-regexp) "^\\s(")
        (open-paren-in-column-0-is-defun-start
         (format "^\\s(\\|\\(?:%s\\)\\s(" defun-prompt-regexp))
        (t (format "\\(?:%s\\)\\s(" defun-prompt-regexp))))

(defun defuns--search-opening (direction)
  "Move to the bracket of the nearest defun, before point if DIRECTION is 1, after if -1.
Without one, move to the edge of the text and return nil."
  (let ((regexp (defuns--opening-regexp)))
    (catch 'found
      (while (re-search-backward regexp nil 'move direction)
        (let ((bracket (1- (match-end 0))))
          (unless (save-excursion (syntax-ppss-context (syntax-ppss bracket)))
            (throw 'found bracket)))))))

(defun defuns--by-regexp (count)
  "Move back to the COUNTth line that opens a defun, and return t if there is one."
  (when (and (< count 0) (not (eobp)))
    (forward-char))
  (let ((bracket nil))
    (dotimes (_ (abs count))
      (setq bracket (defuns--search-opening (cl-signum count))))
    (and bracket (goto-char bracket) t)))

(defun defuns--by-nesting (count)
  "Move back to the start of the COUNTth outermost list, and return t if there is one."
  (let ((outermost (car (ppss-open-parens (syntax-ppss)))))
    (goto-char (or outermost (point)))
    (let* ((steps (cond ((> count 0) (if outermost (- 1 count) (- count)))
                        ((or outermost (looking-at-p "\\s(")) (- 1 count))
                        (t (- count))))
           (target (ignore-error scan-error (scan-lists (point) steps 0))))
      (goto-char (cond ((not target) (buffer-end (- count)))
                       ((< count 0) (scan-lists target -1 0))
                       (t target)))
      (and target t))))

(defun beginning-of-defun-raw (&optional arg)
  "Move as `beginning-of-defun' does for ARG, but stop at the opening bracket."
  (interactive "^p")
  (let ((count (or arg 1)))
    (cond (beginning-of-defun-function
           (if (eql (cdr (func-arity beginning-of-defun-function)) 0)
               (dotimes (_ (abs count) t)
                 (funcall (if (> count 0) beginning-of-defun-function end-of-defun-function)))
             (funcall beginning-of-defun-function count)))
          ((zerop count) nil)
          ((or defun-prompt-regexp open-paren-in-column-0-is-defun-start)
           (defuns--by-regexp count))
          (t (defuns--by-nesting count)))))

(defun beginning-of-defun (&optional arg)
  "Move back to the start of a defun, ARG times, or forward if ARG is negative.
Return non-nil unless the edge of the text came first."
  (interactive "^p")
  (defuns--mark-departure 'beginning-of-defun)
  (when (beginning-of-defun-raw arg)
    (beginning-of-line)
    t))

(defun defuns--pass ()
  "Move from the start of a defun past its end, and past its line if no code follows."
  (funcall end-of-defun-function)
  (unless (bolp)
    (skip-chars-forward " \t")
    (when (or (eolp) (looking-at-p "\\s<"))
      (forward-line))))

(defun defuns--start-from-line ()
  "Move to the last start of a defun that is on this line or above it."
  (end-of-line)
  (beginning-of-defun-raw 1))

(defun defuns--next-end ()
  "Move to the first end of a defun after point."
  (let ((origin (point)))
    (defuns--start-from-line)
    (defuns--pass)
    (when (<= (point) origin)
      (goto-char origin)
      (beginning-of-defun-raw -1)
      (defuns--pass))))

(defun defuns--previous-end ()
  "Move to the last end of a defun before point, or else to the first start."
  (let ((origin (point))
        (start (1+ (point-max))))
    (defuns--start-from-line)
    (while (and (< (point) start)
                (progn (setq start (point))
                       (defuns--pass)
                       (>= (point) origin)))
      (goto-char start)
      (beginning-of-defun-raw 1))))

(defun defuns--past-last-bracket-p ()
  "Return non-nil if point is past the end of a defun but still on its last line."
  (let ((origin (point)))
    (save-excursion
      (and (defuns--start-from-line)
           (progn (funcall end-of-defun-function) (<= (point) origin))
           (not (bolp))
           (<= origin (line-end-position))))))

(defun end-of-defun (&optional arg interactive)
  "Move forward to the end of a defun, ARG times, or backward if ARG is negative.
If INTERACTIVE is non-nil, unbalanced text is a user error."
  (interactive "^p\nd")
  (defuns--mark-departure 'end-of-defun)
  (sexp--explaining (and interactive "Unbalanced parentheses")
                    (lambda ()
                      (when (and arg (> arg 1) (defuns--past-last-bracket-p))
                        (defuns--next-end))
                      (dotimes (_ (max 1 (abs (or arg 1))))
                        (if (< (or arg 1) 0) (defuns--previous-end) (defuns--next-end))))))

(defun defuns--comment-line-above-p ()
  "Return non-nil if the line above point holds a comment and nothing else."
  (save-excursion
    (and (zerop (forward-line -1))
         (not (looking-at-p "[ \t]*$"))
         (let ((end (line-end-position))
               (state (syntax-ppss)))
           (unless (ppss-string-terminator state)
             (goto-char (or (ppss-comment-or-string-start state) (point)))
             (forward-comment (buffer-size))
             (>= (point) end))))))

(defun defuns--include-comments ()
  "Move up over the lines of comment that touch the line at point."
  (while (defuns--comment-line-above-p)
    (forward-line -1)))

(defun beginning-of-defun-comments (&optional arg)
  "Move as `beginning-of-defun' does for ARG, and up over the defun's comments."
  (interactive "^p")
  (beginning-of-defun arg)
  (defuns--include-comments))

(defun defuns--bounds ()
  "Return (START . END) of the defun around point, or else of the next one."
  (save-excursion
    (defuns--next-end)
    (let ((end (point)))
      (when (beginning-of-defun-raw 1)
        (beginning-of-line))
      (cons (point) end))))

(defun defuns--include-heading ()
  "Move up over the comments of the defun at point and one blank line."
  (defuns--include-comments)
  (when (save-excursion (and (zerop (forward-line -1)) (looking-at-p "[ \t]*$")))
    (forward-line -1)))

(defun defuns--extend-region (count)
  "Add COUNT defuns to the end of the region, or to its start if COUNT is negative."
  (if (> count 0)
      (set-mark (save-excursion (goto-char (mark)) (end-of-defun count) (point)))
    (dotimes (_ (- count))
      (beginning-of-defun-comments 1))
    (defuns--include-heading)))

(defun mark-defun (&optional arg interactive)
  "Put the region around this defun and its comments, or around ARG defuns.
A negative ARG takes those before point.  If the region is active,
extend it.  If INTERACTIVE is non-nil, repeating keeps the direction."
  (interactive "p\nd")
  (let ((count (or arg 1)))
    (when (and interactive (eq last-command 'defuns--mark-backward))
      (setq count (- count)))
    (when (and interactive (< count 0))
      (setq this-command 'defuns--mark-backward))
    (cond ((use-region-p) (defuns--extend-region count))
          ((< count 0)
           (beginning-of-defun)
           (let ((bounds (defuns--bounds)))
             (push-mark (cdr bounds) nil t)
             (defuns--extend-region (1+ count))))
          (t (let ((bounds (defuns--bounds)))
               (push-mark (cdr bounds) nil t)
               (goto-char (car bounds))
               (defuns--extend-region (max 0 (1- count)))
               (when (> count 1)
                 (defuns--include-heading)))))))

(defun narrow-to-defun (&optional include-comments)
  "Narrow to the defun around point, or else to the next one.
If INCLUDE-COMMENTS is non-nil, keep the comments just above it too."
  (interactive (list narrow-to-defun-include-comments))
  (widen)
  (let ((bounds (save-excursion
                  ;; Empty lines belong to the defun above them.
                  (when (and (bolp) (eolp) (not (eobp)))
                    (skip-chars-backward "\n"))
                  (defuns--bounds))))
    (save-excursion
      (goto-char (car bounds))
      (when include-comments
        (defuns--include-comments))
      (narrow-to-region (point) (cdr bounds)))))
