;;; format-spec.el --- Fill in templates whose directives the caller defines  -*- lexical-binding: t -*-

(defconst format-spec--directive
  "%\\(?:%\\|\\([-0 <>^_]*\\)\\([0-9]+\\)?\\(?:\\.\\([0-9]+\\)\\)?\\([[:alpha:]]\\)\\)?"
  "Matches a percent sign, with any flags, width, precision and letter in groups.")

(defun format-spec--add (text pieces)
  "Put TEXT in front of PIECES, unless it is empty."
  (if (equal text "") pieces (cons text pieces)))

(defun format-spec--has (flag flags)
  "Return non-nil if the character FLAG is in the string FLAGS."
  (memq flag (append flags nil)))

(defun format-spec--cut (text columns flags)
  "Shorten TEXT to COLUMNS: at its start if FLAGS has <, else at its end."
  (let ((directive (format "%%.%ds" columns)))
    (if (format-spec--has ?< flags)
        (substring text (- (length text) (length (format directive (reverse text)))))
      (format directive text))))

(defun format-spec--fit (text columns flags)
  "Pad TEXT to COLUMNS, or shorten it if FLAGS ask for that."
  (let* ((kept (if (or (format-spec--has ?< flags) (format-spec--has ?> flags))
                   (format-spec--cut text columns flags)
                 text))
         (missing (- (length (format (format "%%%ds" columns) kept)) (length kept)))
         (padding (make-string missing (if (format-spec--has ?0 flags) ?0 ?\s))))
    (if (format-spec--has ?- flags)
        (concat kept padding)
      (concat padding kept))))

(defun format-spec--field (value template)
  "Return the text of VALUE for the directive that was just matched in TEMPLATE."
  (let ((flags (match-string 1 template))
        (width (match-string 2 template))
        (precision (match-string 3 template))
        (text (format "%s" value)))
    (when precision
      (setq text (format-spec--cut text (string-to-number precision) flags)))
    (when width
      (setq text (format-spec--fit text (string-to-number width) flags)))
    (cond ((format-spec--has ?^ flags) (upcase text))
          ((format-spec--has ?_ flags) (downcase text))
          (t text))))

(defun format-spec--replacement (template values missing)
  "Return the text for the directive just matched in TEMPLATE.
See `format-spec' for VALUES and MISSING."
  (let* ((directive (match-string 0 template))
         (letter (and (match-beginning 4) (aref template (match-beginning 4))))
         (entry (and letter (assq letter values))))
    (cond ((equal directive "%%") (if (memq missing '(nil ignore delete)) "%" directive))
          ;; This hands the directive's text properties on to its replacement.
          (entry (format (concat (substring directive 0 1) "s")
                         (format-spec--field (cdr entry) template)))
          ((and letter (eq missing 'delete)) "")
          (missing directive)
          (letter (error "Invalid format character: `%%%c'" letter))
          (t (error "Invalid format string")))))

(defun format-spec (template values &optional missing split)
  "Replace each %LETTER in TEMPLATE by what the alist VALUES has for that character.
Flags, a width and a .PRECISION may precede the letter.  The flags are 0 to pad
with zeros, - to pad on the right, < or > to cut long text at that end, and
^ or _ for upper or lower case.  %% is a percent sign.

A letter without a value is an error if MISSING is nil.  If that is `delete'
the directive is dropped, and if `ignore' it is kept; anything else keeps %% too.
With SPLIT, return a list of the replacements and the text between them."
  (let ((start 0) (literal "") pieces)
    (save-match-data
      (while (string-match format-spec--directive template start)
        (setq literal (concat literal (substring template start (match-beginning 0)))
              start (match-end 0))
        (let ((text (format-spec--replacement template values missing)))
          (if (match-beginning 4)
              (setq pieces (cons text (format-spec--add literal pieces))
                    literal "")
            (setq literal (concat literal text))))))
    (setq pieces (nreverse (format-spec--add (concat literal (substring template start)) pieces)))
    (if split pieces (apply #'concat pieces))))

(defun format-spec-make (&rest pairs)
  "Make the VALUES of `format-spec' from PAIRS: a character, its value, and so on."
  (cond ((null pairs) nil)
        ((null (cdr pairs)) (error "Invalid list of pairs"))
        (t (cons (cons (car pairs) (nth 1 pairs))
                 (apply #'format-spec-make (nthcdr 2 pairs))))))

(provide 'format-spec)
