;;; minibuffer.el --- Read text in the minibuffer, with completion  -*- lexical-binding: t -*-

(defvar minibuffer-completion-table nil
  "The candidates for the present minibuffer, as for `try-completion'.")

(defvar minibuffer-completion-predicate nil
  "The function that limits `minibuffer-completion-table', or nil.")

(defvar minibuffer-completion-confirm nil
  "How RET treats input that is no candidate; see `completing-read'.")

(defvar completing-read-function #'completing-read-default
  "The function that does the work of `completing-read'.")

(defvar-keymap minibuffer-local-completion-map
  :doc "The keys for reading text with completion."
  :parent minibuffer-local-map
  "TAB" #'minibuffer-complete
  "SPC" #'minibuffer-complete-word
  "?" #'minibuffer-completion-help
  "M-v" #'switch-to-completions
  "<prior>" #'switch-to-completions)

(defvar-keymap minibuffer-local-must-match-map
  :doc "The keys for reading text that must be one of the candidates."
  :parent minibuffer-local-completion-map
  "RET" #'minibuffer-complete-and-exit
  "C-j" #'minibuffer-complete-and-exit)

(defun completion--ask (function &optional suffix)
  "Call FUNCTION with the input, the table, its predicate and the index of point.
SUFFIX is text to treat as typed at point."
  (let ((input (minibuffer-contents-no-properties))
        (index (max 0 (- (point) (minibuffer-prompt-end)))))
    (funcall function (concat (substring input 0 index) suffix (substring input index))
             minibuffer-completion-table minibuffer-completion-predicate
             (+ index (length suffix)))))

(defun completion--valid-p ()
  "Return non-nil if the input is one of the candidates."
  (test-completion (minibuffer-contents-no-properties)
                   minibuffer-completion-table minibuffer-completion-predicate))

(defun completion--replace-input (text &optional index)
  "Make TEXT the input, with point at INDEX in it or at its end."
  (unless (equal text (minibuffer-contents-no-properties))
    (delete-minibuffer-contents)
    (goto-char (point-max))
    (insert text))
  (goto-char (+ (minibuffer-prompt-end) (or index (length text)))))

(defun completion--chooser (base &optional rest)
  "Return a function that enters BASE, a chosen candidate and REST in this minibuffer."
  (let ((minibuffer (current-buffer)))
    (lambda (choice)
      (unless (minibufferp minibuffer t)
        (user-error "The prompt for these completions is over"))
      (set-buffer minibuffer)
      (completion--replace-input (concat base choice rest))
      (unless (and minibuffer-completing-file-name (directory-name-p choice))
        (exit-minibuffer)))))

(defun minibuffer-completion-help (&optional start end)
  "List the candidates that match the input, or the part of it from START to END."
  (interactive)
  (let* ((start (or start (minibuffer-prompt-end)))
         (input (buffer-substring-no-properties start (or end (point-max))))
         (before (buffer-substring-no-properties (minibuffer-prompt-end) start))
         (found (completion--search input minibuffer-completion-table minibuffer-completion-predicate
                                    (max 0 (min (length input) (- (point) start)))))
         (metadata (completion-metadata input minibuffer-completion-table
                                        minibuffer-completion-predicate)))
    (if (not found)
        (completion--report-no-match)
      (completion-list--show (completion-list--entries (nthcdr 3 found) metadata)
                             (completion--chooser
                              (concat before (substring input 0 (car found)))
                              (and end (buffer-substring-no-properties end (point-max))))))))

(defun switch-to-completions ()
  "List the candidates and move to the first of them."
  (interactive)
  (minibuffer-completion-help)
  (when-let* ((window (completion-list--window)))
    (select-window window)
    (next-completion 1)))

(defun completion--report-no-match ()
  "Say that no candidate matches the input."
  (minibuffer-hide-completions)
  (minibuffer-message "No match")
  nil)

(defun completion--report-choice ()
  "Show that several candidates match and share no more text."
  (cond ((and (completion--valid-p) (not (eq last-command this-command)))
         (minibuffer-message "Complete, but not unique"))
        ((completion-list--wanted-p) (minibuffer-completion-help))
        (t (minibuffer-message "Next char not unique"))))

(defun completion--apply (result)
  "Act on RESULT, which is from `completion-try-completion'.
Return nil if nothing matched."
  (cond ((null result) (completion--report-no-match))
        ((eq result t)
         (goto-char (point-max))
         (minibuffer-hide-completions)
         (minibuffer-message "Sole completion"))
        ((equal (car result) (minibuffer-contents-no-properties))
         (completion--replace-input (car result) (cdr result))
         (completion--report-choice))
        (t (completion--replace-input (car result) (cdr result))
           (minibuffer-hide-completions)))
  (and result t))

(defun minibuffer-complete ()
  "Complete the input as far as possible, or else list the candidates.
When repeated, scroll that list."
  (interactive)
  (let ((window (and (eq last-command this-command) (completion-list--window))))
    (if window
        (completion-list--scroll window)
      (completion--apply (completion--ask #'completion-try-completion)))))

(defun completion--one-word (result)
  "Return RESULT, from `completion-try-completion', cut after the first word it adds."
  (let* ((input (minibuffer-contents-no-properties))
         (break (and (consp result) (eobp)
                     (string-prefix-p input (car result) completion-ignore-case)
                     (string-match-p "\\W" (car result) (length input)))))
    (if break (cons (substring (car result) 0 (1+ break)) (1+ break)) result)))

(defun completion--try-separated (string table predicate point)
  "Complete STRING with a separator just typed; return (TEXT . POINT) or nil.
TABLE, PREDICATE and POINT are as for `completion-try-completion'."
  (let ((result (completion-try-completion string table predicate point)))
    (if (eq result t) (cons string point) result)))

(defun minibuffer-complete-word ()
  "Complete the input by one word, adding a space or a hyphen if that helps."
  (interactive)
  (let ((result (completion--ask #'completion-try-completion)))
    (when (equal (car-safe result) (minibuffer-contents-no-properties))
      (setq result (or (completion--ask #'completion--try-separated " ")
                       (completion--ask #'completion--try-separated "-")
                       result)))
    (completion--apply (completion--one-word result))))

(defun completion--exit-with-match ()
  "Accept the input, spelt as the candidate is if case does not matter."
  (let* ((input (minibuffer-contents-no-properties))
         (spelling (and completion-ignore-case
                        (try-completion input minibuffer-completion-table
                                        minibuffer-completion-predicate))))
    (when (and (stringp spelling) (= (length spelling) (length input)))
      (completion--replace-input spelling))
    (exit-minibuffer)))

(defun minibuffer-complete-and-exit ()
  "Accept the input if it is empty or a candidate, completing it first if need be.
See `completing-read' for the cases where a second RET must confirm it."
  (interactive)
  (let ((policy minibuffer-completion-confirm))
    (cond ((= (minibuffer-prompt-end) (point-max)) (exit-minibuffer))
          ((completion--valid-p) (completion--exit-with-match))
          ((memq policy '(confirm confirm-after-completion))
           (if (if (eq policy 'confirm)
                   (not (eq last-command this-command))
                 (memq last-command '(minibuffer-complete minibuffer-complete-word)))
               (minibuffer-message "Confirm")
             (exit-minibuffer)))
          ((and (completion--apply (completion--ask #'completion-try-completion))
                (completion--valid-p))
           (if policy (minibuffer-message "Confirm") (exit-minibuffer))))))

(defun completion--keymap (require-match)
  "Return the minibuffer's keymap for the REQUIRE-MATCH of `completing-read'."
  (let ((map (if require-match minibuffer-local-must-match-map minibuffer-local-completion-map)))
    (if minibuffer-completing-file-name
        (make-composed-keymap minibuffer-local-filename-completion-map map)
      map)))

(defun completing-read-default (prompt collection &optional predicate require-match initial
                                       history default inherit-input-method)
  "Read with Wick's own completion.
PROMPT, COLLECTION, PREDICATE, REQUIRE-MATCH, INITIAL, HISTORY, DEFAULT
and INHERIT-INPUT-METHOD are as for `completing-read'."
  (let* ((minibuffer-completion-table collection)
         (minibuffer-completion-predicate predicate)
         (minibuffer-completion-confirm (and (not (eq require-match t)) require-match))
         (minibuffer-completing-file-name (eq collection #'completion-file-name-table))
         (text (read-from-minibuffer prompt
                                     (if (consp initial) (cons (car initial) (1+ (cdr initial))) initial)
                                     (completion--keymap require-match)
                                     nil history default inherit-input-method)))
    (if (and default (equal text ""))
        (if (consp default) (car default) default)
      text)))

(defun completing-read (prompt collection &optional predicate require-match initial
                               history default inherit-input-method)
  "Read a string after PROMPT, completing it from COLLECTION on TAB.
COLLECTION and PREDICATE are as for `try-completion'.  REQUIRE-MATCH says
what RET does with input that is no candidate: nil accepts it, t completes
it and accepts only a candidate, `confirm' wants a second RET, and
`confirm-after-completion' wants one only right after TAB.  Any other
value is like t, but a completed input needs a second RET.
INITIAL is the text to start with, or (TEXT . INDEX) to place point too.
Empty input gives DEFAULT, or its first element.  HISTORY and
INHERIT-INPUT-METHOD are as for `read-from-minibuffer'."
  (funcall completing-read-function prompt collection predicate require-match initial
           history default inherit-input-method))
