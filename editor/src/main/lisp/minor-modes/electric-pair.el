;;; electric-pair.el --- Type brackets and quotes in pairs  -*- lexical-binding: t -*-

(defcustom electric-pair-pairs '((?\" . ?\"))
  "Pairs of characters, as (OPEN . CLOSE), beyond those of the syntax table."
  :type '(repeat (cons character character)) :group 'electricity)

(defcustom electric-pair-text-pairs '((?\" . ?\"))
  "More pairs like `electric-pair-pairs', for strings and comments only."
  :type '(repeat (cons character character)) :group 'electricity)

(defcustom electric-pair-preserve-balance t
  "Non-nil adds or skips no partner where the typed character mends the balance."
  :type 'boolean :group 'electricity)

(defcustom electric-pair-inhibit-predicate #'electric-pair-default-inhibit
  "Function that gets the opener just typed, and returns non-nil to leave it single."
  :type 'function :group 'electricity)

(defcustom electric-pair-skip-self #'electric-pair-default-skip-self
  "Non-nil makes a closer typed before its like move over it.
A function gets the character and decides."
  :type '(choice boolean function) :group 'electricity)

(defcustom electric-pair-skip-whitespace t
  "Non-nil lets a closing bracket move over blanks to its like; `chomp' deletes them."
  :type '(choice boolean (const chomp)) :group 'electricity)

(defcustom electric-pair-delete-adjacent-pairs t
  "Non-nil makes DEL inside an empty pair delete both halves."
  :type 'boolean :group 'electricity)

(defcustom electric-pair-open-newline-between-pairs t
  "Non-nil makes a newline typed between brackets put the closer on a further line."
  :type 'boolean :group 'electricity)

(defconst electric-pair--reach 20000
  "How many characters on each side of point count towards the balance.")

(defun electric-pair--of (char)
  "Return the pair (OPEN . CLOSE) that CHAR is half of at point, or nil."
  (let ((listed (append electric-pair-pairs
                        (and (or (assq char electric-pair-text-pairs)
                                 (rassq char electric-pair-text-pairs))
                             (nth 8 (syntax-ppss))
                             electric-pair-text-pairs)))
        (partner (matching-paren char)))
    (or (assq char listed)
        (rassq char listed)
        (pcase (char-syntax char)
          (?\( (and partner (cons char partner)))
          (?\) (and partner (cons partner char)))
          ((or ?\" ?$) (cons char char))))))

(defun electric-pair--escaped-p (position)
  "Return non-nil if the character at POSITION is escaped."
  (save-excursion (goto-char position) (cl-oddp (skip-syntax-backward "\\"))))

(defun electric-pair--unclosed (pair)
  "Return how many openers of PAIR around point are never closed.
The value is negative if closers ahead lack openers.  The character
before point, which was just typed, does not count."
  (save-excursion
    (let* ((typed (point))
           (context (syntax-ppss (1- typed)))
           (home (nth 8 context))
           (limit (min (point-max) (+ typed electric-pair--reach)))
           (halves (regexp-opt (list (string (car pair)) (string (cdr pair)))))
           (state (syntax-ppss (max (point-min) (- typed electric-pair--reach)
                                    (or home (car (nth 9 context)) (1- typed)))))
           (from (point))
           (depth 0)
           (least 0))
      (while (re-search-forward halves limit t)
        (let ((step (if (eq (char-before) (car pair)) 1 -1)))
          (setq state (parse-partial-sexp from (point) nil nil state)
                from (point))
          (when (and (/= from typed) (eql (nth 8 state) home)
                     (not (electric-pair--escaped-p (1- from))))
            (setq depth (+ depth step)
                  least (if (< from typed) depth (min least depth))))))
      least)))

(defun electric-pair--odd-quotes-p (char)
  "Return non-nil if an odd number of the quote CHAR is unescaped on this line."
  (save-excursion
    (let ((limit (min (line-end-position) (+ (point) electric-pair--reach)))
          (odd nil))
      (goto-char (max (line-beginning-position) (- (point) electric-pair--reach)))
      (while (search-forward (string char) limit t)
        (unless (electric-pair--escaped-p (1- (point)))
          (setq odd (not odd))))
      odd)))

(defun electric-pair-conservative-inhibit (char)
  "Return non-nil if the opener CHAR, just typed, stands before a word or its like."
  (or (eq (char-after) char) (looking-at-p "\\sw")))

(defun electric-pair-default-inhibit (char)
  "Return non-nil if the opener CHAR, just typed, has a partner waiting for it."
  (let ((pair (electric-pair--of char)))
    (cond ((not electric-pair-preserve-balance) (electric-pair-conservative-inhibit char))
          ((not (eq char (cdr pair))) (< (electric-pair--unclosed pair) 0))
          ((and (eq (char-syntax char) ?\") (nth 3 (save-excursion (syntax-ppss (1- (point))))))
           (not (nth 3 (save-excursion (syntax-ppss (line-end-position))))))
          (t (not (electric-pair--odd-quotes-p char))))))

(defun electric-pair-default-skip-self (char)
  "Return non-nil unless the closer CHAR, just typed, was missing."
  (let ((pair (electric-pair--of char)))
    (or (not electric-pair-preserve-balance)
        (eq char (car pair))
        (<= (electric-pair--unclosed pair) 0))))

(defun electric-pair--skip (pair)
  "Trade the closer of PAIR, just typed, for the next one.  Return t if that is done."
  (let ((next (save-excursion
                (when (and electric-pair-skip-whitespace (/= (car pair) (cdr pair)))
                  (skip-chars-forward " \t\n"))
                (point))))
    (when (and (eq (char-after next) (cdr pair))
               (if (functionp electric-pair-skip-self)
                   (funcall electric-pair-skip-self (cdr pair))
                 electric-pair-skip-self))
      (delete-region (1- (point)) (if (eq electric-pair-skip-whitespace 'chomp) next (point)))
      (search-forward (string (cdr pair)))
      t)))

(defun electric-pair--wrap (pair)
  "Put PAIR around the region, in place of the half that was just typed."
  (let ((opening (eq (char-before) (car pair))))
    (delete-char -1)
    (let ((start (region-beginning))
          (end (region-end)))
      (goto-char end)
      (insert (cdr pair))
      (goto-char start)
      (insert (car pair))
      (unless opening
        (goto-char (+ end 2))))))

(defun electric-pair--open-line ()
  "Move a closer to a line of its own if the newline just typed split an empty pair."
  (let ((opener (save-excursion (skip-chars-backward " \t") (char-before (1- (point))))))
    (when (and electric-pair-open-newline-between-pairs opener (eq (char-syntax opener) ?\()
               (eq (matching-paren opener) (char-after)))
      (save-excursion
        (insert "\n")
        (when (and (bound-and-true-p electric-indent-mode) (derived-mode-p 'prog-mode))
          (indent-according-to-mode))))))

(defun electric-pair-post-self-insert-function ()
  "Add or move over the partner of the character that was just typed."
  (let* ((char last-command-event)
         (pair (and electric-pair-mode (eq char (char-before)) (electric-pair--of char))))
    (cond ((and electric-pair-mode (eq char ?\n)) (electric-pair--open-line))
          ((not pair))
          ((and (use-region-p) (/= (mark) (1- (point)))) (electric-pair--wrap pair))
          ((or overwrite-mode (electric-pair--escaped-p (1- (point)))))
          ((and (eq char (cdr pair)) (electric-pair--skip pair)))
          ((and (eq char (car pair))
                (not (save-excursion (funcall electric-pair-inhibit-predicate char))))
           (save-excursion (insert (cdr pair)))))))

(defun electric-pair--wraps-p ()
  "Return non-nil if the character being typed will wrap the region."
  (and electric-pair-mode (characterp last-command-event) (electric-pair--of last-command-event)))

(defun electric-pair-delete-pair (count &optional kill)
  "Delete the character after point and COUNT before it.  Non-nil KILL saves the latter."
  (interactive "*p\nP")
  (delete-char 1)
  (delete-char (- count) kill))

(defun electric-pair--when-in-empty-pair (command)
  "Return COMMAND if point is between the halves of a pair that DEL should delete."
  (and electric-pair-delete-adjacent-pairs (not (bobp)) (not (use-region-p))
       (equal (electric-pair--of (char-before)) (cons (char-before) (char-after)))
       (not (electric-pair--escaped-p (1- (point))))
       command))

(defvar-keymap electric-pair-mode-map
  :doc "The keys of `electric-pair-mode'."
  "DEL" '(menu-item "" electric-pair-delete-pair :filter electric-pair--when-in-empty-pair))

(defun electric-pair--install ()
  "Watch what is typed.  This stays, as any buffer may have the mode on by itself."
  (add-hook 'post-self-insert-hook #'electric-pair-post-self-insert-function 50)
  (add-hook 'self-insert-uses-region-functions #'electric-pair--wraps-p))

(define-minor-mode electric-pair-mode
  "Add the closer when a bracket or quote is typed, or wrap the region in the pair."
  :global t :group 'electricity
  (electric-pair--install))

(define-minor-mode electric-pair-local-mode
  "Switch `electric-pair-mode' in this buffer alone."
  :variable (electric-pair-mode . (lambda (on) (setq-local electric-pair-mode on)))
  (electric-pair--install))

(provide 'elec-pair)
