;;; perform.el --- Walk over the matches in a range and replace them  -*- lexical-binding: t -*-

(defcustom case-replace t
  "Non-nil means that a replacement takes the case of the text that it replaces."
  :type 'boolean
  :group 'matching)

(defcustom replace-lax-whitespace nil
  "Non-nil means that spaces in a text to replace match `search-whitespace-regexp'."
  :type 'boolean
  :group 'matching)

(defcustom replace-regexp-lax-whitespace nil
  "Non-nil means that spaces in a regexp to replace match `search-whitespace-regexp'."
  :type 'boolean
  :group 'matching)

(defcustom query-replace-skip-read-only nil
  "Non-nil means that replacing passes over read-only text instead of failing."
  :type 'boolean
  :group 'matching)

(defvar replace--regexp-function nil
  "The function that makes a regexp of the text to replace, or nil.")

(cl-defstruct (replace--job (:constructor replace--make-job) (:copier nil))
  "One run of `perform-replace'.
PREVIOUS is nil before the first match, `empty' after an empty one, else t."
  from regexp spaces literal fold replacements repeat backward limit ranges previous (count 0))

(defun replace--pattern (from regexp-flag delimited)
  "Return the regexp for FROM, under REGEXP-FLAG and DELIMITED of `perform-replace'."
  (cond ((functionp delimited) (funcall delimited from))
        (replace--regexp-function (funcall replace--regexp-function from))
        ((and delimited regexp-flag) (concat "\\b\\(?:" from "\\)\\b"))
        (delimited (word-search-regexp from))
        (regexp-flag from)
        (t (regexp-quote from))))

(defun replace--eligible-p (job)
  "Return non-nil if JOB may replace the current match."
  (let ((start (match-beginning 0))
        (end (match-end 0)))
    (and (not (and query-replace-skip-read-only (text-property-not-all start end 'read-only nil)))
         (or (null (replace--job-ranges job))
             (seq-some (lambda (range) (<= (car range) start end (cdr range)))
                       (replace--job-ranges job))))))

(defun replace--search (job)
  "Move over the next match of JOB, or return nil.
An empty match does not count where it touches the previous match."
  (let* ((origin (point))
         (forward (not (replace--job-backward job)))
         (step (if forward 1 -1))
         (limit (if forward
                    (min (replace--job-limit job) (point-max))
                  (max (replace--job-limit job) (point-min))))
         (room (* step (- limit origin)))
         (case-fold-search (replace--job-fold job))
         (search (isearch--searcher forward (replace--job-spaces job)))
         (regexp (replace--job-regexp job))
         (previous (replace--job-previous job))
         (found (and (> room 0) (or (eq previous 'empty) (isearch--find search regexp limit forward)))))
    (when (and found previous (= (point) origin))
      (forward-char step)
      (setq found (and (> room 1) (isearch--find search regexp limit forward))))
    (if found
        (setf (replace--job-previous job) (if (= (match-beginning 0) (match-end 0)) 'empty t))
      (goto-char origin)
      nil)))

(defun replace--next (job)
  "Move over the next match that JOB may replace, or return nil."
  (let ((found nil))
    (while (and (setq found (replace--search job)) (not (replace--eligible-p job))))
    found))

(defun replace--text (job)
  "Return the replacement that JOB has for the current match."
  (let ((replacements (replace--job-replacements job))
        (count (replace--job-count job)))
    (cond ((stringp replacements) replacements)
          ((stringp (car replacements))
           (nth (% (/ count (replace--job-repeat job)) (length replacements)) replacements))
          (t (save-excursion
               (save-match-data (funcall (car replacements) (cdr replacements) count)))))))

(defun replace--fixed-case-p (job)
  "Return non-nil if JOB inserts its replacements in the case that they have."
  (not (and case-replace (replace--job-fold job))))

(defun replace--substitute (job text)
  "Put TEXT in the place of the current match of JOB, and move past it."
  (let ((start (match-beginning 0))
        (literal (replace--job-literal job)))
    (replace-match (if literal text (replace--fill-in text)) (replace--fixed-case-p job) literal)
    (cl-incf (replace--job-count job))
    (when (replace--job-backward job)
      (goto-char start))))

(defun replace--all (job)
  "Replace the remaining matches of JOB without asking."
  (while (replace--next job)
    (replace--substitute job (replace--text job))))

(defun replace--range-limit (start end backward)
  "Move to where replacing from START to END begins, and return a marker where it ends.
BACKWARD says that it goes from END to START."
  (let ((from (if (and start end) (min start end) start))
        (to (if (and start end) (max start end) end)))
    (goto-char (or (if backward to from) (point)))
    (copy-marker (if backward (or from (point-min)) (or to (point-max))) (not (or backward to)))))

(defun perform-replace (from-string replacements query-flag regexp-flag delimited-flag
                                    &optional repeat-count map start end backward region-noncontiguous-p)
  "Replace the matches for FROM-STRING after point, asking about each if QUERY-FLAG.
REPLACEMENTS is a string, a list of strings that take turns, REPEAT-COUNT
times each, or (FUNCTION . DATA) to call with DATA and the count so far.
REGEXP-FLAG makes FROM-STRING a regexp and DELIMITED-FLAG asks for whole
words.  MAP replaces `query-replace-map'.  START and END bound the work,
BACKWARD reverses it, and REGION-NONCONTIGUOUS-P keeps it within the pieces
of the region.  Return nil if the user stopped early."
  (let* ((ranges (and region-noncontiguous-p
                      (mapcar (lambda (range) (cons (copy-marker (car range)) (copy-marker (cdr range))))
                              (region-bounds))))
         (job (replace--make-job
               :from from-string
               :regexp (replace--pattern from-string regexp-flag delimited-flag)
               :spaces (and (if regexp-flag replace-regexp-lax-whitespace replace-lax-whitespace)
                            search-whitespace-regexp)
               :literal (or (not regexp-flag) (eq regexp-flag 'literal))
               :fold (and case-fold-search
                          (or (not search-upper-case) (isearch-no-upper-case-p from-string regexp-flag)))
               :replacements replacements
               :repeat (max 1 (or repeat-count 1))
               :backward backward
               :ranges ranges
               :limit (replace--range-limit start end backward))))
    (push-mark nil t)
    (deactivate-mark)
    (undo-boundary)
    (prog1 (unwind-protect
               (if query-flag
                   (replace--query job (or map query-replace-map))
                 (replace--all job)
                 t)
             (set-marker (replace--job-limit job) nil))
      (search--report (replace--job-count job) "Replaced %d occurrence" "Replaced %d occurrences"))))
