;;; ring.el --- Keep keyboard macros: in a ring, by name or on a key  -*- lexical-binding: t -*-

(defcustom kmacro-ring-max 8
  "How many earlier keyboard macros `kmacro-ring' keeps."
  :type 'integer :group 'convenience)

(defvar kmacro-ring nil
  "The macros before `last-kbd-macro', newest first, each as (KEYS COUNTER FORMAT).")

(defun kmacro--last ()
  "Return `last-kbd-macro', which must exist."
  (or last-kbd-macro (user-error "No keyboard macro defined")))

(defun kmacro--current ()
  "Return the last macro as an element for `kmacro-ring'."
  (list (kmacro--last) kmacro-counter kmacro-counter-format))

(defun kmacro--install (entry)
  "Make ENTRY, an element of `kmacro-ring' or nil, the last macro."
  (setq last-kbd-macro (car entry)
        kmacro-counter (or (nth 1 entry) 0)
        kmacro-counter-format (or (nth 2 entry) "%d")))

(defun kmacro--push-ring ()
  "Put the last macro, if there is one, at the front of `kmacro-ring'."
  (when last-kbd-macro
    (setq kmacro-ring (take kmacro-ring-max (cons (kmacro--current) kmacro-ring)))))

(defun kmacro--previous ()
  "Return the first element of `kmacro-ring', which must exist."
  (or (car kmacro-ring) (user-error "No earlier keyboard macro is defined")))

(defun kmacro-view-macro (&optional _arg)
  "Show the keys of the last keyboard macro."
  (interactive)
  (message "Macro: %s" (key-description (kmacro--last))))

(defun kmacro--rearrange (order)
  "Reorder the macros with ORDER, a function of the list of them all, last one first."
  (kmacro--previous)
  (let ((all (funcall order (cons (kmacro--current) kmacro-ring))))
    (kmacro--install (car all))
    (setq kmacro-ring (cdr all))
    (kmacro-view-macro)))

(defun kmacro--cycle (order)
  "Reorder the macros with ORDER, and let single keys go on through the ring."
  (kmacro--rearrange order)
  (set-transient-map (define-keymap
                       "C-n" #'kmacro-cycle-ring-next
                       "C-p" #'kmacro-cycle-ring-previous
                       "C-d" #'kmacro-delete-ring-head
                       "C-k" #'kmacro-end-or-call-macro)
                     t))

(defun kmacro-cycle-ring-previous (&optional _arg)
  "Make the next older keyboard macro the one to replay."
  (interactive)
  (kmacro--cycle (lambda (all) (append (cdr all) (list (car all))))))

(defun kmacro-cycle-ring-next (&optional _arg)
  "Make the next newer keyboard macro the one to replay, or else the oldest."
  (interactive)
  (kmacro--cycle (lambda (all) (append (last all) (butlast all)))))

(defun kmacro-swap-ring ()
  "Exchange the last keyboard macro with the one before."
  (interactive)
  (kmacro--rearrange (lambda (all) `(,(cadr all) ,(car all) ,@(cddr all)))))

(defun kmacro-delete-ring-head (&optional _arg)
  "Forget the last keyboard macro, so that the one before takes its place."
  (interactive)
  (kmacro--install (pop kmacro-ring))
  (if last-kbd-macro (kmacro-view-macro) (message "No keyboard macro is left")))

(defun kmacro-exec-ring-item (entry count)
  "Run ENTRY, a list (KEYS COUNTER FORMAT), COUNT times, and update its COUNTER."
  (let ((kmacro-counter (nth 1 entry))
        (kmacro-counter-format (nth 2 entry)))
    (unwind-protect (execute-kbd-macro (car entry) count #'kmacro--begin-round)
      (setcar (cdr entry) kmacro-counter))))

(defun kmacro-call-ring-2nd (count)
  "Run the keyboard macro before the last one COUNT times."
  (interactive "P")
  (kmacro-exec-ring-item (kmacro--previous) count))

(defun kmacro-lambda-form (macro &optional counter format)
  "Return a command that runs MACRO with a COUNTER and FORMAT of its own.
Without COUNTER, MACRO is a list (KEYS COUNTER FORMAT)."
  (let ((entry (if counter (list macro counter (or format "%d")) macro)))
    (lambda (&optional count)
      "Run a keyboard macro COUNT times."
      (interactive "p")
      (kmacro-exec-ring-item entry count))))

(defun kmacro-name-last-macro (symbol)
  "Make SYMBOL a command that runs the last keyboard macro, with its own counter."
  (interactive "SName for last kbd macro: ")
  (when (equal (symbol-name symbol) "")
    (user-error "No command name given"))
  (when (and (fboundp symbol) (not (get symbol 'kmacro)) (not (arrayp (symbol-function symbol))))
    (user-error "Function %s is already defined and not a keyboard macro" symbol))
  (fset symbol (kmacro-lambda-form (kmacro--current)))
  (put symbol 'kmacro last-kbd-macro))

(defalias 'name-last-kbd-macro 'kmacro-name-last-macro)

(defun kmacro-bind-to-key (_arg)
  "Ask for a key sequence and bind it to the last keyboard macro.
A single digit or capital letter is bound in `kmacro-keymap'."
  (interactive "p")
  (let* ((command (kmacro-lambda-form (kmacro--current)))
         (keys (read-key-sequence-vector "Bind last macro to key: "))
         (key (and (= (length keys) 1) (aref keys 0)))
         (old (key-binding keys)))
    (cond ((eq key ?\C-g) (keyboard-quit))
          ((and (integerp key) (or (<= ?0 key ?9) (<= ?A key ?Z)))
           (define-key (symbol-function 'kmacro-keymap) keys command))
          ((or (not old)
               (yes-or-no-p (format "%s runs %S.  Bind anyway? " (key-description keys) old)))
           (global-set-key keys command)))))

(defun kmacro-to-register (register)
  "Put the last keyboard macro in REGISTER, where `jump-to-register' runs it."
  (interactive (list (register-read-with-preview "Save to register: ")))
  (set-register register (cons 'kbd-macro (kmacro--last))))

(defun insert-kbd-macro (name &optional with-keys)
  "Insert Lisp that defines the keyboard macro NAME, or the last one if NAME is empty.
With WITH-KEYS, the prefix argument, also insert Lisp for its global keys."
  (interactive (list (intern (completing-read "Insert kbd macro (name): " obarray
                                              (lambda (symbol) (get symbol 'kmacro))))
                     current-prefix-arg))
  (let* ((unnamed (equal (symbol-name name) ""))
         (keys (cond (unnamed (kmacro--last))
                     ((arrayp (symbol-function name)) (symbol-function name))
                     ((get name 'kmacro))
                     (t (user-error "%s is not a keyboard macro" name)))))
    (insert (format "(%s\n   (kbd %S))\n"
                    (if unnamed "setq last-kbd-macro" (format "fset '%S" name))
                    (key-description keys)))
    (dolist (key (and with-keys (not unnamed) (where-is-internal name (list global-map))))
      (insert (format "(global-set-key (kbd %S) '%S)\n" (key-description key) name)))))
