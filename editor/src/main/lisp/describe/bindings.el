;;; bindings.el --- Describing keys and modes  -*- lexical-binding: t -*-

(defun help--keys-of (command)
  "Return the keys that run COMMAND here as text, or nil if there are none."
  (when-let* ((keys (where-is-internal command)))
    (concat (mapconcat #'key-description (take 8 keys) ", ") (and (nthcdr 8 keys) " and more"))))

(defun help--say (text insert)
  "Show TEXT in the echo area, or put it into the buffer if INSERT is non-nil."
  (if insert (insert text) (message "%s" text)))

(defun where-is (command &optional insert)
  "Say which keys run COMMAND.  With INSERT, the prefix argument, insert that instead."
  (interactive (list (help--read-symbol "Where is command" #'commandp) current-prefix-arg))
  (let ((keys (help--keys-of command)))
    (help--say (cond (insert (if keys (format "%s (%s)" keys command) (format "M-x %s RET" command)))
                     (keys (format "%s is on %s" command keys))
                     (t (format "%s is not on any key" command)))
               insert)
    nil))

;;;; One key

(defun help--key-command (key)
  "Return what KEY runs here, or nil if it is undefined."
  (let ((binding (key-binding key t)))
    (and (not (integerp binding)) (not (eq binding 'undefined)) binding)))

(defun help--key-sentence (key)
  "Return a line that says what KEY runs."
  (let ((command (help--key-command key)))
    (concat (key-description key)
            (cond ((null command) " is undefined")
                  ((symbolp command) (format " runs the command %s" command))
                  ((keymapp command) " is a prefix key")
                  ((arrayp command) (concat " runs the keyboard macro " (key-description command)))
                  (t " runs a command that has no name")))))

(defun help--key-list (keys)
  "Return KEYS, a key sequence or a list of (SEQUENCE . RAW), as a list of sequences."
  (if (arrayp keys) (list keys) (mapcar #'car keys)))

(defun describe-key-briefly (keys &optional insert buffer)
  "Say which command KEYS run in BUFFER, by default the current one.
With INSERT, the prefix argument, insert that instead.  KEYS is as for
`describe-key'."
  (interactive (list (read-key-sequence-vector "Describe key briefly: ") current-prefix-arg))
  (help--say (with-current-buffer (or buffer (current-buffer))
               (mapconcat #'help--key-sentence (help--key-list keys) "\n"))
             insert))

(defun help--keys-text (keys)
  "Return the description of each key sequence in KEYS and of its command."
  (mapconcat (lambda (key)
               (let ((command (help--key-command key)))
                 (help--paragraphs (concat (help--key-sentence key) ".")
                                   (and (or (functionp command) (commandp command))
                                        (help--function-text command)))))
             keys "\n"))

(defun describe-key (keys &optional buffer)
  "Describe the command that KEYS run in BUFFER, by default the current one.
KEYS is a key sequence, or a list whose elements each start with one."
  (interactive (list (read-key-sequence-vector "Describe key: ")))
  (with-current-buffer (or buffer (current-buffer))
    (if (seq-some #'help--key-command (help--key-list keys))
        (help--show (current-buffer) #'help--keys-text (help--key-list keys))
      (describe-key-briefly keys))))

;;;; Tables of keys

(defun help--binding-row (prefix event binding maps)
  "Return (KEY-TEXT . COMMAND) for EVENT after PREFIX, unless MAPS hide its BINDING."
  (let ((command (keymap--definition binding))
        (ends (if (consp event) (list (car event) (cdr event)) (list event))))
    (when (and command (not (keymapp command)) (not (eq command 'undefined))
               (not (memq (if (equal prefix []) event (aref prefix 0)) '(remap menu-bar tool-bar)))
               (eq (lookup-key maps (vconcat prefix (list (car ends)))) command))
      (let ((actual (or (command-remapping command nil maps) command)))
        (unless (eq actual 'undefined)
          (cons (mapconcat (lambda (end) (key-description (vector end) prefix)) ends " .. ")
                actual))))))

(defun help--row-before-p (row other)
  "Return non-nil if ROW is listed before OTHER.  Function keys and the mouse come last."
  (let ((late (string-match-p "<[a-z]" (car row)))
        (other-late (string-match-p "<[a-z]" (car other))))
    (if (eq (not late) (not other-late)) (string< (car row) (car other)) other-late)))

(defun help--binding-table (maps keymap &optional prefix)
  "Return a line for each key of KEYMAP that starts with PREFIX and works given MAPS."
  (let ((rows nil))
    (pcase-dolist (`(,keys . ,map) (accessible-keymaps keymap prefix))
      (map-keymap (lambda (event binding) (push (help--binding-row keys event binding maps) rows))
                  map))
    (mapconcat (pcase-lambda (`(,key . ,command))
                 (concat (string-pad key 19) " "
                         (cond ((symbolp command) (help--symbol-link command #'describe-function))
                               ((arrayp command) "(keyboard macro)")
                               (t "(command without a name)"))
                         "\n"))
               (sort (delete-dups (delq nil rows)) #'help--row-before-p)
               "")))

(defun help--map-title (keymap)
  "Return a heading that says where the active KEYMAP comes from."
  (let ((mode (car (rassq keymap (keymap--minor-modes)))))
    (cond (mode (format-message "Keys of `%s'" mode))
          ((eq keymap (current-local-map)) (format-message "Keys of `%s'" major-mode))
          ((eq keymap (current-global-map)) "Global keys")
          (t "Keys at point"))))

(defun help--map-section (keymap &optional prefix)
  "Return a heading and a table for the keys of KEYMAP under PREFIX, or nil if none work."
  (let ((table (help--binding-table (current-active-maps t) keymap prefix)))
    (unless (equal table "")
      (concat (propertize (help--map-title keymap) 'face 'bold) "\n" table))))

(defun help--bindings-text (prefix)
  "Return tables of the active keys that start with PREFIX."
  (apply #'help--paragraphs
         (mapcar (lambda (keymap) (help--map-section keymap prefix)) (current-active-maps t))))

(defun describe-bindings (&optional prefix buffer)
  "List the keys that work in BUFFER, by default the current one.
With PREFIX, list only those that start with it."
  (interactive)
  (help--show (or buffer (current-buffer)) #'help--bindings-text prefix)
  nil)

;;;; Modes

(defun help--mode-section (mode title keymap)
  "Return TITLE, the documentation of MODE and, unless that lists them, the keys of KEYMAP."
  (let ((text (and (fboundp mode) (cdr (help--usage-and-text mode)))))
    (help--paragraphs (concat (propertize title 'face 'bold) (help--symbol-link mode)
                              (help--origin mode 'defun))
                      (substitute-command-keys text)
                      (and keymap (not (string-search "\\{" (or text "")))
                           (help--map-section keymap)))))

(defun help--modes-text ()
  "Return the description of the modes that are on in this buffer."
  (let ((minor (sort (seq-filter (lambda (mode) (and (boundp mode) (symbol-value mode)))
                                 (seq-uniq minor-mode-list))
                     #'string<)))
    (apply #'help--paragraphs
           (help--mode-section major-mode "Major mode: " (current-local-map))
           (mapcar (lambda (mode)
                     (help--mode-section (or (get mode :minor-mode-function) mode) "Minor mode: "
                                         (alist-get mode (keymap--minor-modes))))
                   minor))))

(defun describe-mode (&optional buffer)
  "Describe the major and minor modes of BUFFER, by default the current one."
  (interactive)
  (help--show (or buffer (current-buffer)) #'help--modes-text)
  nil)

(defun help--recent-keys-text ()
  "Return the latest keys, a line for each command that they ran."
  (let ((keys nil))
    (mapconcat (lambda (entry)
                 (if (event--command-entry-p entry)
                     (format "%-24s %s\n" (key-description (vconcat (nreverse (prog1 keys (setq keys nil)))))
                             (if (symbolp (cdr entry)) (or (cdr entry) 'undefined) "(anonymous)"))
                   (push entry keys)
                   ""))
               (recent-keys t) "")))

(defun view-lossage ()
  "Show the latest keys that were typed, and the commands that they ran."
  (interactive)
  (help--show (current-buffer) #'identity (help--recent-keys-text)))
