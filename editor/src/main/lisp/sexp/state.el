;;; state.el --- The parser's state at any position, with a cache  -*- lexical-binding: t -*-

(defvar parse-sexp-ignore-comments nil
  "Non-nil means that motion over expressions takes comments for white space.")

(defvar-local comment-end-can-be-escaped nil
  "Non-nil means that a comment goes on past an end that is escaped.")

(defvar-local syntax-ppss-table nil
  "The syntax table for `syntax-ppss' and `syntax-propertize', if not the buffer's.")

(defvar-local syntax-propertize--done -1
  "The position before which `syntax-propertize' has nothing left to do.")

(defconst syntax--checkpoint-distance 4000
  "How many characters lie between the states that `syntax-ppss' remembers.")

(defconst syntax--near-distance 500
  "How far before the furthest position that was asked about one more state is kept.")

(defconst syntax--most-caches 4
  "For how many restrictions and syntax tables a buffer remembers states.")

(defvar-local syntax--caches nil
  "Alist of (CONTEXT . CHECKPOINTS), the newest first.
CONTEXT is what a parse depends on besides the text.  CHECKPOINTS is a
list of (POSITION . STATE), from the end of the buffer to its start.")

(defun syntax--watch-changes ()
  "Make changes to the current buffer discard what was known about later text."
  (unless (memq #'syntax-ppss-flush-cache (ensure-list before-change-functions))
    (add-hook 'before-change-functions #'syntax-ppss-flush-cache 99 t)))

(defun syntax--checkpoints-until (position checkpoints)
  "Return the tail of CHECKPOINTS that is not after POSITION."
  (while (and checkpoints (> (caar checkpoints) position))
    (pop checkpoints))
  checkpoints)

(defun syntax--forget-states (position)
  "Forget the parser's states after POSITION."
  (dolist (cache syntax--caches)
    (setcdr cache (syntax--checkpoints-until position (cdr cache)))))

(defun syntax-ppss-flush-cache (beg &rest _ignored)
  "Forget what is known about the syntax of the text from BEG on."
  (when (< beg syntax-propertize--done)
    (setq syntax-propertize--done (+ beg 0)))
  (syntax--forget-states beg))

(defun syntax--cache ()
  "Return the element of `syntax--caches' for the present restriction and table."
  (let ((context (list (syntax-table) (point-min)
                       parse-sexp-lookup-properties comment-end-can-be-escaped)))
    (or (assoc context syntax--caches
               (lambda (one other) (and (eq (car one) (car other)) (equal (cdr one) (cdr other)))))
        (car (setq syntax--caches
                   (cons (list context) (take (1- syntax--most-caches) syntax--caches)))))))

(defun syntax--add-checkpoint (cache known position)
  "Parse from the checkpoint KNOWN to POSITION, and make that the last one in CACHE.
It replaces the last so far if the one before is near enough.  Return it."
  (let ((checkpoint (cons position (parse-partial-sexp (car known) position nil nil (cdr known))))
        (before (car (nth 2 cache))))
    (when (and before (<= (- position before) syntax--checkpoint-distance))
      (pop (cdr cache)))
    (car (push checkpoint (cdr cache)))))

(defun syntax--parse-to (position)
  "Move to POSITION and return the state there, parsing from the nearest checkpoint."
  (let* ((cache (syntax--cache))
         (known (or (car (syntax--checkpoints-until position (cdr cache)))
                    (list (point-min)))))
    (while (> (- position (car known)) (* 2 syntax--checkpoint-distance))
      (setq known (syntax--add-checkpoint cache known (+ (car known) syntax--checkpoint-distance))))
    ;; Each key that is typed here will ask again.
    (when (and (> (- position (car known)) (* 2 syntax--near-distance))
               (or (null (cdr cache)) (eq known (cadr cache))))
      (setq known (syntax--add-checkpoint cache known (- position syntax--near-distance))))
    (parse-partial-sexp (car known) position nil nil (cdr known))))

(defun syntax-ppss (&optional pos)
  "Move to POS, by default point, and return the parser's state there.
It is what `parse-partial-sexp' gives from `point-min', except that
elements 2 and 6 may reflect only the last stretch of the text."
  (let ((position (+ (or pos (point)) 0)))
    (unless (<= (point-min) position (point-max))
      (signal 'args-out-of-range (list (current-buffer) (point-min) position)))
    (syntax-propertize position)
    (syntax--watch-changes)
    (with-syntax-table (or syntax-ppss-table (syntax-table))
      (syntax--parse-to position))))

(defun syntax--state-at (position)
  "Return the state at POSITION under the current syntax table, without moving."
  (syntax--watch-changes)
  (save-excursion (syntax--parse-to position)))

(cl-defstruct (ppss (:type list) (:copier nil))
  "The state of the parser, as `parse-partial-sexp' describes it."
  depth innermost-start last-complete-sexp-start string-terminator comment-depth
  quoted-p min-depth comment-style comment-or-string-start open-parens two-character-syntax)

(defun syntax-ppss-depth (ppss)
  "Return how many lists are open in the state PPSS."
  (ppss-depth ppss))

(defun syntax-ppss-context (ppss)
  "Return `string' or `comment' if the state PPSS is inside one, else nil."
  (or (and (ppss-string-terminator ppss) 'string)
      (and (ppss-comment-depth ppss) 'comment)))

(defun syntax-ppss-toplevel-pos (ppss)
  "Return the start of the outermost list, string or comment open in PPSS, or nil."
  (if-let ((lists (ppss-open-parens ppss)))
      (car lists)
    (ppss-comment-or-string-start ppss)))

(provide 'syntax)
