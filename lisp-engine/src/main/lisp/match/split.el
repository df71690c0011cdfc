;;; split.el --- Splitting and joining strings  -*- lexical-binding: t -*-

(defconst split-string-default-separators "[ \f\t\n\r\v]+"
  "The regexp at which `split-string' splits when it is given none.")

(defun match--fields (string separators)
  "Return all the parts of STRING that lie around matches for SEPARATORS."
  (let ((size (length string))
        (field-start 0)
        (search-start 0)
        (fields nil))
    (while (and (string-match separators string search-start) (< field-start size))
      (push (substring string field-start (match-beginning 0)) fields)
      (setq field-start (match-end 0))
      ;; An empty separator would be found again at the same place.
      (setq search-start (max field-start (min (1+ (match-beginning 0)) size))))
    (nreverse (cons (substring string field-start) fields))))

(defun split-string (string &optional separators omit-nulls trim)
  "Return a list of the parts of STRING between matches for the regexp SEPARATORS.
Empty parts are left out if OMIT-NULLS is non-nil.  When SEPARATORS is
nil, split at `split-string-default-separators' and always leave them out.
TRIM is a regexp to remove from both ends of each part first.
This may change the match data."
  (let ((fields (match--fields string (or separators split-string-default-separators))))
    (when trim
      (setq fields (mapcar (lambda (field) (string-trim-right (string-trim-left field trim) trim))
                           fields)))
    (if (and separators (not omit-nulls)) fields (delete "" fields))))

(defalias 'string-split #'split-string)

(defun split-string-and-unquote (string &optional separator)
  "Split STRING at the regexp SEPARATOR, keeping each double-quoted part whole.
Quoted parts are read as Lisp strings.  SEPARATOR defaults to whitespace.
This undoes `combine-and-quote-strings'."
  (let ((done 0)
        (groups nil))
    (while done
      (let* ((opening (string-match-p "\"" string done))
             (quoted (and opening (read-from-string string opening))))
        (push (split-string (substring string done opening) (or separator "\\s-+") t) groups)
        (when quoted
          (push (list (car quoted)) groups))
        (setq done (cdr quoted))))
    (apply #'nconc (nreverse groups))))

(defun match--quote-if-needed (string separator)
  "Return STRING, in double quotes if it holds SEPARATOR, a quote or a backslash."
  (if (string-match-p (concat (regexp-quote separator) "\\|[\"\\]") string)
      (concat "\"" (replace-regexp-in-string "[\"\\]" "\\\\\\&" string t) "\"")
    string))

(defun combine-and-quote-strings (strings &optional separator)
  "Join STRINGS with SEPARATOR, by default a space, quoting those that need it.
`split-string-and-unquote' takes the result apart again.  The quoting is
Lisp's, and is not safe for a shell."
  (let ((glue (or separator " ")))
    (mapconcat (lambda (string) (match--quote-if-needed string glue)) strings glue)))
