;;; timer-strings.el --- Read the durations and times of day that timers accept  -*- lexical-binding: t -*-

(defconst timer--units
  '(("microsec" . 0.000001) ("microsecond" . 0.000001) ("millisec" . 0.001)
    ("millisecond" . 0.001) ("sec" . 1) ("second" . 1) ("min" . 60) ("minute" . 60)
    ("hour" . 3600) ("day" . 86400) ("week" . 604800) ("fortnight" . 1209600)
    ("month" . 2592000) ("year" . 31557600))
  "The seconds in each unit that `timer-duration' knows.")

(defun timer-duration (string)
  "Return the seconds in STRING, such as \"1 hour 5 min\", or nil if it is invalid."
  (let ((case-fold-search t)
        (total 0)
        (rest string))
    (while (and total (string-match "\\`[ \t]*\\([0-9.]*\\)[ \t]*\\([a-z]*[a-rt-z]\\)s?[ \t]*" rest))
      (let ((count (match-string 1 rest))
            (unit (cdr (assoc (downcase (match-string 2 rest)) timer--units))))
        (setq rest (substring rest (match-end 0))
              total (and unit (+ total (* unit (if (equal count "") 1 (string-to-number count))))))))
    (cond ((equal rest "") total)
          ((string-match-p "\\`[0-9.]+\\'" string) (string-to-number string)))))

(defun timer--time-of-day (string)
  "Return the time today that STRING, such as \"11:23pm\", names, or nil."
  (when (let ((case-fold-search t))
          (string-match "\\`\\([0-9][0-9]?\\)\\(?:[:.]\\([0-9][0-9]\\)\\)?\\(?:\\([ap]\\)m\\)?\\'" string))
    (let ((hour (string-to-number (match-string 1 string)))
          (minute (string-to-number (or (match-string 2 string) "0")))
          (half (match-string 3 string)))
      (when half
        (setq hour (+ (% hour 12) (if (equal (downcase half) "p") 12 0))))
      (encode-time (append (list 0 minute hour) (nthcdr 3 (decode-time)))))))
