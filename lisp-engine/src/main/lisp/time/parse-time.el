;;; parse-time.el --- Pick dates and times out of text  -*- lexical-binding: t -*-

(defconst parse-time--weekdays
  '("sunday" "monday" "tuesday" "wednesday" "thursday" "friday" "saturday")
  "The days of the week, in the order of their numbers.")

(defconst parse-time--months
  '("january" "february" "march" "april" "may" "june" "july"
    "august" "september" "october" "november" "december")
  "The months, in order.")

(defconst parse-time--zones
  '(("z" 0) ("ut" 0) ("gmt" 0)
    ("est" -5) ("edt" -4 t) ("cst" -6) ("cdt" -5 t)
    ("mst" -7) ("mdt" -6 t) ("pst" -8) ("pdt" -7 t))
  "The zone names of mail headers, each with its hours east and its summer flag.")

(defun parse-time--position (word names)
  "Return the index of the one of NAMES that WORD spells, in full or in three letters."
  (cl-position-if (lambda (name) (member word (list name (substring name 0 3)))) names))

(defun parse-time--numbers (regexp word)
  "Return the numbers in the groups of REGEXP if it matches all of WORD.
A group that took no part counts as zero."
  (when (string-match (concat "\\`" regexp "\\'") word)
    (mapcar (lambda (group) (string-to-number (or (match-string group word) "")))
            '(1 2 3))))

(defun parse-time--bare-number (word known)
  "Return the field that the digits in WORD can fill, given the KNOWN ones."
  (let ((number (string-to-number word)))
    (cond ((and (<= 1 number 31) (not (plist-get known :day))) (list :day number))
          ((>= number 100) (list :year number))
          (t (list :year (+ number (if (< number 50) 2000 1900)))))))

(defun parse-time--fields (word known)
  "Return a plist of the fields that WORD gives, after the KNOWN ones."
  (let (found)
    (cond ((setq found (parse-time--position word parse-time--weekdays))
           (list :weekday found))
          ((setq found (parse-time--position word parse-time--months))
           (list :month (1+ found)))
          ((setq found (assoc word parse-time--zones))
           (list :zone (* 3600 (nth 1 found)) :dst (nth 2 found)))
          ((setq found (parse-time--numbers "\\([0-9]\\{4\\}\\)-?\\([01][0-9]\\)-?\\([0-3][0-9]\\)" word))
           (list :year (nth 0 found) :month (nth 1 found) :day (nth 2 found)))
          ((setq found (parse-time--numbers "\\([0-9][0-9]?\\):\\([0-9][0-9]\\)\\(?::\\([0-9][0-9]\\)\\)?" word))
           (list :hour (nth 0 found) :minute (nth 1 found) :second (nth 2 found)))
          ((setq found (parse-time--numbers "[-+]\\([0-9][0-9]\\):?\\([0-9][0-9]\\)?" word))
           (list :zone (* (if (string-prefix-p "-" word) -60 60)
                          (+ (* 60 (nth 0 found)) (nth 1 found)))))
          ((string-match-p "\\`[0-9]+\\'" word)
           (parse-time--bare-number word known)))))

(defun parse-time--words (string)
  "Split STRING into lower-case words, setting apart the parts of an ISO 8601 time."
  (split-string
   (replace-regexp-in-string
    "\\([0-9]\\)t\\([0-9][0-9]\\):?\\([0-9][0-9]\\)\\(?::?\\([0-9][0-9]\\)\\)?\\(?:[.,][0-9]+\\)?"
    (lambda (time)
      (format "%s %s:%s:%s " (match-string 1 time) (match-string 2 time)
              (match-string 3 time) (or (match-string 4 time) "00")))
    (downcase string) t t)
   "[^-+:a-z0-9]+" t))

(defun parse-time-string (string)
  "Return what STRING says of a date, in a list such as `decode-time' gives.
STRING may be in the style of a mail header or of ISO 8601.  Words that make
no sense are skipped.  An unknown field is nil, but an unknown DST is -1."
  (let ((iso (string-match-p "[0-9][Tt][0-9]" string))
        known)
    (save-match-data
      (dolist (word (parse-time--words string))
        (setq known (append known (parse-time--fields word known)))))
    (setq known (append known (list :dst (if (and iso (plist-get known :zone)) nil -1))))
    (mapcar (lambda (key) (plist-get known key))
            '(:second :minute :hour :day :month :year :weekday :dst :zone))))

(provide 'parse-time)
