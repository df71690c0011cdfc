;;; editing.el --- Mark, kill, wrap and unwrap balanced expressions  -*- lexical-binding: t -*-

(define-key esc-map "\C-k" #'kill-sexp)
(define-key esc-map "\C-@" #'mark-sexp)
(define-key esc-map [?\C-\s] #'mark-sexp)
(define-key esc-map [C-backspace] #'backward-kill-sexp)
(define-key esc-map [C-delete] #'backward-kill-sexp)
(define-key global-map [C-M-backspace] #'backward-kill-sexp)
(define-key global-map [C-M-delete] #'backward-kill-sexp)
(define-key esc-map "(" #'insert-parentheses)
(define-key esc-map ")" #'move-past-close-and-reindent)

(defcustom parens-require-spaces t
  "Non-nil makes `insert-pair' set the pair off from its neighbours with spaces."
  :type 'boolean :group 'lisp)

(defcustom insert-pair-alist
  (mapcar #'string-to-list '("()" "[]" "{}" "<>" "\"\"" "''" "`'"))
  "The pairs that `insert-pair' and `delete-pair' know.
Each is (OPEN CLOSE), or (KEY OPEN CLOSE) if another key stands for it."
  :type '(repeat (repeat sexp)) :group 'lisp)

(defun sexp--position-after (count)
  "Return where `forward-sexp' would go for COUNT."
  (save-excursion
    (forward-sexp count)
    (point)))

(defun mark-sexp (&optional arg allow-extend)
  "Set the mark ARG expressions away from point.
If ALLOW-EXTEND is non-nil and the command is repeated or the region
is active, move the mark on by that many instead."
  (interactive "P\np")
  (sexp--explaining "No sexp to select"
                    (lambda () (marking--over #'forward-sexp arg allow-extend))))

(defun kill-sexp (&optional arg interactive)
  "Kill ARG expressions after point, or before it if ARG is negative.
INTERACTIVE is as in `forward-sexp'."
  (interactive "p\nd")
  (killing--over #'forward-sexp (or arg 1) interactive))

(defun backward-kill-sexp (&optional arg interactive)
  "Kill ARG expressions before point.  INTERACTIVE is as in `forward-sexp'."
  (interactive "p\nd")
  (kill-sexp (- (or arg 1)) interactive))

(defun sexp--replace-with-text (start end text)
  "Put TEXT in place of that from START to END, and leave point before it."
  (goto-char start)
  (delete-region start end)
  (save-excursion (insert text)))

(defun kill-backward-up-list (&optional arg)
  "Kill the list ARG levels around point, but keep the expression after point."
  (interactive "*p")
  (let ((kept (or (thing-at-point 'sexp) (user-error "Not at a sexp"))))
    (backward-up-list arg)
    (kill-sexp)
    (save-excursion (insert kept))))

(defun raise-sexp (&optional n)
  "Replace the list around point with the next N expressions, or with the region."
  (interactive "*p")
  (let ((kept (buffer-substring (point) (if (region-active-p) (mark) (sexp--position-after n)))))
    (backward-up-list)
    (sexp--replace-with-text (point) (sexp--position-after 1) kept)))

(defun sexp--typed-pair ()
  "Return (OPEN CLOSE) for the key that ran this command, or nil."
  (last (or (assq last-command-event insert-pair-alist)
            (assq (event-basic-type last-command-event) insert-pair-alist))
        2))

(defun sexp--separate-from (neighbour delimiter)
  "Insert a space if the character NEIGHBOUR would run into a pair.
It does if it is part of a symbol or has the syntax of DELIMITER."
  (when (and parens-require-spaces neighbour
             (memq (char-syntax neighbour)
                   (list ?w ?_ (and (characterp delimiter) (char-syntax delimiter)))))
    (insert " ")))

(defun sexp--wrap-region (open close)
  "Put OPEN and CLOSE around the region, and point after OPEN."
  (let ((start (region-beginning)))
    (goto-char (region-end))
    (insert close)
    (goto-char start)
    (insert open)))

(defun sexp--wrap (count open close)
  "Put OPEN and CLOSE around COUNT expressions, and point after OPEN."
  (cond ((< count 0) (forward-sexp count))
        ((> count 0) (skip-chars-forward " \t")))
  (let ((length (- (sexp--position-after (abs count)) (point))))
    (sexp--separate-from (char-before) close)
    (insert open)
    (save-excursion
      (forward-char length)
      (insert close)
      (sexp--separate-from (char-after) open))))

(defun insert-pair (&optional arg open close)
  "Put OPEN and CLOSE around the region or the next ARG expressions.
A negative ARG takes those before point, and nil none.  The pair
defaults to the one in `insert-pair-alist' for the key that was typed."
  (interactive "*P")
  (let ((pair (if (and open close) (list open close) (sexp--typed-pair))))
    (cond ((not pair) (user-error "This key has no pair in `insert-pair-alist'"))
          ((region-active-p) (apply #'sexp--wrap-region pair))
          (t (apply #'sexp--wrap (if arg (prefix-numeric-value arg) 0) pair)))))

(defun insert-parentheses (&optional arg)
  "Put parentheses around the region or ARG expressions.  See `insert-pair'."
  (interactive "*P")
  (insert-pair arg ?\( ?\)))

(defun delete-pair (&optional arg)
  "Delete the pair of characters that encloses the next ARG expressions.
A negative ARG takes those before point."
  (interactive "*P")
  (save-excursion
    (let* ((count (prefix-numeric-value arg))
           (far (sexp--position-after count))
           (near (progn (if (< count 0) (skip-chars-backward " \t") (skip-chars-forward " \t"))
                        (point)))
           (start (min near far))
           (end (max near far)))
      (unless (and (>= (- end start) 2)
                   (member (list (char-after start) (char-before end))
                           (mapcar (lambda (pair) (last pair 2)) insert-pair-alist)))
        (error "Not %s matching pair" (if (< count 0) "after" "before")))
      (delete-region (1- end) end)
      (delete-region start (1+ start)))))

(defun move-past-close-and-reindent ()
  "Move out of this list, draw its bracket up to the last code, and start a new line."
  (interactive "*")
  (up-list)
  (save-excursion
    (backward-char)
    (let ((bracket (point)))
      (skip-chars-backward " \t\n")
      (when (ppss-comment-depth (syntax-ppss))
        (forward-line)
        (skip-chars-forward " \t" bracket))
      (when (< (line-end-position) bracket)
        (delete-region (point) bracket))))
  (newline-and-indent))
