;;; deleting.el --- Delete characters  -*- lexical-binding: t -*-

(defcustom delete-active-region t
  "Non-nil makes DEL and Delete remove an active region; `kill' kills it."
  :type '(choice boolean (const kill)) :group 'killing)

(defcustom backward-delete-char-untabify-method 'untabify
  "How `backward-delete-char-untabify' treats white space.
`untabify' takes one column of a tab, `hungry' all the blanks, `all'
newlines too, and nil a single character."
  :type '(choice (const untabify) (const hungry) (const all) (const nil)) :group 'killing)

(defun delete-active-region (&optional kill)
  "Delete the region, or with KILL kill it, and return t."
  (interactive "P")
  (if kill
      (let ((this-command this-command))
        (kill-region (point) (mark) t))
    (funcall region-extract-function 'delete-only))
  t)

(defun deleting--take-region (count)
  "Remove the active region if a deletion of COUNT characters should, and return t."
  (when (and (= count 1) delete-active-region (use-region-p))
    (if (eq delete-active-region 'kill)
        (kill-region (region-beginning) (region-end) t)
      (funcall region-extract-function 'delete-only))
    t))

(defun delete-forward-char (count &optional kill)
  "Delete COUNT characters after point, or the active region if COUNT is 1.
If KILL is non-nil, as with a prefix argument, keep them in the kill ring."
  (interactive "p\nP")
  (unless (deleting--take-region count)
    (delete-char count kill)))

(defun delete-backward-char (count &optional kill)
  "Delete COUNT characters before point, or the active region if COUNT is 1.
If KILL is non-nil, as with a prefix argument, keep them in the kill ring.
In Overwrite mode, leave spaces in their place."
  (interactive "p\nP")
  (unless (deleting--take-region count)
    (let ((column (and overwrite-mode (> count 0) (not (eolp))
                       (not (memq (char-before) '(?\t ?\n)))
                       (current-column))))
      (delete-char (- count) kill)
      (when column
        (save-excursion (insert-char ?\s (max 0 (- column (current-column)))))))))

(defalias 'backward-delete-char 'delete-backward-char)

(defun backward-delete-char-untabify (count &optional kill)
  "Delete COUNT characters before point, treating a tab as its spaces.
With KILL, keep them in the kill ring.  See also
`backward-delete-char-untabify-method'."
  (interactive "*p\nP")
  (let ((method backward-delete-char-untabify-method))
    (when (eq method 'untabify)
      (save-excursion
        (dotimes (_ (min count (- (point) (point-min))))
          (when (eq (char-before) ?\t)
            (insert-char ?\s (- (current-column) (progn (backward-char) (current-column))))
            (delete-char 1))
          (backward-char))))
    (let ((run (save-excursion
                 (- (skip-chars-backward (pcase method ('hungry " \t") ('all " \t\r\n") (_ "")))))))
      (delete-backward-char (+ count (max 0 (1- run))) kill))))

(define-keymap :keymap global-map
  "DEL" #'delete-backward-char
  "C-d" #'delete-char
  "<deletechar>" #'delete-forward-char)
