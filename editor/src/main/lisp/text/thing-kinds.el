;;; thing-kinds.el --- The kinds of thing that `thing-at-point' knows  -*- lexical-binding: t -*-

(defvar thing-at-point-file-name-chars "-@~/[:alnum:]_.${}#%,:"
  "The characters of a file name, as `skip-chars-forward' takes them.")

(defvar thing-at-point-email-regexp "<?[[:alnum:]._+~-]+@[[:alnum:].-]+>?"
  "Regexp for a mail address.")

(defvar thing-at-point-uuid-regexp
  "\\b[[:xdigit:]]\\{8\\}\\(?:-[[:xdigit:]]\\{4\\}\\)\\{3\\}-[[:xdigit:]]\\{12\\}\\b"
  "Regexp for a UUID.")

(defconst things--url-regexp
  (let ((plain "[^][ \t\n\"'<>(){}^`]"))
    (concat "\\b\\(?:[[:alpha:]][[:alnum:]+]*://\\|\\(?:mailto\\|news\\|urn\\|tel\\|doi\\):\\)"
            "\\(?:" plain "\\|(" plain "*)\\)*"
            "\\(?:[^][ \t\n\"'<>(){}^`.,;:!?]\\|(" plain "*)\\)"))
  "Regexp for a URL, without the punctuation of a sentence after it.")

(defconst things--reach 2000
  "How far from point to look for the start of a thing that a regexp describes.")

(defun things--pass-runs (count regexp skip-back)
  "Move over COUNT matches of REGEXP.
Going backward, SKIP-BACK moves from a match to the start of its run."
  (if (>= count 0)
      (re-search-forward regexp nil 'move count)
    (dotimes (_ (- count))
      (when (re-search-backward regexp nil 'move)
        (funcall skip-back)))))

(defun forward-symbol (arg)
  "Move to the end of the ARGth next symbol, or back to a start if ARG is negative."
  (interactive "^p")
  (things--pass-runs arg "\\(?:\\sw\\|\\s_\\)+" (lambda () (skip-syntax-backward "w_"))))

(defun forward-whitespace (arg)
  "Move past ARG newlines or runs of blanks, backward if ARG is negative."
  (interactive "^p")
  (things--pass-runs arg "\n\\|[ \t]+" (lambda () (or (eolp) (skip-chars-backward " \t")))))

(defun forward-same-syntax (&optional arg)
  "Move past ARG runs of characters of one syntax class, backward if ARG is negative."
  (interactive "^p")
  (let ((backward (< (or arg 1) 0)))
    (dotimes (_ (abs (or arg 1)))
      (when-let ((next (if backward (char-before) (char-after))))
        (funcall (if backward #'skip-syntax-backward #'skip-syntax-forward)
                 (string (char-syntax next)))))))

(defun things--match-bounds (regexp)
  "Return (START . END) of the match for REGEXP at point, or nil."
  (and (thing-at-point-looking-at regexp things--reach)
       (cons (match-beginning 0) (match-end 0))))

(defun things--line-start ()
  "Move to the start of this line, or of the one above if already there."
  (forward-line (if (bolp) -1 0)))

(defun things--sexp-end ()
  "Move to the end of the expression at point, unless its list or string ends here."
  (let ((class (syntax-class (syntax-after (point)))))
    (unless (or (eq class 5) (and (eq class 7) (ppss-string-terminator (syntax-ppss))))
      (forward-sexp))))

(defun things--expression-from (start)
  "Return the bounds of the expression at START, or nil if it is not complete."
  (when-let ((end (and start (ignore-error scan-error (scan-sexps start 1)))))
    (cons start end)))

(defun thing-at-point-bounds-of-list-at-point ()
  "Return the bounds of the list around point.
Outside any list, return those of the expression that point is on."
  (if-let ((start (ignore-error scan-error (scan-lists (point) -1 1))))
      (things--expression-from start)
    (let ((bounds (bounds-of-thing-at-point 'sexp)))
      (and bounds (< (point) (cdr bounds)) bounds))))

(defun things--string-bounds ()
  "Return the bounds of the string that point is in or before, with its quotes."
  (let ((state (syntax-ppss)))
    (things--expression-from
     (cond ((ppss-string-terminator state) (ppss-comment-or-string-start state))
           ((and (looking-at-p "\\s\"\\|\\s|") (not (ppss-comment-depth state))) (point))))))

(defun things--file-name-bounds ()
  "Return the bounds of the run of `thing-at-point-file-name-chars' at point."
  (let ((start (save-excursion (skip-chars-backward thing-at-point-file-name-chars) (point)))
        (end (save-excursion (skip-chars-forward thing-at-point-file-name-chars) (point))))
    (and (< start end) (cons start end))))

(defun thing-at-point-file-at-point ()
  "Return the file name at point if such a file exists, else nil."
  (when-let ((text (thing-at-point 'filename)))
    (let ((name (substitute-in-file-name text)))
      (and (file-exists-p name) name))))

(defun thing-at-point-bounds-of-url-at-point (&optional lax)
  "Return the bounds of the URL at point, or nil.
If LAX is non-nil, accept one that lacks its scheme."
  (or (things--match-bounds things--url-regexp)
      (and lax (things--match-bounds "[[:alnum:]][-[:alnum:]./~_%?=&#]*[[:alnum:]/]"))))

(defun thing-at-point-url-at-point (&optional lax bounds)
  "Return the URL at point or within BOUNDS, or nil.
If LAX is non-nil, accept one without a scheme and guess that."
  (when-let ((bounds (or bounds (thing-at-point-bounds-of-url-at-point lax))))
    (let ((text (buffer-substring-no-properties (car bounds) (cdr bounds))))
      (cond ((string-match-p "\\`[[:alnum:]+]+:" text) text)
            ((string-prefix-p "ftp." text) (concat "ftp://" text))
            ((or lax (string-prefix-p "www." text)) (concat "http://" text))))))

(defun number-at-point ()
  "Return the decimal number at point, or the hexadecimal one after 0x or #x, or nil."
  (cond ((thing-at-point-looking-at "[0#]x\\([[:xdigit:]]+\\)" things--reach)
         (string-to-number (match-string 1) 16))
        ((things--number-bounds) (string-to-number (match-string 0)))))

(defun things--number-bounds ()
  "Return the bounds of the decimal number at point, or nil."
  (things--match-bounds "-?[0-9]+\\.?[0-9]*"))

(put 'line 'beginning-op #'things--line-start)
(put 'sexp 'beginning-op #'backward-sexp)
(put 'sexp 'end-op #'things--sexp-end)
(put 'defun 'beginning-op #'beginning-of-defun)
(put 'defun 'end-op #'end-of-defun)
(put 'defun 'forward-op #'end-of-defun)
(put 'number 'forward-op #'forward-word)
(put 'number 'thing-at-point #'number-at-point)
(put 'url 'thing-at-point #'thing-at-point-url-at-point)
(put 'existing-filename 'thing-at-point #'thing-at-point-file-at-point)

(pcase-dolist (`(,thing . ,finder)
               `((list . thing-at-point-bounds-of-list-at-point)
                 (string . things--string-bounds)
                 (number . things--number-bounds)
                 (filename . things--file-name-bounds)
                 (existing-filename
                  . ,(lambda () (and (thing-at-point-file-at-point) (things--file-name-bounds))))
                 (url . thing-at-point-bounds-of-url-at-point)
                 (email . ,(lambda () (things--match-bounds thing-at-point-email-regexp)))
                 (uuid . ,(lambda () (things--match-bounds thing-at-point-uuid-regexp)))
                 (buffer . ,(lambda () (cons (point-min) (point-max))))
                 (region . ,(lambda () (and (use-region-p) (cons (region-beginning) (region-end)))))))
  (put thing 'bounds-of-thing-at-point finder))

(provide 'thingatpt)
