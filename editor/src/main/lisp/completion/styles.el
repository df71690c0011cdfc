;;; styles.el --- Decide which candidates match the input  -*- lexical-binding: t -*-

(defcustom completion-styles '(basic partial-completion emacs22)
  "The ways of matching input with candidates, tried in order until one finds any.
`basic' wants the text before point at the start and the rest anywhere
after it, `emacs22' ignores the rest, and `emacs21' wants all the input at
the start.  `partial-completion' completes each word, so that \"f-w\"
finds \"forward-word\", and takes * for any text.
`substring' finds the input anywhere, `flex' finds its characters in
order, and `initials' takes them as the first letters of words.
Packages add more in `completion-styles-alist'."
  :type '(repeat symbol) :group 'minibuffer)

(defvar completion-styles-alist nil
  "The styles that packages have added, each as (NAME TRY ALL DOC).
TRY and ALL take the first four arguments of `completion-try-completion'
and `completion-all-completions', and return what those do.")

(defvar completion-category-defaults '((buffer (styles basic substring)))
  "What holds for the categories that `completion-category-overrides' leaves out.")

(defcustom completion-category-overrides nil
  "The styles to try first for a category of table, such as `file' or `buffer'.
An entry is (CATEGORY (styles STYLE...))."
  :type '(repeat sexp) :group 'minibuffer)

(defun completion--styles (string table predicate)
  "Return the styles to try, in order, for STRING in TABLE under PREDICATE."
  (let ((category (completion-metadata-get (completion-metadata string table predicate)
                                           'category)))
    (seq-uniq (append (cdr (or (assq 'styles (alist-get category completion-category-overrides))
                               (assq 'styles (alist-get category completion-category-defaults))))
                      completion-styles))))

(defun completion--word-pattern (text)
  "Return a regexp for TEXT in which each word may be cut short."
  (mapconcat (lambda (character)
               (let ((literal (regexp-quote (string character))))
                 (cond ((eq character ?*) ".*")
                       ((memq character '(?- ?_ ?. ?/ ?: ?| ?\s)) (concat ".*" literal))
                       (t literal))))
             text ""))

(defun completion--pattern (style before after)
  "Return (PREFIX . REGEXP) for what STYLE matches, or nil if it is unknown.
The input is BEFORE and AFTER, on the two sides of point.  Every match
starts with PREFIX, which saves the table from listing the others."
  (let ((letters (mapcar (lambda (character) (regexp-quote (string character)))
                         (concat before after))))
    (pcase style
      ('basic (cons before (concat "\\`" (regexp-quote before) ".*" (regexp-quote after))))
      ('emacs21 (cons (concat before after) ""))
      ('emacs22 (cons before ""))
      ('partial-completion
       (cons (substring before 0 (string-match-p "[-_./:| *]" before))
             (concat "\\`" (completion--word-pattern before) ".*" (completion--word-pattern after))))
      ('substring (cons "" (concat (regexp-quote before) ".*" (regexp-quote after))))
      ('flex (cons "" (string-join letters ".*")))
      ('initials (cons "" (concat "\\`" (string-join letters "[^-]*-")))))))

(defun completion--matching (regexp candidates)
  "Return those of CANDIDATES that REGEXP matches, without repeats."
  (let ((case-fold-search completion-ignore-case))
    (delete-dups (mapcan (lambda (candidate)
                           (and (string-match-p regexp candidate) (list candidate)))
                         candidates))))

(defun completion--search (string table predicate point)
  "Return (START END RULE . CANDIDATES) for STRING in TABLE, or nil if none match.
The CANDIDATES can replace STRING from START to END.  RULE is the regexp
that they match, or the entry in `completion-styles-alist' that found them.
POINT is an index into STRING, and PREDICATE limits TABLE."
  (let* ((bounds (completion-boundaries (substring string 0 point) table predicate
                                        (substring string point)))
         (start (car bounds))
         (end (+ point (cdr bounds))))
    (catch 'found
      (dolist (style (completion--styles string table predicate))
        (when-let* ((entry (assq style completion-styles-alist))
                    (found (funcall (nth 2 entry) string table predicate point)))
          (throw 'found `(,(or (cdr (last found)) 0) ,end ,entry
                          ,@(take (safe-length found) found))))
        (when-let* ((pattern (completion--pattern style (substring string start point)
                                                  (substring string point end)))
                    (candidates (completion--matching
                                 (cdr pattern)
                                 (all-completions (concat (substring string 0 start) (car pattern))
                                                  table predicate))))
          (throw 'found `(,start ,(if (eq style 'emacs22) point end) ,(cdr pattern)
                                 ,@candidates)))))))

(defun completion-all-completions (string table predicate point &optional _metadata)
  "Return the candidates in TABLE that match STRING under `completion-styles'.
POINT is an index into STRING, and PREDICATE limits TABLE.  The last cdr
of the list is the index in STRING where a candidate would start."
  (when-let* ((found (completion--search string table predicate point)))
    (nconc (nthcdr 3 found) (car found))))

(defun completion--shared-start (typed regexp candidates)
  "Return the start that CANDIDATES share, or TYPED if that would lose some of it.
REGEXP is what TYPED stands for."
  (let* ((completion-regexp-list nil)
         (shared (try-completion "" candidates))
         (text (if (stringp shared) shared "")))
    (if (completion--matching regexp (list text)) text typed)))

(defun completion-try-completion (string table predicate point &optional metadata)
  "Complete STRING in TABLE as far as `completion-styles' allow.
Return nil if nothing matches, t if STRING is the one match, and otherwise
\(TEXT . POINT).  POINT is an index, PREDICATE limits TABLE, and METADATA
is what `completion-metadata' would return."
  (pcase (completion--search string table predicate point)
    (`(,_ ,_ (,_ ,try . ,_) . ,_) (funcall try string table predicate point))
    (`(,start ,end ,regexp . ,candidates)
     (when (eq (completion-metadata-get (or metadata (completion-metadata string table predicate))
                                        'category)
               'file)
       (setq candidates (completion--likely-files candidates)))
     (let* ((typed (substring string start end))
            (text (completion--shared-start typed regexp candidates))
            (head (concat (substring string 0 start) text))
            (rest (substring string end)))
       (cond ((and (equal candidates (list typed)) (equal rest "")) t)
             ((and (string-suffix-p "/" head) (string-prefix-p "/" rest))
              (cons (concat head (substring rest 1)) (length head)))
             (t (cons (concat head rest) (length head))))))))
