;;; query.el --- Ask about each match before replacing it  -*- lexical-binding: t -*-

(defcustom query-replace-highlight t
  "Non-nil means that `query-replace' marks the match that it asks about."
  :type 'boolean
  :group 'matching)

(defcustom query-replace-lazy-highlight t
  "Non-nil means that `query-replace' marks the other matches on the screen."
  :type 'boolean
  :group 'matching)

(defvar-keymap query-replace-map
  :doc "The answers to `query-replace', as symbols that name them or as commands."
  "y" 'act "Y" 'act "SPC" 'act
  "n" 'skip "N" 'skip "DEL" 'skip "<delete>" 'skip "<backspace>" 'skip
  "!" 'automatic
  "." 'act-and-exit
  "," 'act-and-show
  "q" 'exit "RET" 'exit "<return>" 'exit
  "^" 'backup
  "u" 'undo
  "U" 'undo-all
  "e" 'edit-replacement "E" 'edit-replacement
  "C-r" 'edit
  "C-w" 'delete-and-edit
  "C-l" 'recenter
  "C-g" 'quit "C-]" 'quit
  "?" 'help "C-h" 'help "<f1>" 'help)

(defconst replace--help
  "y or SPC  replace this match       n or DEL  skip it
!         replace all the rest     q or RET  stop
.         replace it and stop      ,         replace it and stay
^         go back one match        e         edit the replacement
u         undo the latest          U         undo them all
C-r       edit until C-M-c         C-w       delete it, then edit
"
  "The explanation of the answers to `query-replace'.")

(cl-defstruct (replace--visit (:constructor replace--make-visit (match)) (:copier nil))
  "A match that the user was asked about.
MATCH is its match data.  ORIGINAL is its old text if it has been replaced."
  match original)

(defun replace--return-to (job visit)
  "Make VISIT the current match of JOB."
  (set-match-data (replace--visit-match visit))
  (goto-char (if (replace--job-backward job) (match-beginning 0) (match-end 0))))

(defun replace--accept (job visit text)
  "Replace the match of VISIT with TEXT for JOB, unless that has been done."
  (unless (replace--visit-original visit)
    (let ((original (match-string 0))
          (start (match-beginning 0))
          (after (- (point-max) (match-end 0))))
      (undo-boundary)
      (replace--substitute job text)
      (setf (replace--visit-original visit) original
            (replace--visit-match visit) (list (copy-marker start) (copy-marker (- (point-max) after)))))))

(defun replace--take-back (job visit)
  "Restore the text that JOB replaced at VISIT."
  (replace--return-to job visit)
  (let ((start (match-beginning 0))
        (case-fold-search (replace--job-fold job))
        (search-spaces-regexp (replace--job-spaces job)))
    (replace-match (replace--visit-original visit) t t)
    (let ((end (point)))
      (goto-char start)
      (unless (and (looking-at (replace--job-regexp job)) (= (match-end 0) end))
        (set-match-data (list (copy-marker start) (copy-marker end)))))
    (setf (replace--visit-match visit) (match-data)
          (replace--visit-original visit) nil)
    (cl-decf (replace--job-count job))))

(defun replace--undo (job visits answer)
  "Take back the latest replacement in VISITS, or all if ANSWER is `undo-all'.
Return the visits of JOB from the one to ask about next."
  (let ((rest visits)
        (resume visits))
    (while rest
      (if (not (replace--visit-original (car rest)))
          (pop rest)
        (replace--take-back job (car rest))
        (setq resume rest
              rest (and (eq answer 'undo-all) (cdr rest)))))
    resume))

(defun replace--unmark ()
  "Remove the marks from the matches."
  (isearch-dehighlight)
  (lazy-highlight-cleanup t))

(defun replace--mark (job)
  "Mark the current match of JOB and the others in view."
  (replace--unmark)
  (isearch--conceal)
  (isearch--reveal (match-beginning 0) (match-end 0))
  (when query-replace-highlight
    (setq isearch-overlay (isearch--overlay (match-beginning 0) (match-end 0) 'query-replace 1001)))
  (when (and query-replace-lazy-highlight (not executing-kbd-macro))
    (let ((case-fold-search (replace--job-fold job))
          (limit (marker-position (replace--job-limit job)))
          (backward (replace--job-backward job)))
      (isearch--highlight-others (isearch--searcher t (replace--job-spaces job)) (replace--job-regexp job)
                                 (and backward limit) (and (not backward) limit)))))

(defun replace--ask (job text note)
  "Ask whether JOB should put TEXT in place of the match, and return the event typed.
NOTE, if non-nil, precedes the question."
  (save-match-data (replace--mark job))
  (save-match-data
    (read-key (concat note
                      (propertize (format "Query replacing %s%s with %s: (? for help) "
                                          (if (replace--job-literal job) "" "regexp ")
                                          (query-replace-descr (replace--job-from job))
                                          (query-replace-descr text))
                                  'face 'minibuffer-prompt)))))

(defun replace--edit (visit)
  "Let the user edit at VISIT until the recursive edit ends."
  (replace--unmark)
  (message "%s" (substitute-command-keys "Type \\[exit-recursive-edit] to go on replacing"))
  (goto-char (car (replace--visit-match visit)))
  (save-excursion (save-window-excursion (recursive-edit))))

(defun replace--edit-replacement (job visit text)
  "Read a replacement for JOB, starting from TEXT, and use it from VISIT on."
  (let ((new (save-excursion (read-string "Edit replacement string: " text))))
    (when (stringp (replace--job-replacements job))
      (setf (replace--job-replacements job) new))
    (when (replace--visit-original visit)
      (replace--take-back job visit))
    (replace--return-to job visit)
    (replace--accept job visit new)))

(defun replace--converse (job map visits)
  "Ask about the first of VISITS until an answer in MAP moves on.
Return the visits of JOB as they then stand.  Throw to `replace--end' to stop."
  (let ((note nil)
        (asking t)
        (text (replace--text job)))
    (while asking
      (replace--return-to job (car visits))
      (let* ((visit (car visits))
             (event (replace--ask job text note))
             (answer (lookup-key map (vector event) t)))
        (setq note nil
              asking (not (memq answer '(act skip edit-replacement))))
        (pcase answer
          ((or 'act 'act-and-show) (replace--accept job visit text))
          ('skip nil)
          ('act-and-exit (replace--accept job visit text)
                         (throw 'replace--end nil))
          ('automatic (replace--accept job visit text)
                      (replace--unmark)
                      (replace--all job)
                      (throw 'replace--end t))
          ('exit (throw 'replace--end nil))
          ('quit (signal 'quit nil))
          ('backup (if (cdr visits) (pop visits) (setq note "No previous match.  ")))
          ((or 'undo 'undo-all)
           (if (seq-some #'replace--visit-original visits)
               (setq visits (replace--undo job visits answer))
             (setq note "Nothing to undo.  ")))
          ('edit-replacement (replace--edit-replacement job visit text))
          ('edit (replace--edit visit))
          ('delete-and-edit (replace--accept job visit "")
                            (replace--edit visit))
          ('help (setq note replace--help))
          ((pred commandp) (save-excursion (call-interactively answer)))
          (_ (push event unread-command-events)
             (throw 'replace--end nil)))
        (when (and (memq answer '(backup undo undo-all)) (not (replace--visit-original (car visits))))
          (replace--return-to job (car visits))
          (setq text (replace--text job)))))
    visits))

(defun replace--query (job map)
  "Ask about each match of JOB, with the answers in MAP.  Return nil if stopped early."
  (let ((visits nil))
    (unwind-protect
        (catch 'replace--end
          (while (replace--next job)
            (setq visits (replace--converse job map (cons (replace--make-visit (match-data)) visits))))
          t)
      (replace--unmark)
      (isearch--conceal (point)))))
