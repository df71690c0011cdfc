;;; things.el --- Find the word, list or other thing at point  -*- lexical-binding: t -*-

(defvar thing-at-point-provider-alist nil
  "Alist of (THING . FUNCTION) that `thing-at-point' tries first.
FUNCTION takes no arguments and returns the thing, or nil to decline.")

(defun things--mover (thing)
  "Return the function that moves over a number of THINGs, or nil."
  (let ((mover (or (get thing 'forward-op) (intern-soft (format "forward-%s" thing)))))
    (and (functionp mover) mover)))

(defun forward-thing (thing &optional n)
  "Move to the end of the Nth next THING, or back to a start if N is negative."
  (funcall (or (things--mover thing) (error "Can't determine how to move over a %s" thing))
           (or n 1)))

(defun things--edge (thing side from)
  "Return the edge of THING that is reached from the position FROM.
SIDE is `beginning-op' or `end-op'."
  (goto-char from)
  (if (get thing side)
      (funcall (get thing side))
    (forward-thing thing (if (eq side 'end-op) 1 -1)))
  (point))

(defun things--bounds-by-motion (thing)
  "Return the bounds of the THING that point is in, or else of the one it is just after."
  (let* ((origin (point))
         (start (things--edge thing 'beginning-op (things--edge thing 'end-op origin))))
    (when (> start origin)
      (setq start (things--edge thing 'beginning-op origin)))
    (let ((end (things--edge thing 'end-op start)))
      (when (< start end)
        (setq start (things--edge thing 'beginning-op end)))
      (and (< start end) (<= start origin end) (cons start end)))))

(defun bounds-of-thing-at-point (thing)
  "Return (START . END) of the THING at point, or nil if there is none.
See `thing-at-point' for the kinds.  A new kind needs a function
forward-THING, or one as its property `forward-op', or two as
`beginning-op' and `end-op', or one as `bounds-of-thing-at-point'."
  (if-let ((finder (get thing 'bounds-of-thing-at-point)))
      (funcall finder)
    ;; Motion fails where there is no such thing.
    (save-excursion (ignore-errors (things--bounds-by-motion thing)))))

(defun things--text (thing)
  "Return the text within the bounds of THING, or nil."
  (when-let ((bounds (bounds-of-thing-at-point thing)))
    (buffer-substring (car bounds) (cdr bounds))))

(defun thing-at-point (thing &optional no-properties)
  "Return the THING at point, or nil if there is none.
THING is `symbol', `word', `sexp', `list', `defun', `number', `string',
`line', `sentence', `paragraph', `page', `whitespace', `filename',
`existing-filename', `url', `email', `uuid', `buffer' or `region'.
If NO-PROPERTIES is non-nil, leave out text properties."
  (let ((found (or (seq-some (lambda (provider)
                               (and (eq (car provider) thing) (funcall (cdr provider))))
                             thing-at-point-provider-alist)
                   (if-let ((reader (get thing 'thing-at-point)))
                       (funcall reader)
                     (things--text thing)))))
    (if (and no-properties (stringp found)) (substring-no-properties found) found)))

(defun things--required-bounds (thing)
  "Return the bounds of THING, which must be at point."
  (or (bounds-of-thing-at-point thing) (error "No %s here" thing)))

(defun beginning-of-thing (thing)
  "Move to the start of the THING at point."
  (goto-char (car (things--required-bounds thing))))

(defun end-of-thing (thing)
  "Move to the end of the THING at point."
  (goto-char (cdr (things--required-bounds thing))))

(defun thing-at-point-looking-at (regexp &optional distance)
  "Return t, and set the match data, if point is in or just after a match for REGEXP.
Look no more than DISTANCE characters to either side, if that is given."
  (let ((origin (point))
        (floor (max (point-min) (- (point) (or distance (point)))))
        (ceiling (min (point-max) (+ (point) (or distance (point-max))))))
    (save-excursion
      (save-restriction
        (narrow-to-region floor ceiling)
        (cl-flet ((covers () (and (looking-at regexp) (>= (match-end 0) origin))))
          (while (and (not (covers)) (not (bobp)))
            (backward-char))
          (when (covers)
            (while (and (not (bobp)) (save-excursion (backward-char) (covers)))
              (backward-char))
            (covers)))))))

(defun form-at-point (&optional thing pred)
  "Return the Lisp object that the THING at point reads as, by default the `sexp'.
Return nil if it is not one whole object, or does not satisfy PRED."
  (when-let* ((text (thing-at-point (or thing 'sexp)))
              (result (ignore-errors (read-from-string text))))
    (and (string-blank-p (substring text (cdr result)))
         (or (not pred) (funcall pred (car result)))
         (car result))))

(defun word-at-point (&optional no-properties)
  "Return the word at point, or nil.  NO-PROPERTIES is as in `thing-at-point'."
  (thing-at-point 'word no-properties))

(defun current-word (&optional strict really-word)
  "Return the symbol that point touches, or else the nearest on this line, or nil.
One before point is preferred.  With STRICT, it must touch point.  With
REALLY-WORD, return a word instead of a symbol."
  (let* ((inside (if really-word "w" "w_"))
         (outside (concat "^" inside))
         (touched (lambda ()
                    (let ((start (progn (skip-syntax-backward inside) (point))))
                      (and (> (skip-syntax-forward inside) 0)
                           (buffer-substring-no-properties start (point)))))))
    (save-excursion
      (or (funcall touched)
          (and (not strict)
               (or (progn (skip-syntax-backward outside (line-beginning-position)) (funcall touched))
                   (progn (skip-syntax-forward outside (line-end-position)) (funcall touched))))))))

(defun sentence-at-point (&optional no-properties)
  "Return the sentence at point, or nil.  NO-PROPERTIES is as in `thing-at-point'."
  (thing-at-point 'sentence no-properties))

(defun symbol-at-point ()
  "Return the symbol whose name is at point, or nil."
  (when-let ((name (thing-at-point 'symbol t)))
    (intern name)))

(defun sexp-at-point ()
  "Return the Lisp object at point, or nil."
  (form-at-point 'sexp))

(defun list-at-point (&optional ignore-comment-or-string)
  "Return the Lisp list around point, or nil.
If IGNORE-COMMENT-OR-STRING is non-nil, return nil inside either."
  (unless (and ignore-comment-or-string (syntax-ppss-context (syntax-ppss)))
    (form-at-point 'list #'listp)))
