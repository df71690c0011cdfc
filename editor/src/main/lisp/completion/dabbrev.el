;;; dabbrev.el --- Complete a word from the words of the buffers  -*- lexical-binding: t -*-

(defcustom dabbrev-case-fold-search 'case-fold-search
  "Non-nil if `dabbrev-expand' ignores case; `case-fold-search' to follow that variable."
  :type '(choice boolean (const case-fold-search)) :group 'convenience)

(defcustom dabbrev-case-replace 'case-replace
  "Non-nil if an expansion takes the case that was typed; `case-replace' to follow that."
  :type '(choice boolean (const case-replace)) :group 'convenience)

(defcustom dabbrev-abbrev-char-regexp nil
  "Regexp for one character of a word, or nil for word and symbol characters."
  :type '(choice (const nil) regexp) :group 'convenience)

(defcustom dabbrev-check-other-buffers t
  "Non-nil lets `dabbrev-expand' go on to the other buffers."
  :type 'boolean :group 'convenience)

(defcustom dabbrev-ignored-buffer-names '("*Messages*" "*Buffer List*")
  "The names of buffers that `dabbrev-expand' does not go on to."
  :type '(repeat string) :group 'convenience)

(defvar dabbrev--typed nil
  "The text that is being expanded.")

(defvar dabbrev--places nil
  "The searches still to do, each (MARKER . STEP), where STEP is 1 or -1.")

(defvar dabbrev--offered nil
  "The expansions that were offered so far, newest first.")

(defvar dabbrev--source nil
  "The end of the text that the last expansion was copied from.")

(defvar dabbrev--start nil
  "The start of the last expansion.")

(defvar dabbrev--end nil
  "The end of the last expansion.")

(defun dabbrev--char ()
  "Return a regexp for one character of a word."
  (concat "\\(?:" (or dabbrev-abbrev-char-regexp "\\sw\\|\\s_") "\\)"))

(defun dabbrev--in-word-p ()
  "Return non-nil if a character of a word is before point, outside any prompt."
  (and (> (point) (if (minibufferp) (minibuffer-prompt-end) (point-min)))
       (save-excursion (backward-char) (looking-at-p (dabbrev--char)))))

(defun dabbrev--word-start ()
  "Return the start of the word before point, which other characters may follow."
  (save-excursion
    (while (and (not (bobp)) (not (dabbrev--in-word-p)))
      (backward-char))
    (unless (dabbrev--in-word-p)
      (user-error "No possible abbreviation preceding point"))
    (while (dabbrev--in-word-p)
      (backward-char))
    (point)))

(defun dabbrev--fold-p ()
  "Return non-nil if case does not matter in looking for `dabbrev--typed'."
  (and (if (eq dabbrev-case-fold-search 'case-fold-search) case-fold-search dabbrev-case-fold-search)
       t))

(defun dabbrev--other-buffers ()
  "Return the other buffers to search, those in this major mode first."
  (let ((mode major-mode))
    (seq-sort-by (lambda (buffer) (if (eq (buffer-local-value 'major-mode buffer) mode) 0 1)) #'<
                 (seq-remove (lambda (buffer)
                               (or (string-prefix-p " " (buffer-name buffer))
                                   (member (buffer-name buffer) dabbrev-ignored-buffer-names)))
                             (remq (current-buffer) (buffer-list))))))

(defun dabbrev--begin (direction)
  "Prepare to expand the word before point.
Search only backward if DIRECTION is positive, only forward if negative."
  (setq dabbrev--start (copy-marker (dabbrev--word-start))
        dabbrev--end (point-marker)
        dabbrev--source (make-marker)
        dabbrev--typed (buffer-substring-no-properties dabbrev--start (point))
        dabbrev--offered nil
        dabbrev--places
        (append (and (>= direction 0) (list (cons (copy-marker dabbrev--start) -1)))
                (and (<= direction 0) (list (cons (copy-marker (point) t) 1)))
                (and (= direction 0) dabbrev-check-other-buffers
                     (mapcar (lambda (buffer)
                               (cons (with-current-buffer buffer (point-min-marker)) 1))
                             (dabbrev--other-buffers))))))

(defun dabbrev--search (marker step fold)
  "Return a new expansion found from MARKER in the direction STEP, or nil.
Move MARKER past it.  FOLD non-nil ignores case."
  (with-current-buffer (marker-buffer marker)
    (save-excursion
      (goto-char marker)
      (let ((case-fold-search fold)
            (whole (concat (regexp-quote dabbrev--typed) (dabbrev--char) "+"))
            (found nil))
        (while (and (not found) (search-forward dabbrev--typed nil t step))
          (save-excursion
            (goto-char (match-beginning 0))
            (when (and (not (dabbrev--in-word-p)) (looking-at whole)
                       (not (assoc-string (match-string 0) dabbrev--offered fold)))
              (setq found (match-string-no-properties 0))
              (set-marker dabbrev--source (match-end 0)))))
        (set-marker marker (point))
        found))))

(defun dabbrev--next ()
  "Return the next expansion, or nil if there is no other."
  (let ((found nil))
    (while (and dabbrev--places (not found))
      (pcase-let ((`(,marker . ,step) (car dabbrev--places)))
        (setq found (and (marker-buffer marker) (dabbrev--search marker step (dabbrev--fold-p))))
        (if found (push found dabbrev--offered) (pop dabbrev--places))))
    found))

(defun dabbrev--in-typed-case (word)
  "Return WORD with the case that `dabbrev--typed' suggests."
  (let ((typed dabbrev--typed)
        (rest (substring word 1)))
    (cond ((not (and (dabbrev--fold-p)
                     (if (eq dabbrev-case-replace 'case-replace)
                         case-replace
                       dabbrev-case-replace)))
           word)
          ((and (string-prefix-p typed word) (not (member rest (list (downcase rest) (upcase rest)))))
           word)
          ((equal typed (downcase typed)) (downcase word))
          ((and (equal typed (upcase typed)) (> (length typed) 1)) (upcase word))
          (t (concat typed (substring word (length typed)))))))

(defun dabbrev--replace (text)
  "Put TEXT in the place of the last expansion, which ends at point."
  (delete-region dabbrev--start (point))
  (insert text)
  (set-marker dabbrev--end (point)))

(defun dabbrev--following-word ()
  "Return the word after the source of the last expansion, with what separates them."
  (with-current-buffer (marker-buffer dabbrev--source)
    (save-excursion
      (goto-char dabbrev--source)
      (when (re-search-forward (concat (dabbrev--char) "+") nil t)
        (prog1 (buffer-substring-no-properties dabbrev--source (point))
          (set-marker dabbrev--source (point)))))))

(defun dabbrev--ended-at-p (position)
  "Return non-nil if the last expansion is in this buffer and ends at POSITION."
  (and dabbrev--end (eq (marker-buffer dabbrev--end) (current-buffer)) (= dabbrev--end position)))

(defun dabbrev-expand (arg)
  "Complete the word before point from the nearest word that starts with it.
Look backward, then forward, then in other buffers.  Repeat the command
for another expansion, or type a space first to copy the word that came
next.  With ARG, take the ARGth one backward, or forward if negative."
  (interactive "*P")
  (if (and (not arg) (eq (char-before) ?\s) (dabbrev--ended-at-p (1- (point)))
           (marker-buffer dabbrev--source))
      (let ((word (or (dabbrev--following-word) (user-error "No word follows that expansion"))))
        (set-marker dabbrev--start (1- (point)))
        (setq dabbrev--typed " " dabbrev--places nil)
        (dabbrev--replace word))
    (let ((count (if arg (prefix-numeric-value arg) 0)))
      (unless (and (not arg) (eq last-command this-command) (dabbrev--ended-at-p (point)))
        (dabbrev--begin count))
      (dotimes (_ (1- (abs count)))
        (dabbrev--next))
      (dabbrev--offer (dabbrev--next)))))

(defun dabbrev--offer (word)
  "Insert the expansion WORD, or if that is nil go back to what was typed and say so."
  (if word
      (dabbrev--replace (dabbrev--in-typed-case word))
    (unless (equal dabbrev--typed (buffer-substring dabbrev--start (point)))
      (dabbrev--replace dabbrev--typed))
    (set-marker dabbrev--end nil)
    (user-error "No%s dynamic expansion for `%s' found"
                (if dabbrev--offered " further" "") dabbrev--typed)))

(defun dabbrev-completion (&optional all-buffers)
  "Complete the word before point as far as this buffer's words agree.
With ALL-BUFFERS, the prefix argument, use the words of the others too."
  (interactive "*P")
  (let ((dabbrev-check-other-buffers all-buffers)
        (completion-ignore-case (dabbrev--fold-p)))
    (dabbrev--begin 0)
    (set-marker dabbrev--end nil)
    (while (dabbrev--next))
    (completion-in-region (marker-position dabbrev--start) (point)
                          (mapcar #'dabbrev--in-typed-case dabbrev--offered))))

(define-keymap :keymap global-map
  "M-/" #'dabbrev-expand
  "C-M-/" #'dabbrev-completion)

(provide 'dabbrev)
