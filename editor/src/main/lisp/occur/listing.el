;;; listing.el --- Find matching lines and lay them out  -*- lexical-binding: t -*-

(defface match '((((class color)) :background "yellow" :foreground "black") (t :inverse-video t))
  "A match in a list of matching lines.")

(cl-defstruct (occur--hit (:constructor occur--make-hit) (:copier nil))
  "The lines from START to END, numbered from LINE, and the MATCHES in them."
  line start end matches)

(defun occur--line-edge (position function)
  "Return what FUNCTION returns with point at POSITION, disregarding fields."
  (let ((inhibit-field-text-motion t))
    (save-excursion (goto-char position) (funcall function))))

(defun occur--hits (regexp ranges)
  "Return the hits for REGEXP within RANGES, a list of (START . END)."
  (let ((hits nil)
        (line (line-number-at-pos (point-min) t))
        (counted (point-min)))
    (dolist (range ranges)
      (goto-char (car range))
      (while (and (< (point) (cdr range)) (re-search-forward regexp (cdr range) t))
        (let ((match (cons (match-beginning 0) (match-end 0))))
          (unless (and hits (<= (car match) (occur--hit-end (car hits))))
            (let ((start (occur--line-edge (car match) #'line-beginning-position)))
              (setq line (+ line (count-lines counted start))
                    counted start)
              (push (occur--make-hit :line line :start start :end -1) hits)))
          (push match (occur--hit-matches (car hits)))
          (when (> (cdr match) (occur--hit-end (car hits)))
            (setf (occur--hit-end (car hits))
                  (occur--line-edge (max (car match) (1- (cdr match))) #'line-end-position)))
          (when (= (car match) (cdr match))
            (goto-char (1+ (occur--hit-end (car hits))))))))
    (nreverse hits)))

(defun occur--hit-text (hit)
  "Return the entry for HIT: its line number and its text, with the matches marked."
  (let* ((start (occur--hit-start hit))
         (text (buffer-substring-no-properties start (occur--hit-end hit)))
         (first (car (last (occur--hit-matches hit)))))
    (dolist (match (occur--hit-matches hit))
      (add-text-properties (- (car match) start) (min (length text) (- (cdr match) start))
                           '(face match occur-match t) text))
    (propertize (concat (propertize (format "%7d:" (occur--hit-line hit)) 'face 'shadow)
                        (string-replace "\n" "\n       :" text)
                        "\n")
                'occur-target (copy-marker (car first)))))

(defun occur--context (start end)
  "Return the lines from START to END as context."
  (if (>= start end)
      ""
    (concat "       :"
            (string-replace "\n" "\n       :"
                            (string-remove-suffix "\n" (buffer-substring-no-properties start end)))
            "\n")))

(defun occur--entries (hits nlines)
  "Return the text for HITS with NLINES lines around each, or before each if negative."
  (let ((parts nil)
        (shown (point-min)))
    (while hits
      (let* ((hit (pop hits))
             (before (progn (goto-char (occur--hit-start hit)) (forward-line (- (abs nlines))) (point)))
             (after (progn (goto-char (occur--hit-end hit)) (forward-line (1+ (max nlines 0))) (point))))
        (when (and parts (/= nlines 0) (> before shown))
          (push "-------\n" parts))
        (push (occur--context (max before shown) (occur--hit-start hit)) parts)
        (push (occur--hit-text hit) parts)
        (setq shown (if hits (min after (occur--hit-start (car hits))) after))
        (push (occur--context (1+ (occur--hit-end hit)) shown) parts)))
    (apply #'concat (nreverse parts))))

(defun occur--tally (matches lines)
  "Return the words for MATCHES matches in LINES lines."
  (concat (format (if (= matches 1) "%d match" "%d matches") matches)
          (and (/= matches lines) (format (if (= lines 1) " in %d line" " in %d lines") lines))))

(defun occur--section (regexp nlines ranges title)
  "Return (MATCHES LINES TEXT) for REGEXP in this buffer, or nil without a match.
NLINES and RANGES are as for `occur'.  TITLE follows the tally in the heading."
  (save-excursion
    (let* ((case-fold-search (search--folds-case-p regexp))
           (hits (occur--hits regexp (or ranges (list (cons (point-min) (point-max))))))
           (matches (apply #'+ (mapcar (lambda (hit) (length (occur--hit-matches hit))) hits))))
      (and hits
           (list matches (length hits)
                 (concat (propertize (format "%s%s in buffer: %s%s\n" (occur--tally matches (length hits))
                                             title (buffer-name)
                                             (if ranges
                                                 (format " within region: %d-%d" (caar ranges) (cdar (last ranges)))
                                               ""))
                                     'face 'underline)
                         (occur--entries hits nlines)))))))
