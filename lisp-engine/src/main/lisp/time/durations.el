;;; durations.el --- Convert and describe spans of time  -*- lexical-binding: t -*-

(defalias 'time-to-seconds #'float-time)

(defun seconds-to-time (seconds &optional form)
  "Return SECONDS in FORM, as for `time-convert', or else as `current-time' would."
  (time-convert seconds (or form 'list)))

(defun days-to-time (days)
  "Return a span of DAYS as a time value."
  (let ((time (seconds-to-time (* days 86400))))
    (if (integerp days)
        (list (car time) (nth 1 time))
      time)))

(defun time-to-number-of-days (time)
  "Return how many days the span TIME lasts, as a float."
  (/ (float-time time) 86400))

(defun time-since (time)
  "Return how long ago TIME was.  It may be a date in a string."
  (time-subtract nil (if (stringp time) (date-to-time time) time)))

(defun seconds-to-string (seconds)
  "Describe a span of SECONDS briefly, in a unit that suits it."
  (cond ((< seconds 0) (concat "-" (seconds-to-string (- seconds))))
        ((= seconds 0) "0s")
        ((< seconds 1) (format "%.2fms" (* seconds 1000)))
        ((< seconds 100) (format "%.2fs" seconds))
        ((< seconds (* 100 60)) (format "%.2fm" (/ seconds 60.0)))
        ((< seconds (* 100 3600)) (format "%.2fh" (/ seconds 3600.0)))
        ((< seconds (* 400 86400)) (format "%.2fd" (/ seconds 86400.0)))
        (t (format "%.2fy" (/ seconds (* 365.25 86400))))))

(defconst duration--units
  '((?y 31536000 "year") (?d 86400 "day") (?h 3600 "hour") (?m 60 "minute") (?s 1 "second"))
  "The letter, length and name of each unit of `format-seconds', longest first.")

(defun duration--parse (format)
  "Split FORMAT into strings and directives, which are lists (LETTER WIDTH PLACES)."
  (let ((start 0) pieces)
    (while (string-match "%\\(\\.?[0-9]*\\)\\(?:,\\([0-9]\\)\\)?\\(.\\)" format start)
      (let ((letter (aref format (match-beginning 3))))
        (push (substring format start (match-beginning 0)) pieces)
        (push (if (eq letter ?%)
                  "%"
                (list letter (match-string 1 format) (match-string 2 format)))
              pieces))
      (setq start (match-end 0)))
    (nreverse (cons (substring format start) pieces))))

(defun duration--letter (piece)
  "Return the letter of PIECE in lower case, or nil if it is no directive."
  (and (consp piece) (downcase (car piece))))

(defun duration--letters (pieces)
  "Return the letters of the directives among PIECES, after checking them."
  (let ((letters (delq nil (mapcar #'duration--letter pieces))))
    (dolist (letter letters letters)
      (unless (or (eq letter ?z) (assq letter duration--units))
        (error "Bad format specifier: `%c'" letter))
      (when (memq letter (cdr (memq letter letters)))
        (error "Multiple instances of specifier: `%c'" letter)))))

(defun duration--round (time pieces)
  "Return the seconds in TIME, rounded to the places that PIECES show of them."
  (let ((places (nth 2 (or (assq ?s pieces) (assq ?S pieces)))))
    (string-to-number (format (concat "%." places "f") (float-time time)))))

(defun duration--amounts (seconds letters)
  "Share SECONDS out among the units in LETTERS, as an alist."
  (let (amounts)
    (dolist (unit duration--units amounts)
      (when (memq (car unit) letters)
        (let ((amount (if (eq (car unit) ?s) seconds (floor seconds (nth 1 unit)))))
          (push (cons (car unit) amount) amounts)
          (setq seconds (- seconds (* amount (nth 1 unit)))))))))

(defun duration--write (piece amounts)
  "Return the text of PIECE, taking its number from AMOUNTS."
  (let* ((letter (duration--letter piece))
         (amount (alist-get letter amounts)))
    (cond ((stringp piece) piece)
          ((eq letter ?z) "")
          (t (concat (format (concat "%" (subst-char-in-string ?. ?0 (nth 1 piece))
                                     "." (nth 2 piece) "f")
                             amount)
                     (unless (eq letter (car piece))
                       (concat " " (nth 2 (assq letter duration--units))
                               (unless (= amount 1) "s"))))))))

(defun duration--trim (pieces amounts)
  "Drop those of PIECES before %z that precede the first of AMOUNTS other than zero."
  (while (let ((letter (duration--letter (car pieces))))
           (and (not (eq letter ?z))
                (zerop (alist-get letter amounts 0))))
    (pop pieces))
  pieces)

(defun format-seconds (format seconds)
  "Describe a span of SECONDS by filling in FORMAT.
The directives %y, %d, %h, %m and %s give years of 365 days, days, hours,
minutes and seconds; in upper case they add the unit's name.  A width may
follow the percent sign, after a point to pad with zeros, and then a comma
and a number of decimal places, as in \"%.5,1s\".  %% is a percent sign.
%z prints nothing, but the units before it are left out while they are zero."
  (let* ((pieces (save-match-data (duration--parse format)))
         (letters (duration--letters pieces))
         (amounts (duration--amounts (duration--round seconds pieces) letters)))
    (mapconcat (lambda (piece) (duration--write piece amounts))
               (if (memq ?z letters) (duration--trim pieces amounts) pieces)
               "")))
