;;; session.el --- Start, show and end an incremental search  -*- lexical-binding: t -*-

(defcustom search-ring-max 16
  "How many strings `search-ring' keeps."
  :type 'integer
  :group 'isearch)

(defcustom regexp-search-ring-max 16
  "How many regexps `regexp-search-ring' keeps."
  :type 'integer
  :group 'isearch)

(defcustom search-default-mode nil
  "The kind of a plain search: nil, t for regexp, or a function that makes a regexp."
  :type '(choice boolean function)
  :group 'isearch)

(defcustom isearch-lazy-count nil
  "Non-nil means that the prompt shows the number of the match, and how many there are."
  :type 'boolean
  :group 'isearch)

(defcustom lazy-count-prefix-format "%s/%s "
  "The format for the two numbers of `isearch-lazy-count' before the prompt, or nil."
  :type '(choice string (const nil))
  :group 'isearch)

(defcustom lazy-count-suffix-format nil
  "The format for the two numbers of `isearch-lazy-count' after the string, or nil."
  :type '(choice string (const nil))
  :group 'isearch)

(defcustom isearch-allow-scroll nil
  "Non-nil means that scrolling commands do not end a search.
The match stays in view, unless the value is `unlimited'."
  :type '(choice boolean (const unlimited))
  :group 'isearch)

(defvar search-ring nil "The strings of earlier searches, latest first.")
(defvar regexp-search-ring nil "The regexps of earlier searches, latest first.")
(defvar isearch-mode-hook nil "Functions to call when an incremental search has begun.")
(defvar isearch-mode-end-hook nil "Functions to call when an incremental search has ended.")
(defvar isearch-mode-end-hook-quit nil "Non-nil in `isearch-mode-end-hook' after a quit.")
(defvar isearch-update-post-hook nil "Functions to call after each step of a search is shown.")
(defvar isearch-op-fun nil "The function to call after each step of this search, or nil.")
(defvar-local isearch-mode nil "The mode line's text while this buffer is searched, or nil.")

(defvar isearch--buffer nil "The buffer that is being searched, or nil.")
(defvar isearch--outer-map nil "What `overriding-terminal-local-map' was before the search.")
(defvar isearch--recursive nil "Non-nil if the end of the search ends a recursive edit.")
(defvar isearch--window-start nil "Where the window started when the search began.")
(defvar isearch--ring-index nil "The place in the ring that the string came from, or nil.")
(defvar isearch--scrolling nil "Non-nil while a command scrolls without ending the search.")
(defvar isearch--last-kind nil "The `isearch-regexp-function' of the latest search.")

(defun isearch--ring (regexp)
  "Return the variable with the earlier searches, for regexps if REGEXP."
  (if regexp 'regexp-search-ring 'search-ring))

(defun isearch-update-ring (string &optional regexp)
  "Record STRING as the latest search, among the regexps if REGEXP."
  (add-to-history (isearch--ring regexp) string (if regexp regexp-search-ring-max search-ring-max)))

(defun isearch--prompt ()
  "Return the prompt that describes the state of the search."
  (let ((text (concat (unless isearch-success "failing ")
                      (and isearch-wrapped isearch-success
                           (if isearch-forward (> (point) isearch-opoint) (< (point) isearch-opoint))
                           "over")
                      (and isearch-wrapped "wrapped ")
                      (pcase isearch-regexp-function
                        ('word-search-regexp "word ")
                        ('isearch-symbol-regexp "symbol ")
                        ('nil (and isearch-regexp "regexp ")))
                      "I-search" (unless isearch-forward " backward") ": ")))
    (propertize (concat (upcase (substring text 0 1)) (substring text 1)) 'face 'minibuffer-prompt)))

(defun isearch--shown-string ()
  "Return the search string for the echo area, with the part that fails marked."
  (let* ((good (seq-find (lambda (step) (alist-get 'isearch-success step)) isearch--steps))
         (found (alist-get 'isearch-string good ""))
         (split (cond (isearch-success (length isearch-string))
                      ((string-prefix-p found isearch-string) (length found))
                      (t 0))))
    (concat (string-replace "\n" "^J" (substring isearch-string 0 split))
            (propertize (string-replace "\n" "^J" (substring isearch-string split))
                        'face 'isearch-fail))))

(defun isearch--count ()
  "Return the number of the current match and the total, or nil if a key comes first."
  (let ((start (isearch--match-start))
        (case-fold-search (isearch--folds-case-p))
        (isearch-forward t)
        (current 0)
        (total 0))
    (save-excursion
      (save-match-data
        (goto-char (point-min))
        (catch 'typed
          (while (and (not (eobp)) (isearch--find-if-valid (isearch-search-fun) isearch-string nil))
            (setq total (1+ total))
            (when (<= (match-beginning 0) start)
              (setq current total))
            (when (= (match-beginning 0) (point))
              (goto-char (1+ (point))))
            (when (and (zerop (% total 256)) (input-pending-p))
              (throw 'typed nil)))
          (list current total))))))

(defun isearch--searchable-p ()
  "Return non-nil if the search string is one that can be looked for."
  (not (or isearch-error (equal isearch-string ""))))

(defun isearch--show-prompt (&optional note)
  "Show the prompt and the string, followed by NOTE or the regexp's fault."
  (let ((message-log-max nil)
        (count (and isearch-lazy-count (isearch--searchable-p) (isearch--count)))
        (note (or note isearch-error)))
    (message "%s" (concat (and count lazy-count-prefix-format (apply #'format lazy-count-prefix-format count))
                          (isearch--prompt)
                          (isearch--shown-string)
                          (and count lazy-count-suffix-format (apply #'format lazy-count-suffix-format count))
                          (and note (format " [%s]" note))))))

(defun isearch--show-matches ()
  "Mark the current match and the others in view."
  (isearch-dehighlight)
  (lazy-highlight-cleanup t)
  (isearch--conceal)
  (when isearch-other-end
    (isearch--reveal (isearch--match-start) (isearch--match-end))
    (isearch-highlight (isearch--match-start) (isearch--match-end)))
  (when (and isearch-lazy-highlight (isearch--searchable-p) (not executing-kbd-macro))
    (let ((case-fold-search (isearch--folds-case-p))
          (isearch-forward t))
      (isearch--highlight-others (isearch-search-fun) isearch-string))))

(defun isearch-update ()
  "Show the state of the search, and run `isearch-update-post-hook'."
  (isearch--show-matches)
  (unless executing-kbd-macro
    (isearch--show-prompt))
  (run-hooks 'isearch-update-post-hook))

(defun isearch--finish-step ()
  "Record and show the step that the search has just made."
  (isearch-push-state)
  (when isearch-op-fun
    (funcall isearch-op-fun))
  (isearch-update))

(defun isearch--before-command ()
  "End the search, unless the command that is about to run belongs to it."
  (let ((binding (lookup-key isearch-mode-map (this-single-command-keys) t)))
    (cond ((not (eq (current-buffer) isearch--buffer)) (isearch-done))
          ((and binding (not (numberp binding))))
          ((memq this-command '(universal-argument universal-argument-more digit-argument negative-argument)))
          ((and isearch-allow-scroll
                (or (memq this-command '(scroll-up-command scroll-down-command recenter recenter-top-bottom))
                    (and (symbolp this-command) (get this-command 'isearch-scroll))))
           (setq isearch--scrolling t))
          (t (isearch-done)))))

(defun isearch--after-command ()
  "Return to the match after scrolling."
  (when isearch--scrolling
    (setq isearch--scrolling nil)
    (unless (eq isearch-allow-scroll 'unlimited)
      (goto-char (alist-get 'point (car isearch--steps))))
    (if (= (point) (alist-get 'point (car isearch--steps)))
        (isearch-update)
      (isearch--show-prompt))))

(defun isearch--take-keyboard ()
  "Make keys go to the search in the current buffer."
  (setq isearch--buffer (current-buffer)
        isearch--outer-map overriding-terminal-local-map
        overriding-terminal-local-map isearch-mode-map
        isearch-mode " Isearch")
  (add-hook 'pre-command-hook #'isearch--before-command)
  (add-hook 'post-command-hook #'isearch--after-command)
  (add-hook 'kbd-macro-termination-hook #'isearch-done))

(defun isearch--release-keyboard ()
  "Give keys their usual meaning again."
  (remove-hook 'pre-command-hook #'isearch--before-command)
  (remove-hook 'post-command-hook #'isearch--after-command)
  (remove-hook 'kbd-macro-termination-hook #'isearch-done)
  (when (buffer-live-p isearch--buffer)
    (with-current-buffer isearch--buffer
      (setq isearch-mode nil)))
  (setq overriding-terminal-local-map isearch--outer-map
        isearch--buffer nil))

(defun isearch-mode (forward &optional regexp op-fun recursive-edit regexp-function)
  "Begin an incremental search, backward unless FORWARD, for a regexp if REGEXP.
OP-FUN is called after each step.  With RECURSIVE-EDIT, return only when
the search ends.  REGEXP-FUNCTION makes a regexp of the string; t means words."
  (isearch-done)
  (let ((kind (or regexp-function (and (not regexp) (functionp search-default-mode) search-default-mode))))
    (setq isearch-regexp-function (if (eq kind t) #'word-search-regexp kind)
          isearch-regexp (and (not kind) (or regexp (eq search-default-mode t)))))
  (setq isearch-forward forward
        isearch-op-fun op-fun
        isearch-string ""
        isearch-case-fold-search (and case-fold-search t)
        isearch-opoint (point)
        isearch-barrier (point)
        isearch-success t
        isearch--window-start (window-start)
        isearch--recursive recursive-edit)
  (dolist (name '(isearch-error isearch-wrapped isearch-other-end isearch--steps
                                isearch--unfinished isearch--ring-index))
    (set name nil))
  (isearch--take-keyboard)
  (run-hooks 'isearch-mode-hook)
  (isearch-push-state)
  (isearch-update)
  (when recursive-edit
    (recursive-edit))
  isearch-success)

(defun isearch-done (&optional nopush edit)
  "End the incremental search, if there is one, leaving the mark where it began.
With NOPUSH, do not record the string.  With EDIT, stay in its recursive edit."
  (when isearch--buffer
    (let ((here (eq isearch--buffer (current-buffer))))
      (isearch--release-keyboard)
      (isearch-dehighlight)
      (lazy-highlight-cleanup)
      (isearch--conceal (and here (point)))
      (unless (or nopush (equal isearch-string ""))
        (setq isearch--last-kind isearch-regexp-function)
        (isearch-update-ring isearch-string isearch-regexp))
      (unless executing-kbd-macro
        (message nil))
      (run-hooks 'isearch-mode-end-hook)
      (when (and here (/= (point) isearch-opoint) (not (and transient-mark-mode mark-active)))
        (push-mark isearch-opoint t)
        (unless (or executing-kbd-macro (> (minibuffer-depth) 0))
          (message "Mark saved where search started"))))
    (when (and isearch--recursive (not edit))
      (setq isearch--recursive nil)
      (exit-recursive-edit))))

(add-to-list 'minor-mode-alist '(isearch-mode isearch-mode))
