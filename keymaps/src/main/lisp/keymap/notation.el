;;; notation.el --- Read and write keys as text, such as "C-x C-f"  -*- lexical-binding: t -*-

(defconst key--names
  '(("NUL" . 0) ("TAB" . 9) ("LFD" . 10) ("RET" . 13) ("ESC" . 27) ("SPC" . 32) ("DEL" . 127))
  "The characters that are written as words.")

;;;; Reading

(defun key--modifier-end (word)
  "Return the index in WORD where its prefixes such as \"C-\" end."
  (let ((end 0))
    (while (and (< (+ end 2) (length word))
                (eq (aref word (1+ end)) ?-)
                (memq (aref word end) '(?A ?C ?H ?M ?S ?s)))
      (setq end (+ end 2)))
    end))

(defun key--modify (character prefixes)
  "Return CHARACTER with the modifiers that the string PREFIXES names."
  (let ((letters (append prefixes nil))
        (event character))
    (dolist (modifier event--modifiers event)
      (when (memq (nth 1 modifier) letters)
        (setq event
              (if (and (eq (car modifier) 'control)
                       (or (<= ?@ character ?_) (<= ?a character ?z)))
                  (logand event (lognot #x60))
                (logior event (nth 2 modifier))))))))

(defun key--read-word (word)
  "Return the list of events that WORD, a part of a key description, names."
  (let* ((end (key--modifier-end word))
         (prefixes (substring word 0 end))
         (base (substring word end)))
    (cond
     ((string-match "\\`<<\\(.+\\)>>\\'" word)
      (append '(?\M-x) (match-string 1 word) '(?\r)))
     ((string-match "\\`<\\(.+\\)>\\'" base)
      (let ((name (match-string 1 base)))
        (if (assoc (substring name (key--modifier-end name)) key--names)
            (key--read-word (concat prefixes name))
          (list (intern (concat prefixes name))))))
     ((assoc base key--names)
      (list (key--modify (cdr (assoc base key--names)) prefixes)))
     ((string-match "\\`\\^.\\'" base)
      (list (key--modify (aref base 1) (concat "C-" prefixes))))
     ((string-match "\\`\\\\[0-7]+\\'" base)
      (list (key--modify (string-to-number (substring base 1) 8) prefixes)))
     ((or (= end 0) (= (length base) 1) (string-match "\\`M--?[0-9]+\\'" word))
      (mapcar (lambda (character) (key--modify character prefixes)) base))
     (t (error "%s must prefix a single character, not %s" prefixes base)))))

(defun key--read-line (line)
  "Return the events that LINE describes, up to any comment."
  (let ((start 0)
        (events nil))
    (while (and start (string-match "[^ \t\f]+" line start))
      (let ((word (match-string 0 line))
            (times 1))
        (setq start (match-end 0))
        (when (string-match "\\`\\([0-9]+\\)\\*\\(.+\\)" word)
          (setq times (string-to-number (match-string 1 word))
                word (match-string 2 word)))
        (if (or (equal word "REM") (string-prefix-p ";;" word))
            (setq start nil)
          (dotimes (_ times)
            (push (key--read-word word) events)))))
    (apply #'append (nreverse events))))

(defun key-parse (keys)
  "Return the vector of events that the description KEYS names.
See `kbd' for the notation."
  (save-match-data
    (let ((case-fold-search nil))
      (apply #'vconcat (mapcar #'key--read-line (split-string keys "\n"))))))

(defun kbd (keys)
  "Return the key sequence that KEYS describes, such as \"C-x 4 <f5>\".
Spaces separate the keys.  N*KEY repeats a key and ;; starts a comment.
The result is a string if every event is ASCII, and otherwise a vector."
  (let ((events (key-parse keys)))
    (if (memq nil (mapcar (lambda (event) (and (integerp event) (< event 128))) events))
        events
      (concat events))))

(defun key--valid-word-p (word)
  "Return non-nil if WORD names one key in the strict notation."
  (let ((base (substring word (key--modifier-end word))))
    (and (string-match-p "\\`\\(A-\\)?\\(C-\\)?\\(H-\\)?\\(M-\\)?\\(S-\\)?\\(s-\\)?\\'"
                         (substring word 0 (key--modifier-end word)))
         (or (assoc base key--names)
             (and (= (length base) 1) (> (aref base 0) 32) (/= (aref base 0) 127))
             (and (string-match-p "\\`<[-_[:alnum:]]+>\\'" base)
                  (= 0 (key--modifier-end (substring base 1))))))))

(defun key-valid-p (keys)
  "Return t if KEYS is a string of keys in the strict notation.
One space separates the keys.  Each is a character, a word such as RET
or a name in angle brackets, after modifiers in the order A-C-H-M-S-s."
  (let ((case-fold-search nil))
    (and (stringp keys)
         (not (memq nil (mapcar #'key--valid-word-p
                                (save-match-data (split-string keys " "))))))))

;;;; Writing

(defun key--describe-character (event)
  "Return the description of the integer EVENT."
  (let* ((character (event--character event))
         (name (and (memq character '(9 13 27 32 127))
                    ;; A window manager takes M-TAB, so that key goes by C-M-i.
                    (not (and (= character 9) (memq 'meta (event-modifiers event))))
                    (car (rassq character key--names)))))
    (when (and (< character 32) (not name))
      (setq event (logior event (event--bit 'control))
            character (event-basic-type character)))
    (concat (mapconcat (lambda (modifier)
                         (if (= 0 (logand event (nth 2 modifier)))
                             ""
                           (string (nth 1 modifier) ?-)))
                       event--modifiers "")
            (or name (string character)))))

(defun single-key-description (key &optional no-angles)
  "Return the text that names the event KEY, such as \"C-x\" or \"<f5>\".
If NO-ANGLES is non-nil, leave out the angle brackets."
  (let ((type (event--type key)))
    (cond ((integerp type) (key--describe-character type))
          ((stringp type) (copy-sequence type))
          ((consp type)
           (concat (key--describe-character (car type)) ".."
                   (key--describe-character (cdr type))))
          ((not (symbolp type))
           (error "KEY must be an integer, cons, symbol, or string"))
          (no-angles (copy-sequence (symbol-name type)))
          (t (let* ((name (symbol-name type))
                    (end (key--modifier-end name)))
               (concat (substring name 0 end) "<" (substring name end) ">"))))))

(defun key--join-escapes (events)
  "Return EVENTS with each ESC and the character after it as one meta event."
  (let ((meta (event--bit 'meta))
        (joined nil))
    (dolist (event events (nreverse joined))
      (if (and joined (eq (car joined) meta-prefix-char)
               (integerp event)
               (not (eq event meta-prefix-char))
               (= 0 (logand event meta)))
          (setcar joined (logior event meta))
        (push event joined)))))

(defun key-description (keys &optional prefix)
  "Return the text that names the key sequence KEYS, such as \"C-x C-f\".
The key sequence PREFIX, if any, goes in front."
  (mapconcat #'single-key-description
             (key--join-escapes (append (listify-key-sequence prefix)
                                        (listify-key-sequence keys)))
             " "))

(defun text-char-description (character)
  "Return CHARACTER as a buffer shows it: a control character as ^C."
  (unless (characterp character)
    (signal 'wrong-type-argument (list 'characterp character)))
  (if (or (< character 32) (= character 127))
      (string ?^ (logxor character 64))
    (string character)))
