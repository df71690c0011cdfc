;;; counting.el --- Report the size of the text and the place of point  -*- lexical-binding: t -*-

(defun counting--words (start end)
  "Return the number of words between START and END."
  (save-excursion
    (save-restriction
      (narrow-to-region start end)
      (goto-char (point-min))
      (let ((words 0)
            (inhibit-field-text-motion t))
        (while (forward-word 1)
          (setq words (1+ words)))
        words))))

(defun counting--report (what start end)
  "Say how many lines, words and characters WHAT has between START and END."
  (let ((amount (lambda (number noun) (format "%d %s%s" number noun (if (= number 1) "" "s")))))
    (message "%s has %s, %s, and %s." what
             (funcall amount (count-lines start end) "line")
             (funcall amount (counting--words start end) "word")
             (funcall amount (abs (- end start)) "character"))))

(defun count-words-region (start end &optional whole)
  "Say how many lines, words and characters the region from START to END has.
With a prefix argument WHOLE, count the buffer.  From Lisp, return the words."
  (interactive (if current-prefix-arg (list nil nil t) (list (region-beginning) (region-end))))
  (cond ((not (called-interactively-p 'any)) (counting--words start end))
        (whole (counting--report-buffer))
        (t (counting--report "Region" start end))))

(defun counting--report-buffer ()
  "Say how large the accessible text is."
  (counting--report (if (buffer-narrowed-p) "Narrowed part of buffer" "Buffer")
                    (point-min) (point-max)))

(defun count-words (start end)
  "Return the number of words between START and END.
Interactively, report the size of the active region, or else of the buffer."
  (interactive (list nil nil))
  (cond ((not (called-interactively-p 'any)) (counting--words start end))
        ((use-region-p) (counting--report "Region" (region-beginning) (region-end)))
        (t (counting--report-buffer))))

(defun what-line ()
  "Say which line point is on."
  (interactive)
  (if (= (point-min) 1)
      (message "Line %d" (line-number-at-pos))
    (message "line %d (narrowed line %d)" (line-number-at-pos nil t) (line-number-at-pos))))

(defun what-cursor-position (&optional detail)
  "Say which character is after point, and where point is.
With a prefix argument DETAIL, add the character's Unicode name."
  (interactive "P")
  (let* ((char (char-after))
         (size (buffer-size))
         (name (and detail char (get-char-code-property char 'name))))
    (message "%spoint=%d of %d (%s)%s column=%d%s"
             (if char (format "Char: %s (%d, #o%o, #x%x) " (single-key-description char) char char char) "")
             (point) size
             (if char (format "%d%%" (round (* 100.0 (1- (point))) size)) "EOB")
             (if (buffer-narrowed-p) (format " <%d-%d>" (point-min) (point-max)) "")
             (current-column)
             (if name (concat " " name) ""))))

(define-keymap :keymap global-map
  "M-=" #'count-words-region
  "C-x =" #'what-cursor-position)
