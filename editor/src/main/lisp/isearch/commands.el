;;; commands.el --- The commands that start and steer an incremental search  -*- lexical-binding: t -*-

(defcustom isearch-wrap-pause t
  "What repeating a search does at the last match.
With t it fails once and then wraps, with `no' it rings and wraps at once,
with `no-ding' it just wraps, and with nil it never wraps."
  :type '(choice boolean (const no) (const no-ding))
  :group 'isearch)

(defcustom isearch-repeat-on-direction-change nil
  "Non-nil means that turning a search around also moves to another match."
  :type 'boolean
  :group 'isearch)

(defcustom search-nonincremental-instead t
  "Non-nil means that \\`RET' in an empty search reads the string in the minibuffer."
  :type 'boolean
  :group 'isearch)

(defun isearch-forward (&optional regexp-p no-recursive-edit)
  "Search forward while you type, for a regexp if REGEXP-P.
C-s and C-r go to the next and previous match, DEL takes a step back, RET
stops and C-g returns to the start.  A capital makes case count.
Unless NO-RECURSIVE-EDIT, return only when the search has ended."
  (interactive "P\np")
  (isearch-mode t (and regexp-p t) nil (not no-recursive-edit)))

(defun isearch-backward (&optional regexp-p no-recursive-edit)
  "Search backward while you type.
REGEXP-P and NO-RECURSIVE-EDIT are as for `isearch-forward'."
  (interactive "P\np")
  (isearch-mode nil (and regexp-p t) nil (not no-recursive-edit)))

(defun isearch-forward-regexp (&optional not-regexp no-recursive-edit)
  "Search forward for a regexp while you type it, or for plain text if NOT-REGEXP.
NO-RECURSIVE-EDIT is as for `isearch-forward'."
  (interactive "P\np")
  (isearch-forward (not not-regexp) no-recursive-edit))

(defun isearch-backward-regexp (&optional not-regexp no-recursive-edit)
  "Search backward for a regexp while you type it, or for plain text if NOT-REGEXP.
NO-RECURSIVE-EDIT is as for `isearch-forward'."
  (interactive "P\np")
  (isearch-backward (not not-regexp) no-recursive-edit))

(defun isearch-forward-word (&optional not-word no-recursive-edit)
  "Search forward for words, whatever lies between them, or plainly if NOT-WORD.
NO-RECURSIVE-EDIT is as for `isearch-forward'."
  (interactive "P\np")
  (isearch-mode t nil nil (not no-recursive-edit) (not not-word)))

(defun isearch-forward-symbol (&optional not-symbol no-recursive-edit)
  "Search forward for a whole symbol, or plainly if NOT-SYMBOL.
NO-RECURSIVE-EDIT is as for `isearch-forward'."
  (interactive "P\np")
  (isearch-mode t nil nil (not no-recursive-edit) (and (not not-symbol) #'isearch-symbol-regexp)))

(defun isearch-forward-symbol-at-point (&optional count)
  "Search for the symbol at point, and with COUNT move on by that many matches."
  (interactive "P")
  (let ((bounds (or (bounds-of-thing-at-point 'symbol) (user-error "No symbol at point"))))
    (isearch-forward-symbol nil t)
    (goto-char (setq isearch-barrier (car bounds)))
    (isearch-yank-string (buffer-substring-no-properties (car bounds) (cdr bounds)))
    (setq isearch--unfinished nil)
    (if count
        (isearch-repeat-forward count)
      (isearch-update))))

(defun isearch-process-search-string (string &optional _message)
  "Add STRING to the search string, and search."
  (setq isearch-string (concat isearch-string string)
        isearch--unfinished t)
  (when (or isearch-success isearch-regexp isearch-regexp-function)
    (isearch--search-longer))
  (isearch--finish-step))

(defun isearch-printing-char (&optional char count)
  "Add CHAR, by default the one typed, to the search string COUNT times."
  (interactive (list last-command-event (prefix-numeric-value current-prefix-arg)))
  (isearch-process-search-string (make-string (max 0 (or count 1)) (or char last-command-event))))

(defun isearch-quote-char (&optional count)
  "Read any character and add it to the search string COUNT times."
  (interactive "p")
  (isearch-printing-char (read-quoted-char) count))

(defun isearch--advance ()
  "Search on from the current match."
  (let ((edge (if isearch-forward (point-max) (point-min))))
    (setq isearch-barrier (point))
    (cond ((not (eql isearch-other-end (point))) (isearch-search))
          ((/= (point) edge) (isearch--search-from (+ (point) (if isearch-forward 1 -1))))
          (t (setq isearch-success nil)
             (ding)))))

(defun isearch--wrap ()
  "Search from the far edge of the buffer."
  (setq isearch-wrapped t
        isearch-barrier (if isearch-forward (point-min) (point-max)))
  (isearch--search-from isearch-barrier))

(defun isearch--next-match ()
  "Move to the next match, wrapping as `isearch-wrap-pause' says."
  (cond (isearch-success
         (if (eq isearch-wrap-pause 'no-ding)
             (let ((ring-bell-function #'ignore))
               (isearch--advance))
           (isearch--advance))
         (when (and (not isearch-success) (memq isearch-wrap-pause '(no no-ding)))
           (isearch--wrap)))
        (isearch-wrap-pause (isearch--wrap))
        (t (ding))))

(defun isearch--resume-last ()
  "Search again for the string of the latest search."
  (let ((last (car (symbol-value (isearch--ring isearch-regexp)))))
    (if (not last)
        (setq isearch-error "No previous search string")
      (setq isearch-string last)
      (unless isearch-regexp
        (setq isearch-regexp-function (or isearch-regexp-function isearch--last-kind)))
      (isearch-search))))

(defun isearch--turn (argument)
  "Reverse the search.  Go to another match too if ARGUMENT or the settings ask."
  (setq isearch-forward (not isearch-forward)
        isearch-success t)
  (unless (equal isearch-string "")
    (isearch--advance)
    (when (and isearch-success (or argument isearch-repeat-on-direction-change))
      (isearch--next-match))))

(defun isearch-repeat (direction &optional count)
  "Move to the next match in DIRECTION, `forward' or `backward', or the COUNTth."
  (setq isearch--unfinished nil)
  (cond ((not (eq (eq direction 'forward) (and isearch-forward t))) (isearch--turn count))
        ((equal isearch-string "") (isearch--resume-last))
        (t (isearch--next-match)))
  (dotimes (_ (1- (or count 1)))
    (when (and isearch-success (isearch--searchable-p))
      (isearch--next-match)))
  (isearch--finish-step))

(defun isearch-repeat-forward (&optional argument)
  "Move to the next match, or by ARGUMENT matches.  If empty, repeat the last search."
  (interactive "P")
  (let ((count (prefix-numeric-value argument)))
    (isearch-repeat (if (< count 0) 'backward 'forward) (and argument (abs count)))))

(defun isearch-repeat-backward (&optional argument)
  "Move to the previous match, or by ARGUMENT matches.  If empty, repeat the last search."
  (interactive "P")
  (if argument
      (isearch-repeat-forward (- (prefix-numeric-value argument)))
    (isearch-repeat 'backward)))

(defun isearch--from-edge (forward count)
  "Move to the COUNTth match from the start if FORWARD, or else from the end."
  (let ((turned (not (eq forward (and isearch-forward t)))))
    (setq isearch-forward forward
          isearch-barrier (if forward (point-min) (point-max)))
    (isearch--search-from isearch-barrier)
    (dotimes (_ (1- (or count 1)))
      (isearch--advance))
    (when turned
      (let ((isearch-repeat-on-direction-change nil))
        (isearch--turn nil))))
  (isearch--finish-step))

(defun isearch-beginning-of-buffer (&optional count)
  "Move to the first match in the buffer, or the COUNTth."
  (interactive "p")
  (isearch--from-edge t count))

(defun isearch-end-of-buffer (&optional count)
  "Move to the last match in the buffer, or the COUNTth from the end."
  (interactive "p")
  (isearch--from-edge nil count))

(defun isearch-delete-char ()
  "Take back the latest step of the search: a character, a yank or a repeat."
  (interactive)
  (unless (cdr isearch--steps)
    (ding))
  (isearch-pop-state)
  (isearch-update))

(defun isearch--change-string (string)
  "Search for STRING instead, from the current match."
  (setq isearch-string string)
  (isearch--search-in-place)
  (isearch--finish-step))

(defun isearch-del-char (&optional count)
  "Remove the last character of the search string, or the last COUNT."
  (interactive "p")
  (isearch--change-string (substring isearch-string 0 (max 0 (- (length isearch-string) (abs (or count 1)))))))

(defun isearch-exit ()
  "End the search at the match.  If it is empty, read a string to search for once."
  (interactive)
  (when (and search-nonincremental-instead (equal isearch-string ""))
    (isearch-edit-string)
    (unless isearch-success
      (isearch-done nil t)
      (signal 'search-failed (list isearch-string))))
  (isearch-done))

(defun isearch-cancel ()
  "End the search, return to where it began, and quit."
  (interactive)
  (goto-char isearch-opoint)
  (set-window-start nil isearch--window-start t)
  (let ((isearch-mode-end-hook-quit t))
    (isearch-done t t))
  (if isearch--recursive
      (abort-recursive-edit)
    (signal 'quit nil)))

(defun isearch-abort ()
  "Take back what the search did not find.  If it found everything, cancel it."
  (interactive)
  (when (and isearch-success (not isearch-error))
    (isearch-cancel))
  (while (and (cdr isearch--steps) (or isearch-error (not isearch-success)))
    (isearch-pop-state))
  (isearch-update))

(defun isearch--read-aside (reader)
  "Return what the function READER reads, with the search set aside meanwhile."
  (let ((buffer (current-buffer))
        (saved (append '(isearch--steps isearch-opoint isearch-op-fun isearch--recursive
                                        isearch--window-start)
                       isearch--state-variables))
        (enable-recursive-minibuffers t))
    (isearch--release-keyboard)
    (unwind-protect
        ;; The minibuffer can have a search of its own.
        (cl-progv saved (mapcar #'symbol-value saved)
          (save-excursion (funcall reader)))
      (with-current-buffer buffer
        (isearch--take-keyboard)))))

(defun isearch-edit-string ()
  "Edit the search string in the minibuffer, then go on searching."
  (interactive)
  (let* ((ring (isearch--ring isearch-regexp))
         (text (condition-case nil
                   (isearch--read-aside
                    (lambda ()
                      (let ((history-add-new-input nil))
                        (read-from-minibuffer (isearch--prompt) isearch-string
                                              minibuffer-local-isearch-map nil
                                              (cons ring (1+ (or isearch--ring-index -1)))))))
                 ((quit minibuffer-quit) isearch-string))))
    (setq isearch--unfinished nil)
    (isearch--change-string (if (equal text "") (or (car (symbol-value ring)) "") text))))

(defun isearch--ring-move (step)
  "Search for the string that is STEP places older in the ring."
  (let ((ring (symbol-value (isearch--ring isearch-regexp))))
    (if (null ring)
        (isearch--show-prompt "No previous search string")
      (setq isearch--ring-index (mod (+ (or isearch--ring-index (if (> step 0) -1 0)) step) (length ring))
            isearch-string (nth isearch--ring-index ring))
      (isearch-edit-string))))

(defun isearch-ring-retreat ()
  "Offer the previous search string for editing."
  (interactive)
  (isearch--ring-move 1))

(defun isearch-ring-advance ()
  "Offer the next search string for editing."
  (interactive)
  (isearch--ring-move -1))
