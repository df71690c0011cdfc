;;; sets.el --- Sets of characters in rx  -*- lexical-binding: t -*-

;; Ranges are a sorted list of (FROM . TO), inclusive, that do not touch.

(defun rx--merge-ranges (ranges)
  "Return RANGES sorted, with those that touch or overlap joined."
  (let (merged)
    (dolist (range (sort (copy-sequence ranges) (lambda (a b) (< (car a) (car b)))))
      (if (and merged (<= (car range) (1+ (cdar merged))))
          (setcdr (car merged) (max (cdr range) (cdar merged)))
        (push (cons (car range) (cdr range)) merged)))
    (nreverse merged)))

(defun rx--invert-ranges (ranges)
  "Return the ranges of the characters outside RANGES."
  (let ((next 0) gaps)
    (dolist (range (append ranges (list (list (1+ (max-char))))))
      (when (< next (car range))
        (push (cons next (1- (car range))) gaps))
      (setq next (1+ (or (cdr range) 0))))
    (nreverse gaps)))

(defun rx--string-ranges (string)
  "Return the unsorted ranges that STRING lists, as in \"a-z_\"."
  (let ((chars (append (string-to-multibyte string) nil))
        ranges)
    (while chars
      (let* ((from (pop chars))
             (to (if (and (eq (car chars) ?-) (cdr chars))
                     (progn (pop chars) (pop chars))
                   from)))
        (cond ((> from to) (error "Invalid rx `any' range: %c-%c" from to))
              ;; From ASCII to a raw byte, the range is one of bytes.
              ((and (< from 128) (>= to #x3fff80))
               (push (cons from 127) ranges)
               (push (cons #x3fff80 to) ranges))
              (t (push (cons from to) ranges)))))
    ranges))

(defun rx--members (arguments)
  "Return (RANGES . CLASSES) for ARGUMENTS, those of an `any' form."
  (let (ranges classes)
    (dolist (argument arguments)
      (let ((class (rx--main-name argument rx--classes)))
        (cond (class (unless (memq class classes) (push class classes)))
              ((stringp argument) (setq ranges (nconc (rx--string-ranges argument) ranges)))
              ((characterp argument) (push (cons argument argument) ranges))
              ((and (characterp (car-safe argument)) (characterp (cdr argument))
                    (<= (car argument) (cdr argument)))
               (push argument ranges))
              (t (error "Invalid rx `any' argument: %s" argument)))))
    (cons (rx--merge-ranges ranges) (nreverse classes))))

(defun rx--ranges (form)
  "Return the ranges that FORM matches, or t if it is not a set of ranges."
  (pcase (rx--resolve form)
    ((and (pred characterp) char) (list (cons char char)))
    ((and (pred stringp) text) (if (= (length text) 1) (rx--string-ranges text) t))
    (`(any . ,arguments)
     (let ((members (rx--members arguments)))
       (if (cdr members) t (car members))))
    (`(not ,inner)
     (let ((ranges (rx--ranges inner)))
       (or (eq ranges t) (rx--invert-ranges ranges))))
    (`(or . ,forms)
     (let ((sets (mapcar #'rx--ranges forms)))
       (if (memq t sets) t (rx--merge-ranges (apply #'append sets)))))
    (`(intersection . ,forms)
     (rx--ranges `(not (or ,@(mapcar (lambda (inner) (list 'not inner)) forms)))))
    (_ t)))

(defun rx--detach (char ranges)
  "Return RANGES without CHAR where it is the first or last of a range."
  (mapcan (lambda (range)
            (let ((from (if (eq (car range) char) (1+ char) (car range)))
                  (to (if (eq (cdr range) char) (1- char) (cdr range))))
              (and (<= from to) (list (cons from to)))))
          ranges))

(defun rx--range-text (range)
  "Return RANGE as it is written between brackets."
  (pcase (- (cdr range) (car range))
    (0 (string (car range)))
    (1 (string (car range) (cdr range)))
    (_ (string (car range) ?- (cdr range)))))

(defun rx--bracket-text (ranges classes negated)
  "Return a bracket expression for RANGES and CLASSES, or the rest if NEGATED."
  (let* ((without-bracket (rx--detach ?\] ranges))
         (plain (mapcan (lambda (range)
                          ;; A hyphen may end a range.
                          (if (eq (car range) ?-) (rx--detach ?- (list range)) (list range)))
                        without-bracket))
         (bracket (not (equal without-bracket ranges)))
         (caret (and (not bracket) (eq (caar plain) ?^)
                     (or (not negated) (cdr plain) classes)))
         (items (append (and bracket '("]"))
                        (mapcar #'rx--range-text (if caret (rx--detach ?^ plain) plain))
                        (mapcar (lambda (class) (format "[:%s:]" class)) classes)
                        (and (not (equal plain without-bracket)) '("-")))))
    ;; A leading caret would negate the set.
    (concat (if negated "[^" "[") (car items) (and caret "^")
            (apply #'concat (cdr items)) "]")))

(defun rx--set (ranges classes negated)
  "Return the fragment for RANGES and CLASSES, or for the rest if NEGATED."
  (cond (classes (list 'atom (rx--bracket-text ranges classes negated)))
        ((null ranges) (rx--translate (if negated 'anychar 'unmatchable)))
        ((eq (cdar (last ranges)) (max-char))
         (if (eq (caar ranges) 0)
             (rx--set (rx--invert-ranges ranges) nil (not negated))
           (list 'atom (rx--bracket-text ranges nil negated))))
        ((and negated (equal ranges '((?\n . ?\n)))) (rx--translate 'nonl))
        ((and (not negated) (null (cdr ranges)) (eq (caar ranges) (cdar ranges)))
         (rx--translate (caar ranges)))
        (t (list 'atom (rx--bracket-text ranges nil negated)))))
