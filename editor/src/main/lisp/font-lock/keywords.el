;;; keywords.el --- Apply the rules that give faces to matches  -*- lexical-binding: t -*-

(defvar-local font-lock-multiline nil
  "Non-nil means that a match over several lines is highlighted again as a whole.
Such text gets the property `font-lock-multiline', which a mode may also set.")

(defvar-local font-lock--prepared nil
  "(RULES . PREPARED): the last `font-lock-keywords', and their form for running.")

;;;; One form for all rules

(defun font-lock-compile-keyword (keyword)
  "Return the rule KEYWORD in the form (MATCHER HIGHLIGHT...)."
  (let ((action (cdr-safe keyword)))
    (cond ((or (atom keyword) (functionp keyword)) `(,keyword (0 font-lock-keyword-face)))
          ((eq (car keyword) 'eval) (font-lock-compile-keyword (eval action t)))
          ((not action) keyword)
          ((integerp action) `(,(car keyword) (,action font-lock-keyword-face)))
          ((or (symbolp action) (eq (car-safe action) 'quote)) `(,(car keyword) (0 ,action)))
          ((atom action) (error "Invalid font-lock keyword: %S" keyword))
          ((or (atom (car action)) (functionp (car action))) (list (car keyword) action))
          (t keyword))))

(defun font-lock-compile-keywords (keywords)
  "Return (t KEYWORDS RULE...), each RULE as `font-lock-compile-keyword' gives it."
  (let ((rules (font-lock--rules keywords)))
    `(t ,rules ,@(mapcar #'font-lock-compile-keyword rules))))

(defun font-lock--prepare-form (form)
  "Return FORM in a shape that `font-lock--value' is quick to evaluate."
  (if (or (atom form) (eq (car form) 'quote))
      form
    (list 'font-lock--call (eval `(lambda () ,form) t))))

(defun font-lock--value (form)
  "Return the value of FORM, which may come from `font-lock--prepare-form'."
  (cond ((symbolp form) (symbol-value form))
        ((atom form) form)
        ((eq (car form) 'quote) (cadr form))
        ((eq (car form) 'font-lock--call) (funcall (cadr form)))
        (t (eval form t))))

(defun font-lock--prepare-highlight (highlight)
  "Return HIGHLIGHT, plain or anchored, with its forms prepared."
  (if (integerp (car highlight))
      `(,(car highlight) ,(font-lock--prepare-form (cadr highlight)) ,@(cddr highlight))
    `(,(car highlight)
      ,(font-lock--prepare-form (nth 1 highlight))
      ,(font-lock--prepare-form (nth 2 highlight))
      ,@(mapcar #'font-lock--prepare-highlight (nthcdr 3 highlight)))))

(defun font-lock--prepare-rule (keyword)
  "Return the rule KEYWORD, ready to run."
  (let ((rule (font-lock-compile-keyword keyword)))
    (cons (car rule) (mapcar #'font-lock--prepare-highlight (cdr rule)))))

(defun font-lock--prepared-rules ()
  "Return `font-lock-keywords', ready to run.  They are prepared once per value."
  (let ((rules (font-lock--rules font-lock-keywords)))
    (unless (equal rules (car font-lock--prepared))
      (setq font-lock--prepared
            (cons (copy-sequence rules) (mapcar #'font-lock--prepare-rule (remq nil rules)))))
    (cdr font-lock--prepared)))

;;;; Running rules

(defun font-lock-apply-highlight (highlight)
  "Apply HIGHLIGHT, a list (GROUP FACE OVERRIDE LAX), to the last match."
  (let ((start (match-beginning (car highlight)))
        (end (match-end (car highlight))))
    (cond (start
           (let ((value (font-lock--value (nth 1 highlight))))
             (when (eq (car-safe value) 'face)
               (add-text-properties start end (cddr value))
               (setq value (cadr value)))
             (font-lock--paint start end 'face value (nth 2 highlight))))
          ((not (nth 3 highlight))
           (error "Group %d did not match in a font-lock keyword" (car highlight))))))

(defun font-lock--search (matcher limit)
  "Find the next match of MATCHER before LIMIT, and return non-nil if there is one."
  (and (< (point) limit)
       (if (stringp matcher)
           (re-search-forward matcher limit t)
         (funcall matcher limit))))

(defun font-lock--mark-multiline (start end)
  "Tie the text from START to END together if it spans lines and the mode asks for that."
  (when (and font-lock-multiline start (< (buffer--next-line-start start) end))
    (put-text-property start end 'font-lock-multiline t)))

(defun font-lock--run-rule (matcher highlights limit)
  "Apply HIGHLIGHTS to each match of MATCHER from point to LIMIT."
  (let ((from (point)))
    (while (font-lock--search matcher limit)
      (let ((reached (point)))
        (font-lock--mark-multiline (match-beginning 0) reached)
        (dolist (highlight highlights)
          (if (integerp (car highlight))
              (font-lock-apply-highlight highlight)
            (font-lock--run-anchored highlight)
            (goto-char (max (point) reached)))))
      ;; A match that is empty would be found for ever.
      (when (<= (point) from)
        (goto-char (1+ from)))
      (setq from (point)))))

(defun font-lock--run-anchored (anchored)
  "Apply ANCHORED, a list (MATCHER BEFORE AFTER HIGHLIGHT...), after the last match."
  (let* ((anchor (match-beginning 0))
         (wanted (font-lock--value (nth 1 anchored)))
         (limit (if (and (number-or-marker-p wanted) (> wanted (point)))
                    (min wanted (point-max))
                  (line-end-position))))
    (font-lock--mark-multiline anchor limit)
    (save-match-data
      (font-lock--run-rule (car anchored) (nthcdr 3 anchored) limit))
    (font-lock--value (nth 2 anchored))))

(defun font-lock-fontify-keywords-region (start end &optional _loudly)
  "Apply `font-lock-keywords' to the text from START to END."
  (let ((case-fold-search font-lock-keywords-case-fold-search))
    (dolist (rule (font-lock--prepared-rules))
      (goto-char start)
      (font-lock--run-rule (car rule) (cdr rule) (min end (point-max))))))
