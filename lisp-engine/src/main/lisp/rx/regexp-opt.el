;;; regexp-opt.el --- Write a compact regexp for a set of strings  -*- lexical-binding: t -*-

;; A piece is (TEXT . SHAPE).  SHAPE is `atom' if a postfix operator would apply
;; to all of TEXT, `optional' if TEXT is an atom and a question mark, else nil.

(defun regexp-opt--enclose (piece)
  "Return the text of PIECE in a form that can stand next to other text."
  (if (cdr piece) (car piece) (concat "\\(?:" (car piece) "\\)")))

(defun regexp-opt--shared-length (strings)
  "Return the number of leading characters that all STRINGS have in common."
  (let* ((model (car strings))
         (shared (length model)))
    (dolist (string (cdr strings) shared)
      (let ((order (compare-strings model 0 shared string 0 shared)))
        (unless (eq order t)
          (setq shared (1- (abs order))))))))

(defun regexp-opt--partition (predicate strings)
  "Return (YES . NO), the STRINGS that do and do not satisfy PREDICATE."
  (let (yes no)
    (dolist (string strings)
      (if (funcall predicate string) (push string yes) (push string no)))
    (cons (nreverse yes) (nreverse no))))

(defun regexp-opt--remainders (strings from to)
  "Return an enclosed regexp for the parts of STRINGS between FROM and TO."
  (regexp-opt--enclose
   (regexp-opt--piece
    (sort (mapcar (lambda (string) (substring string from to)) strings) #'string<))))

(defun regexp-opt--factor (strings)
  "Return a regexp for STRINGS that spells their shared start or end once."
  (let ((model (car strings))
        (head (regexp-opt--shared-length strings)))
    (if (> head 0)
        (concat (regexp-quote (substring model 0 head))
                (regexp-opt--remainders strings head nil))
      (let ((tail (regexp-opt--shared-length (mapcar #'reverse strings))))
        (if (> tail 0)
            (concat (regexp-opt--remainders strings 0 (- tail))
                    (regexp-quote (substring model (- tail))))
          (let ((sides (regexp-opt--partition
                        (lambda (string) (eq (aref string 0) (aref model 0))) strings)))
            (concat (car (regexp-opt--piece (car sides))) "\\|"
                    (car (regexp-opt--piece (cdr sides))))))))))

(defun regexp-opt--piece (strings)
  "Return a piece that matches the longest of STRINGS, a sorted non-empty set."
  (cond
   ((null (cdr strings))
    (cons (regexp-quote (car strings)) (and (= (length (car strings)) 1) 'atom)))
   ((equal (car strings) "")
    (cons (concat (regexp-opt--enclose (regexp-opt--piece (cdr strings))) "?") 'optional))
   (t
    (let* ((sides (regexp-opt--partition (lambda (string) (= (length string) 1)) strings))
           (set (and (cdar sides) (regexp-opt-charset (mapcar #'string-to-char (car sides))))))
      (cond ((not set) (list (regexp-opt--factor strings)))
            ((cdr sides) (list (concat (car (regexp-opt--piece (cdr sides))) "\\|" set)))
            (t (cons set 'atom)))))))

(defun regexp-opt--whole (strings)
  "Return a piece for STRINGS, which may be empty, unsorted or repeated."
  (if strings
      (regexp-opt--piece
       (sort (delete-dups (mapcar #'substring-no-properties strings)) #'string<))
    (list regexp-unmatchable)))

(defun regexp-opt (strings &optional paren)
  "Return a regexp that matches any of STRINGS, preferring the longest.
With no STRINGS it matches nothing.  PAREN says what surrounds it: nil
for a shy group where one is needed, a string to open the group with,
`words' or `symbols' for a numbered group between such boundaries, and
any other value for a plain numbered group."
  (let* ((piece (regexp-opt--whole strings))
         (text (car piece)))
    (cond ((null paren) (regexp-opt--enclose piece))
          ((stringp paren) (concat paren text "\\)"))
          ((eq paren 'words) (concat "\\<\\(" text "\\)\\>"))
          ((eq paren 'symbols) (concat "\\_<\\(" text "\\)\\_>"))
          (t (concat "\\(" text "\\)")))))

(defun regexp-opt--runs (chars)
  "Return CHARS, a sorted set, as text in which long runs are ranges."
  (let (parts)
    (while chars
      (let* ((from (pop chars))
             (to from))
        (while (eq (car chars) (1+ to))
          (setq to (pop chars)))
        (push (if (> (- to from) 2) (string from ?- to) (concat (number-sequence from to)))
              parts)))
    (apply #'concat (nreverse parts))))

(defun regexp-opt-charset (chars)
  "Return a regexp that matches one of CHARS, a list of characters."
  (let* ((set (sort (delete-dups (copy-sequence chars)) #'<))
         (inside (concat (and (memq ?\] set) "]")
                         (regexp-opt--runs (remq ?\] (remq ?^ (remq ?- set))))
                         (and (memq ?^ set) "^")
                         (and (memq ?- set) "-"))))
    (cond ((null set) regexp-unmatchable)
          ((null (cdr set)) (regexp-quote (string (car set))))
          ((equal inside "^-") "[-^]")
          (t (concat "[" inside "]")))))

(defun regexp-opt-depth (regexp)
  "Return the number of implicitly numbered groups in REGEXP.
Signal `invalid-regexp' if it is malformed."
  (save-match-data
    (string-match regexp "")
    (let ((groups 0)
          (position 0))
      ;; Bracket expressions and escapes are consumed whole: they open no group.
      (while (string-match "\\[\\^?]?\\(?:\\[:[a-z]+:]\\|[^]]\\)*]\\|\\\\(\\??\\|\\\\."
                           regexp position)
        (setq position (match-end 0))
        (when (equal (match-string 0 regexp) "\\(")
          (setq groups (1+ groups))))
      groups)))

(provide 'regexp-opt)
