;;; motion.el --- Move over, into and out of balanced expressions  -*- lexical-binding: t -*-

(define-key esc-map "\C-f" #'forward-sexp)
(define-key esc-map "\C-b" #'backward-sexp)
(define-key esc-map "\C-n" #'forward-list)
(define-key esc-map "\C-p" #'backward-list)
(define-key esc-map "\C-d" #'down-list)
(define-key esc-map "\C-u" #'backward-up-list)
(dolist (binding '((right . forward-sexp) (left . backward-sexp)
                   (down . down-list) (up . backward-up-list)))
  (define-key esc-map (vector (intern (format "C-%s" (car binding)))) (cdr binding))
  (define-key global-map (vector (intern (format "C-M-%s" (car binding)))) (cdr binding)))

(defvar forward-sexp-function nil
  "Function that does the work of `forward-sexp', given the count, or nil.")

(defun sexp--explaining (complaint action)
  "Call ACTION.  If COMPLAINT is non-nil, turn a failed scan into that user error."
  (if complaint
      (condition-case nil
          (funcall action)
        (scan-error (user-error "%s" complaint)))
    (funcall action)))

(defun sexp--none-left (count noun)
  "Return the complaint that there is no NOUN in the direction of COUNT."
  (format "No %s %s" (if (> count 0) "next" "previous") noun))

(defun sexp--scan-lists (count depth)
  "Move as `scan-lists' says for COUNT and DEPTH, or to the edge of the text."
  (goto-char (or (scan-lists (point) count depth) (buffer-end count))))

(defun sexp--pass (count)
  "Move over COUNT expressions as the syntax table delimits them."
  (let ((target (scan-sexps (point) count)))
    (goto-char (or target (buffer-end count)))
    (when (< count 0)
      (backward-prefix-chars))))

(defun forward-sexp (&optional arg interactive)
  "Move over ARG balanced expressions, backward if ARG is negative.
At the end of a list signal `scan-error', or a user error if INTERACTIVE
is non-nil.  See also `forward-sexp-function'."
  (interactive "^p\nd")
  (let ((count (or arg 1)))
    (sexp--explaining (and interactive (sexp--none-left count "sexp"))
                      (lambda () (funcall (or forward-sexp-function #'sexp--pass) count)))))

(defun backward-sexp (&optional arg interactive)
  "Move back over ARG balanced expressions.  INTERACTIVE is as in `forward-sexp'."
  (interactive "^p\nd")
  (forward-sexp (- (or arg 1)) interactive))

(defun forward-list (&optional arg interactive)
  "Move past ARG lists, backward if ARG is negative.
INTERACTIVE is as in `forward-sexp'."
  (interactive "^p\nd")
  (let ((count (or arg 1)))
    (sexp--explaining (and interactive (sexp--none-left count "group"))
                      (lambda () (sexp--scan-lists count 0)))))

(defun backward-list (&optional arg interactive)
  "Move back past ARG lists.  INTERACTIVE is as in `forward-sexp'."
  (interactive "^p\nd")
  (forward-list (- (or arg 1)) interactive))

(defun down-list (&optional arg interactive)
  "Move into the next list, ARG levels deep, or the previous one if ARG is negative.
INTERACTIVE is as in `forward-sexp'."
  (interactive "^p\nd")
  (let ((count (or arg 1)))
    (sexp--explaining (and interactive "At bottom level")
                      (lambda ()
                        (dotimes (_ (abs count))
                          (sexp--scan-lists (cl-signum count) -1))))))

(defun sexp--literal-bounds (state)
  "Return (START . END) of the string or comment that STATE, taken at point, is in."
  (save-excursion
    (parse-partial-sexp (point) (point-max) nil nil state 'syntax-table)
    (cons (ppss-comment-or-string-start state) (point))))

(defun sexp--leave-list (direction)
  "Move out of the list around point, on the side that the sign of DIRECTION gives."
  (if (not forward-sexp-function)
      (sexp--scan-lists direction 1)
    (condition-case failure
        (let ((before nil))
          (while (not (eql before (point)))
            (setq before (point))
            (forward-sexp direction))
          (signal 'scan-error (list "Unbalanced parentheses" (point) (point))))
      (scan-error
       (let ((edge (nth (if (> direction 0) 3 2) failure)))
         (if (eql (nth 2 failure) (nth 3 failure))
             (signal (car failure) (cdr failure))
           (goto-char edge)))))))

(defun sexp--go-up (direction escape-strings confined)
  "Move out one level in DIRECTION.
ESCAPE-STRINGS and CONFINED are as the last two arguments of `up-list'."
  (let* ((state (and (or escape-strings confined) (syntax-ppss)))
         (literal (and (syntax-ppss-context state) (sexp--literal-bounds state))))
    (condition-case failure
        (save-restriction
          (when (and confined literal)
            (narrow-to-region (car literal) (cdr literal)))
          (sexp--leave-list direction))
      (scan-error
       (cond ((and escape-strings (ppss-string-terminator state))
              (goto-char (if (> direction 0) (cdr literal) (car literal))))
             ((and confined (ppss-comment-depth state))
              (goto-char (car literal))
              (sexp--go-up direction escape-strings confined))
             (confined (user-error "At top level"))
             (t (signal (car failure) (cdr failure))))))))

(defun up-list (&optional arg escape-strings no-syntax-crossing)
  "Move forward out of ARG levels of lists, or backward if ARG is negative.
If ESCAPE-STRINGS is non-nil, a string counts as a level.  If
NO-SYNTAX-CROSSING is non-nil, a bracket in a string or comment pairs
only with another in the same one, and failure is a user error."
  (interactive "^p\nd\nd")
  (let ((count (or arg 1)))
    (dotimes (_ (abs count))
      (sexp--go-up (cl-signum count) escape-strings no-syntax-crossing))))

(defun backward-up-list (&optional arg escape-strings no-syntax-crossing)
  "Move backward out of ARG levels of lists.
ESCAPE-STRINGS and NO-SYNTAX-CROSSING are as in `up-list'."
  (interactive "^p\nd\nd")
  (up-list (- (or arg 1)) escape-strings no-syntax-crossing))
