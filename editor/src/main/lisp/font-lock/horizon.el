;;; horizon.el --- Bound how much text is parsed while the user waits  -*- lexical-binding: t -*-

;; Whether a place is inside a string depends on all the text before it.  Where too much of that
;; has never been parsed, the buffer is narrowed to begin at a line that looks like top level.

(defcustom wick-highlight-scan-limit 400000
  "The most characters that redisplay parses to learn the syntax at a position.
Beyond it, parsing starts from an unindented line nearby, which gives the
wrong faces if that line is inside a string or a comment."
  :type 'integer)

(defconst font-lock--surroundings 20000
  "How far hurried highlighting looks ahead, and back for a place to start.")

(defconst font-lock--short-parse 200
  "How many characters are so quick to parse that remembering the result gains nothing.")

(defvar-local font-lock--origin nil
  "The position that was last taken for top level, or nil.")

(defvar-local font-lock--origin-propertized 1
  "What `syntax-propertize--done' is for the text from `font-lock--origin' on.")

(defun font-lock--forget-syntax (start &rest _)
  "Forget what highlighting knows of the syntax from START on."
  (setq font-lock--origin-propertized (min font-lock--origin-propertized start))
  (when (and font-lock--origin (< start font-lock--origin))
    (setq font-lock--origin nil)))

(defun font-lock--parsed-until (position)
  "Return the nearest place before POSITION from which parsing can go on exactly."
  (let ((checkpoint (with-syntax-table (or syntax-ppss-table (syntax-table))
                      (car (syntax--checkpoints-until position (cdr (syntax--cache)))))))
    (min (or (car checkpoint) (point-min))
         (if syntax-propertize-function (max (point-min) syntax-propertize--done) position))))

(defun font-lock--remember-line (position)
  "Keep the parser's state at the start of the line of POSITION, for the next keystroke."
  (let ((line (buffer--line-start position)))
    (with-syntax-table (or syntax-ppss-table (syntax-table))
      (when (> line (+ (or (caadr (syntax--cache)) (point-min)) font-lock--short-parse))
        (let ((state (save-excursion (syntax-ppss line))))
          (push (cons line state) (cdr (syntax--cache))))))))

(defun font-lock--guess-origin (position)
  "Return the start of a line, not after POSITION, that is likely at top level."
  (save-excursion
    (let* ((line (buffer--line-start position))
           (reach (min font-lock--surroundings wick-highlight-scan-limit))
           (from (goto-char (max (point-min) (- line reach)))))
      (if (or (re-search-forward "\n\n[^ \t\n]" line t) (re-search-forward "\n[^ \t\n]" line t))
          (1- (point))
        (min line (buffer--next-line-start from))))))

(defun font-lock--call-from-origin (start function)
  "Call FUNCTION with the buffer narrowed to begin shortly before START."
  (unless (and font-lock--origin
               (<= (point-min) font-lock--origin start
                   (+ font-lock--origin wick-highlight-scan-limit)))
    (setq font-lock--origin (font-lock--guess-origin start)
          font-lock--origin-propertized font-lock--origin))
  (narrow-to-region font-lock--origin (point-max))
  (let ((exactly-done (min syntax-propertize--done font-lock--origin)))
    (setq syntax-propertize--done font-lock--origin-propertized)
    (unwind-protect (funcall function)
      (setq font-lock--origin-propertized syntax-propertize--done
            syntax-propertize--done exactly-done))))

(defun font-lock--within-horizon (start end function)
  "Call FUNCTION, which examines the text from START to END, and return its value.
If the user is waiting, hide text that is too far away to parse."
  (if (not jit-lock--hurried)
      (funcall function)
    (save-restriction
      (narrow-to-region (point-min) (min (point-max) (+ end font-lock--surroundings)))
      (let ((syntax--keep-restriction t))
        (if (or (<= (- start (point-min)) wick-highlight-scan-limit)
                (<= (- start (font-lock--parsed-until start)) wick-highlight-scan-limit))
            (funcall function)
          (font-lock--call-from-origin start function))))))
