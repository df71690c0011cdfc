;;; jit-lock.el --- Highlight text when it is shown, and again after it changes  -*- lexical-binding: t -*-

;; The property `fontified' is t on text that is up to date.  A change takes it off the changed
;; lines, and off all later text only if the change can have altered how that text reads.

(defcustom jit-lock-chunk-size 1500
  "How many characters redisplay has highlighted at a time, rounded up to whole lines."
  :type 'integer)

(defcustom wick-highlight-line-limit 10000
  "Redisplay leaves lines of more than this many characters without highlighting."
  :type 'integer)

(defcustom jit-lock-contextually 'syntax-driven
  "Whether a change has the lines after it highlighted again.
It is t for always and nil for never.  Anything else means when the
change opens or closes a string, a comment or a list."
  :type 'sexp)

(defvar-local jit-lock-mode nil
  "Non-nil while `jit-lock-functions' are run on text as it is shown.")

(defvar-local jit-lock-functions nil
  "Functions that highlight the text between two positions.
One that did more may say so by returning (jit-lock-bounds START . END).")

(defvar jit-lock-after-change-extend-region-functions nil
  "Functions that widen the text to highlight again after a change.
They get the arguments of `after-change-functions', and may set
`jit-lock-start' and `jit-lock-end'.")

(defvar jit-lock-start nil
  "The start of the outdated text, for `jit-lock-after-change-extend-region-functions'.")

(defvar jit-lock-end nil
  "The end of the outdated text, for `jit-lock-after-change-extend-region-functions'.")

(defvar jit-lock--hurried nil
  "Non-nil while the user is waiting, so that speed counts for more than exactness.")

(defvar-local jit-lock--context-function nil
  "Function that sums up how the text before a position bears on the text after it.")

(defvar-local jit-lock--plain-function nil
  "Function that takes the highlighting off the text between two positions.")

(defvar-local jit-lock--context-before nil
  "The context after the lines that are about to change, or nil if it is unknown.")

(defconst jit-lock--most-comparisons 4
  "For how many changes between two redisplays the context is compared.
For a command that makes more, it is cheaper to highlight the screen again.")

(defvar-local jit-lock--comparisons 0
  "How many changes had their context compared since text was last highlighted.")

(defvar-local jit-lock--frontier nil
  "Marker after which no text is `fontified', or nil if none is.")
(put 'jit-lock--frontier 'permanent-local t)

(defun jit-lock--long-line-p (position)
  "Return non-nil if the line that holds POSITION is too long to highlight."
  (> (- (buffer--next-line-start position) (buffer--line-start position))
     (1+ wick-highlight-line-limit)))

;;;; Marking text

(defun jit-lock--shared-frontier ()
  "Return `jit-lock--frontier' of the buffer that owns this one's text."
  (with-current-buffer (or (buffer-base-buffer) (current-buffer))
    (or jit-lock--frontier (setq jit-lock--frontier (copy-marker 1)))))

(defun jit-lock--mark-fresh (start end)
  "Note that the text from START to END is up to date."
  (put-text-property start end 'fontified t)
  (let ((frontier (jit-lock--shared-frontier)))
    (when (< frontier end)
      (set-marker frontier end))))

(defun jit-lock-refontify (&optional beg end)
  "Have the text from BEG to END highlighted again when it is next shown.
They default to the ends of the buffer, whatever the narrowing."
  (save-restriction
    (widen)
    (let ((start (or beg (point-min)))
          (frontier (jit-lock--shared-frontier)))
      (with-silent-modifications
        (remove-list-of-text-properties start (or end (point-max)) '(fontified)))
      (when (and (not end) (< start frontier))
        (set-marker frontier start)))))

;;;; Highlighting

(defun jit-lock--run (start end)
  "Run `jit-lock-functions' on the text from START to END.
If one fails the others still run, and its error is signalled at the end."
  ;; Marking comes first, so that a function that fails is not tried again and again.
  (jit-lock--mark-fresh start end)
  (let ((failure nil)
        (finished nil))
    (unwind-protect
        (progn
          (run-hook-wrapped
           'jit-lock-functions
           (lambda (function)
             (condition-case caught
                 (jit-lock--accept (save-excursion (funcall function start end)))
               (error (setq failure (or failure caught))))
             nil))
          (setq finished t))
      (unless finished
        (remove-list-of-text-properties start end '(fontified))))
    (when failure
      (signal (car failure) (cdr failure)))))

(defun jit-lock--accept (result)
  "Mark the text that RESULT, the value of a highlighter, claims to be done."
  (when (and (eq (car-safe result) 'jit-lock-bounds) (not (cdr (remq t jit-lock-functions))))
    (jit-lock--mark-fresh (max (point-min) (cadr result)) (min (point-max) (cddr result)))))

(defun jit-lock--stale-end (start limit)
  "Return where the outdated text at START ends, at most at LIMIT."
  (or (text-property-not-all start limit 'fontified nil) limit))

(defun jit-lock-fontify-now (&optional start end)
  "Highlight what is outdated between START and END, by default all accessible text."
  (let ((from (max (point-min) (or start 1)))
        (limit (min (point-max) (or end (point-max)))))
    (with-silent-modifications
      (save-match-data
        (while (and (< from limit) (setq from (text-property-any from limit 'fontified nil)))
          (let ((to (jit-lock--stale-end from limit)))
            (jit-lock--run from to)
            (setq from to)))))))

(defun jit-lock--chunk-end (start)
  "Return the end of the outdated lines to highlight at once, from START on."
  (let* ((limit (min (point-max) (+ start (max 1 (min jit-lock-chunk-size
                                                      wick-highlight-line-limit)))))
         (last (1- (jit-lock--stale-end start limit))))
    (if (jit-lock--long-line-p last)
        (buffer--line-start last)
      (buffer--next-line-start last))))

(defun jit-lock--leave-plain (start)
  "Pass over some of the long line that holds START."
  (let ((end (min (buffer--next-line-start start) (+ start (max 1 jit-lock-chunk-size)))))
    (jit-lock--mark-fresh start end)
    (when jit-lock--plain-function
      (funcall jit-lock--plain-function start end))))

(defun jit-lock-function (start)
  "Highlight some text from START on, for `fontification-functions'."
  (when (and jit-lock-mode (< start (point-max)))
    (setq jit-lock--comparisons 0)
    (let ((jit-lock--hurried t))
      (with-silent-modifications
        (cond ((jit-lock--long-line-p start) (jit-lock--leave-plain start))
              ((not (get-text-property start 'fontified))
               (jit-lock--run (buffer--line-start start) (jit-lock--chunk-end start))))))))

;;;; Following changes

(defun jit-lock--context-after (position)
  "Return the context of the line after that of POSITION."
  (if (jit-lock--long-line-p position)
      'long-line
    (let ((jit-lock--hurried t))
      (funcall jit-lock--context-function (buffer--next-line-start position)))))

(defun jit-lock--guarded (function position)
  "Call FUNCTION with POSITION in the whole buffer, without disturbing the edit."
  (save-match-data
    (save-restriction
      (widen)
      (fontification--call function position))))

(defun jit-lock--fresh-text-follows-p (position)
  "Return non-nil if a line after that of POSITION may be `fontified'."
  (< (buffer--next-line-start position) (jit-lock--shared-frontier)))

(defun jit-lock--note-context (end)
  "Remember the context after the line of END, if that can save work."
  (when (jit-lock--fresh-text-follows-p end)
    (setq jit-lock--comparisons (1+ jit-lock--comparisons)
          jit-lock--context-before (jit-lock--context-after end))))

(defun jit-lock--before-change (start end)
  "Prepare to tell whether the change from START to END bears on later lines."
  (setq jit-lock--context-before nil)
  (when (and jit-lock--context-function
             (not (booleanp jit-lock-contextually))
             (< jit-lock--comparisons jit-lock--most-comparisons))
    (jit-lock--guarded #'jit-lock--note-context end)
    ;; The look ahead has cached facts about the text that is about to change.
    (syntax-ppss-flush-cache start)))

(defun jit-lock--bears-on-later-lines-p (end)
  "Return non-nil if the change that ends at END can have altered later lines."
  (cond ((not (jit-lock--fresh-text-follows-p end)) nil)
        ((booleanp jit-lock-contextually) jit-lock-contextually)
        (jit-lock--context-function
         (not (and jit-lock--context-before
                   (equal jit-lock--context-before (jit-lock--context-after end)))))))

(defun jit-lock-after-change (start end old-length)
  "Mark as outdated the lines from START to END, which replaced OLD-LENGTH characters."
  (jit-lock--guarded
   (lambda (start)
     ;; Of a long line, only what was recently part of a short one can have faces.
     (let ((jit-lock-start (max (buffer--line-start start) (- start wick-highlight-line-limit)))
           (jit-lock-end (min (buffer--next-line-start end) (+ end wick-highlight-line-limit))))
       (unwind-protect
           (run-hook-with-args 'jit-lock-after-change-extend-region-functions
                               start end old-length)
         (jit-lock-refontify (max (point-min) jit-lock-start) (min (point-max) jit-lock-end)))
       (when (jit-lock--bears-on-later-lines-p end)
         (jit-lock-refontify end))))
   start)
  (setq jit-lock--context-before nil))

;;;; Switching on and off

(defun jit-lock-mode (arg)
  "Run `jit-lock-functions' on text as it is shown if ARG is non-nil, else stop."
  (setq jit-lock-mode (and arg t))
  (dolist (entry '((fontification-functions . jit-lock-function)
                   (before-change-functions . jit-lock--before-change)
                   (after-change-functions . jit-lock-after-change)))
    (if arg
        (add-hook (car entry) (cdr entry) nil t)
      (remove-hook (car entry) (cdr entry) t)))
  (when arg
    (jit-lock-refontify)))

(defun jit-lock-register (fun &optional contextual)
  "Have FUN called with the start and end of text that needs highlighting.
With CONTEXTUAL, each change also has the text after it highlighted again."
  (add-hook 'jit-lock-functions fun nil t)
  (when (and contextual jit-lock-contextually)
    (setq-local jit-lock-contextually t))
  (jit-lock-mode t))

(defun jit-lock-unregister (fun)
  "Stop calling FUN, which was given to `jit-lock-register'."
  (remove-hook 'jit-lock-functions fun t)
  (unless (remq t jit-lock-functions)
    (jit-lock-mode nil)))

(provide 'jit-lock)
