;;; typing.el --- Insert the characters that are typed  -*- lexical-binding: t -*-

(defvar post-self-insert-hook nil
  "Functions to run after `self-insert-command' has inserted its character.")

(defvar-local auto-fill-function nil
  "A function to call after a space or newline is typed, to break the line.")

(defcustom read-quoted-char-radix 8
  "The base in which `quoted-insert' reads a character's code."
  :type '(choice (const 8) (const 10) (const 16)) :group 'editing-basics)

(defvar-local overwrite-mode nil
  "Non-nil if typed characters replace those after point.")

(define-minor-mode overwrite-mode
  "Make typed characters replace the text after point, up to the line's end."
  :lighter " Ovwrt"
  :variable (overwrite-mode . (lambda (on) (setq overwrite-mode (and on 'overwrite-mode-textual)))))

(defun typing--overwrite (character count)
  "Put COUNT copies of CHARACTER over the text after point.
The rest of the line keeps its columns."
  (let* ((start (point))
         (column (+ (current-column) (* count (char-width character))))
         (excess (- (move-to-column column) column)))
    ;; A tab that is only partly covered shrinks by itself.
    (when (and (> excess 0) (eq (char-before) ?\t))
      (backward-char)
      (setq excess 0))
    (delete-region start (point))
    (insert-char character count t)
    (save-excursion (insert-char ?\s (max excess 0)))))

(defun typing--fill (character)
  "Call `auto-fill-function' for the line that CHARACTER was typed on."
  (if (eq character ?\s)
      (funcall auto-fill-function)
    (let ((after (point-marker)))
      (backward-char)
      (funcall auto-fill-function)
      (goto-char after)
      (set-marker after nil))))

(defun self-insert-command (count &optional character)
  "Insert COUNT copies of CHARACTER, by default the one that was typed.
Then run `post-self-insert-hook'.  See also `overwrite-mode'."
  (interactive (list (prefix-numeric-value current-prefix-arg) last-command-event))
  (when (< count 0)
    (error "Negative repetition argument %d" count))
  (when (< count 2)
    (undo-auto-amalgamate))
  (let ((last-command-event (or character last-command-event)))
    (cond ((not (characterp last-command-event)) (ding))
          ((and (> count 0) (not (and abbrev-mode (abbrev--before-typing last-command-event))))
           (if (and overwrite-mode (not (eq last-command-event ?\n)))
               (typing--overwrite last-command-event count)
             (insert-char last-command-event count t))
           (when (and auto-fill-function (memq last-command-event '(?\s ?\n)))
             (typing--fill last-command-event))
           (run-hooks 'post-self-insert-hook)))))

(defun typing--digit (event)
  "Return the value of EVENT as a digit of a quoted character's code, or nil."
  (let ((value (and (characterp event)
                    (string-search (string (downcase event)) "0123456789abcdef"))))
    (and value (< value read-quoted-char-radix) value)))

(defun read-quoted-char (&optional prompt)
  "Read a character as it is, or as digits in `read-quoted-char-radix'.
RET ends the digits; any other key ends them and is read again.
PROMPT, if any, is shown meanwhile."
  (let ((event (let ((inhibit-quit t))
                 (prog1 (read-event prompt)
                   (setq quit-flag nil))))
        (code nil))
    (while (typing--digit event)
      (setq code (+ (* (or code 0) read-quoted-char-radix) (typing--digit event))
            event (read-event prompt)))
    (when (and code (not (eq event ?\r)))
      (push event unread-command-events))
    (let ((character (or code event)))
      (unless (characterp character)
        (user-error "%s is not a character" (if code code (single-key-description event))))
      character)))

(defun quoted-insert (count)
  "Read a character with `read-quoted-char' and insert it COUNT times.
This is the way to type a control character."
  (interactive "*p")
  (insert-char (read-quoted-char) count t))

(defun read-char-by-name (prompt)
  "Read a character's Unicode name or its hexadecimal code after PROMPT.
A code may also be in Lisp's notation, such as #o351.  Return the character."
  (let* ((text (string-trim (read-string prompt)))
         (character (cond ((string-match-p "\\`[[:xdigit:]]+\\'" text) (string-to-number text 16))
                          ((string-prefix-p "#" text) (car (read-from-string text)))
                          (t (char-from-name text t)))))
    (unless (characterp character)
      (user-error "No character is named %s" text))
    character))

(define-key global-map [(?\s . ?~)] #'self-insert-command)
(define-key global-map (vector (cons 128 (max-char))) #'self-insert-command)

(define-keymap :keymap global-map
  "C-q" #'quoted-insert
  "C-x 8 RET" #'insert-char
  "<insert>" #'overwrite-mode
  "<insertchar>" #'overwrite-mode)
