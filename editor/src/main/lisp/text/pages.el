;;; pages.el --- Move over, mark and narrow to pages  -*- lexical-binding: t -*-

(defcustom page-delimiter "^\f"
  "A regexp for the beginning of a line that separates pages."
  :type 'regexp :group 'paragraphs)

(defun page--forward ()
  "Move past the next page delimiter, or to the end of the text."
  (when (and (looking-at page-delimiter) (= (match-end 0) (point)) (not (eobp)))
    (forward-char))
  (re-search-forward page-delimiter nil 'move))

(defun page--backward ()
  "Move to the end of the last page delimiter that ends before point."
  (let ((origin (point)))
    (while (and (re-search-backward page-delimiter nil 'move)
                (not (bobp))
                (= (match-end 0) origin))
      (when (= (point) origin)
        (backward-char)))
    (when (and (looking-at page-delimiter) (< (match-end 0) origin))
      (goto-char (match-end 0)))))

(defun forward-page (&optional count)
  "Move to the start of the COUNTth page after point; backward if it is negative."
  (interactive "p")
  (let ((count (or count 1)))
    (dotimes (_ (abs count))
      (if (> count 0) (page--forward) (page--backward)))))

(defun backward-page (&optional count)
  "Move back to the start of a page COUNT times; forward if it is negative."
  (interactive "p")
  (forward-page (- (or count 1))))

(defun page--bounds (offset)
  "Return (START . END) of the page OFFSET pages from this one, with its delimiter."
  (save-excursion
    (when (re-search-backward page-delimiter nil 'move)
      (goto-char (match-end 0)))
    (forward-page offset)
    (cons (point) (progn (page--forward) (point)))))

(defun mark-page (&optional offset)
  "Put point before this page and the mark after it, or the page OFFSET pages on."
  (interactive "P")
  (let ((page (page--bounds (if offset (prefix-numeric-value offset) 0))))
    (push-mark (cdr page) t t)
    (goto-char (car page))))

(defun narrow-to-page (&optional offset)
  "Hide all but this page, or the page OFFSET pages on, leaving out its delimiters."
  (interactive "P")
  (widen)
  (let ((start (car (page--bounds (if offset (prefix-numeric-value offset) 0)))))
    (goto-char start)
    (when (and (not (bobp)) (eolp))
      (forward-line 1))
    (narrow-to-region (point) (save-excursion
                                (if (re-search-forward page-delimiter nil t)
                                    (match-beginning 0)
                                  (point-max))))))

(defun count-lines-page ()
  "Say how many lines this page has, and how many are before and after point."
  (interactive)
  (let* ((page (page--bounds 0))
         (total (count-lines (car page) (cdr page))))
    (message "Page has %d line%s (%d + %d)" total (if (= total 1) "" "s")
             (count-lines (car page) (point)) (count-lines (point) (cdr page)))))

(define-keymap :keymap global-map
  "C-x ]" #'forward-page
  "C-x [" #'backward-page
  "C-x C-p" #'mark-page
  "C-x l" #'count-lines-page
  "C-x n p" #'narrow-to-page)
