;;; questions.el --- Ask for a yes, a no or one of a few answers  -*- lexical-binding: t -*-

(defcustom use-short-answers nil
  "Non-nil means that `yes-or-no-p' takes a single y or n."
  :type 'boolean
  :group 'minibuffer)

(defcustom read-answer-short 'auto
  "Non-nil makes `read-answer' take a key instead of a word.
With `auto' it does so if `yes-or-no-p' does."
  :type '(choice boolean (const auto)) :group 'minibuffer)

(defun question--choose (prompt choices complaint)
  "Ask PROMPT until one of the characters CHOICES is typed, and return it.
After any other key, put COMPLAINT before the question."
  (let ((cursor-in-echo-area t)
        (question (propertize prompt 'face 'minibuffer-prompt))
        (event--command-keys nil)
        (key nil))
    (while (not (memq (setq key (read-key (concat (and key complaint) question))) choices))
      (when (and (memq key '(?\C-g ?\C-\])) (not inhibit-quit))
        (signal 'quit nil)))
    (event--show-prompt (concat prompt (single-key-description key)))
    key))

(defun read-char-choice (prompt choices &optional ignore-quit)
  "Ask PROMPT until one of the characters CHOICES is typed, and return it.
With IGNORE-QUIT, C-g is a wrong answer like any other."
  (let ((inhibit-quit ignore-quit))
    (question--choose prompt choices
                    (format "Please type %s.  " (mapconcat #'single-key-description choices ", ")))))

(defun question--with-hint (prompt hint)
  "Return PROMPT followed by HINT, with a space between them if it lacks one."
  (concat prompt (unless (or (equal prompt "") (string-suffix-p " " prompt)) " ") hint))

(defun y-or-n-p (prompt)
  "Ask PROMPT, and return t for the key y or SPC and nil for n or DEL.
In batch the answer is a line."
  (let ((question (question--with-hint prompt "(y or n) "))
        (complaint "Please answer y or n.  "))
    (if (not noninteractive)
        (and (memq (question--choose question '(?y ?Y ?\s ?n ?N ?\d) complaint) '(?y ?Y ?\s)) t)
      (let ((answer nil))
        (while (not (member answer '("y" "n")))
          (setq answer (downcase (read-string (concat (and answer complaint) question) nil t))))
        (equal answer "y")))))

(defun yes-or-no-p (prompt)
  "Ask PROMPT until the answer is yes or no in full, and return t for yes."
  (if use-short-answers
      (y-or-n-p prompt)
    (let ((answer nil))
      (while (not (member answer '("yes" "no")))
        (when answer
          (prompt--complain "Please answer yes or no."))
        (setq answer (downcase (read-from-minibuffer (concat prompt "(yes or no) ") nil nil nil t))))
      (equal answer "yes"))))

(defun question--show-help (lines)
  "Show the strings LINES in a help window."
  (with-output-to-temp-buffer "*Help*"
    (princ (string-join lines "\n"))))

(defun question--read-key (prompt keys help)
  "Ask PROMPT until one of KEYS is typed, and return it.  A ? shows the lines HELP."
  (save-window-excursion
    (let ((key nil))
      (while (not (memq (setq key (read-char-choice prompt (delete-dups `(,@keys ?? ,help-char))))
                        keys))
        (question--show-help help))
      key)))

(defun read-char-from-minibuffer (prompt &optional characters history)
  "Ask PROMPT and return the character typed, which must be among CHARACTERS if given.
If HISTORY is a variable, the answer is added to it, and \\[previous-history-element] and RET repeat one."
  (let* ((map (make-sparse-keymap))
         (answer nil)
         (accept (lambda (character)
                   (if (or (null characters) (memq character characters))
                       (progn (setq answer character) (exit-minibuffer))
                     (minibuffer-message "Wrong answer"))))
         (typed (lambda () (interactive) (funcall accept last-command-event))))
    (set-keymap-parent map minibuffer-local-map)
    (define-key map [remap self-insert-command] typed)
    (define-key map [remap exit-minibuffer]
                (lambda () (interactive) (funcall accept (or (char-after (minibuffer-prompt-end)) ?\r))))
    (dolist (character characters)
      (define-key map (vector character) typed))
    (while (not answer)
      ;; In batch a line comes back, and no key is looked up.
      (let* ((history-add-new-input nil)
             (line (read-from-minibuffer prompt nil map nil (or history t)))
             (first (if (equal line "") ?\r (aref line 0))))
        (when (and (not answer) (or (null characters) (memq first characters)))
          (setq answer first))))
    (when history
      (add-to-history history (string answer)))
    answer))

(defun question--short-p ()
  "Return non-nil if `read-answer' is to take a single key."
  (if (eq read-answer-short 'auto)
      (or use-short-answers (eq (symbol-function 'yes-or-no-p) 'y-or-n-p))
    read-answer-short))

(defun read-answer (question answers)
  "Ask QUESTION and return the word of one of ANSWERS, each (WORD KEY HELP).
`read-answer-short' says whether the user types the word or the key."
  (let* ((short (question--short-p))
         (names (mapcar (lambda (answer) (if short (single-key-description (cadr answer)) (car answer)))
                        answers))
         (prompt (format "%s(%s, %s) " question (string-join names ", ") (if short "?" "help")))
         (help (seq-mapn (lambda (name answer) (format "%s: %s" name (nth 2 answer))) names answers)))
    (if short
        (let ((key (question--read-key prompt (mapcar #'cadr answers) help)))
          (car (seq-find (lambda (answer) (eq (cadr answer) key)) answers)))
      (save-window-excursion
        (let ((word nil))
          (while (not (assoc (setq word (downcase (read-string prompt nil t))) answers))
            (if (equal word "help")
                (question--show-help help)
              (prompt--complain (format "Please answer %s or help." (string-join names ", ")))))
          word)))))

(defun read-multiple-choice (prompt choices &optional help-string)
  "Ask PROMPT and return the one of CHOICES whose key is typed.
Each is (KEY NAME [DESCRIPTION]).  A ? shows HELP-STRING or the descriptions."
  (let ((labels (mapcar (lambda (choice)
                          (format "[%s] %s" (single-key-description (car choice)) (cadr choice)))
                        choices)))
    (assq (question--read-key
           (format "%s (%s, ?): " prompt (string-join labels ", "))
           (mapcar #'car choices)
           (if help-string
               (list help-string)
             (seq-mapn (lambda (label choice) (string-join (delq nil (list label (nth 2 choice))) ": "))
                       labels choices)))
          choices)))

(defun question--series-help (words extras)
  "Return the lines of help for `map-y-or-n-p', whose HELP is WORDS and ACTIONS EXTRAS."
  (pcase-let ((`(,one ,many ,verb) (or words '("item" "items" "act on"))))
    `(,(format "y, SPC: %s this %s" verb one)
      ,(format "n, DEL: skip this %s" one)
      ,(format "!: %s all remaining %s" verb many)
      ,(format ".: %s this %s and stop" verb one)
      "q, RET: stop"
      ,@(mapcar (lambda (extra) (format "%s: %s" (single-key-description (car extra)) (nth 2 extra)))
                extras))))

(defun question--ask-in-series (question words extras)
  "Ask QUESTION for `map-y-or-n-p', with its HELP WORDS and ACTIONS EXTRAS; return the key."
  (let ((keys (mapcar #'car extras)))
    (question--read-key
     (format "%s(y, n, !, ., q, %sor ?) " question
             (mapconcat (lambda (key) (concat (single-key-description key) ", ")) keys ""))
     (append '(?y ?Y ?\s ?n ?N ?\d ?! ?. ?q ?\r ?\e) keys)
     (question--series-help words extras))))

(defun map-y-or-n-p (prompter actor items &optional help actions _no-cursor-in-echo-area)
  "Ask about each of ITEMS, call ACTOR on those agreed to, and return their number.
ITEMS is a list, or a function that returns the next one and nil at the end.
PROMPTER is a format string, or a function of the item that returns the
question, nil to skip the item, or any other value to act unasked.
HELP is (SINGULAR PLURAL VERB).  ACTIONS lists further answers as (KEY
FUNCTION HELP): FUNCTION gets the item, and returns nil to ask again."
  (let ((count 0) (mode 'ask) (item nil))
    (while (and mode (if (functionp items) (setq item (funcall items))
                       (and items (progn (setq item (pop items)) t))))
      (let ((question (if (stringp prompter) (format prompter item) (funcall prompter item))))
        (while question
          (let* ((key (if (and (stringp question) (eq mode 'ask))
                          (question--ask-in-series question help actions)
                        ?y))
                 (extra (assq key actions)))
            (cond (extra (when (funcall (cadr extra) item)
                           (setq count (1+ count) question nil)))
                  (t (when (memq key '(?y ?Y ?\s ?! ?.))
                       (funcall actor item)
                       (setq count (1+ count)))
                     (setq question nil
                           mode (cond ((eq key ?!) 'all) ((memq key '(?. ?q ?\r ?\e)) nil) (t mode)))))))))
    count))

(provide 'map-ynp)
(provide 'rmc)
