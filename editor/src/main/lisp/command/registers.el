;;; registers.el --- Keep text, places, numbers and windows under a character  -*- lexical-binding: t -*-

(defvar register-alist nil
  "An alist of (NAME . CONTENTS) for the registers.
CONTENTS is a string, a number, a marker, a list of strings for a
rectangle, (file . FILE), (file-query FILE POSITION), (buffer . BUFFER),
\(kbd-macro . KEYS), or (WINDOW-CONFIGURATION MARKER).")

(defcustom register-separator nil
  "The register whose text goes between texts that are added to a register, or nil."
  :type '(choice (const nil) character) :group 'editing-basics)

(defun get-register (register)
  "Return the contents of REGISTER, or nil if it has none."
  (alist-get register register-alist))

(defun set-register (register value)
  "Put VALUE in REGISTER and return it.  See `register-alist'."
  (setf (alist-get register register-alist) value)
  value)

(defun register--kind (value)
  "Return a symbol for what sort of contents VALUE is, or nil."
  (pcase value
    ((pred stringp) 'text)
    ((pred numberp) 'number)
    ((pred markerp) 'position)
    (`(,(pred stringp) . ,_) 'rectangle)
    (`(,(pred window-configuration-p) . ,_) 'windows)
    (`(,(and kind (or 'file 'file-query 'buffer 'kbd-macro)) . ,_) kind)))

(defun register--describe (register)
  "Return a line or more about the contents of REGISTER."
  (let ((value (get-register register)))
    (format "Register %s contains %s" (single-key-description register)
            (pcase (register--kind value)
              ('text (concat "the text:\n" value))
              ('rectangle (concat "the rectangle:\n" (mapconcat #'identity value "\n")))
              ('position (if (marker-buffer value)
                             (format "position %d in %s" (+ value) (marker-buffer value))
                           "a position in a killed buffer"))
              ('windows "a window configuration")
              ('file (format "the file %s" (cdr value)))
              ('file-query (format "position %d in the file %s" (nth 2 value) (nth 1 value)))
              ('buffer (format "the buffer %s" (cdr value)))
              ('kbd-macro (concat "the keyboard macro " (key-description (cdr value))))
              (_ (prin1-to-string value))))))

(defun register--show (registers)
  "Describe REGISTERS in another window."
  (with-current-buffer (get-buffer-create "*Output*")
    (special-mode)
    (let ((inhibit-read-only t))
      (erase-buffer)
      (save-excursion (insert (mapconcat #'register--describe registers "\n") "\n")))
    (display-buffer (current-buffer))))

(defun view-register (register)
  "Show what REGISTER contains."
  (interactive (list (register-read-with-preview "View register: ")))
  (if (get-register register)
      (register--show (list register))
    (message "Register %s is empty" (single-key-description register))))

(defun list-registers ()
  "Show what every register contains."
  (interactive)
  (register--show (sort (mapcar #'car (seq-filter #'cdr register-alist)) #'<)))

(defun register-read-with-preview (prompt)
  "Ask with PROMPT for the name of a register.  The help key lists those in use."
  (let ((key (read-key prompt)))
    (when (memq key (list help-char 'f1))
      (save-window-excursion
        (list-registers)
        (setq key (read-key prompt))))
    (cond ((memq key '(?\C-g ?\e escape)) (keyboard-quit))
          ((characterp key) key)
          (t (error "Non-character input-event")))))

;;;; Places

(defun register--remember-file ()
  "Make the registers that point into this buffer name its file instead."
  (when buffer-file-name
    (dolist (entry register-alist)
      (when (and (markerp (cdr entry)) (eq (marker-buffer (cdr entry)) (current-buffer)))
        (setcdr entry (list 'file-query buffer-file-name (marker-position (cdr entry))))))))

(defun window-configuration-to-register (register &optional _arg)
  "Put the arrangement of the windows, and point, in REGISTER."
  (interactive (list (register-read-with-preview "Window configuration to register: ")))
  (set-register register (list (current-window-configuration) (point-marker))))

(defun point-to-register (register &optional windows)
  "Put the position of point in REGISTER.
With WINDOWS, the prefix argument, put the arrangement of the windows there too."
  (interactive (list (register-read-with-preview "Point to register: ") current-prefix-arg))
  (add-hook 'kill-buffer-hook #'register--remember-file nil t)
  (if windows
      (window-configuration-to-register register)
    (set-register register (point-marker))))

(defun register--go-to-marker (marker)
  "Show the buffer of MARKER and move there, leaving the mark behind."
  (switch-to-buffer (or (marker-buffer marker)
                        (user-error "That register's buffer no longer exists")))
  (unless (or (= (point) marker) (eq last-command 'jump-to-register) (region-active-p))
    (push-mark))
  (goto-char marker))

(defun jump-to-register (register &optional _delete)
  "Go to the position, file, buffer or windows in REGISTER, or run its keyboard macro.
DELETE concerns other frames, of which a terminal has none."
  (interactive (list (register-read-with-preview "Jump to register: ")))
  (let ((value (get-register register)))
    (pcase (register--kind value)
      ('position (register--go-to-marker value))
      ('windows (set-window-configuration (car value))
                (when (eq (marker-buffer (cadr value)) (current-buffer))
                  (goto-char (cadr value))))
      ('file (find-file (cdr value)))
      ('buffer (switch-to-buffer (cdr value)))
      ('kbd-macro (execute-kbd-macro (cdr value) current-prefix-arg))
      ('file-query (unless (or (find-buffer-visiting (nth 1 value))
                               (y-or-n-p (format "Visit file %s again? " (nth 1 value))))
                     (user-error "Register access aborted"))
                   (find-file (nth 1 value))
                   (goto-char (nth 2 value)))
      (_ (user-error "Register doesn't contain a buffer position or configuration")))))

(defalias 'register-to-point 'jump-to-register)

;;;; Text and numbers

(defun register--region-arguments (prompt)
  "Return a register asked for with PROMPT, the region's ends and the prefix argument."
  (list (register-read-with-preview prompt) (region-beginning) (region-end) current-prefix-arg))

(defun copy-to-register (register start end &optional delete region)
  "Put the text from START to END in REGISTER, or that of the region if REGION.
With DELETE, the prefix argument, take it out of the buffer."
  (interactive (append (register--region-arguments "Copy to register: ") '(t)))
  (set-register register (killing--text start end region (and delete t)))
  (setq deactivate-mark t)
  nil)

(defun register--add-text (register start end delete arrange)
  "Add the text from START to END to REGISTER, and delete it if DELETE.
ARRANGE puts the list of the old text, the separator and the new text in order."
  (let ((old (get-register register))
        (separator (and register-separator (get-register register-separator))))
    (unless (or (null old) (stringp old))
      (user-error "Register does not contain text"))
    (let ((pieces (list old (and old separator) (filter-buffer-substring start end delete))))
      (set-register register (apply #'concat (funcall arrange pieces))))
    (setq deactivate-mark t)
    nil))

(defun append-to-register (register start end &optional delete)
  "Add the text from START to END after that in REGISTER.
With DELETE, the prefix argument, take it out of the buffer."
  (interactive (register--region-arguments "Append to register: "))
  (register--add-text register start end delete #'identity))

(defun prepend-to-register (register start end &optional delete)
  "Add the text from START to END before that in REGISTER.
With DELETE, the prefix argument, take it out of the buffer."
  (interactive (register--region-arguments "Prepend to register: "))
  (register--add-text register start end delete #'reverse))

(defun copy-rectangle-to-register (register start end &optional delete)
  "Put the rectangle from START to END in REGISTER.
With DELETE, the prefix argument, take it out of the buffer."
  (interactive (register--region-arguments "Copy rectangle to register: "))
  (set-register register
                (if delete (delete-extract-rectangle start end) (extract-rectangle start end)))
  (setq deactivate-mark t)
  nil)

(defun number-to-register (number register)
  "Put NUMBER, the prefix argument, in REGISTER.
If NUMBER is nil, move over the digits after point and take those, or else 0."
  (interactive (list current-prefix-arg (register-read-with-preview "Number to register: ")))
  (set-register register
                (cond (number (prefix-numeric-value number))
                      ((looking-at "\\s-*-?[0-9]+")
                       (goto-char (match-end 0))
                       (string-to-number (match-string 0)))
                      (t 0))))

(defun increment-register (prefix register)
  "Add PREFIX, the prefix argument, to the number in REGISTER.
If it holds text or nothing, append the region, deleting that if PREFIX."
  (interactive (list current-prefix-arg (register-read-with-preview "Increment register: ")))
  (let ((value (get-register register)))
    (cond ((numberp value) (set-register register (+ value (prefix-numeric-value prefix))))
          ((or (null value) (stringp value))
           (append-to-register register (region-beginning) (region-end) prefix))
          (t (user-error "Register does not contain a number or text")))))

(defun insert-register (register &optional point-after)
  "Insert the contents of REGISTER, with point before them and the mark after.
POINT-AFTER swaps those.  Interactively, it holds unless there is a prefix argument."
  (interactive (progn (barf-if-buffer-read-only)
                      (list (register-read-with-preview "Insert register: ")
                            (not current-prefix-arg))))
  (let* ((value (get-register register))
         (kind (register--kind value)))
    (if (eq kind 'rectangle)
        (insert-rectangle value)
      (let ((text (pcase kind
                    ('text value)
                    ('number (number-to-string value))
                    ('position (number-to-string (+ value)))
                    ('kbd-macro (key-description (cdr value)))
                    (_ (user-error "Register does not contain text")))))
        (push-mark)
        (insert-for-yank text)))
    (unless point-after
      (exchange-point-and-mark))))

(define-keymap :keymap ctl-x-r-map
  "SPC" #'point-to-register
  "C-SPC" #'point-to-register
  "C-@" #'point-to-register
  "j" #'jump-to-register
  "s" #'copy-to-register
  "x" #'copy-to-register
  "i" #'insert-register
  "g" #'insert-register
  "r" #'copy-rectangle-to-register
  "n" #'number-to-register
  "+" #'increment-register
  "w" #'window-configuration-to-register
  "f" #'window-configuration-to-register)

(provide 'register)
