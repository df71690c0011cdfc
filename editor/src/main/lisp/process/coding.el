;;; coding.el --- Convert the text that goes to and from programs  -*- lexical-binding: t -*-

(defun process--codings (operation program)
  "Return the coding systems (DECODING . ENCODING) for OPERATION on PROGRAM."
  (let ((entry (and (stringp program)
                    (assoc-default program process-coding-system-alist #'string-match-p))))
    (when (and (functionp entry) (not (coding-system-p entry)))
      (setq entry (funcall entry (list operation program))))
    (let ((pair (cond ((consp entry) entry)
                      (entry (cons entry entry))
                      (t default-process-coding-system))))
      (cons (check-coding-system (or coding-system-for-read (car pair)))
            (check-coding-system (or coding-system-for-write (cdr pair)))))))

(defun process--encode-argument (argument)
  "Return ARGUMENT in the form that gives a program the bytes it should get."
  (if (and coding-system-for-write
           (not (string-prefix-p "utf-" (symbol-name coding-system-for-write))))
      (encode-coding-string argument
                            (coding-system-change-eol-conversion coding-system-for-write 'unix))
    argument))

(defun process--utf-16-tail (bytes coding)
  "Return how many of the last BYTES in the UTF-16 CODING must wait for more."
  (let* ((odd (% (length bytes) 2))
         (end (- (length bytes) odd))
         (little (or (string-search "16le" (symbol-name coding))
                     (string-prefix-p "\377\376" bytes)))
         (unit (if (< end 2)
                   0
                 (+ (* 256 (aref bytes (- end (if little 1 2))))
                    (aref bytes (- end (if little 2 1)))))))
    (if (or (<= #xD800 unit #xDBFF) (and (= unit ?\r) (not (eql (coding--line-ends coding) 0))))
        (+ odd 2)
      odd)))

(defun process--undecoded-tail (bytes coding)
  "Return how many of the last BYTES, up to three, CODING makes no character of."
  (let ((text (decode-coding-string bytes coding))
        (count 0))
    (while (and (< count (min 3 (length text)))
                (>= (aref text (- (length text) count 1)) #x3FFF80))
      (setq count (1+ count)))
    count))

(defun process--unfinished-tail (bytes coding)
  "Return how many of the last BYTES may begin a character or line end of CODING."
  (let ((last (aref bytes (1- (length bytes)))))
    (cond ((string-prefix-p "utf-16" (symbol-name (coding-system-base coding)))
           (process--utf-16-tail bytes coding))
          ((= last ?\r) (if (memq (coding--line-ends (or coding 'binary)) '(0 2)) 0 1))
          ((< last 128) 0)
          (t (process--undecoded-tail bytes (if (coding--undecided-p coding) 'utf-8 coding))))))

(defun process--decoder (coding)
  "Return the state (CODING . HELD-BYTES) for decoding a stream in CODING."
  (cons coding ""))

(defun process--decode (decoder bytes)
  "Return the text that BYTES complete in the stream of DECODER.
BYTES is t at the end of the stream, which releases what was held back."
  (let* ((all (if (eq bytes t) (cdr decoder) (concat (cdr decoder) bytes)))
         (end (- (length all)
                 (if (eq bytes t) 0 (process--unfinished-tail all (car decoder))))))
    (setcdr decoder (substring all end))
    (if (= end 0)
        ""
      (prog1 (decode-coding-string (substring all 0 end) (or (car decoder) 'binary))
        (setcar decoder last-coding-system-used)))))
