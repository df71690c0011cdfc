;;; regions.el --- Highlight a stretch of text, or take its highlighting off  -*- lexical-binding: t -*-

(defvar font-lock-fontify-region-function #'font-lock-default-fontify-region
  "Function that does the work of `font-lock-fontify-region', with its arguments.")

(defvar font-lock-unfontify-region-function #'font-lock-default-unfontify-region
  "Function that does the work of `font-lock-unfontify-region', with its arguments.")

(defvar font-lock-extra-managed-props nil
  "The text properties besides `face' that keywords set, and that are removed with it.")

(defvar font-lock-dont-widen nil
  "Non-nil means that highlighting sees only the accessible part of the buffer.")

(defvar-local font-lock-extend-region-functions
    '(font-lock-extend-region-wholelines font-lock-extend-region-multiline)
  "Functions that widen the text about to be highlighted.
Each may move `font-lock-beg' and `font-lock-end'.  They are called until
the two stay as they are.")

(defvar-local font-lock-extend-after-change-region-function nil
  "Function that says what to highlight again after a change, or nil.
It gets the arguments of `after-change-functions' and returns (START . END) or nil.")

(defvar font-lock-beg nil
  "The start of the text to highlight, for `font-lock-extend-region-functions'.")

(defvar font-lock-end nil
  "The end of the text to highlight, for `font-lock-extend-region-functions'.")

(defun font-lock--extend-to (start end)
  "Set `font-lock-beg' and `font-lock-end' to START and END; return t if that moves them."
  (unless (and (= start font-lock-beg) (= end font-lock-end))
    (setq font-lock-beg start
          font-lock-end end)
    t))

(defun font-lock-extend-region-wholelines ()
  "Widen the text to highlight to whole lines, and return non-nil if it grew."
  (font-lock--extend-to (buffer--line-start font-lock-beg)
                        (if (= font-lock-end (buffer--line-start font-lock-end))
                            font-lock-end
                          (buffer--next-line-start font-lock-end))))

(defun font-lock--multiline-start (position)
  "Return the start of the `font-lock-multiline' text that reaches POSITION."
  (if (and (> position (point-min)) (get-text-property (1- position) 'font-lock-multiline))
      (previous-single-property-change position 'font-lock-multiline nil (point-min))
    position))

(defun font-lock--multiline-end (position)
  "Return the end of the `font-lock-multiline' text that goes on from POSITION."
  (or (text-property-any position (point-max) 'font-lock-multiline nil) (point-max)))

(defun font-lock-extend-region-multiline ()
  "Widen the text to highlight over `font-lock-multiline' text; return non-nil if it grew."
  (font-lock--extend-to (font-lock--multiline-start font-lock-beg)
                        (font-lock--multiline-end font-lock-end)))

(defun font-lock--extended (start end)
  "Return (FROM . TO): START and END, widened by `font-lock-extend-region-functions'."
  (let ((font-lock-beg start)
        (font-lock-end end)
        (bounds nil))
    (while (not (equal bounds (cons start end)))
      (setq bounds (cons start end))
      (run-hook-wrapped 'font-lock-extend-region-functions
                        (lambda (extend) (save-excursion (funcall extend)) nil))
      ;; Only growth counts, or two functions could undo each other for ever.
      (setq start (max (point-min) (min start font-lock-beg))
            end (min (point-max) (max end font-lock-end))
            font-lock-beg start
            font-lock-end end))
    bounds))

(defun font-lock--extend-after-change (start end old-length)
  "Widen the text outdated by the change from START to END, which replaced OLD-LENGTH."
  (when-let ((wider (and font-lock-extend-after-change-region-function
                         (funcall font-lock-extend-after-change-region-function
                                  start end old-length))))
    (setq jit-lock-start (max (point-min) (min jit-lock-start (car wider)))
          jit-lock-end (min (point-max) (max jit-lock-end (cdr wider)))))
  (setq jit-lock-start (font-lock--multiline-start jit-lock-start)
        jit-lock-end (font-lock--multiline-end jit-lock-end)))

(defun font-lock--examine (start end function)
  "Call FUNCTION, which looks at the text from START to END, as highlighting sees it."
  (save-excursion
    (save-restriction
      (unless font-lock-dont-widen
        (widen))
      (with-syntax-table (or font-lock-syntax-table (syntax-table))
        (let ((inhibit-field-text-motion t))
          (font-lock--within-horizon start end function))))))

(defun font-lock--context (position)
  "Return what the text before POSITION means for the highlighting after it."
  (if (and font-lock-keywords-only (not syntax-propertize-function))
      'none
    (font-lock--examine position position
                        (lambda ()
                          (font-lock--remember-line (max (point-min) (1- position)))
                          (let ((state (syntax-ppss position)))
                            (mapcar (lambda (index) (nth index state)) '(0 3 4 7 8)))))))

(defun font-lock-default-fontify-region (beg end &optional loudly)
  "Highlight the strings, comments and keywords from BEG to END.
Return (jit-lock-bounds FROM . TO) for the text covered, which may be more.
LOUDLY is passed on to the two passes."
  (with-silent-modifications
    (font-lock--examine
     beg end
     (lambda ()
       (let* ((bounds (font-lock--extended (+ beg 0) (+ end 0)))
              (from (car bounds))
              (to (cdr bounds)))
         (font-lock-unfontify-region from to)
         (syntax-propertize to)
         (unless font-lock-keywords-only
           (font-lock-fontify-syntactically-region from to loudly))
         (font-lock-fontify-keywords-region from to loudly)
         (cons 'jit-lock-bounds bounds))))))

(defun font-lock-default-unfontify-region (beg end)
  "Remove faces and `font-lock-extra-managed-props' from the text from BEG to END."
  (remove-list-of-text-properties
   beg end `(face font-lock-multiline ,@font-lock-extra-managed-props)))

(defun font-lock-fontify-region (beg end &optional loudly)
  "Highlight the text from BEG to END now, with `font-lock-fontify-region-function'.
That function also gets LOUDLY."
  (font-lock-set-defaults)
  (save-match-data
    (funcall font-lock-fontify-region-function beg end loudly)))

(defun font-lock-unfontify-region (beg end)
  "Take the highlighting off the text from BEG to END."
  (with-silent-modifications
    (save-excursion
      (funcall font-lock-unfontify-region-function beg end))))
