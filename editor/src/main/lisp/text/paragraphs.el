;;; paragraphs.el --- Move over, mark and kill paragraphs  -*- lexical-binding: t -*-

(defcustom paragraph-start "\f\\|[ \t]*$"
  "A regexp for the beginning of a line that starts or separates paragraphs."
  :type 'regexp :group 'paragraphs)

(defcustom paragraph-separate "[ \t\f]*$"
  "A regexp for the beginning of a line that belongs to no paragraph."
  :type 'regexp :group 'paragraphs)

(defcustom paragraph-ignore-fill-prefix nil
  "Non-nil if `fill-prefix' has no say in where paragraphs begin and end."
  :type 'boolean :group 'paragraphs)

(defun paragraph--prefix-regexp ()
  "Return a regexp for the `fill-prefix' that holds paragraphs together, or nil."
  (and (not paragraph-ignore-fill-prefix) (> (length fill-prefix) 0) (regexp-quote fill-prefix)))

(defun paragraph--separator-p ()
  "Return non-nil if the line that starts at point belongs to no paragraph."
  (let ((prefix (paragraph--prefix-regexp)))
    (or (looking-at-p paragraph-separate)
        (and prefix (looking-at-p (concat prefix "[ \t]*$"))))))

(defun paragraph--continuation-p ()
  "Return non-nil if the line that starts at point can continue a paragraph."
  (let ((prefix (paragraph--prefix-regexp)))
    (and (not (paragraph--separator-p))
         (if prefix (looking-at-p prefix) (not (looking-at-p paragraph-start))))))

(defun paragraph--forward ()
  "Move to the end of this paragraph or the next.  Return nil if there is none."
  (forward-line 0)
  (while (and (not (eobp)) (paragraph--separator-p))
    (forward-line 1))
  (unless (eobp)
    (forward-line 1)
    (while (and (not (eobp)) (paragraph--continuation-p))
      (forward-line 1))
    t))

(defun paragraph--backward ()
  "Move to the start of this paragraph or the last.  Return nil if there is none."
  (forward-line (if (bolp) -1 0))
  (while (and (not (bobp)) (paragraph--separator-p))
    (forward-line -1))
  (unless (paragraph--separator-p)
    (while (and (not (bobp))
                (paragraph--continuation-p)
                (save-excursion (forward-line -1) (not (paragraph--separator-p))))
      (forward-line -1))
    ;; An empty line just above counts as the start, so that killing takes it along.
    (when (and (not (bobp)) (save-excursion (backward-char) (bolp)))
      (backward-char))
    t))

(defun forward-paragraph (&optional count)
  "Move forward past COUNT paragraphs, or backward if it is negative.
Return how many were left to move over when the text ran out."
  (interactive "^p")
  (let ((left (or count 1)))
    (while (and (> left 0) (not (eobp)) (paragraph--forward))
      (setq left (1- left)))
    (while (and (< left 0) (not (bobp)) (paragraph--backward))
      (setq left (1+ left)))
    left))

(defun backward-paragraph (&optional count)
  "Move back to the start of COUNT paragraphs, or forward if it is negative."
  (interactive "^p")
  (forward-paragraph (- (or count 1))))

(defun start-of-paragraph-text ()
  "Move back to the first character of a paragraph that is not white space."
  (let ((origin (point)))
    (forward-paragraph -1)
    (let ((start (point)))
      (skip-chars-forward " \t\n")
      (when (>= (point) origin)
        (goto-char start)
        (unless (or (bobp) (= start origin))
          (start-of-paragraph-text))))))

(defun end-of-paragraph-text ()
  "Move forward to the end of a paragraph's last line."
  (let ((origin (point)))
    (forward-paragraph 1)
    (when (and (bolp) (not (bobp)))
      (backward-char))
    (when (<= (point) origin)
      (goto-char origin)
      (forward-char)
      (unless (eobp)
        (end-of-paragraph-text)))))

(defun mark-paragraph (&optional count allow-extend)
  "Put point before this paragraph and the mark after COUNT paragraphs.
With ALLOW-EXTEND, as interactively, add to the region if it is active."
  (interactive "p\np")
  (setq count (or count 1))
  (when (zerop count)
    (error "Cannot mark zero paragraphs"))
  (if (and allow-extend (or (region-active-p) (and (eq last-command this-command) (mark t))))
      (set-mark (save-excursion (goto-char (mark)) (forward-paragraph count) (point)))
    (forward-paragraph count)
    (push-mark nil t t)
    (backward-paragraph count)))

(defun kill-paragraph (count)
  "Kill from point to the end of the COUNTth paragraph; backward if it is negative."
  (interactive "p")
  (killing--over #'forward-paragraph count))

(defun backward-kill-paragraph (count)
  "Kill from point back to the start of the COUNTth paragraph."
  (interactive "p")
  (kill-paragraph (- count)))

(define-key esc-map "{" #'backward-paragraph)
(define-key esc-map "}" #'forward-paragraph)
(define-key esc-map "h" #'mark-paragraph)
(define-key global-map [C-up] #'backward-paragraph)
(define-key global-map [C-down] #'forward-paragraph)
