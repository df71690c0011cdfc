;;; commands.el --- Add abbrevs while editing  -*- lexical-binding: t -*-

(defun abbrev--mode-table ()
  "Return the table for this buffer's own abbrevs."
  (or (car (ensure-list local-abbrev-table)) (user-error "This mode has no abbrev table")))

(defun abbrev--define-asking (table name expansion)
  "Make NAME stand for EXPANSION in TABLE, asking before it replaces another.
Return non-nil if that was done."
  (unless (string-match-p "\\`\\w+\\'" name)
    (user-error "An abbrev must be one word, which %S is not" name))
  (let ((old (abbrev-expansion name table)))
    (when (or (not old) (not expansion) (y-or-n-p (format "%s stands for %S; replace that? " name old)))
      (define-abbrev table (downcase name) expansion))))

(defun abbrev--add (table scope arg)
  "Ask for an abbrev in TABLE, called SCOPE.  ARG is as for `add-global-abbrev'."
  (let* ((count (prefix-numeric-value arg))
         (text (cond ((< count 0) nil)
                     ((or (= count 0) (use-region-p))
                      (buffer-substring-no-properties (region-beginning) (region-end)))
                     (t (buffer-substring-no-properties
                         (save-excursion (backward-word count) (point)) (point))))))
    (abbrev--define-asking
     table (read-string (if text (format "%s abbrev for %S: " scope text) "Remove abbrev: ")) text)))

(defun abbrev--add-inverse (table scope count)
  "Ask what the COUNTth word before point stands for in TABLE, called SCOPE, and expand it."
  (let* ((start (save-excursion (backward-word count) (point)))
         (end (save-excursion (goto-char start) (forward-word) (point)))
         (name (buffer-substring-no-properties start end)))
    (when (abbrev--define-asking table name (read-string (format "%s expansion for %S: " scope name)))
      (let ((here (copy-marker (point) t)))
        (goto-char end)
        (expand-abbrev)
        (goto-char here)
        (set-marker here nil)))))

(defun add-global-abbrev (arg)
  "Ask for an abbrev for the ARG words before point, to hold in all buffers.
If ARG is 0 or the region is active, it is for the region.  If ARG is
negative, remove the abbrev instead."
  (interactive "P")
  (abbrev--add global-abbrev-table "Global" arg))

(defun add-mode-abbrev (arg)
  "Do as `add-global-abbrev' with ARG, for this major mode only."
  (interactive "P")
  (abbrev--add (abbrev--mode-table) "Mode" arg))

(defun inverse-add-global-abbrev (count)
  "Ask what the COUNTth word before point stands for in all buffers, and expand it."
  (interactive "*p")
  (abbrev--add-inverse global-abbrev-table "Global" count))

(defun inverse-add-mode-abbrev (count)
  "Ask what the COUNTth word before point stands for in this major mode, and expand it."
  (interactive "*p")
  (abbrev--add-inverse (abbrev--mode-table) "Mode" count))

(defun define-global-abbrev (name expansion)
  "Make NAME stand for EXPANSION in all buffers."
  (interactive "sGlobal abbrev: \nsExpansion: ")
  (define-abbrev global-abbrev-table (downcase name) expansion))

(defun define-mode-abbrev (name expansion)
  "Make NAME stand for EXPANSION in this major mode."
  (interactive "sMode abbrev: \nsExpansion: ")
  (define-abbrev (abbrev--mode-table) (downcase name) expansion))

(defvar-keymap abbrev-map
  :doc "The keys for abbrevs."
  "g" #'add-global-abbrev
  "l" #'add-mode-abbrev
  "+" #'add-mode-abbrev
  "C-a" #'add-mode-abbrev
  "i g" #'inverse-add-global-abbrev
  "-" #'inverse-add-global-abbrev
  "i l" #'inverse-add-mode-abbrev
  "e" #'expand-abbrev
  "'" #'expand-abbrev)

(define-key ctl-x-map "a" abbrev-map)
