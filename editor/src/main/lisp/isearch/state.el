;;; state.el --- The state of an incremental search, and its steps  -*- lexical-binding: t -*-

(defcustom isearch-lax-whitespace t
  "Non-nil means that spaces in a plain search match `search-whitespace-regexp'."
  :type 'boolean
  :group 'isearch)

(defcustom isearch-regexp-lax-whitespace nil
  "Non-nil means that spaces in a regexp search match `search-whitespace-regexp'."
  :type 'boolean
  :group 'isearch)

(defvar isearch-search-fun-function #'isearch-search-fun-default
  "The function that returns the function to search with, like `search-forward'.")

(defvar isearch-string "" "The text that is being searched for.")
(defvar isearch-forward nil "Non-nil if the search goes forward.")
(defvar isearch-regexp nil "Non-nil if `isearch-string' is a regexp.")
(defvar isearch-success t "Non-nil if the latest step of the search found a match.")
(defvar isearch-error nil "What is wrong with the regexp so far, or nil.")
(defvar isearch-wrapped nil "Non-nil if the search has passed the edge of the buffer.")
(defvar isearch-other-end nil "The end of the current match where point is not, or nil.")
(defvar isearch-opoint 1 "Where the search began.")
(defvar isearch-barrier 1 "Where the search began or was last repeated.")

(defvar isearch-regexp-function nil
  "The function that makes a regexp of `isearch-string', or nil.
Its second argument is non-nil while the string may be unfinished.")

(defvar isearch-case-fold-search nil
  "Whether this search ignores case: nil, `yes', or t for unless it has a capital.")

(defvar isearch--unfinished nil
  "Non-nil if the latest step changed the string, so that its last word may go on.")

(defvar isearch--steps nil
  "The states that the search has been in, latest first, as alists.")

(defconst isearch--state-variables
  '(isearch-string isearch-forward isearch-regexp isearch-regexp-function isearch-success
                   isearch-error isearch-wrapped isearch-other-end isearch-barrier
                   isearch-case-fold-search isearch--unfinished)
  "The variables that taking back a step restores.")

(defun isearch-push-state ()
  "Record the state of the search as a step that \\`DEL' can return to."
  (push `((point . ,(point))
          (match . ,(match-data t))
          ,@(mapcar (lambda (name) (cons name (symbol-value name))) isearch--state-variables))
        isearch--steps))

(defun isearch--restore (step)
  "Put the search in the state that STEP records."
  (dolist (name isearch--state-variables)
    (set name (alist-get name step)))
  (set-match-data (alist-get 'match step))
  (goto-char (alist-get 'point step)))

(defun isearch-pop-state ()
  "Take back the latest step of the search, unless it is the first."
  (when (cdr isearch--steps)
    (pop isearch--steps))
  (isearch--restore (car isearch--steps)))

(defun isearch--folds-case-p ()
  "Return non-nil if the search ignores case as it stands."
  (if (and (eq isearch-case-fold-search t) search-upper-case)
      (isearch-no-upper-case-p isearch-string isearch-regexp)
    isearch-case-fold-search))

(defun isearch--spaces ()
  "Return the regexp that a run of spaces stands for in this search, or nil."
  (and (not isearch-regexp-function)
       (if isearch-regexp isearch-regexp-lax-whitespace isearch-lax-whitespace)
       search-whitespace-regexp))

(defun isearch--regexp (string)
  "Return the regexp that STRING stands for in this kind of search."
  (cond (isearch-regexp-function (funcall isearch-regexp-function string isearch--unfinished))
        (isearch-regexp string)
        (t (regexp-quote string))))

(defun isearch-search-fun-default ()
  "Return a function like `search-forward' for this kind and direction of search."
  (lambda (string &optional bound noerror count)
    (funcall (isearch--searcher isearch-forward (isearch--spaces))
             (isearch--regexp string) bound noerror count)))

(defun isearch-search-fun ()
  "Return the function to search with, as `isearch-search-fun-function' has it."
  (funcall (or isearch-search-fun-function #'isearch-search-fun-default)))

(defun isearch--search-from (start)
  "Move to the first match from START.  If there is none, stay and note that."
  (let ((case-fold-search (isearch--folds-case-p))
        (was-found isearch-success))
    (setq isearch-error nil)
    (condition-case failure
        (let ((found (save-excursion
                       (goto-char start)
                       (isearch--find (isearch-search-fun) isearch-string nil isearch-forward))))
          (setq isearch-success (and found t))
          (cond (found
                 (goto-char found)
                 (setq isearch-other-end (if isearch-forward (match-beginning 0) (match-end 0))))
                (was-found (ding))))
      (invalid-regexp
       (setq isearch-error (if (string-match-p "\\`\\(?:Unmatched\\|Premature\\|Trailing\\)"
                                               (cadr failure))
                               "incomplete input"
                             (cadr failure))))
      (quit (setq isearch-success nil)))))

(defun isearch-search ()
  "Search for `isearch-string' from point."
  (isearch--search-from (point)))

(defun isearch--match-start ()
  "Return where the current match begins, or point if there is none."
  (min (point) (or isearch-other-end (point))))

(defun isearch--match-end ()
  "Return where the current match ends, or point if there is none."
  (max (point) (or isearch-other-end (point))))

(defun isearch--end-in-place ()
  "Return where the string ends if it matches where the current match begins."
  (let ((case-fold-search (isearch--folds-case-p))
        (search-spaces-regexp (isearch--spaces)))
    (save-excursion
      (goto-char (isearch--match-start))
      (and (condition-case nil
               (looking-at (isearch--regexp isearch-string))
             (invalid-regexp nil))
           (match-end 0)))))

(defun isearch--search-in-place ()
  "Search after a change to the string or the options, keeping the match if it holds."
  (isearch--search-from
   (if isearch-forward
       (isearch--match-start)
     (or (isearch--end-in-place) (isearch--match-end)))))

(defun isearch--search-longer ()
  "Search after the string has grown."
  (cond ((not isearch-forward) (isearch--search-from isearch-barrier))
        ;; A longer regexp can match earlier, as with a new * or \|.
        ((and isearch-regexp (string-match-p "\\(?:[*?}]\\|\\\\|.*\\)\\'" isearch-string))
         (isearch--search-from isearch-barrier))
        (t (isearch--search-in-place))))
