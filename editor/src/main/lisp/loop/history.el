;;; history.el --- Earlier answers and defaults in the minibuffer  -*- lexical-binding: t -*-

(defvar minibuffer-history nil
  "The earlier answers to prompts that have no history of their own.")

(defvar minibuffer-history-variable 'minibuffer-history
  "The variable that holds the history of the present minibuffer, or t for none.")

(defvar minibuffer-history-position 0
  "Which answer the minibuffer shows: N for the Nth latest, -N for the Nth default.")

(defvar history-add-new-input t
  "Non-nil means that each answer in the minibuffer is added to its history.")

(defcustom history-length 100
  "How many elements a history keeps, or t for all.
A `history-length' property of the history's variable comes first."
  :type '(choice integer (const t))
  :group 'minibuffer)

(defcustom history-delete-duplicates nil
  "Non-nil means that a new element of a history removes its older equals."
  :type 'boolean
  :group 'minibuffer)

(defvar history--typed nil
  "The text that the user had typed before moving into the history.")

(defvar-local history--place nil
  "Where point stays while the user moves through the history, or nil for the end.")

(defun history--elements (variable)
  "Return the history in VARIABLE, which may be void or t."
  (and (boundp variable) (listp (symbol-value variable)) (symbol-value variable)))

(defun add-to-history (variable element &optional limit keep-all)
  "Put ELEMENT at the front of the history in VARIABLE, and return the history.
Keep LIMIT elements at most, by default as `history-length' says.  Unless
KEEP-ALL, leave out an empty string and a repeat of the latest element."
  (let ((history (history--elements variable))
        (limit (or limit (get variable 'history-length) history-length)))
    (when (or keep-all (not (or (equal element "") (equal element (car history)))))
      (setq history (cons element (if history-delete-duplicates (remove element history) history))))
    (when (and (integerp limit) (> (length history) limit))
      (setq history (butlast history (- (length history) (max limit 0)))))
    (set variable history)))

(defun history--defaults ()
  "Return the list of the minibuffer's defaults."
  (if (listp minibuffer-default) minibuffer-default (list minibuffer-default)))

(defun history--text-at (position)
  "Return the text for POSITION, counted as in `minibuffer-history-position'."
  (let ((element
         (cond ((zerop position) history--typed)
               ((> position 0)
                (or (nth (1- position) (history--elements minibuffer-history-variable))
                    (user-error "Beginning of history; no preceding item")))
               ((nth (- -1 position) (history--defaults)))
               (minibuffer-default (user-error "End of defaults; no next item"))
               (t (user-error "End of history; no default available")))))
    (if (stringp element) element (prin1-to-string element))))

(defun history--keeps-place-p ()
  "Return non-nil unless point is after some input, and so should follow its end."
  (or (not (eobp)) (= (point) (minibuffer-prompt-end))))

(defun goto-history-element (position)
  "Show the answer at POSITION, counted as in `minibuffer-history-position'."
  (interactive "p")
  (when (or (zerop minibuffer-history-position) (not history--typed))
    (setq history--typed (minibuffer-contents-no-properties)))
  (unless (memq last-command '(previous-history-element next-history-element))
    (setq history--place (and (history--keeps-place-p) (max (point) (minibuffer-prompt-end)))))
  (let ((text (history--text-at position)))
    (delete-minibuffer-contents)
    (goto-char (point-max))
    (insert text)
    (goto-char (or history--place (point-max)))
    (setq minibuffer-history-position position)))

(defun previous-history-element (count)
  "Show the answer that is COUNT older than the one in the minibuffer."
  (interactive "p")
  (goto-history-element (+ minibuffer-history-position count)))

(defun next-history-element (count)
  "Show the answer that is COUNT newer.  The defaults follow the newest."
  (interactive "p")
  (previous-history-element (- count)))

(defun previous-line-or-history-element (&optional count)
  "Move up COUNT lines of the input, or past its first line to an older answer."
  (interactive "^p")
  (setq count (or count 1))
  (let* ((column (and (history--keeps-place-p) (current-column)))
         (room (if (> count 0)
                   (- (line-number-at-pos) (line-number-at-pos (minibuffer-prompt-end)))
                 (- (line-number-at-pos (point-max)) (line-number-at-pos)))))
    (if (<= (abs count) room)
        (forward-line (- count))
      (previous-history-element count)
      (goto-char (if (> count 0) (point-max) (minibuffer-prompt-end))))
    (if column (move-to-column column) (end-of-line))
    (goto-char (max (point) (minibuffer-prompt-end)))))

(defun next-line-or-history-element (&optional count)
  "Move down COUNT lines of the input, or past its last line to a newer answer."
  (interactive "^p")
  (previous-line-or-history-element (- (or count 1))))

(defun previous-matching-history-element (regexp count)
  "Show the COUNTth older answer that matches REGEXP, or a newer one if negative."
  (interactive (history--read-search "Previous"))
  (let ((history (history--elements minibuffer-history-variable))
        (position (max 0 minibuffer-history-position))
        (step (if (< count 0) -1 1)))
    (while (/= count 0)
      (setq position (+ position step))
      (unless (<= 1 position (length history))
        (user-error "No %s matching history item" (if (< step 0) "later" "earlier")))
      (when (string-match-p regexp (history--text-at position))
        (setq count (- count step))))
    (goto-history-element position)
    (goto-char (+ (minibuffer-prompt-end) (or (string-match-p regexp (minibuffer-contents)) 0)))))

(defun next-matching-history-element (regexp count)
  "Show the COUNTth newer answer that matches REGEXP, or an older one if negative."
  (interactive (history--read-search "Next"))
  (previous-matching-history-element regexp (- count)))

(defvar minibuffer-history-search-history nil
  "The regexps that histories were searched for.")

(defun history--read-search (direction)
  "Return the arguments for a search of the history, named DIRECTION in the prompt."
  (let ((enable-recursive-minibuffers t))
    (list (read-string (concat direction " element matching (regexp): ") nil
                       'minibuffer-history-search-history (car minibuffer-history-search-history))
          (prefix-numeric-value current-prefix-arg))))

(dolist (key '([?\M-p] [prior]))
  (define-key minibuffer-local-map key #'previous-history-element))
(dolist (key '([?\M-n] [next]))
  (define-key minibuffer-local-map key #'next-history-element))
(define-key minibuffer-local-map [up] #'previous-line-or-history-element)
(define-key minibuffer-local-map [down] #'next-line-or-history-element)
(define-key minibuffer-local-map [?\M-r] #'previous-matching-history-element)
(define-key minibuffer-local-map [?\M-s] #'next-matching-history-element)
