;;; imenu.el --- Jump to a definition in this buffer by its name  -*- lexical-binding: t -*-

;; An index is a list of (NAME . POSITION), (NAME POSITION FUNCTION ARGUMENT...) and
;; (TITLE . INDEX).  It is made afresh for each jump, so it is never stale.

(defvar-local imenu-generic-expression nil
  "How to find definitions: a list of (TITLE REGEXP GROUP [FUNCTION ARGUMENT...]).
GROUP of REGEXP matches the name, which is listed under TITLE unless that
is nil.  REGEXP may be a function that searches backward.  FUNCTION does
the jump, given the name, the position and the ARGUMENTs.")

(defvar-local imenu-create-index-function #'imenu-default-create-index-function
  "The function that returns the index of this buffer's definitions.")

(defvar-local imenu-prev-index-position-function #'beginning-of-defun
  "The function that moves back to a definition, returning nil if there is none.")

(defvar-local imenu-extract-index-name-function nil
  "The function that names the definition at point, or nil to use regexps.")

(defvar-local imenu-default-goto-function #'imenu-default-goto-function
  "The function that jumps to a definition, given its name and position.")

(defvar-local imenu-case-fold-search t
  "Non-nil if `imenu-generic-expression' ignores case.")

(defvar-local imenu-syntax-alist nil
  "A list of (CHARACTERS . SYNTAX) that hold while `imenu-generic-expression' is matched.")

(defvar imenu-generic-skip-comments-and-strings t
  "Non-nil if what `imenu-generic-expression' finds in comments and strings is left out.")

(defcustom imenu-after-jump-hook nil
  "Functions to call after `imenu' has moved point."
  :type 'hook)

(defun imenu--matches (regexp group action)
  "Return the index entries that GROUP of REGEXP names, each with the list ACTION."
  (goto-char (point-max))
  (let ((limit (1+ (point)))
        entries)
    (while (and (if (stringp regexp) (re-search-backward regexp nil t) (funcall regexp))
                (< (point) limit))
      (setq limit (point))
      (when-let ((name (match-string-no-properties group)))
        (save-excursion
          (goto-char (match-beginning group))
          (unless (and imenu-generic-skip-comments-and-strings (nth 8 (syntax-ppss)))
            (let ((place (copy-marker (line-beginning-position))))
              (push (cons name (if action (cons place action) place)) entries))))))
    entries))

(defun imenu--generic-function (patterns)
  "Return the index that PATTERNS, in the form of `imenu-generic-expression', give."
  (let ((case-fold-search imenu-case-fold-search)
        titled)
    (save-excursion
      (with-syntax-table (font-lock--make-syntax-table imenu-syntax-alist)
        (pcase-dolist (`(,title ,regexp ,group . ,action) patterns)
          (when-let ((entries (imenu--matches regexp group action)))
            (setf (alist-get title titled nil nil #'equal)
                  (sort (append (cdr (assoc title titled)) entries)
                        (lambda (one other) (< (imenu--position one) (imenu--position other)))))))))
    (append (remq (assq nil titled) titled) (cdr (assq nil titled)))))

(defun imenu--position (entry)
  "Return the position of the index ENTRY."
  (if (consp (cdr entry)) (cadr entry) (cdr entry)))

(defun imenu--walk-definitions ()
  "Return the index that `imenu-extract-index-name-function' gives."
  (goto-char (point-max))
  (let ((limit (1+ (point)))
        index)
    (while (and (funcall imenu-prev-index-position-function) (< (point) limit))
      (setq limit (point))
      (when-let ((name (save-excursion (funcall imenu-extract-index-name-function))))
        (push (cons name (point-marker)) index)))
    index))

(defun imenu-default-create-index-function ()
  "Return this buffer's index, by the functions or else the regexps that its mode gives."
  (cond ((and imenu-prev-index-position-function imenu-extract-index-name-function)
         (imenu--walk-definitions))
        (imenu-generic-expression (imenu--generic-function imenu-generic-expression))
        (t (user-error "This buffer's mode does not say how to find definitions"))))

(defun imenu--flatten (index prefix)
  "Return the entries of INDEX as one list, with PREFIX and their titles before their names."
  (seq-mapcat (lambda (entry)
                (let ((name (concat prefix (car entry))))
                  (if (and (listp (cdr entry)) (listp (cadr entry)))
                      (imenu--flatten (cdr entry) (concat name "/"))
                    (list (cons name (cdr entry))))))
              index))

(defun imenu--entries ()
  "Return the buffer's definitions as one list, in which no two have the same name."
  (let ((counts (make-hash-table :test #'equal))
        (index (save-excursion (save-restriction (widen) (funcall imenu-create-index-function)))))
    (mapcar (lambda (entry)
              (let ((count (cl-incf (gethash (car entry) counts 0))))
                (if (= count 1) entry (cons (format "%s<%d>" (car entry) count) (cdr entry)))))
            (or (imenu--flatten index "") (user-error "No definitions found in this buffer")))))

(defun imenu-choose-buffer-index (&optional prompt index)
  "Ask with PROMPT for an entry of INDEX, by default this buffer's, and return it."
  (let* ((entries (if index (imenu--flatten index "") (imenu--entries)))
         (default (car (assoc (thing-at-point 'symbol t) entries))))
    (assoc (completing-read (or prompt (format-prompt "Index item" default))
                            entries nil t nil nil default)
           entries)))

(defun imenu-default-goto-function (_name position &rest _arguments)
  "Move to POSITION, widening if it is out of reach."
  (unless (<= (point-min) position (point-max))
    (widen))
  (goto-char position))

(defun imenu (item)
  "Jump to the definition ITEM, a name or an index entry, leaving the mark behind."
  (interactive (list (imenu-choose-buffer-index)))
  (when-let ((entry (if (stringp item) (assoc item (imenu--entries)) item)))
    (push-mark nil t)
    (if (consp (cdr entry))
        (apply (nth 2 entry) (car entry) (cadr entry) (nthcdr 3 entry))
      (funcall imenu-default-goto-function (car entry) (cdr entry)))
    (run-hooks 'imenu-after-jump-hook)))

(define-key goto-map "i" #'imenu)

(provide 'imenu)
