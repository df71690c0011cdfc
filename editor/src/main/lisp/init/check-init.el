;;; check-init.el --- List the problems in the init file  -*- lexical-binding: t -*-

(defun check-init--near-names (symbol predicate limit)
  "Return the closest public names within LIMIT edits of SYMBOL that satisfy PREDICATE."
  (let ((name (symbol-name symbol))
        (closest nil))
    (mapatoms
     (lambda (other)
       (let ((distance (and (<= (abs (- (length (symbol-name other)) (length name))) limit)
                            (string-distance name (symbol-name other)))))
         (when (and distance (<= 1 distance limit)
                    (not (string-search "--" (symbol-name other)))
                    (funcall predicate other))
           (setq closest (cons (symbol-name other) (and (= distance limit) closest))
                 limit distance)))))
    (take 3 (sort closest #'string<))))

(defun check-init--suggest (symbol predicate &optional limit)
  "Return a question that offers names near SYMBOL, or nil if there are none.
They satisfy PREDICATE, and are at most LIMIT edits away."
  (let ((names (and (symbolp symbol)
                    (check-init--near-names
                     symbol predicate (or limit (min 3 (1+ (/ (length (symbol-name symbol)) 5))))))))
    (and names (format " (did you mean %s?)" (mapconcat #'identity names " or ")))))

(defun check-init--undefined-p (value)
  "Return non-nil if VALUE is a symbol that names no function."
  (and (symbolp value) (not (booleanp value)) (not (indirect-function value))))

(defun check-init--dead-bindings (keymap prefix seen)
  "Return (COMMAND . USE) for each undefined command in KEYMAP, reached by PREFIX.
SEEN is a hash table of the keymaps that have been searched."
  (let ((found nil)
        (keymap (indirect-function keymap)))
    (unless (or (gethash keymap seen) (autoloadp keymap))
      (puthash keymap t seen)
      (map-keymap
       (lambda (event binding)
         (let ((keys (vconcat prefix (list (if (consp event) (car event) event)))))
           (cond ((keymapp binding)
                  (setq found (nconc (check-init--dead-bindings binding keys seen) found)))
                 ((check-init--undefined-p binding)
                  (push (cons binding (format "%s is bound to" (key-description keys))) found)))))
       keymap))
    found))

(defun check-init--dead-hooks (hook)
  "Return (FUNCTION . USE) for each undefined function on HOOK."
  (let ((functions (ensure-list (default-value hook))))
    (mapcar (lambda (function) (cons function (format "%s calls" hook)))
            (and (proper-list-p functions) (seq-filter #'check-init--undefined-p functions)))))

(defun check-init--dead-references ()
  "Return (FUNCTION . USE) for each undefined function on a key or a hook."
  (let ((seen (make-hash-table :test #'eq)))
    (nconc (check-init--dead-bindings (current-global-map) [] seen)
           (mapcan (lambda (variable)
                     (cond ((string-suffix-p "-hook" (symbol-name variable))
                            (check-init--dead-hooks variable))
                           ((and (consp (default-value variable)) (keymapp (default-value variable)))
                            (check-init--dead-bindings (default-value variable) [] seen))))
                   (apropos-internal "" #'default-boundp)))))

(defun check-init--mentions (symbol)
  "Return the numbers of the lines that name SYMBOL in the current buffer's code."
  (let ((case-fold-search nil)
        (pattern (concat "\\_<" (regexp-quote (symbol-name symbol)) "\\_>"))
        (lines nil))
    (goto-char (point-min))
    (while (re-search-forward pattern nil t)
      (unless (nth 8 (syntax-ppss))
        (push (line-number-at-pos) lines)))
    (nreverse lines)))

(defun check-init--review-references (old)
  "Report the keys and hooks that lead nowhere, apart from those in OLD."
  (dolist (reference (delete-dups (check-init--dead-references)))
    (unless (member reference old)
      (init--report (format "%sWarning: %s %s, which is not defined%s"
                            (init--place (car (check-init--mentions (car reference))))
                            (cdr reference) (car reference)
                            (or (check-init--suggest (car reference) #'commandp) ""))))))

(defun check-init--undeclared-p (symbol)
  "Return non-nil if SYMBOL has a value although nothing has declared it."
  (and (default-boundp symbol) (not (special-variable-p symbol)) (not (keywordp symbol))))

(defun check-init--review-settings (old)
  "Report misspelt settings, and return notes on other unknown ones.
OLD lists undeclared variables that the init file did not make."
  (let ((notes nil))
    (dolist (variable (apropos-internal "" #'check-init--undeclared-p) notes)
      (let ((lines (check-init--mentions variable))
            (name (symbol-name variable)))
        ;; A name that occurs again is the user's own variable.
        (when (and (= (length lines) 1) (not (memq variable old))
                   (not (fboundp variable))
                   (not (string-match-p "-\\(hook\\|functions\\)\\'" name)))
          (let ((advice (check-init--suggest
                         variable
                         ;; Another first letter means another setting, as in hscroll-step.
                         (lambda (known)
                           (and (special-variable-p known)
                                (eq (string-to-char name) (string-to-char (symbol-name known)))))
                         (min 2 (/ (length name) 8))))
                (place (init--place (car lines))))
            (if advice
                (init--report (format "%sWarning: Wick has no setting %s%s" place name advice))
              (push (format "%sNote: Wick has no setting %s" place name) notes))))))))

(defun check-init--print (reports)
  "Print REPORTS, those about one file in the order of their lines."
  (dolist (report (sort reports #'string-version-lessp))
    (princ report)
    (terpri)))

(defun check-init--run (settings)
  "Load the init file that SETTINGS choose, print its problems and end Wick."
  (when (assq 'no-init settings)
    (error "Option `--check-init' cannot be combined with -q or -Q"))
  (let ((references (check-init--dead-references))
        (variables (apropos-internal "" #'check-init--undeclared-p))
        (init--checking t)
        (inhibit-interaction t)
        (notes nil))
    (startup--load-init-file settings)
    (startup--attempt #'startup--prepare-scratch)
    (startup--run-hook 'emacs-startup-hook)
    (startup--run-hook 'window-setup-hook)
    (cond ((and (file-regular-p user-init-file) (file-readable-p user-init-file))
           (with-temp-buffer
             (insert-file-contents user-init-file)
             (set-syntax-table emacs-lisp-mode-syntax-table)
             (check-init--review-references references)
             (setq notes (check-init--review-settings variables))))
          ((not init--problems) (message "There is no init file %s" user-init-file)))
    (check-init--print (append init--problems notes))
    ;; A check must not overwrite what modes save on the way out.
    (let ((kill-emacs-hook nil))
      (kill-emacs (if init--problems 1 0)))))
