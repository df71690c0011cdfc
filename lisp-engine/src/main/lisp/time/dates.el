;;; dates.el --- Count days, and work on decoded times  -*- lexical-binding: t -*-

(defmacro date--define-fields (&rest fields)
  "Define a reader, which is also a place, for each of a decoded time's FIELDS."
  (let ((index -1))
    (cons 'progn
          (mapcar (lambda (field)
                    (setq index (1+ index))
                    (let ((name (intern (format "decoded-time-%s" field))))
                      `(progn
                         (defun ,name (date)
                           ,(format "Return the %s of DATE, a list from `decode-time'." field)
                           (nth ,index date))
                         (gv-define-setter ,name (value date)
                           (list 'setcar (list 'nthcdr ,index date) value)))))
                  fields))))

(date--define-fields second minute hour day month year weekday dst zone)

(defun make-decoded-time (&rest fields)
  "Return a list such as `decode-time' gives, filled from the plist FIELDS.
Its keys are :second, :minute, :hour, :day, :month, :year, :dst and :zone."
  (mapcar (lambda (key) (and key (plist-get fields key)))
          '(:second :minute :hour :day :month :year nil :dst :zone)))

(defun date-leap-year-p (year)
  "Return t if February has 29 days in YEAR."
  (zerop (% year (if (zerop (% year 100)) 400 4))))

(defun date-days-in-month (year month)
  "Return how many days there are in YEAR's MONTH, which is from 1 to 12."
  (unless (and (integerp month) (<= 1 month 12))
    (error "Month %s is invalid" month))
  (decoded-time-day (decode-time (encode-time 0 0 0 0 (1+ month) year t) t)))

(defun time-to-day-in-year (time)
  "Return which day of its year TIME falls on, from 1."
  (string-to-number (format-time-string "%j" time)))

(defun time-to-days (time)
  "Return the number of the local day of TIME, where 0001-01-01 is day 1."
  (let ((day-of-1970-01-01 719163)
        (seconds (time-convert time 'integer)))
    (+ day-of-1970-01-01 (floor (+ seconds (car (current-time-zone seconds))) 86400))))

(defun date-to-time (date)
  "Return the time that the string DATE names; see `parse-time-string'.
A missing time of day counts as midnight."
  (let ((parts (parse-time-string date)))
    (unless (and (decoded-time-day parts) (decoded-time-month parts) (decoded-time-year parts))
      (error "Invalid date: %s" date))
    (encode-time (append (list (or (nth 0 parts) 0) (or (nth 1 parts) 0) (or (nth 2 parts) 0))
                         (nthcdr 3 parts)))))

(defun date-to-day (date)
  "Return the number that `time-to-days' gives to the string DATE."
  (time-to-days (date-to-time date)))

(defun days-between (later earlier)
  "Return how many days the date in the string LATER lies after that in EARLIER."
  (- (date-to-day later) (date-to-day earlier)))

(defun decoded-time-add (time delta)
  "Return the decoded TIME moved by DELTA, a decoded time whose nil fields mean 0.
Years and months are added first, and a day that the month lacks becomes its
last.  DELTA's zone counts as seconds.  Weekday, DST and zone stay TIME's."
  (let* ((amount (lambda (index) (or (nth index delta) 0)))
         (months (+ (* 12 (+ (or (nth 5 time) 0) (funcall amount 5)))
                    (1- (or (nth 4 time) 1)) (funcall amount 4)))
         (year (floor months 12))
         (month (1+ (mod months 12)))
         (day (min (or (nth 3 time) 1) (date-days-in-month year month)))
         (minute-start (encode-time (funcall amount 8)
                                    (+ (or (nth 1 time) 0) (funcall amount 1))
                                    (+ (or (nth 2 time) 0) (funcall amount 2))
                                    (+ day (funcall amount 3)) month year t))
         (seconds (time-add (or (car time) 0) (funcall amount 0)))
         (moved (decode-time (time-add minute-start seconds) t (if (integerp seconds) 'integer t))))
    (append (mapcar (lambda (index) (and (or (nth index time) (nth index delta)) (nth index moved)))
                    '(0 1 2 3 4 5))
            (nthcdr 6 time)
            nil)))
