;;; define-minor.el --- Define minor modes  -*- lexical-binding: t -*-

(defvar minor-mode-alist nil
  "A list of (VARIABLE LIGHTER): the mode line shows LIGHTER if VARIABLE is on.")

(defvar minor-mode-list nil
  "The variables of all the minor modes that are defined.")

(defvar global-minor-modes nil
  "The global minor modes that are on.")

(defvar-local minor-mode--switched nil
  "The local minor modes that have been switched on or off since the major mode began.")

(defun minor-mode--register (alist variable value after)
  "Give VARIABLE the entry VALUE in the list that the symbol ALIST holds.
A new entry goes behind that of the variable AFTER, or else first."
  (let* ((entries (symbol-value alist))
         (known (assq variable entries))
         (anchor (and after (memq (assq after entries) entries))))
    (cond (known (setcdr known value))
          (anchor (push (cons variable value) (cdr anchor)))
          (t (set alist (cons (cons variable value) entries))))))

(defun add-minor-mode (variable lighter &optional keymap after command)
  "Make known the minor mode that is on when VARIABLE is non-nil.
LIGHTER is its text in the mode line and KEYMAP holds its keys.  Both
rank just behind those of the mode AFTER, or first.  COMMAND switches
the mode, if it is not named VARIABLE."
  (unless (memq variable minor-mode-list)
    (push variable minor-mode-list))
  (when (and command (not (eq command variable)))
    (put variable :minor-mode-function command))
  (when lighter
    (minor-mode--register 'minor-mode-alist variable (list lighter) after))
  (when keymap
    (minor-mode--register 'minor-mode-map-alist variable keymap after)))

(defun minor-mode--wanted-p (argument state)
  "Return t if a mode that is in STATE should be on after ARGUMENT."
  (cond ((eq argument 'toggle) (not state))
        ((numberp argument) (>= argument 1))
        (t t)))

(defun minor-mode--note-global (mode state)
  "Record in `global-minor-modes' whether MODE is on, as STATE says."
  (setq global-minor-modes (append (and state (list mode)) (remq mode global-minor-modes))))

(defun minor-mode--note-local (mode state)
  "Record that MODE has been switched to STATE in this buffer."
  (setq local-minor-modes (append (and state (list mode)) (remq mode local-minor-modes))
        minor-mode--switched (cons mode (remq mode minor-mode--switched))))

(defun minor-mode--announce (mode state scope earlier-message)
  "Say that MODE is in STATE, unless EARLIER-MESSAGE has been replaced.
SCOPE is text that says where."
  (when (or (null (current-message)) (equal (current-message) earlier-message))
    (message "%s mode %s%s"
             (capitalize (replace-regexp-in-string "-mode\\'" "" (symbol-name mode)))
             (if state "enabled" "disabled")
             scope)))

(defun minor-mode--set-hooks (state &rest pairs)
  "Add functions to hooks if STATE is non-nil, or else remove them.
PAIRS has each hook followed by its function."
  (while pairs
    (funcall (if state #'add-hook #'remove-hook) (pop pairs) (pop pairs))))

(defun minor-mode--keymap (description)
  "Return the keymap for DESCRIPTION, a keymap or a list of (KEY . COMMAND)."
  (if (keymapp description)
      description
    (let ((map (make-sparse-keymap)))
      (dolist (binding (reverse description) map)
        (define-key map (car binding) (cdr binding))))))

(defun minor-mode--name-positional (body)
  "Return BODY with keywords before any initial value, lighter and keymap."
  (let ((named nil))
    (dolist (keyword '(:init-value :lighter :keymap))
      (when (and body (not (keywordp (car body))))
        (setq named (append named (list keyword (pop body))))))
    (append named body)))

(defun minor-mode--custom-options (options)
  "Return those of the minor mode OPTIONS that are meant for `defcustom'."
  (let ((passed nil))
    (while options
      (unless (memq (car options) '(:init-value :lighter :keymap :global :variable
                                                :after-hook :interactive :extra-args))
        (setq passed (append passed (list (car options) (cadr options)))))
      (setq options (cddr options)))
    passed))

(defun custom-set-minor-mode (mode value)
  "Turn the global minor MODE on if VALUE is non-nil, and otherwise off."
  (funcall mode (if value 1 0)))

(defun minor-mode--variable-form (mode options)
  "Return the form that defines the variable of MODE, given its OPTIONS."
  (let ((doc (format "Non-nil if `%s' is on.\nCall the command of that name to change it." mode))
        (initial (plist-get options :init-value)))
    (cond ((plist-get options :variable) nil)
          ((plist-get options :global)
           `(defcustom ,mode ,initial ,doc
              :set #'custom-set-minor-mode :initialize #'custom-initialize-default :type 'boolean
              ,@(minor-mode--custom-options options)))
          (t `(defvar-local ,mode ,initial ,doc)))))

(defun minor-mode--command-form (mode doc options body state store)
  "Return the `defun' for MODE, from its DOC, OPTIONS and BODY.
The form STATE reads the mode's state, and the function STORE makes a
form that sets it."
  (let ((global (plist-get options :global))
        (earlier (make-symbol "earlier")))
    `(defun ,mode (&optional arg ,@(plist-get options :extra-args))
       ,(concat (or doc (format "Switch `%s' on or off." mode))
                "\n\nAs a command this toggles the mode.  From Lisp, ARG `toggle' does the"
                "\nsame, a number below 1 turns it off and anything else turns it on.")
       ,@(and (mode--command-p options)
              '((interactive
                 (list (if current-prefix-arg (prefix-numeric-value current-prefix-arg) 'toggle)))))
       (let ((,earlier (current-message)))
         ,(funcall store `(minor-mode--wanted-p arg ,state))
         (,(if global 'minor-mode--note-global 'minor-mode--note-local) ',mode ,state)
         ,@body
         (run-hooks ',(mode--symbol mode "-hook")
                    (if ,state ',(mode--symbol mode "-on-hook") ',(mode--symbol mode "-off-hook")))
         (when (called-interactively-p 'any)
           (minor-mode--announce ',mode ,state ,(if global "" " in current buffer") ,earlier)))
       ,@(and (plist-get options :after-hook) (list (plist-get options :after-hook)))
       (force-mode-line-update)
       ,state)))

(defmacro define-minor-mode (mode doc &rest body)
  "Define the minor mode MODE: a command, a variable and the hook MODE-hook.
DOC describes it.  BODY runs each time it is switched on or off, after
the variable is set.  These options may come before BODY:
:init-value   the first value of the variable
:lighter      what the mode line shows while the mode is on
:keymap       a keymap or a list of (KEY . COMMAND); by default MODE-map
:global       non-nil if the mode is not one buffer's
:variable     a place, or (GETTER . SETTER), that holds the state instead
:after-hook   a form to run after the hook
:interactive  nil if MODE is not to be a command
Other options go to `defcustom' if the mode is global."
  (declare (indent defun) (doc-string 2))
  (let* ((parts (mode--split-options (minor-mode--name-positional body)))
         (options (car parts))
         (place (or (plist-get options :variable) mode))
         (setter (and (consp place) (cdr place)
                      (or (symbolp (cdr place)) (functionp (cdr place)))
                      (cdr place)))
         (state (if setter (car place) place))
         (keymap (plist-get options :keymap))
         (map (if (and keymap (symbolp keymap)) keymap (mode--symbol mode "-map"))))
    `(progn
       (put ',mode 'minor-mode--defined t)
       ,(minor-mode--variable-form mode options)
       (defvar ,(mode--symbol mode "-hook") nil
         ,(format "Functions to run after `%s' is switched on or off." mode))
       ,(minor-mode--command-form
         mode doc options (cdr parts) state
         (lambda (value)
           (cond (setter `(funcall #',setter ,value))
                 ((and (eq place mode) (plist-get options :global)) `(setq-default ,mode ,value))
                 (t `(setf ,place ,value)))))
       ,(unless (symbolp keymap)
          `(defvar ,map (minor-mode--keymap ,keymap) ,(format "The keys of `%s'." mode)))
       ,(when (symbolp state)
          `(add-minor-mode ',state ',(plist-get options :lighter) (bound-and-true-p ,map)
                           nil ',mode))
       ',mode)))

(provide 'easy-mmode)
