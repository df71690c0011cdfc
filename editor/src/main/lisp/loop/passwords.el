;;; passwords.el --- Read text without showing or recording it  -*- lexical-binding: t -*-

(defvar read-hide-char nil
  "The character that `read-passwd' shows for each one typed, or nil for a star.")

(defun password--read-keys (prompt)
  "Return the text typed after PROMPT, leaving its keys out of every record."
  (let ((event--recent nil)
        (event--command-keys nil)
        (key--latest-raw key--latest-raw)
        (last-input-event last-input-event)
        (defining-kbd-macro nil)
        (cursor-in-echo-area t)
        (typed nil)
        (key nil))
    (while (not (memq key '(?\r ?\n)))
      (setq key (read-key (concat (propertize prompt 'face 'minibuffer-prompt)
                                  (make-string (length typed) (or read-hide-char ?*)))))
      (pcase key
        (?\C-g (signal 'quit nil))
        ((or ?\d ?\C-h) (pop typed))
        (?\C-u (setq typed nil))
        (?\C-y (setq typed (nconc (nreverse (string-to-list (current-kill 0))) typed)))
        (`(xterm-paste ,text) (setq typed (nconc (nreverse (string-to-list text)) typed)))
        ((guard (and (characterp key) (>= key ?\s))) (push key typed))))
    (concat (nreverse typed))))

(defun password--read (prompt default)
  "Read a password after PROMPT.  An empty one gives DEFAULT, if that is non-nil."
  (let ((text (if (and noninteractive (not executing-kbd-macro) (not unread-command-events))
                  (read-from-minibuffer prompt)
                (password--read-keys prompt))))
    (if (equal text "") (or default text) text)))

(defun read-passwd (prompt &optional confirm default)
  "Read a password after PROMPT, showing a star for each character.
DEL erases one, C-u all.  With CONFIRM, ask until it is typed twice alike.
An empty password gives DEFAULT.  In batch, read a line of standard input."
  (let ((password nil))
    (while (progn (setq password (password--read prompt default))
                  (and confirm (not (equal password (password--read "Confirm password: " default)))))
      (prompt--complain "The two passwords differ; please start again."))
    password))
