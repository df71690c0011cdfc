;;; by-name.el --- Bind keys that are written as text  -*- lexical-binding: t -*-

(defun keymap--parse (key)
  "Return the events of KEY, which must satisfy `key-valid-p'."
  (unless (key-valid-p key)
    (error "%S is not a valid key definition; see `key-valid-p'" key))
  (key-parse key))

(defun keymap-set (keymap key definition)
  "In KEYMAP, bind KEY, a string such as \"C-c s\", to DEFINITION.
A DEFINITION that is a string names the keys to press, in the same way."
  (define-key keymap (keymap--parse key)
              (if (stringp definition) (keymap--parse definition) definition)))

(defun keymap-unset (keymap key &optional remove)
  "In KEYMAP, bind KEY, a string such as \"C-c s\", to nil.
If REMOVE is non-nil, take the binding out, so that the parent's shows."
  (define-key keymap (keymap--parse key) nil remove))

(defun keymap-lookup (keymap key &optional accept-default no-remap position)
  "Return the binding in KEYMAP of KEY, a string such as \"C-c s\".
If KEYMAP is nil, search the keymaps active at POSITION, by default point.
ACCEPT-DEFAULT lets default bindings count; NO-REMAP ignores remapping."
  (if (null keymap)
      (key-binding (keymap--parse key) accept-default no-remap position)
    (let ((binding (lookup-key keymap (keymap--parse key) accept-default)))
      (or (and (not no-remap)
               keymap--active-maps-function
               (keymap--remapping binding (funcall keymap--active-maps-function nil)))
          binding))))

(defvar keymap--menu-function nil
  "The function that adds a menu to a keymap, given both.  A host with menus sets it.")

(defun keymap--fill (map definitions)
  "Put DEFINITIONS in MAP.  They alternate keys and commands, or :menu and a menu."
  (while definitions
    (unless (cdr definitions)
      (error "The key %S has no definition" (car definitions)))
    (let ((key (pop definitions))
          (definition (pop definitions)))
      (cond ((not (eq key :menu)) (keymap-set map key definition))
            (keymap--menu-function (funcall keymap--menu-function map definition))
            (t (error "There are no menus without the editor"))))))

(defun define-keymap (&rest definitions)
  "Return a new keymap with DEFINITIONS, alternating keys and commands.
The keys are as for `keymap-set'.  In place of a key, :menu introduces a
menu as for `easy-menu-define'.  These options may come first:
:full      non-nil for a keymap with a table for characters
:parent    the keymap to inherit from
:suppress  non-nil to call `suppress-keymap'; `nodigits' covers digits too
:keymap    a keymap to fill instead of a new one
:name      the keymap's title
:prefix    a symbol to define as a prefix command, and to return"
  (let ((options nil))
    (while (and (keywordp (car definitions)) (not (eq (car definitions) :menu)))
      (unless (memq (car definitions) '(:full :parent :suppress :keymap :name :prefix))
        (error "Invalid keyword: %s" (car definitions)))
      (push (cons (pop definitions) (pop definitions)) options))
    (let ((map (or (alist-get :keymap options)
                   (funcall (if (alist-get :full options) #'make-keymap #'make-sparse-keymap)
                            (alist-get :name options))))
          (suppress (alist-get :suppress options))
          (prefix (alist-get :prefix options)))
      (when suppress
        (suppress-keymap map (eq suppress 'nodigits)))
      (when (alist-get :parent options)
        (set-keymap-parent map (alist-get :parent options)))
      (keymap--fill map definitions)
      (when prefix
        (fset prefix map)
        (set prefix map))
      (or prefix map))))

(defun keymap--make-repeatable (name repeat definitions)
  "Make commands lead to the keymap in the variable NAME, as REPEAT says.
REPEAT and DEFINITIONS are as `defvar-keymap' was given them."
  (let ((rules (and (consp repeat) repeat))
        (commands nil))
    (while definitions
      (let ((key (pop definitions))
            (command (pop definitions)))
        (when (and (stringp key) command (symbolp command))
          (push command commands))))
    (dolist (command (append (plist-get rules :enter) commands))
      (unless (memq command (plist-get rules :exit))
        (put command 'repeat-map name)))))

(defmacro defvar-keymap (name &rest definitions)
  "Define the variable NAME as the keymap that DEFINITIONS describe.
They are as for `define-keymap', with two more options.  :doc gives a
docstring.  With :repeat t, `repeat-mode' offers the keymap after each of
its commands.  :repeat (:enter COMMANDS :exit COMMANDS) also offers it
after the first COMMANDS, and not after the second."
  (declare (indent 1))
  (let ((doc nil)
        (repeat nil)
        (options nil))
    (while (and (keywordp (car definitions)) (not (eq (car definitions) :menu)))
      (cond ((eq (car definitions) :doc) (setq doc (cadr definitions)))
            ((eq (car definitions) :repeat) (setq repeat (cadr definitions)))
            (t (setq options (append options (list (car definitions) (cadr definitions))))))
      (setq definitions (cddr definitions)))
    `(defvar ,name
       ,(if repeat
            `(let ((arguments (list ,@options ,@definitions)))
               (prog1 (apply #'define-keymap arguments)
                 (keymap--make-repeatable ',name ',repeat arguments)))
          `(define-keymap ,@options ,@definitions))
       ,@(and doc (list doc)))))
