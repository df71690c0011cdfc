;;; detection.el --- Find the coding systems that fit some bytes or some text  -*- lexical-binding: t -*-

(defun unencodable-char-position (start end coding-system &optional count string)
  "Return the first position from START to END that CODING-SYSTEM cannot encode.
With COUNT, return a list of up to that many.  With STRING, look there
instead of in the current buffer."
  (let ((found (mapcar (lambda (offset) (+ (min start end) offset))
                       (coding--unencodable (if string (substring string start end) (cons start end))
                                            coding-system (or count 1)))))
    (if count found (car found))))

(defun coding--source (start end)
  "Return START if it is a string, else (START . END), the accessible text for nil."
  (cond ((stringp start) start)
        (start (cons start end))
        (t (cons (point-min) (point-max)))))

(defun coding--ascii-or-bytes-p (source)
  "Return non-nil if SOURCE holds nothing that needs encoding."
  (not (coding--unencodable source 'us-ascii 1)))

(defun find-coding-systems-region (from to)
  "Return the coding systems that can hold the text from FROM to TO, preferred ones first.
FROM may be a string to look at instead.  For ASCII the list is (undecided)."
  (let ((source (coding--source from to)))
    (if (coding--ascii-or-bytes-p source)
        (list 'undecided)
      (sort-coding-systems
       (seq-remove (lambda (coding)
                     (or (eq coding 'undecided) (coding--unencodable source coding 1)))
                   (coding-system-list t))))))

(defun find-coding-systems-string (string)
  "Return the coding systems that can hold STRING, as `find-coding-systems-region' does."
  (file--check-string string)
  (find-coding-systems-region string nil))

(defun check-coding-systems-region (start end coding-system-list)
  "Return (CODING POSITION...) for each of CODING-SYSTEM-LIST that lacks a character.
The text lies from START to END, or is START if that is a string."
  (let ((string (and (stringp start) start)))
    (mapcan (lambda (coding)
              (let* ((from (if string 0 start))
                     (to (if string (length string) end))
                     (positions (unencodable-char-position from to coding (abs (- to from)) string)))
                (and positions (list (cons coding positions)))))
            coding-system-list)))

(defun coding--detection-start (coding)
  "Return CODING, changed so that detection obeys the user's settings."
  (coding--obey-line-end-setting
   (if (and inhibit-null-byte-detection (eq (coding-system-base coding) 'undecided))
       (coding-system-change-text-conversion coding 'prefer-utf-8)
     coding)))

(defun coding--reads-cleanly-p (bytes coding)
  "Return non-nil if BYTES have no stray byte in CODING, which must extend ASCII."
  (and (coding-system-get coding :ascii-compatible-p)
       (not (seq-some (lambda (character) (or (<= #x80 character #x9f) (>= character #x3fff80)))
                      (coding--decode bytes coding)))))

(defun detect-coding-string (string &optional highest)
  "Return the coding systems that the bytes of STRING may be in, the likeliest first.
With non-nil HIGHEST, return only that one, which visiting would choose.
ASCII gives `undecided', with its line ends if it has any."
  (file--check-string string)
  (let* ((last-coding-system-used nil)
         (best (progn (coding--decode string (coding--detection-start 'undecided))
                      last-coding-system-used)))
    (cond (highest best)
          ((or (coding--undecided-p best) (eq best 'no-conversion)
               (not (coding-system-get best :ascii-compatible-p)))
           (list best))
          (t (delete-dups
              (cons best (mapcar (lambda (coding) (coding-system-change-text-conversion best coding))
                                 (seq-filter (lambda (coding) (coding--reads-cleanly-p string coding))
                                             (coding-system-priority-list)))))))))

(defun detect-coding-region (start end &optional highest)
  "Return the coding systems that the bytes from START to END may be in.
HIGHEST is as for `detect-coding-string'."
  (detect-coding-string (buffer-substring-no-properties start end) highest))
