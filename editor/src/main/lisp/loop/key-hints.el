;;; key-hints.el --- Show the keys that can follow a prefix  -*- lexical-binding: t -*-

(defcustom wick-key-hints-delay 1.5
  "The seconds of pause after a prefix key that bring a list of the keys that can follow.
If nil, the list never comes."
  :type '(choice number (const nil)) :group 'keyboard)

(defvar help-char ?\C-h
  "The key that, where it has no binding after a prefix, runs `prefix-help-command'.")

(defvar prefix-help-command #'describe-prefix-bindings
  "The command that `help-char' runs after a prefix key.")

(defun key-hints--name (binding)
  "Return a short name for BINDING, or nil if it is not worth listing."
  (cond ((keymapp binding) "+more keys")
        ((memq binding '(nil undefined ignore digit-argument)) nil)
        ((symbolp binding) (symbol-name binding))
        ((arrayp binding) "keyboard macro")
        (t "unnamed command")))

(defun key-hints--entries (maps keys)
  "Return (KEY . NAME), two strings, for each key that can follow KEYS in MAPS."
  (let ((events nil))
    (map-keymap (lambda (event _)
                  (unless (or (consp event) (memq event '(t remap menu-bar)))
                    (push event events)))
                (key--binding maps keys))
    (mapcan (lambda (event)
              (let* ((binding (key--binding maps (vconcat keys (list event))))
                     (name (key-hints--name (or (command-remapping binding) binding))))
                (and name (list (cons (single-key-description event) name)))))
            (sort (delete-dups events)
                  (lambda (one other)
                    (if (integerp one)
                        (or (not (integerp other)) (< one other))
                      (and (symbolp other) (string< one other))))))))

(defun key-hints--table (entries columns)
  "Return the lines that show ENTRIES from top to bottom in COLUMNS columns."
  (let* ((width (/ (1- (frame-width)) columns))
         (lines (make-list (ceiling (length entries) columns) "")))
    (dolist (column (seq-partition entries (length lines)))
      (let ((key-width (apply #'max (mapcar (lambda (entry) (string-width (car entry))) column)))
            (line lines))
        (dolist (entry column)
          (let ((text (concat (propertize (string-pad (car entry) key-width nil t) 'face 'bold)
                              " " (cdr entry))))
            (setcar line (concat (car line) (truncate-string-to-width text (1- width) nil ?\s "…") " "))
            (pop line)))))
    (mapcar #'string-trim-right lines)))

(defun key-hints--text (entries)
  "Return as many of ENTRIES as fit on the screen, above the keys typed so far."
  (let* ((columns (max 1 (/ (frame-width) 26)))
         (shown (seq-take entries (* columns (max 0 (- (frame-height) 7)))))
         (hidden (- (length entries) (length shown)))
         (typed (key-description (this-command-keys-vector))))
    (string-join `(,@(and shown (key-hints--table shown columns))
                   ,(concat typed "-"
                            (and shown (> hidden 0)
                                 (format "  (%d more: %s lists all, C-g cancels)"
                                         hidden (single-key-description help-char)))))
                 "\n")))

(defun key-hints--show (entries)
  "Show ENTRIES in the echo area until a key is typed."
  (let ((starts (mapcar (lambda (window) (cons window (window-start window))) (window-list nil 'never)))
        (max-mini-window-height 1.0))
    (event--show-prompt (key-hints--text entries))
    (wait--for-typing nil)
    ;; The list squeezes the windows, which must not leave them scrolled.
    (pcase-dolist (`(,window . ,start) starts)
      (when (window-live-p window)
        (set-window-start window start t)))))

(defun key-hints--await (prompt maps keys)
  "Echo PROMPT and the unfinished KEYS, and after a pause list what follows them in MAPS."
  (let ((deadline (and maps wick-key-hints-delay
                       (not (or prompt noninteractive executing-kbd-macro))
                       (keymapp (key--binding maps keys))
                       (wait--deadline wick-key-hints-delay))))
    (unless (and deadline (numberp echo-keystrokes) (<= wick-key-hints-delay echo-keystrokes))
      (key--echo prompt keys))
    (when (and deadline (not (wait--for-typing deadline)))
      (key-hints--show (key-hints--entries maps keys)))))

(defun key-hints--fallback (keys)
  "Return the command for KEYS, which have no binding, or nil if there is none."
  (and (> (length keys) 1) (eq (aref keys (1- (length keys))) help-char) prefix-help-command))

(defun describe-prefix-bindings ()
  "List the keys that can follow the prefix typed before this command's last key."
  (interactive)
  (let* ((prefix (substring (this-single-command-keys) 0 -1))
         (entries (key-hints--entries (keymap--active) prefix))
         (name (key-description prefix)))
    (with-output-to-temp-buffer "*Help*"
      (princ (format "Keys that start with %s:\n\n" name))
      (pcase-dolist (`(,key . ,command) entries)
        (princ (format "%-20s %s\n" (concat name " " key) command))))
    (message "C-M-v scrolls the list, C-x 1 puts it away")))
