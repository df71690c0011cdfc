;;; hippie-expand.el --- Complete the text before point in several ways  -*- lexical-binding: t -*-

(defcustom hippie-expand-try-functions-list
  '(try-complete-file-name try-expand-line try-expand-dabbrev try-expand-dabbrev-all-buffers
                           try-expand-dabbrev-from-kill try-complete-lisp-symbol)
  "The ways of completing that `hippie-expand' tries, in order.
Each is called with nil at first, and then with t for its next offer.  It
returns nil, with the typed text put back, once it has no more."
  :type '(repeat function) :group 'matching)

(defvar hippie--ways nil
  "The functions that have not run out, the one in use first.")

(defvar hippie--typed nil
  "The text that the function in use is completing.")

(defvar hippie--shown nil
  "The text that stands before point in place of `hippie--typed'.")

(defvar hippie--offers nil
  "What the function in use has still to offer.")

(defvar hippie--offered nil
  "The offers that have been turned down.")

(defun hippie--try (again start finder)
  "Show the next offer and return t, or else put back the typed text.
Unless AGAIN, first get offers from FINDER for the text from START to point."
  (unless again
    (setq hippie--typed (buffer-substring-no-properties start (point))
          hippie--shown hippie--typed
          hippie--offers (and (< start (point))
                              (seq-difference (delete-dups (funcall finder hippie--typed))
                                              (cons hippie--typed hippie--offered)))))
  (let* ((offer (pop hippie--offers))
         (text (or offer hippie--typed)))
    (unless (equal text hippie--shown)
      (delete-char (- (length hippie--shown)))
      (insert (setq hippie--shown text)))
    (and offer (push offer hippie--offered) t)))

(defun hippie--symbol-start ()
  "Return the start of the symbol that ends at point."
  (save-excursion (skip-syntax-backward "w_") (point)))

(defun hippie--matches (regexp)
  "Return group 1 of the matches for REGEXP, outward from point and backward first."
  (let ((case-fold-search nil)
        (found nil))
    (dolist (search '(re-search-backward re-search-forward))
      (save-excursion
        (while (funcall search regexp nil t)
          (push (match-string-no-properties 1) found))))
    (nreverse found)))

(defun hippie--words (prefix)
  "Return the symbols in this buffer that begin with PREFIX."
  (hippie--matches (concat "\\_<\\(" (regexp-quote prefix) "\\(?:\\sw\\|\\s_\\)+\\)")))

(defun hippie--common-part (prefix names)
  "Return a list of what all of NAMES that begin with PREFIX share, if any do."
  (let ((common (try-completion prefix names)))
    (and (stringp common) (list common))))

(defun hippie--file-names (prefix)
  "Return the file names that begin with PREFIX."
  (let ((folder (file-name-directory prefix)))
    (and (file-accessible-directory-p (or folder "."))
         (mapcar (lambda (name) (concat folder name))
                 (sort (file-name-all-completions (file-name-nondirectory prefix) (or folder "."))
                       #'string<)))))

(defun hippie--file-name-start ()
  "Return the start of the file name that ends at point."
  (save-excursion (skip-chars-backward "-[:alnum:]_./~+") (point)))

(defun hippie--lisp-names (prefix)
  "Return the names of functions and variables that begin with PREFIX."
  (sort (all-completions prefix obarray (lambda (symbol) (or (fboundp symbol) (boundp symbol))))
        #'string<))

(defun try-expand-dabbrev (again)
  "Complete a word from this buffer, or offer the next if AGAIN."
  (hippie--try again (hippie--symbol-start) #'hippie--words))

(defun try-expand-dabbrev-all-buffers (again)
  "Complete a word from the other buffers, or offer the next if AGAIN."
  (hippie--try again (hippie--symbol-start)
               (lambda (prefix)
                 (mapcan (lambda (buffer)
                           (unless (string-prefix-p " " (buffer-name buffer))
                             (with-current-buffer buffer (hippie--words prefix))))
                         (remq (current-buffer) (buffer-list))))))

(defun try-expand-dabbrev-from-kill (again)
  "Complete a word from the kill ring, or offer the next if AGAIN."
  (hippie--try again (hippie--symbol-start)
               (lambda (prefix)
                 (with-temp-buffer
                   (save-excursion (insert (mapconcat #'identity kill-ring "\n")))
                   (hippie--words prefix)))))

(defun try-expand-line (again)
  "Complete the line from others in this buffer, or offer the next if AGAIN."
  (hippie--try again (min (point) (save-excursion (back-to-indentation) (point)))
               (lambda (prefix)
                 (hippie--matches (concat "^[ \t]*\\(" (regexp-quote prefix) ".+\\)")))))

(defun try-complete-file-name (again)
  "Complete a file name, or offer the next if AGAIN."
  (hippie--try again (hippie--file-name-start) #'hippie--file-names))

(defun try-complete-file-name-partially (again)
  "Complete a file name as far as it is certain, or take that back if AGAIN."
  (hippie--try again (hippie--file-name-start)
               (lambda (prefix) (hippie--common-part prefix (hippie--file-names prefix)))))

(defun try-complete-lisp-symbol (again)
  "Complete a Lisp name, or offer the next if AGAIN."
  (hippie--try again (hippie--symbol-start) #'hippie--lisp-names))

(defun try-complete-lisp-symbol-partially (again)
  "Complete a Lisp name as far as it is certain, or take that back if AGAIN."
  (hippie--try again (hippie--symbol-start)
               (lambda (prefix) (hippie--common-part prefix (hippie--lisp-names prefix)))))

(defun hippie--advance (again)
  "Show the next offer of `hippie--ways'.  AGAIN means that the first is in use."
  (while (and hippie--ways (not (and (functionp (car hippie--ways))
                                     (funcall (car hippie--ways) again))))
    (setq hippie--ways (cdr hippie--ways)
          again nil)))

(defun hippie-expand (arg)
  "Complete the text before point, or when repeated try another completion.
`hippie-expand-try-functions-list' says how; undefined ways are passed over.
A positive ARG moves on that many offers, and any other takes the offer back."
  (interactive "*P")
  (let ((again (and hippie--ways (eq last-command this-command)))
        (count (if (consp arg) 0 (prefix-numeric-value arg))))
    (unless again
      (setq hippie--ways hippie-expand-try-functions-list
            hippie--offered nil))
    (if (> count 0)
        (dotimes (step count)
          (hippie--advance (or again (> step 0))))
      (while (and again (funcall (car hippie--ways) t)))
      (setq hippie--ways nil))
    (when (and (> count 0) (not hippie--ways))
      (message "No further expansion"))))

(provide 'hippie-exp)
