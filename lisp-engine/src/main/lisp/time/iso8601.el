;;; iso8601.el --- Dates, times and durations in ISO 8601  -*- lexical-binding: t -*-

(defun iso8601--numbers (pattern string)
  "Return the groups of PATTERN as numbers, if it matches all of STRING.
In PATTERN, # stands for a digit, and parentheses and bars need no backslash."
  (let ((regexp (mapconcat (lambda (char)
                             (pcase char
                               (?# "[0-9]")
                               ((or ?\( ?\) ?|) (string ?\\ char))
                               (_ (string char))))
                           pattern "")))
    (save-match-data
      (and (string-match (concat "\\`" regexp "\\'") string)
           (mapcar (lambda (group)
                     (and (match-beginning group) (string-to-number (match-string group string))))
                   '(1 2 3 4 5 6))))))

(defun iso8601--reject (string)
  "Signal that STRING is not in ISO 8601."
  (signal 'wrong-type-argument string))

(defun iso8601--january (year day)
  "Return the decoded time of DAY, counted from the start of January of YEAR."
  (decode-time (encode-time 0 0 0 day 1 year t) t))

(defun iso8601--day-of-year (year day)
  "Return the date of DAY of YEAR, which may lie in a neighbouring year."
  (let ((time (iso8601--january year day)))
    (list nil nil nil (nth 3 time) (nth 4 time) (nth 5 time) nil -1 nil)))

(defun iso8601-parse-date (string)
  "Return the calendar, week or ordinal date in STRING as a decoded time."
  (let (found)
    (cond ((setq found (or (iso8601--numbers "([-+]?####)(?:-(##))?" string)
                           (iso8601--numbers "([-+]?####)-?(##)-?(##)" string)))
           (make-decoded-time :year (car found) :month (cadr found) :day (nth 2 found) :dst -1))
          ((setq found (iso8601--numbers "([-+]?####)-?(###)" string))
           (iso8601--day-of-year (car found) (cadr found)))
          ((setq found (iso8601--numbers "([-+]?####)-?W(##)-?(#)?" string))
           ;; The first week is the one that holds 4 January.
           (let ((monday (- 4 (mod (1- (nth 6 (iso8601--january (car found) 4))) 7))))
             (iso8601--day-of-year
              (car found) (+ monday (* 7 (1- (cadr found))) (1- (or (nth 2 found) 1))))))
          ((setq found (iso8601--numbers "--(##)-?(##)" string))
           (make-decoded-time :month (car found) :day (cadr found) :dst -1))
          (t (iso8601--reject string)))))

(defun iso8601-parse-zone (string)
  "Return the offset from UTC that STRING names, in minutes."
  (let ((found (iso8601--numbers "[-+](##):?(##)?" string)))
    (cond (found (* (if (eq (aref string 0) ?-) -1 1) (+ (* 60 (car found)) (or (cadr found) 0))))
          ((string= string "Z") 0)
          (t (iso8601--reject string)))))

(defun iso8601-parse-time (string &optional form)
  "Return the time of day in STRING as a decoded time.
A fraction of a second is kept, as (TICKS . HZ), only if FORM is t."
  (let* ((zone-start (string-match-p "[-+Z]" string))
         (clock (substring string 0 zone-start))
         (found (or (iso8601--numbers "(##)(?::?(##))?(?::?(##))?(?:[.,](#+))?" clock)
                    (iso8601--reject string)))
         (hz (if (nth 3 found) (expt 10 (- (length clock) (string-match-p "[.,]" clock) 1)) 1))
         (fraction (* (or (nth 3 found) 0) (cond ((nth 2 found) 1) ((cadr found) 60) (t 3600))))
         (ticks (+ fraction (* hz (+ (* 60 (or (cadr found) 0)) (or (nth 2 found) 0)))))
         (second (% ticks (* 60 hz))))
    (make-decoded-time
     :hour (car found) :minute (/ ticks hz 60)
     :second (if (and (eq form t) (nth 2 found) (> hz 1)) (cons second hz) (/ second hz))
     :dst (if zone-start nil -1)
     :zone (and zone-start (* 60 (iso8601-parse-zone (substring string zone-start)))))))

(defun iso8601-parse (string &optional form)
  "Return the date and optional time in STRING as a decoded time.
Fields that STRING leaves out are nil.  FORM is as in `iso8601-parse-time'."
  (let* ((split (string-search "T" string))
         (date (iso8601-parse-date (substring string 0 split))))
    (if (not split)
        date
      (let ((time (iso8601-parse-time (substring string (1+ split)) form)))
        (append (butlast time 6) (butlast (nthcdr 3 date) 2) (last time 2))))))

(defun iso8601-valid-p (string)
  "Return t if `iso8601-parse' accepts STRING."
  (condition-case nil
      (and (iso8601-parse string) t)
    (wrong-type-argument nil)))

(defun iso8601-parse-duration (string)
  "Return the duration in STRING, such as \"P1DT2H\", for `decoded-time-add'."
  (let ((weeks (iso8601--numbers "P(#+)W" string))
        (fields (iso8601--numbers
                 "P(?:(#+)Y)?(?:(#+)M)?(?:(#+)D)?(?:T(?:(#+)H)?(?:(#+)M)?(?:(#+)S)?)?" string)))
    (cond (weeks (make-decoded-time :day (* 7 (car weeks)) :dst -1))
          ((and fields (> (length string) 2))
           (append (mapcar (lambda (field) (or field 0)) (reverse fields)) (list nil -1 nil)))
          ((string-prefix-p "P" string) (iso8601-parse (substring string 1)))
          (t (iso8601--reject string)))))

(provide 'iso8601)
