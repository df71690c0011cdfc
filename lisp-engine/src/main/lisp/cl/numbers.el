;;; numbers.el --- Common Lisp's arithmetic  -*- lexical-binding: t -*-

(defalias 'cl-floatp-safe #'floatp)

(defun cl-plusp (number)
  "Tell whether NUMBER is above zero."
  (> number 0))

(defun cl-minusp (number)
  "Tell whether NUMBER is below zero."
  (< number 0))

(defun cl-evenp (integer)
  "Tell whether INTEGER is a multiple of two."
  (= (logand integer 1) 0))

(defun cl-oddp (integer)
  "Tell whether INTEGER is no multiple of two."
  (/= (logand integer 1) 0))

(defun cl-signum (number)
  "Return the sign of NUMBER as -1, 0 or 1."
  (- (if (> number 0) 1 0) (if (< number 0) 1 0)))

(defun cl--euclid (one other)
  "Return the greatest common divisor of the integers ONE and OTHER."
  (while (/= other 0)
    (setq other (prog1 (% one other) (setq one other))))
  (abs one))

(defun cl-gcd (&rest integers)
  "Return the greatest integer that divides all INTEGERS, or 0 if there are none."
  (cl-reduce #'cl--euclid integers :initial-value 0))

(defun cl-lcm (&rest integers)
  "Return the least positive multiple of all INTEGERS, or 0 if one is zero."
  (cl-reduce (lambda (multiple integer)
               (if (zerop integer)
                   0
                 (abs (* multiple (/ integer (cl--euclid multiple integer))))))
             integers :initial-value 1))

(defun cl-isqrt (integer)
  "Return the greatest integer whose square is at most INTEGER."
  (unless (natnump integer)
    (signal 'arith-error nil))
  ;; Newton's method falls towards the root from any start above it.
  (let ((root (if (zerop integer) 0 (ash 2 (/ (logb integer) 2)))))
    (while (> (* root root) integer)
      (setq root (/ (+ root (/ integer root)) 2)))
    root))

(defun cl--divide (rounding number divisor)
  "Return the quotient of NUMBER and DIVISOR by ROUNDING, and the remainder."
  (let ((quotient (funcall rounding number divisor)))
    (list quotient (- number (* quotient (or divisor 1))))))

(defun cl-floor (number &optional divisor)
  "Return a list of NUMBER over DIVISOR, rounded down, and the remainder."
  (cl--divide #'floor number divisor))

(defun cl-ceiling (number &optional divisor)
  "Return a list of NUMBER over DIVISOR, rounded up, and the remainder."
  (cl--divide #'ceiling number divisor))

(defun cl-truncate (number &optional divisor)
  "Return a list of NUMBER over DIVISOR, rounded towards zero, and the remainder."
  (cl--divide #'truncate number divisor))

(defun cl-round (number &optional divisor)
  "Return a list of the integer nearest NUMBER over DIVISOR, and the remainder.
Of two that are equally near, take the even one."
  (if (and divisor (or (floatp number) (floatp divisor)))
      (cl--divide (lambda (top bottom) (round (/ top bottom))) number divisor)
    (cl--divide #'round number divisor)))

(defun cl-mod (number divisor)
  "Return the remainder of NUMBER over DIVISOR that has the sign of DIVISOR."
  (cadr (cl-floor number divisor)))

(defun cl-rem (number divisor)
  "Return the remainder of NUMBER over DIVISOR that has the sign of NUMBER."
  (cadr (cl-truncate number divisor)))

(defun cl-digit-char-p (char &optional radix)
  "Return the value of CHAR as a digit in RADIX, by default 10, or nil if it is none."
  (let ((base (or radix 10))
        (value (cond ((<= ?0 char ?9) (- char ?0))
                     ((<= ?a char ?z) (+ 10 (- char ?a)))
                     ((<= ?A char ?Z) (+ 10 (- char ?A))))))
    (unless (<= 2 base 36)
      (signal 'args-out-of-range (list 'radix radix '(2 36))))
    (and value (< value base) value)))

(defun cl--skip-blanks (chars)
  "Return the tail of CHARS that follows any white space."
  (cl-member-if-not (lambda (char) (memq char '(?\s ?\t ?\n ?\r ?\f))) chars))

(defun cl-parse-integer (string &rest keys)
  "Return the integer in STRING, which may have a sign and white space around it.
Anything else is an error, unless :junk-allowed is non-nil: then return
the integer that STRING starts with, or nil.
KEYS may hold :start :end :radix :junk-allowed."
  (unless (stringp string)
    (signal 'wrong-type-argument (list 'string string 'string)))
  (cl-seq--check-keys keys '(:start :end :radix :junk-allowed))
  (let ((start (or (plist-get keys :start) 0))
        (end (or (plist-get keys :end) (length string))))
    (unless (<= 0 start end (length string))
      (error "Bad interval: [%d, %d)" start end))
    (pcase-let ((`(,value . ,rest) (cl--read-integer (cl-seq--elements string start end)
                                                     (or (plist-get keys :radix) 10))))
      (if (or (plist-get keys :junk-allowed) (and value (null (cl--skip-blanks rest))))
          value
        (error "Not an integer string: `%s'" string)))))

(defun cl--read-integer (chars radix)
  "Return a cons of the integer in RADIX that CHARS start with, or nil, and the rest."
  (let* ((rest (cl--skip-blanks chars))
         (sign (if (and (memq (car rest) '(?+ ?-)) (eq (pop rest) ?-)) -1 1))
         (value nil))
    (while (and rest (cl-digit-char-p (car rest) radix))
      (setq value (+ (* (or value 0) radix) (* sign (cl-digit-char-p (pop rest) radix)))))
    (cons value rest)))

(defmacro cl--define-float-limits (&rest limits)
  "Define `cl-float-limits' and the variables it sets.
Each of LIMITS is (VARIABLE VALUE DOC)."
  `(progn
     ,@(mapcar (pcase-lambda (`(,name ,_ ,doc))
                 `(defvar ,name nil ,(concat doc "\nIt is nil until `cl-float-limits' runs.")))
               limits)
     (defun cl-float-limits ()
       "Set `cl-most-positive-float', `cl-float-epsilon' and their relatives."
       ,@(mapcar (lambda (limit) `(setq ,(car limit) ,(cadr limit))) limits)
       nil)))

(cl--define-float-limits
 (cl-most-positive-float most-positive-double-float "The greatest finite float.")
 (cl-most-negative-float most-negative-double-float "The lowest finite float.")
 (cl-least-positive-float least-positive-double-float "The smallest float above zero.")
 (cl-least-negative-float least-negative-double-float "The negative float nearest zero.")
 (cl-least-positive-normalized-float least-positive-normalized-double-float
                                     "The smallest positive float with full precision.")
 (cl-least-negative-normalized-float least-negative-normalized-double-float
                                     "The negative float nearest zero with full precision.")
 (cl-float-epsilon (ldexp 1.0 -52) "The gap between 1.0 and the next float above it.")
 (cl-float-negative-epsilon (ldexp 1.0 -53) "The gap between 1.0 and the next float below it."))
