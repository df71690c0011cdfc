;;; versions.el --- Parse and compare version numbers  -*- lexical-binding: t -*-

(defvar version-separator "."
  "The string that stands between the numbers of a version.")

(defvar version-regexp-alist
  (mapcar (lambda (stage)
            (cons (concat "\\`[ +._-]?\\(?:" (car stage) "\\)\\'") (cdr stage)))
          '(("pre\\|rc" . -1)
            ("beta" . -2)
            ("alpha" . -3)
            ("snapshot\\|unknown\\|bzr\\|cvs\\|darcs\\|git\\|hg\\|svn\\|" . -4)))
  "Alist from a regexp for a word in a version to the number that it counts as.
The numbers are negative, so that 2.0beta comes before 2.0.")

(defun version-to-list (version)
  "Return the list of integers that the string VERSION stands for.
Words count as `version-regexp-alist' says, and one final letter as its
place in the alphabet.  So \"3.1beta2\" gives (3 1 -2 2)."
  (unless (stringp version)
    (error "Version must be a string"))
  (let ((text (if (string-prefix-p version-separator version)
                  (concat "0" version)
                version))
        (case-fold-search t)
        (at 0)
        (numbers nil))
    (unless (string-match-p "\\`[0-9]" text)
      (error "Invalid version syntax: `%s' (must start with a number)" text))
    (while (< at (length text))
      (let* ((word-start (or (string-match-p "[^0-9]" text at) (length text)))
             (next (string-match-p "[0-9]" text word-start))
             (word (substring text word-start next)))
        (push (string-to-number (substring text at word-start)) numbers)
        (unless (member word (list "" version-separator))
          (push (or (version--stage word)
                    (and (not next) (version--letter word))
                    (error "Invalid version syntax: `%s'" text))
                numbers))
        (setq at (or next (length text)))))
    (nreverse numbers)))

(defun version--stage (word)
  "Return the number that `version-regexp-alist' gives to WORD, or nil."
  (assoc-default word version-regexp-alist #'string-match-p))

(defun version--letter (word)
  "If WORD is one letter, perhaps after a separator, return its place from 1."
  (when (string-match-p "\\`[ +._-]?[a-z]\\'" word)
    (1+ (- (downcase (aref word (1- (length word)))) ?a))))

(defun version--compare (first second)
  "Return a number with the sign of the version list FIRST minus SECOND."
  (let ((difference 0))
    (while (and (zerop difference) (or first second))
      (setq difference (- (or (pop first) 0) (or (pop second) 0))))
    difference))

(defun version-list-< (first second)
  "Tell whether the version list FIRST is older than SECOND.
Missing numbers count as 0."
  (< (version--compare first second) 0))

(defun version-list-= (first second)
  "Tell whether the version lists FIRST and SECOND differ only in final zeros."
  (= (version--compare first second) 0))

(defun version-list-<= (first second)
  "Tell whether the version list FIRST is no newer than SECOND."
  (<= (version--compare first second) 0))

(defun version< (first second)
  "Tell whether the version string FIRST is older than SECOND.
See `version-to-list' for the syntax."
  (version-list-< (version-to-list first) (version-to-list second)))

(defun version= (first second)
  "Tell whether the strings FIRST and SECOND name the same version."
  (version-list-= (version-to-list first) (version-to-list second)))

(defun version<= (first second)
  "Tell whether the version string FIRST is no newer than SECOND."
  (not (version< second first)))
